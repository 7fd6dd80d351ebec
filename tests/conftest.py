"""Loads the repository root as `wardrop`, whatever its folder is called, and finds shared data."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if "wardrop" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "wardrop", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["wardrop"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["wardrop"])


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def data():
    """The folder of public networks, which is no part of the repository."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"no public data in {folder}")
    return folder


@pytest.fixture(scope="session")
def referee(data):
    """The independent judge of flows that comes with the public data, as a module."""
    spec = importlib.util.spec_from_file_location("referee", data.parent / "tools" / "referee.py")
    sys.modules["referee"] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
