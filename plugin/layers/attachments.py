"""GeoPackages that are saved inside the project, so that it reopens complete."""

from __future__ import annotations

import shutil
from collections.abc import Collection, Iterable
from functools import partial
from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer

from ...engine.core import InputError
from ...engine.formats import patiently, rescuing
from ..core import write_errors
from .closing import FalseAlarm
from .crs import engine_crs
from .journals import Journals

ENDING = "wardrop.gpkg"
_WATCHED = "wardrop_watched"


def attach(path: Path, project: QgsProject) -> Path:
    """Move a GeoPackage into the project, which holds it for as long as a layer uses it."""
    attached = Path(project.createAttachedFile(ENDING))
    with rescuing(lambda folder: shutil.copyfile(path, folder / path.name)):
        try:
            with write_errors(attached):
                patiently(attached.unlink)
                patiently(lambda: shutil.move(str(path), attached))
        except InputError:
            project.removeAttachedFile(str(attached))
            raise
    project.setDirty(True)
    watch(project)
    return attached


def is_attached(layer: QgsMapLayer, project: QgsProject) -> bool:
    """Return whether a layer's data is saved inside the project."""
    return _file(layer) in map(Path, project.attachedFiles())


def watch(project: QgsProject) -> None:
    """Look after our attachments from now on, even once the plugin has been unloaded."""
    if project.property(_WATCHED):
        return
    project.setProperty(_WATCHED, True)
    _drop_when_left(project)
    _ask_to_save_edits(project)
    Journals(project, ENDING)
    if qgis.utils.iface is not None and project is QgsProject.instance():
        FalseAlarm(qgis.utils.iface.mainWindow(), lambda: _loses_nothing_unasked(project))


def _ask_to_save_edits(project: QgsProject) -> None:
    """An edit to an attachment lasts only if the project is saved."""

    def follow(layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and ENDING in layer.source():
                layer.afterCommitChanges.connect(partial(changed, layer.id()))

    def changed(layer_id: str) -> None:
        if (layer := project.mapLayer(layer_id)) is not None and is_attached(layer, project):
            project.setDirty(True)

    follow(project.mapLayers().values())
    project.layersAdded.connect(follow)


def _loses_nothing_unasked(project: QgsProject) -> bool:
    others = [layer for layer in project.mapLayers().values() if not is_attached(layer, project)]
    return not _closes_unsaved(project) and not any(map(_would_be_missed, others))


def _would_be_missed(layer: QgsMapLayer) -> bool:
    if layer.providerType() == "memory":
        return layer.featureCount() != 0 and not layer.customProperty("skipMemoryLayersCheck")
    return layer.isTemporary()


def _closes_unsaved(project: QgsProject) -> bool:
    asks_to_save = QgsSettings().value("qgis/askToSaveProjectChanges", True, type=bool)
    return project.isDirty() and not asks_to_save


def _drop_when_left(project: QgsProject) -> None:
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
        if path in left and path.name.endswith(ENDING) and not used:
            project.removeAttachedFile(attached)


def _file(layer: QgsMapLayer) -> Path:
    return Path(layer.source().partition("|")[0])


class _Layer(QgsVectorLayer):
    """QGIS unpacks attachments into the temporary folder, and so takes their layers for lost."""

    def isTemporary(self) -> bool:
        project = self.project()
        if project is None or not is_attached(self, project):
            return super().isTemporary()
        return _closes_unsaved(project)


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
