"""Tools for developers. Importing this makes the repository importable as `wardrop`."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

if "wardrop" not in sys.modules:
    _spec = importlib.util.spec_from_file_location(
        "wardrop", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    if _spec and _spec.loader:
        sys.modules["wardrop"] = importlib.util.module_from_spec(_spec)
        _spec.loader.exec_module(sys.modules["wardrop"])
