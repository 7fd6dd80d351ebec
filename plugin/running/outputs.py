"""Results as layers of the project, and kept in a GeoPackage of the user's."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from pathlib import Path

from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.core import InputError, Monitor, Progress, tr
from ...engine.formats import Staging
from .. import styles
from ..core import Record, Worker, write_errors
from ..layers import LayerSource, attach, drop_unused, layer_uri, open_layer, package_of
from ..layers.geopackage import Content, editing, package_draft, stored_record, write_package
from .results import Results
from .task import Task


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
            layers[key] = open_layer(path, stored.name, stored.title, project)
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
    return root.insertGroup(
        0, unused_name(title, " ", [group.name() for group in root.findGroups()])
    )


def record_of(layer: QgsVectorLayer) -> Record | None:
    """Return what made a layer, or None if it is not a result in a GeoPackage."""
    place = package_of(layer)
    text = None if place is None else stored_record(*place)
    return Record.from_json(text) if text else None


def unused_name(name: str, separator: str, taken: Iterable[str]) -> str:
    """Return `name` or, if it is taken in any letter case, `name` with a number."""
    lowered = {other.lower() for other in taken}
    numbered = (f"{name}{separator}{number}" for number in itertools.count(2))
    return next(new for new in itertools.chain([name], numbered) if new.lower() not in lowered)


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
        given: Iterable[QgsVectorLayer] = layers.values() if isinstance(layers, Mapping) else layers
        self._layers = {layer.id(): _Kept(layer) for layer in given}
        self._names: dict[str, str] = {}

    def work(self) -> None:
        self._names = Worker(self._write).run(self.report, lambda: self.cancelled)

    def conclude(self) -> None:
        left = [self._layers[layer_id].place()[0] for layer_id in self._names]
        self._layers = {}
        for layer_id, name in self._names.items():
            if (layer := self.project.mapLayer(layer_id)) is not None:
                _point_at(layer, layer_uri(self.path, name))
                self.project.setDirty(True)
        drop_unused(self.project, left)

    def _write(self, progress: Progress) -> dict[str, str]:
        monitor = Monitor(progress, "write")
        names: dict[str, str] = {}
        contents = []
        with write_errors(self.path), Staging(monitor.report) as staging:
            with package_draft(self.path, staging, monitor) as draft:
                with editing(draft, self.path) as package:
                    taken = package.layer_names()
                    for layer_id, kept in self._layers.items():
                        source, name = kept.place()
                        if _same_file(source, self.path):
                            package.store_styles(name, kept.styles)
                        else:
                            name = unused_name(name, "_", [*taken, *names.values()])
                            contents.append((kept, name))
                        names[layer_id] = name
                layers = [kept.content(name, progress) for kept, name in contents]
                write_package(draft, layers, monitor, self.path)
            staging.commit()
        return names


class _Kept:
    """What is needed of a layer to store it from another thread."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.styles = styles.installed(layer)
        self._title = layer.name()
        self._place = package_of(layer)
        self._edited = layer.isEditable()
        self._shape = "point" if layer.wkbType() == QgsWkbTypes.Type.Point else "line"
        # Opened afresh, it has all its rows whatever filter the user has set.
        self._source = LayerSource(open_layer(*self._place, self._title) if self._place else layer)

    def place(self) -> tuple[Path, str]:
        if self._place is None:
            raise InputError(tr("{table} is not a result of Wardrop.", table=self._title))
        if self._edited:
            raise InputError(tr("Stop editing {table} before you keep it.", table=self._title))
        return self._place

    def content(self, name: str, progress: Progress) -> Content:
        table = self._source.read(progress)
        del table.columns[next(iter(table.columns))]  # the feature id
        return Content(name, table, self._shape, self.styles, stored_record(*self.place()) or "")


def _point_at(layer: QgsVectorLayer, uri: str) -> None:
    """Should QGIS fail to open the new file, the layer stays on its old one."""
    crs, subset = layer.crs(), layer.subsetString()
    for source in (uri, layer.source()):
        layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
        if layer.isValid():
            break
    layer.setCrs(crs)
    if subset:
        layer.setSubsetString(subset)


def _same_file(first: Path, second: Path) -> bool:
    return second.exists() and first.exists() and first.samefile(second)
