"""Results as layers of the project, and kept in a GeoPackage of the user's."""

from __future__ import annotations

import contextlib
import itertools
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..engine.formats.staging import Staging
from ..engine.messages import InputError, tr
from ..engine.progress import Command, Monitor, Status
from . import styles
from .attachments import attach, drop_unused, layer_uri, open_layer
from .geopackage.dataset import editing, has_content, stored_record
from .layers import file_of
from .record import Record
from .results import Results
from .task import Task
from .writing import write_errors


def add_results(results: Results, project: QgsProject | None = None) -> dict[str, QgsVectorLayer]:
    """Add a task's results, once, as a group at the top. Return the layers by output key.

    A secondary output with no rows, such as the problems of a sound network, is left out.
    """
    project = project or QgsProject.instance()
    path = attach(results.path, project)
    group = new_group(project, results.title)
    layers = {}
    for key, stored in results.layers.items():
        if stored.rows or key == "output":
            layers[key] = open_layer(path, stored.name, stored.title, project, stored.has_crs)
            styles.install(layers[key], stored.styles)
    project.addMapLayers(list(layers.values()), False)
    for key in sorted(layers, key=lambda key: styles.height(layers[key], key == "output")):
        node = group.insertLayer(0, layers[key])
        node.setExpanded(key == "output")
        node.setItemVisibilityChecked(key == "output" or styles.is_overlay(layers[key]))
    return layers


def new_group(project: QgsProject, title: str) -> QgsLayerTreeGroup:
    """Return a new group at the top of the layer list, numbered if its title is taken."""
    root = project.layerTreeRoot()
    return root.insertGroup(0, _unused(title, " ", [group.name() for group in root.findGroups()]))


def record_of(layer: QgsVectorLayer) -> Record | None:
    """Return what made a layer, or None if it is not a result in a GeoPackage."""
    place = package_of(layer)
    text = None if place is None else stored_record(*place)
    return Record.from_json(text) if text else None


def package_of(layer: QgsVectorLayer) -> tuple[Path, str] | None:
    """Return a layer's GeoPackage and its name there, or None for other formats."""
    path = file_of(layer)
    if path is None or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
        return None
    name = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName")
    separator = QgsDataProvider.sublayerSeparator()
    return Path(path), name or layer.dataProvider().subLayers()[0].split(separator)[1]


class _Kept(NamedTuple):
    layer_id: str
    title: str
    place: tuple[Path, str] | None
    styles: Mapping[str, str]


class KeepTask(Task):
    """Adds result layers to a GeoPackage with their styles and settings, and points them at it.

    Nothing in an existing file is replaced: a second set of flows becomes flows_2.
    """

    def __init__(
        self,
        layers: Iterable[QgsVectorLayer] | Mapping[str, QgsVectorLayer],
        path: Path | str,
        project: QgsProject | None = None,
    ) -> None:
        super().__init__(tr("Wardrop: keep the results"), project)
        self.path = Path(path).absolute()
        if self.path.suffix.lower() != ".gpkg":
            self.path = self.path.with_name(self.path.name + ".gpkg")
        self._layers = [
            _Kept(layer.id(), layer.name(), package_of(layer), styles.installed(layer))
            for layer in (layers.values() if isinstance(layers, Mapping) else layers)
        ]
        self._names: dict[str, str] = {}

    def work(self) -> None:
        if has_content(self.path):
            self._names = self._copy_into(self.path)
            return
        with write_errors(self.path), Staging() as staging:
            names = self._copy_into(staging.draft(self.path))
            staging.commit()
        self._names = names

    def conclude(self) -> None:
        # A Cancel that came after the file was complete has changed nothing.
        self.cancelled = self.cancelled and not self._names
        for layer_id, name in self._names.items():
            if (layer := self.project.mapLayer(layer_id)) is not None:
                _point_at(layer, layer_uri(self.path, name))
                self.project.setDirty(True)
        drop_unused(self.project)

    def _copy_into(self, path: Path) -> dict[str, str]:
        names = {}
        with editing(path, self.path) as package:
            for kept in self._layers:
                if kept.place is None:
                    raise InputError(tr("{table} is not a result of Wardrop.", table=kept.title))
                source, name = kept.place
                if not _same_file(source, path):
                    name = _unused(name, "_", package.layer_names())
                    package.copy_layer(*kept.place, name, Monitor(self._progress, "write"))
                package.store_styles(name, kept.styles)
                names[kept.layer_id] = name
        return names

    def _progress(self, status: Status) -> Command | None:
        self.setProgress(100 * status.fraction)
        return Command.CANCEL if self.cancelled else None


def _point_at(layer: QgsVectorLayer, uri: str) -> None:
    crs, subset = layer.crs(), layer.subsetString()
    layer.setDataSource(uri, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
    if subset:
        layer.setSubsetString(subset)


def _same_file(first: Path, second: Path) -> bool:
    with contextlib.suppress(OSError):
        return first.samefile(second)
    return False


def _unused(name: str, separator: str, taken: Iterable[str]) -> str:
    lowered = {other.lower() for other in taken}
    numbered = (f"{name}{separator}{number}" for number in itertools.count(2))
    return next(new for new in itertools.chain([name], numbered) if new.lower() not in lowered)
