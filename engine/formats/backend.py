"""Which library opens GIS and OMX files: QGIS has osgeo, and a plain Python has wheels."""

from __future__ import annotations

import importlib.util
import sys

from ..core import InputError, tr


def use_osgeo(wheel: str) -> bool:
    """Prefer QGIS's own GDAL there, since a wheel would load a second copy of its libraries."""
    if "qgis.core" in sys.modules and has_module("osgeo"):
        return True
    if has_module(wheel):
        return False
    if has_module("osgeo"):
        return True
    raise InputError(tr("This kind of file needs a library: pip install {name}", name=wheel))


def has_module(module: str) -> bool:
    return sys.modules.get(module) is not None or importlib.util.find_spec(module) is not None
