"""A pytest plugin, because pytest-qgis starts Qt before any conftest is read."""

import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
