"""The plugin's ZIP, for tests in desktop QGIS."""

import os

import pytest
from support import desktop

from scripts.package import build_zip


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    if not desktop.is_available():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs qgis and xvfb-run")
    return build_zip(tmp_path_factory.mktemp("zip"))
