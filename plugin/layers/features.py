"""A table's rows as QGIS features."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsVectorLayer, QgsWkbTypes

from ...engine.core import Table
from .cells import fields_of, shape_name, to_geometry, to_values
from .crs import qgis_crs

ROWS_AT_ONCE = 2000  # few enough that no single call holds the GIL for long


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
    layer = scratch_layer(table.name, fields_of(table), wkb_type(table, declared))
    layer.setCrs(qgis_crs(table.crs))
    return layer


def scratch_layer(name: str, fields: QgsFields, shape: Any) -> QgsVectorLayer:
    """Return an empty layer that any thread may use and drop.

    When a QObject that C++ made dies off the main thread, PyQt hears of it late, and may take a new
    object at the same address for dead. So neither QGIS's factory nor the provider is touched.
    """
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(QgsWkbTypes.displayString(shape), name, "memory", options)
    layer.startEditing()
    for field in fields:
        layer.addAttribute(field)
    layer.commitChanges()
    return layer
