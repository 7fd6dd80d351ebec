"""Traffic assignment without QGIS. The names in `__all__` are the public interface.

They are imported on first use, so that loading the plugin does not import numba.
"""

from __future__ import annotations

import importlib
from typing import Any

_MODULE_OF = {
    "Cancelled": ".messages",
    "Command": ".progress",
    "InputError": ".messages",
    "Result": ".equilibrium.result",
    "Settings": ".settings",
    "Status": ".progress",
    "Table": ".table",
    "assign": ".equilibrium.assign",
    "build_demand": ".demand.build",
    "build_network": ".network.build",
    "check_network": ".network.checks",
    "flow_table": ".results.tables",
    "read_table": ".formats.read",
    "write_table": ".formats.write",
}
__all__ = list(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_MODULE_OF[name], __name__), name)
