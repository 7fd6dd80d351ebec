"""Finds the tools. A file of this folder that defines `TOOL` is offered by every front end."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from .declare import Tool


def all_tools() -> dict[str, Tool]:
    """Return the tools by name."""
    modules = (
        importlib.import_module(f".{module.name}", __package__)
        for module in pkgutil.iter_modules([str(Path(__file__).parent)])
    )
    return {module.TOOL.name: module.TOOL for module in modules if hasattr(module, "TOOL")}
