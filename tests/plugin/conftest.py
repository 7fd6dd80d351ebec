"""An empty project for each test, and Processing with our provider."""

import pytest
from qgis.core import Qgis, QgsProject


@pytest.fixture
def project(qgis_app):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def provider(qgis_app, qgis_processing):
    from processing.gui import Postprocessing
    from wardrop.plugin.processing.provider import WardropProvider

    if Qgis.versionInt() >= 34400:
        Postprocessing.iface = None  # it would hand the stand-in's layer tree to C++
    registry = qgis_app.processingRegistry()
    ours = WardropProvider()
    assert registry.addProvider(ours)
    yield ours
    registry.removeProvider("wardrop")
