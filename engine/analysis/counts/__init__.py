"""Modelled flows against traffic counts."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .agreement import fit
    from .check import check_counts
    from .scatter import scatter_svg, shown, shown_share
else:
    __getattr__ = on_first_use(__name__, __file__)
