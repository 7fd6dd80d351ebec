"""Fingerprints of the inputs, by which a reviewer can tell that they hold the same data."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core import Array, Table

_DIGITS = 16
_ROWS_AT_ONCE = 100_000


def fingerprints(tables: Mapping[str, Table]) -> dict[str, dict[str, Any]]:
    """Return each table's rows and a hash of its values, whatever its file is called.

    A hash of the file would miss filters and unsaved edits, and change when a result is added
    to the same GeoPackage.
    """
    return {key: {"rows": len(table), "hash": _hash(table)} for key, table in tables.items()}


def _hash(table: Table) -> str:
    digest = hashlib.sha256()
    for name in sorted(table.columns):
        if name.lower() != "fid":  # QGIS shows a GeoPackage's row numbers as a field
            digest.update(f"{name}\0".encode(errors="replace"))
            for start in range(0, len(table), _ROWS_AT_ONCE):
                digest.update(_as_bytes(table.columns[name][start : start + _ROWS_AT_ONCE]))
    for shape in () if table.geometry is None else table.geometry:
        digest.update(shape or b"\0")
    return digest.hexdigest()[:_DIGITS]


def _as_bytes(values: Array) -> bytes:
    if values.dtype == object:
        return "\0".join([*map(str, values.tolist()), ""]).encode(errors="replace")
    if values.dtype.kind == "f":
        values = np.where(np.isnan(values), np.nan, values)  # NaN has many patterns of bits
    return values.astype(values.dtype.newbyteorder("<")).tobytes()
