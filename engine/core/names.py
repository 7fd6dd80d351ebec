"""Lets a folder offer its names without loading them, so that QGIS starts without numba.

An `__init__.py` lists the names once, as imports under `if TYPE_CHECKING:`. Type checkers and
editors follow those, and `on_first_use` carries each out when it is first asked for.
"""

from __future__ import annotations

import ast
import importlib
from collections.abc import Callable
from pathlib import Path
from typing import Any


def on_first_use(package: str, file: str) -> Callable[[str], Any]:
    """Return the `__getattr__` for the package whose `__init__.py` is `file`."""
    homes = {
        name.asname or name.name: (line.module, name.name)
        for block in ast.parse(Path(file).read_bytes()).body
        if isinstance(block, ast.If)
        for line in block.body
        if isinstance(line, ast.ImportFrom)
        for name in line.names
    }

    def find(wanted: str) -> Any:
        if wanted not in homes:
            raise AttributeError(f"module {package!r} has no attribute {wanted!r}")
        module, name = homes[wanted]
        if module is None:
            return importlib.import_module(f".{name}", package)
        return getattr(importlib.import_module(f".{module}", package), name)

    return find
