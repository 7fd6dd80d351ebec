"""Builds a GeoPackage's spatial index in bulk, which is many times faster than row by row.

The nodes are packed by sort-tile-recursive order, in the stored format of SQLite's R*Tree module.
"""

from __future__ import annotations

import math
import sqlite3
import struct

import numpy as np

from ....engine.core import Array, Floats, Longs, Monitor

_CELL = np.dtype(
    [("id", ">i8"), ("low_x", ">f4"), ("high_x", ">f4"), ("low_y", ">f4"), ("high_y", ">f4")]
)
_HEADER = struct.Struct(">HH")  # the tree's depth, in the root only, and the number of cells
_ROOT = 1
_ROWS_AT_ONCE = 50_000


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def insert(database: sqlite3.Connection, table: str, columns: list[list]) -> None:
    """Insert rows, given by column. Many rows share a statement, which halves the time."""
    width, count = len(columns), len(columns[0])
    cells: list = [None] * (width * count)
    for position, column in enumerate(columns):
        cells[position::width] = column
    row = "(" + ",".join("?" * width) + ")"
    step = max(1, 999 // width) * width  # the oldest SQLite takes 999 values
    whole = len(cells) - len(cells) % step
    for first, last, size in ((0, whole, step), (whole, len(cells), width)):
        values = ",".join([row] * (size // width))
        database.executemany(
            f"INSERT INTO {quoted(table)} VALUES {values}",  # nosec B608 - the name is quoted
            (cells[start : start + size] for start in range(first, last, size)),
        )


def fill_index(
    database: sqlite3.Connection, index: str, ids: Longs, bounds: Floats, monitor: Monitor
) -> None:
    """Fill the empty R*Tree `index`. `bounds` has rows of low x, low y, high x and high y."""
    nodes = quoted(f"{index}_node")
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    database.execute(f"DELETE FROM {nodes}")  # nosec B608
    fanout = (size - _HEADER.size) // _CELL.itemsize
    cells = _leaf_cells(ids, bounds)
    depth, next_node = 0, _ROOT + 1
    while True:
        is_root = len(cells) <= fanout
        cells = cells[_tile_order(cells, fanout)]
        starts = np.arange(0, len(cells), fanout)
        numbers = np.arange(len(starts)) + (_ROOT if is_root else next_node)
        groups = (cells[start : start + fanout] for start in starts.tolist())
        blobs = [
            (_HEADER.pack(depth * is_root, len(group)) + group.tobytes()).ljust(size, b"\0")
            for group in groups
        ]
        insert(database, f"{index}_node", [numbers.tolist(), blobs])
        owners = f"{index}_parent" if depth else f"{index}_rowid"
        _store_owners(database, owners, cells["id"], np.repeat(numbers, fanout), monitor)
        if is_root:
            return
        cells = _parent_cells(cells, starts, numbers)
        depth, next_node = depth + 1, next_node + len(numbers)


def _store_owners(
    database: sqlite3.Connection, table: str, ids: Array, owners: Longs, monitor: Monitor
) -> None:
    ids = ids.astype(np.int64)
    order = np.argsort(ids)
    for start in range(0, len(order), _ROWS_AT_ONCE):
        rows = order[start : start + _ROWS_AT_ONCE]
        insert(database, table, [ids[rows].tolist(), owners[rows].tolist()])
        monitor.report()


def _leaf_cells(ids: Longs, bounds: Floats) -> Array:
    cells = np.empty(len(ids), _CELL)
    cells["id"] = ids
    # Single precision must round outwards, or a line could fall outside its own box.
    for name, values in zip(("low_x", "low_y", "high_x", "high_y"), bounds.astype(np.float32).T):
        cells[name] = np.nextafter(values, np.float32(-np.inf if "low" in name else np.inf))
    return cells


def _parent_cells(cells: Array, starts: Longs, numbers: Longs) -> Array:
    parents = np.empty(len(starts), _CELL)
    parents["id"] = numbers
    for name in ("low_x", "low_y", "high_x", "high_y"):
        extreme = np.minimum if "low" in name else np.maximum
        parents[name] = extreme.reduceat(cells[name].astype(np.float32), starts)
    return parents


def _tile_order(cells: Array, fanout: int) -> Longs:
    """Order the cells in upright strips of whole nodes, and by y within each strip."""
    strip = fanout * math.ceil(math.sqrt(len(cells) / fanout))
    order = np.argsort(cells["low_x"] + cells["high_x"])
    y = cells["low_y"] + cells["high_y"]
    for start in range(0, len(order), strip):
        rows = order[start : start + strip]
        rows[:] = rows[np.argsort(y[rows])]
    return order
