"""Which field holds what, and which rows cars may use in which direction."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from . import road_classes
    from .classing import Classified, classify
    from .directions import NEITHER, directed_links, read_directions
    from .fields import BPR_NAMES, PER_LANE_NAMES, Fields, has_tntp_names, recognise
    from .usage import for_other_modes, rows_for_cars
else:
    __getattr__ = on_first_use(__name__, __file__)
