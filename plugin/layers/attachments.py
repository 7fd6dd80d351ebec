"""GeoPackages that are saved inside the project, so that it reopens complete."""

from __future__ import annotations

import shutil
from collections.abc import Collection
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer

from ..core import write_errors
from .crs import engine_crs

_ENDING = "wardrop.gpkg"
_WATCHED = "wardrop_watched"


def attach(path: Path, project: QgsProject) -> Path:
    """Move a GeoPackage into the project, which holds it for as long as a layer uses it."""
    attached = Path(project.createAttachedFile(_ENDING))
    with write_errors(attached):
        attached.unlink()
        shutil.move(str(path), attached)
    project.setDirty(True)
    watch(project)
    return attached


def is_attached(layer: QgsMapLayer, project: QgsProject) -> bool:
    """Return whether a layer's data is saved inside the project."""
    return _file(layer) in map(Path, project.attachedFiles())


def watch(project: QgsProject) -> None:
    """Drop our attachments from now on as their last layers are removed."""
    if project.property(_WATCHED):
        return
    project.setProperty(_WATCHED, True)
    left: set[Path] = set()
    # The layers close their files only after the signal.
    timer = QTimer(project)
    timer.setSingleShot(True)

    def note(layer_ids: list[str]) -> None:
        layers = (project.mapLayer(layer_id) for layer_id in layer_ids)
        left.update(_file(layer) for layer in layers if layer is not None)
        timer.start()

    def drop() -> None:
        drop_unused(project, left)
        left.clear()

    project.layersWillBeRemoved.connect(note)
    timer.timeout.connect(drop)


def drop_unused(project: QgsProject, left: Collection[Path]) -> None:
    """Drop those of our attachments that a layer has left, and that no other layer uses.

    No others: while a project is being read, its attachments are there before their layers.
    """
    sources = [layer.source() for layer in project.mapLayers().values()]
    for attached in project.attachedFiles():
        path = Path(attached)
        used = any(path.name in source for source in sources)
        if path in left and path.name.endswith(_ENDING) and not used:
            project.removeAttachedFile(attached)


def _file(layer: QgsMapLayer) -> Path:
    return Path(layer.source().partition("|")[0])


class _Layer(QgsVectorLayer):
    """QGIS unpacks attachments into the temporary folder, and so takes their layers for lost."""

    def isTemporary(self) -> bool:
        project = self.project()
        if project is None or not is_attached(self, project):
            return super().isTemporary()
        asks_to_save = QgsSettings().value("qgis/askToSaveProjectChanges", True, type=bool)
        return project.isDirty() and not asks_to_save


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
    kind = QgsVectorLayer if project is None else _Layer
    layer = kind(layer_uri(path, name), title, "ogr", options)
    if engine_crs(layer.crs()) is None:
        layer.setCrs(QgsCoordinateReferenceSystem())
    return layer
