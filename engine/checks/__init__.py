"""What is wrong with a network or its demand."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .cut_off import rows_without_route, without_route
    from .load import mean_load
    from .run import check_flows, check_network
    from .synthetic import SYNTHETIC, note_synthetic
else:
    __getattr__ = on_first_use(__name__, __file__)
