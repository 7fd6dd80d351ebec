"""How results look on the map."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .lines import explaining_rules
    from .named import (
        FLOW_VIEWS,
        current_view,
        documents,
        drives_on_left,
        has_sides,
        height,
        install,
        installed,
        is_flow_layer,
        is_overlay,
        newer_style_warning,
        restore_views,
        set_driving_side,
        show_view,
    )
    from .study import set_units, share_scale, shown_units, units_of
    from .theme import INK, number
else:
    __getattr__ = on_first_use(__name__, __file__)
