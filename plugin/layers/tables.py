"""Layers as the engine's tables, and tables as layers."""

from __future__ import annotations

import contextlib
import itertools
import json
import sqlite3
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Protocol, Union

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDataProvider,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...engine.core import Array, InputError, Monitor, Progress, Table, require_rows, tr
from ...engine.formats.gis import require_features
from ...engine.settings import Group
from ..core import HINTS_PROPERTY, lasting_hints
from .cells import join_columns, straightened, to_column
from .crs import engine_crs, qgis_crs
from .expressions import Formula, column_settings, expressions_among, unquoted
from .features import ROWS_AT_ONCE, empty_layer, feature_batches
from .geopackage import plain_query, row_batches, stored_metadata
from .spreadsheets import WORKBOOKS, Spreadsheet

_COUNTED = ("GPKG", "ESRI Shapefile", "FlatGeobuf", "OpenFileGDB")

Given = Union[QgsVectorLayer, Table, Path, str]


class Source(Protocol):
    """An input that any thread may read, whatever has since become of its layer."""

    name: str
    path: str | None  # the file behind it

    def read(self, progress: Progress | None = None) -> Table: ...


class LayerSource:
    """A layer as it is now: with its filter, joins, virtual fields and unsaved edits.

    Make it on the layer's thread. `key` is the input whose settings may be expressions.
    """

    def __init__(
        self,
        layer: QgsVectorLayer,
        key: str = "",
        settings: Group | None = None,
        *,
        selected_only: bool = False,
        request: QgsFeatureRequest | None = None,
    ) -> None:
        self.name = layer.name()
        self._key = key
        self._valid = layer.isValid()
        self._edited = layer.isEditable()
        self._features = QgsVectorLayerFeatureSource(layer)
        self._fields = layer.fields()
        self._spatial = layer.isSpatial()
        self._crs = engine_crs(layer.crs(), layer.transformContext()) if self._spatial else None
        self.path = file_of(layer)
        self._package = package_of(layer)
        scratch = layer.providerType() == "memory"
        self._scratch_hints = layer.customProperty(HINTS_PROPERTY, "{}") if scratch else "{}"
        self._selected = layer.selectedFeatureIds() if selected_only else None
        self._request = QgsFeatureRequest(request) if request else QgsFeatureRequest()
        self._context = QgsExpressionContext()
        self._context.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
        self._given = list(column_settings(settings, key).values())
        sheet = _name_in_file(layer) if layer.storageType() in WORKBOOKS else ""
        self._spreadsheet = Spreadsheet.behind(layer, self.path, sheet, key)
        self._geojson = layer.storageType() == "GeoJSON"
        self._whole = not selected_only and request is None
        self._as_stored = self._whole and _shows_its_table(layer)
        # Counting the rows of other formats would read the whole file on this thread.
        counted = scratch or layer.storageType() in _COUNTED
        self._count = layer.featureCount() if counted and not layer.subsetString() else 0

    def read(self, progress: Progress | None = None) -> Table:
        """Return all rows. A CSV file or a spreadsheet is read by the engine where it can be."""
        if self._whole:
            require_rows(self._key, self._count, self.name)
        if self._geojson and self.path:
            self._check_geojson(self.path)
        if self._spreadsheet is None or not self._valid:
            return self.read_features(progress)
        named = [text for _, text in self._given]
        as_saved = self._whole and not expressions_among(self._given, self._fields)
        return self._spreadsheet.read(self.read_features, named, as_saved, progress)

    def read_features(self, progress: Progress | None = None, most: int | None = None) -> Table:
        """Return the rows as QGIS reads them, or the first `most`."""
        monitor = Monitor(progress, "read")
        formulas = [
            Formula(setting, text, self.name, self._context)
            for setting, text in expressions_among(self._given, self._fields)
        ]
        names = self._fields.names() + [formula.text for formula in formulas]
        parts: list[list[Array]] = [[] for _ in range(len(names) + 2)]
        done = 0
        for batch in self._batches(formulas, most):
            for part, column in zip(parts, batch):
                part.append(column)
            done += len(batch[0])
            monitor.report(done / self._count if self._count > 0 else done / (done + 200_000))
        ids, shapes, *columns = (join_columns(parts.pop(0)) for _ in range(len(parts)))
        table = Table(
            self.name,
            dict(zip(names, columns)),
            shapes if self._spatial else None,
            self._crs,
            ids.astype(np.int64),
            rows_are_features=True,
            path=self.path,
            hints=self._hints(),
        )
        if self._whole and most is None and len(table) < self._count:
            table.notes.warn(_incomplete(table, self._count))
        # Some providers return a selection in no fixed order.
        return table if self._selected is None else table.take(np.argsort(ids))

    def _check_geojson(self, path: str) -> None:
        try:
            require_features(Path(path))
        except OSError as error:
            raise _unreadable(self.name, self._key) from error

    def _hints(self) -> dict[str, str]:
        """Return what an earlier run stated about this layer, if it is a result."""
        if self._package is not None:
            return lasting_hints(stored_metadata(*self._package))
        with contextlib.suppress(ValueError):
            return json.loads(self._scratch_hints)
        return {}

    def _batches(self, formulas: list[Formula], most: int | None) -> Iterator[list[Array]]:
        """Yield the feature ids, the geometry and each field, for some rows at a time."""
        package = self._package if self._as_stored and not formulas and most is None else None
        if package and (query := plain_query(*package, self._fields.names(), self._spatial)):
            try:
                yield from row_batches(package[0], query, ROWS_AT_ONCE, self._spatial)
            except (sqlite3.Error, IndexError, TypeError) as error:
                raise _unreadable(self.name, self._key) from error
            return
        features = itertools.islice(self._iterate(), most)
        while batch := list(itertools.islice(features, ROWS_AT_ONCE)):
            yield list(self._columns(batch, formulas))

    def _iterate(self) -> Iterator[QgsFeature]:
        request = QgsFeatureRequest(self._request).setExpressionContext(self._context)
        if self._selected == []:
            message = tr(
                "{table} has no selected features. Select some, or use the whole layer.",
                table=self.name,
            )
            raise InputError(message, self._key)
        filtered = request.filterExpression() is not None
        if self._selected and not filtered:
            request.setFilterFids(self._selected)
        features = self._features.getFeatures(request)
        if not self._valid or not (self._edited or features.isValid()):
            raise _unreadable(self.name, self._key)
        if self._selected and filtered:
            chosen = set(self._selected)
            return (feature for feature in features if feature.id() in chosen)
        return features

    def _columns(self, batch: list[QgsFeature], formulas: list[Formula]) -> Iterator[Array]:
        yield np.array([feature.id() for feature in batch], dtype=np.int64)
        shapes = batch if self._spatial else []
        yield straightened([feature.geometry().asWkb().data() for feature in shapes])
        width = self._fields.count()
        rows = [feature.attributes() for feature in batch]
        if set(map(len, rows)) != {width}:
            rows = [(row + [None] * width)[:width] for row in rows]
        yield from map(to_column, zip(*rows))
        for formula in formulas:
            yield to_column([formula.value(feature) for feature in batch])


