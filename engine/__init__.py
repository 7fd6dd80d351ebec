"""Traffic assignment without QGIS. The names in `__all__` are the public interface."""

from typing import TYPE_CHECKING

from .core import on_first_use

if TYPE_CHECKING:
    from .checks import check_network
    from .core import Cancelled, Command, InputError, Status, Table
    from .demand import build_demand
    from .equilibrium import assign
    from .formats import write_table
    from .model import Result
    from .network import build_network
    from .results import doubts, flow_table
    from .settings import Settings
    from .sources import read_table
else:
    __getattr__ = on_first_use(__name__, __file__)

__all__ = [
    "Cancelled",
    "Command",
    "InputError",
    "Result",
    "Settings",
    "Status",
    "Table",
    "assign",
    "build_demand",
    "build_network",
    "check_network",
    "doubts",
    "flow_table",
    "read_table",
    "write_table",
]
