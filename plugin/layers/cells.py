"""QGIS's attribute values and geometries as the engine's columns, and back."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ...engine.core import Array, Table, objects

_NULLS = {QVariant, type(None)}  # PyQt hands over a QVariant only for NULL
_WHOLE = {int, bool}
_NUMBERS = {int, bool, float}
_EXACT = 2**53  # above this, a float no longer holds every whole number
_CURVED = range(7, 13)  # WKB's collection, which may hold curves, to its multi-surface
_SHAPES = ("Unknown", "Point", "LineString", "Polygon", "MultiPoint", "MultiLineString")


def to_column(values: Sequence[Any]) -> Array:
    """Return attribute values as int64, as float64 with NaN, or as objects with None."""
    kinds = set(map(type, values))
    if kinds <= _WHOLE and kinds:
        return np.array(values, dtype=np.int64)
    if kinds <= {float}:
        return np.array(values, dtype=np.float64)
    if kinds & _NULLS:
        values = [None if type(value) is QVariant else value for value in values]
        kinds -= _NULLS
    if kinds <= _NUMBERS:
        numbers = np.array(values, dtype=np.float64)
        if int not in kinds or not (np.abs(numbers) >= _EXACT).any():
            return numbers
    return objects(values if kinds <= {str} else map(_plain, values))


def join_columns(parts: list[Array]) -> Array:
    """Join the parts of a column, which differ in type where only some hold NULLs."""
    kinds = {part.dtype.kind for part in parts}
    inexact = (part.dtype.kind == "i" and np.abs(part).max() >= _EXACT for part in parts)
    if len(kinds) > 1 and ("O" in kinds or any(inexact)):
        parts = [objects(to_values(part)) for part in parts]
    if parts and parts[0].dtype.kind != "O":
        return np.concatenate(parts)
    # Objects are copied under the GIL, so the window gets its turn between the parts.
    joined, start = np.empty(sum(map(len, parts)), dtype=object), 0
    for part in parts:
        joined[start : start + len(part)] = part
        start += len(part)
    return joined


def to_values(column: Array) -> list[Any]:
    """Return a column as Python values, with None for NULL."""
    if column.dtype.kind == "f" and np.isnan(column).any():
        return np.where(np.isnan(column), None, column).tolist()  # type: ignore[call-overload]
    return column.tolist()


def storage_type(column: Array) -> str:
    """Return "INTEGER", "REAL" or "TEXT"."""
    if column.dtype.kind != "O":
        return {"b": "INTEGER", "i": "INTEGER", "u": "INTEGER", "f": "REAL"}.get(
            column.dtype.kind, "TEXT"
        )
    kinds = set(map(type, column)) - _NULLS
    if not kinds or not kinds <= _NUMBERS:
        return "TEXT"
    return "INTEGER" if kinds <= _WHOLE else "REAL"


def fields_of(table: Table) -> QgsFields:
    fields = QgsFields()
    for name, column in table.columns.items():
        fields.append(QgsField(name, _field_type(storage_type(column))))
    return fields


def _field_type(storage: str) -> Any:
    types = QMetaType.Type
    kind = {"INTEGER": types.LongLong, "REAL": types.Double, "TEXT": types.QString}[storage]
    return kind if Qgis.QGIS_VERSION_INT >= 33800 else QVariant.Type(int(kind))


def to_geometry(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(QByteArray(wkb))
    return geometry


def straightened(shapes: list[bytes]) -> Array:
    """Return WKB with curves cut into straight segments, and None where there is no geometry."""
    curved = {head for head in _heads(shapes) if _flat_type(head) in _CURVED}
    if curved:
        shapes = [_segmentised(wkb) if wkb[:5] in curved else wkb for wkb in shapes]
    return objects([wkb or None for wkb in shapes])


def shape_name(table: Table, declared: str | None = None) -> str:
    """Return the WKB name of a table's geometry type. `declared` serves where it has no rows."""
    if table.geometry is None:
        return "NoGeometry"
    types = {_flat_type(head) for head in _heads(table.geometry)}
    if not types:
        return {"point": "Point", "line": "LineString"}.get(declared or "", "NoGeometry")
    widest = max(types)
    if not types <= {widest, widest - 3} or widest > len(_SHAPES):
        return "Unknown"
    return (*_SHAPES, "MultiPolygon")[widest]


def _heads(shapes: Any) -> set[bytes]:
    return {wkb[:5] for wkb in shapes if wkb}


def _flat_type(head: bytes) -> int:
    """Return the WKB type without Z and M, whether ISO's thousands or high bits mark them."""
    (code,) = struct.unpack("<I" if head[0] else ">I", head[1:])
    return (code & 0xFFFF) % 1000


def _segmentised(wkb: bytes) -> bytes:
    geometry = to_geometry(wkb)
    geometry.convertToStraightSegment()
    return geometry.asWkb().data()


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, (str, int, float)):
        return int(value) if isinstance(value, bool) else value
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate) or None
    if isinstance(value, dict):
        # QGIS unpacks PostGIS's hstore and JSON tags; the engine reads them as GDAL writes them.
        return ",".join(f"{_quoted(key)}=>{_quoted(tag)}" for key, tag in value.items())
    if isinstance(value, list):
        return ";".join(map(str, value))
    return None  # pictures, geometries and the like mean nothing to an assignment


def _quoted(value: object) -> str:
    return '"' + str(value).replace("\\", "\\\\").replace('"', '\\"') + '"'
