"""OpenStreetMap."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .access import apply_access, note_timed_rules
    from .land import land_use, polygon_layer
    from .tags import Tags, items
    from .values import apply_lanes, apply_speeds
    from .ways import SOURCE, set_tags_aside, take_classes
else:
    __getattr__ = on_first_use(__name__, __file__)
