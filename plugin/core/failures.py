"""Any failure of a run, in words for the user."""

from __future__ import annotations

from ...engine.core import InputError, tr
from ...engine.remote import EngineCrash

_PACKAGES = ("numba", "llvmlite", "shapely", "scipy", "pyproj")


def explain(error: BaseException) -> str:
    if isinstance(error, (InputError, EngineCrash)):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Close other programs, or use a smaller network.")
    package = (error.name or "").partition(".")[0] if isinstance(error, ImportError) else ""
    if package in _PACKAGES:
        return tr(
            "Wardrop needs the Python package {package}, which is not installed. Open the Wardrop "
            "panel from its toolbar button, and it will offer to install it.",
            package=package,
        )
    return tr(
        "Wardrop met a fault of its own: {error}. Your layers and earlier results are unchanged.",
        error=f"{type(error).__name__}: {error}".rstrip("."),
    )
