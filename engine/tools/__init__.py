"""The tools, one to a module. A module here that defines `TOOL` is offered by every front end."""

from __future__ import annotations

import importlib
import pkgutil

from .declare import Tool


def all_tools() -> dict[str, Tool]:
    """Return the tools by name."""
    modules = (
        importlib.import_module(f".{module.name}", __name__)
        for module in pkgutil.iter_modules(__path__)
    )
    return {module.TOOL.name: module.TOOL for module in modules if hasattr(module, "TOOL")}
