"""QGIS without a window, for scripts."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator

from qgis.core import QgsApplication, QgsProject


@contextlib.contextmanager
def headless_qgis() -> Iterator[QgsApplication]:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], True)
    application.initQgis()
    try:
        yield application
    finally:
        QgsProject.instance().clear()
