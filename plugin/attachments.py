"""GeoPackages that are saved inside the project, so that it reopens complete."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from .crs import engine_crs
from .writing import write_errors

_ENDING = "wardrop.gpkg"
_WATCHED = "wardrop_watched"


def attach(path: Path, project: QgsProject) -> Path:
    """Move a GeoPackage into the project, which holds it for as long as a layer uses it."""
    attached = Path(project.createAttachedFile(_ENDING))
    with write_errors(attached):
        attached.unlink()
        shutil.move(str(path), attached)
    watch(project)
    return attached


def watch(project: QgsProject) -> None:
    """Drop our attachments from now on as their last layers are removed."""
    if not project.property(_WATCHED):
        project.setProperty(_WATCHED, True)
        # The layers close their files only after the signal.
        timer = QTimer(project)
        timer.setSingleShot(True)
        timer.timeout.connect(lambda: drop_unused(project))
        project.layersRemoved.connect(lambda _: timer.start())


def drop_unused(project: QgsProject) -> None:
    sources = [layer.source() for layer in project.mapLayers().values()]
    for path in project.attachedFiles():
        name = Path(path).name
        if name.endswith(_ENDING) and not any(name in source for source in sources):
            project.removeAttachedFile(path)


def layer_uri(path: Path, name: str) -> str:
    return f"{path.as_posix()}|layername={name}"


def open_layer(
    path: Path, name: str, title: str, project: QgsProject | None = None
) -> QgsVectorLayer:
    """Open a layer of a GeoPackage, without its stored style and without asking for a CRS."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    if project is not None:
        options.transformContext = project.transformContext()
    layer = QgsVectorLayer(layer_uri(path, name), title, "ogr", options)
    if engine_crs(layer.crs()) is None:
        layer.setCrs(QgsCoordinateReferenceSystem())
    return layer
