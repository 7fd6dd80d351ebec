"""Wardrop: user-equilibrium traffic assignment for QGIS, the command line and Python."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:  # noqa: N802 - QGIS looks for this name
    """Return the plugin object. QGIS is imported here so that the engine works without it."""
    from .ui import WardropPlugin

    return WardropPlugin(iface)
