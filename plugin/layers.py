"""Layers as the engine's tables, and tables as layers."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol, Union

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ..engine.arrays import Array
from ..engine.messages import InputError, tr
from ..engine.progress import Monitor, Progress
from ..engine.settings.declare import Group
from ..engine.table import Table
from .cells import (
    fields_of,
    join_columns,
    shape_name,
    straightened,
    to_column,
    to_geometry,
    to_values,
)
from .crs import engine_crs, qgis_crs
from .expressions import Formula, column_settings, expressions_among, unquoted
from .spreadsheets import Spreadsheet

ROWS_AT_ONCE = 2000  # few enough that no single call holds the GIL for long
_COUNTED = ("GPKG", "ESRI Shapefile", "FlatGeobuf", "OpenFileGDB")

Given = Union[QgsVectorLayer, Table, Path, str]


class Source(Protocol):
    """An input that any thread may read, whatever has since become of its layer."""

    name: str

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
        self._path = file_of(layer)
        self._selected = layer.selectedFeatureIds() if selected_only else None
        self._request = QgsFeatureRequest(request) if request else QgsFeatureRequest()
        self._context = QgsExpressionContext()
        self._context.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
        self._given = list(column_settings(settings, key).values())
        self._spreadsheet = Spreadsheet.behind(layer, self._path)
        self._whole = not selected_only and request is None
        # Counting the rows of other formats would read the whole file on this thread.
        counted = layer.providerType() == "memory" or layer.storageType() in _COUNTED
        self._count = layer.featureCount() if counted and not layer.subsetString() else 0

    def read(self, progress: Progress | None = None) -> Table:
        """Return all rows. A CSV file or a spreadsheet is read by the engine where it can be."""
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
        features = itertools.islice(self._iterate(), most)
        done = 0
        while batch := list(itertools.islice(features, ROWS_AT_ONCE)):
            for part, column in zip(parts, self._columns(batch, formulas)):
                part.append(column)
            done += len(batch)
            monitor.report(done / self._count if self._count > 0 else done / (done + 200_000))
        ids, shapes, *columns = (join_columns(parts.pop(0)) for _ in range(len(parts)))
        table = Table(
            self.name,
            dict(zip(names, columns)),
            shapes if self._spatial else None,
            self._crs,
            ids.astype(np.int64),
            rows_are_features=True,
            path=self._path,
        )
        if self._whole and most is None and len(table) < self._count:
            table.notes.warn(_incomplete(table, self._count))
        # Some providers return a selection in no fixed order.
        return table if self._selected is None else table.take(np.argsort(table.row_numbers))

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
            raise unreadable(self.name, self._key)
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
    """A file that QGIS does not open as a layer: OMX, TNTP or GMNS."""

    def __init__(
        self, path: Path | str, key: str = "", context: QgsCoordinateTransformContext | None = None
    ) -> None:
        self._key = key
        self.name = Path(path).name
        self._path = str(path)
        self._context = context

    def read(self, progress: Progress | None = None) -> Table:
        from ..engine.formats.read import read_table

        table = read_table(self._path, role=self._key, progress=progress)
        return TableSource(table, self._context).read()


class TableSource:
    """A table that is already in memory."""

    def __init__(self, table: Table, context: QgsCoordinateTransformContext | None = None):
        self.name = table.name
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


def unreadable(name: str, key: str) -> InputError:
    message = tr(
        "{table} cannot be read. Check that its file or database is still there.", table=name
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


def wkb_type(table: Table, declared: str | None = None) -> Any:
    return getattr(QgsWkbTypes.Type, shape_name(table, declared))


def feature_batches(table: Table) -> Iterator[list[QgsFeature]]:
    """Yield the rows as features, a few thousand at a time."""
    fields = fields_of(table)
    for start in range(0, len(table), ROWS_AT_ONCE):
        rows = slice(start, min(start + ROWS_AT_ONCE, len(table)))
        batch = [QgsFeature(fields) for _ in range(rows.start, rows.stop)]
        cells = zip(*(to_values(column[rows]) for column in table.columns.values()))
        for feature, row in zip(batch, cells):
            feature.setAttributes(list(row))
        for feature, wkb in zip(batch, () if table.geometry is None else table.geometry[rows]):
            feature.setGeometry(to_geometry(wkb))
        yield batch


def empty_layer(table: Table, declared: str | None = None) -> QgsVectorLayer:
    """Return a scratch layer with the table's fields, geometry type and CRS."""
    return QgsMemoryProviderUtils.createMemoryLayer(
        table.name, fields_of(table), wkb_type(table, declared), qgis_crs(table.crs)
    )


def table_to_layer(table: Table) -> QgsVectorLayer:
    """Return a scratch layer that holds the table."""
    layer = empty_layer(table)
    for batch in feature_batches(table):
        layer.dataProvider().addFeatures(batch)
    layer.updateExtents()
    return layer
