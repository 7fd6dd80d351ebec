"""Reads a plain layer of a GeoPackage through SQLite, several times faster than by features."""

from __future__ import annotations

import contextlib
import sqlite3
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ....engine.core import Array
from ....engine.formats import sqlite_uri
from ..cells import straightened, to_column
from .index import quoted

_PLAIN_TYPES = ("INT", "TINYINT", "SMALLINT", "MEDIUMINT", "BOOLEAN", "DOUBLE", "REAL", "TEXT")
# By the flags of a stored geometry: where its WKB starts, after an envelope of 0 to 8 numbers.
_WKB_START = [8 + (0, 32, 48, 48, 64, 0, 0, 0)[flags >> 1 & 7] for flags in range(256)]


def plain_query(path: Path, name: str, fields: list[str], spatial: bool) -> str | None:
    """Return a query for the ids, the geometry and `fields`, if it reads them as QGIS would."""
    try:
        with _opened(path) as database:
            columns = database.execute(f"PRAGMA table_info({quoted(name)})").fetchall()
            shapes = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
            (shape,) = (database.execute(shapes, [name]).fetchone() or [None]) if spatial else [""]
    except sqlite3.Error:
        return None
    types = {column: declared.upper() for _, column, declared, *_ in columns}
    keys = [column for _, column, *_, is_key in columns if is_key]
    plain = all(types.get(field, "").startswith(_PLAIN_TYPES) for field in fields)
    if not plain or shape is None or [types[key] for key in keys] != ["INTEGER"]:
        return None
    selected = ", ".join([quoted(*keys), quoted(shape) if shape else "NULL", *map(quoted, fields)])
    return f"SELECT {selected} FROM {quoted(name)} ORDER BY 1"  # nosec B608 - names are quoted


def row_batches(path: Path, query: str, rows: int, spatial: bool) -> Iterator[list[Array]]:
    """Yield the feature ids, the geometry and each field, for so many rows at a time."""
    with _opened(path) as database:
        cursor = database.execute(query)
        while batch := cursor.fetchmany(rows):
            ids, blobs, *cells = zip(*batch)
            drawn = blobs if spatial else ()
            shapes = [blob[_WKB_START[blob[3]] :] if blob else b"" for blob in drawn]
            yield [np.array(ids, dtype=np.int64), straightened(shapes), *map(to_column, cells)]


def _opened(path: Path) -> contextlib.closing[sqlite3.Connection]:
    return contextlib.closing(sqlite3.connect(f"{sqlite_uri(path)}?mode=ro", uri=True))
