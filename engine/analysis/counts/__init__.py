"""Modelled flows against traffic counts."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .agreement import fit, geh
    from .check import check_counts, note_preload, warn_of_hours, warn_of_periods
    from .criteria import judged, screenline_sentences, shares_met
    from .placing import (
        ALL_VEHICLES,
        VIA_NAMES,
        Classes,
        Counted,
        Placed,
        place_on_links,
        read_counts,
        report_unplaced,
    )
    from .scatter import scatter_svg, shown, shown_share
    from .screenlines import judged_screenlines, place_screenlines
else:
    __getattr__ = on_first_use(__name__, __file__)
