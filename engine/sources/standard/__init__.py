"""The standard road table, which every source fills in and from which the network is built."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from . import road_classes
    from .classing import Classified
    from .modes import (
        CAR,
        CLASS_MODE_FIELDS,
        CLASS_NAME_FIELDS,
        class_fields,
        class_modes,
        mode_of,
        usual_modes,
    )
    from .source import Source, TurnTable, field_of, has_fields
    from .table import BACKWARD, BOTH, FORWARD, NEITHER, UNSTATED, RoadTable
    from .unused import warn_of_unused_fields
    from .usual import BPR_NAMES, PER_LANE_NAMES
else:
    __getattr__ = on_first_use(__name__, __file__)