class FileSource:
    """A file that QGIS does not open as a layer, such as a matrix or another program's network."""

    def __init__(
        self, path: Path | str, key: str = "", context: QgsCoordinateTransformContext | None = None
    ) -> None:
        self._key = key
        self.name = Path(path).name
        self.path: str | None = str(path)
        self._context = context

    def read(self, progress: Progress | None = None) -> Table:
        from ...engine.sources import read_table  # loads shapely

        table = read_table(str(self.path), role=self._key, progress=progress)
        return TableSource(table, self._context).read()


class TableSource:
    """A table that is already in memory."""

    def __init__(self, table: Table, context: QgsCoordinateTransformContext | None = None):
        self.name, self.path = table.name, table.path
        self._table = replace(table, crs=engine_crs(qgis_crs(table.crs), context))

    def read(self, progress: Progress | None = None) -> Table:
        return self._table


def snapshot(
    given: Given, key: str = "", settings: Group | None = None, *, selected_only: bool = False
) -> Source:
    """Return a source for a layer, a file or a table."""
    if isinstance(given, QgsVectorLayer):
        return LayerSource(given, key, settings, selected_only=selected_only)
    return TableSource(given) if isinstance(given, Table) else FileSource(given, key)


def sample(given: Given, key: str = "", settings: Group | None = None, rows: int = 1000) -> Table:
    """Return the first rows of a layer, to guess its fields from. A file is read whole."""
    source = snapshot(given, key, unquoted(settings))
    if not isinstance(source, LayerSource):
        return source.read()
    return source.read_features(most=rows)


def file_of(layer: QgsVectorLayer) -> str | None:
    """Return the file behind a layer, if there is one."""
    path = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    )
    return str(path) if path and Path(path).exists() else None


def package_of(layer: QgsVectorLayer) -> tuple[Path, str] | None:
    """Return a layer's GeoPackage and its name there, or None for other formats."""
    path = file_of(layer)
    if (
        path is None
        or not layer.isValid()
        or layer.providerType() != "ogr"
        or layer.storageType() != "GPKG"
    ):
        return None
    return Path(path), _name_in_file(layer)


def _name_in_file(layer: QgsVectorLayer) -> str:
    """Return the name of a layer, or of a sheet, in a file that may hold several."""
    name = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName")
    separator = QgsDataProvider.sublayerSeparator()
    return name or layer.dataProvider().subLayers()[0].split(separator)[1]


def _shows_its_table(layer: QgsVectorLayer) -> bool:
    """Return whether a layer adds nothing to what its file holds, and leaves nothing out."""
    if not layer.isValid() or layer.isEditable() or layer.subsetString():
        return False
    own_fields = layer.fields().names() == layer.dataProvider().fields().names()
    return own_fields and "geometrytype=" not in layer.source()


def _unreadable(name: str, key: str) -> InputError:
    message = tr(
        "{table} cannot be read. Check that its file or database is there and not locked.",
        table=name,
    )
    return InputError(message, key)


def _incomplete(table: Table, stated: int) -> str:
    return tr(
        "{table} states that it has {stated} features, but only {count} could be read. Check that "
        "its file is not damaged.",
        table=table.name,
        stated=stated,
        count=len(table),
    )


def table_to_layer(table: Table) -> QgsVectorLayer:
    """Return a scratch layer that holds the table."""
    layer = empty_layer(table)
    for batch in feature_batches(table):
        layer.dataProvider().addFeatures(batch)
    layer.updateExtents()
    return layer
