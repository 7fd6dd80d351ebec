"""Writes tables to a GeoPackage. GDAL lays out the file, and the rows go in through SQLite."""

from __future__ import annotations

import contextlib
import sqlite3
import struct
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr, osr

from ....engine import formats
from ....engine.core import Array, Floats, InputError, Monitor, Table
from ....engine.formats import lack_of_room
from ...core import cannot_write, lasting_hints
from ..cells import shape_name, storage_type, to_values
from ..crs import full_wkt, qgis_crs
from .dataset import RECORD_KEY, Package, editing
from .index import fill_index, insert, quoted

_ROWS_AT_ONCE = 10_000
_FIELD_TYPES = {"INTEGER": ogr.OFTInteger64, "REAL": ogr.OFTReal, "TEXT": ogr.OFTString}
_LITTLE_ENDIAN, _EMPTY = 0x01, 0x10  # flags in the header of a stored geometry


class Content(NamedTuple):
    """One layer to write. Row i of the table becomes feature i + 1."""

    name: str
    table: Table
    shape: str | None = None  # the declared shape, for a table with no rows
    styles: Mapping[str, str] = {}  # name -> QML, the default first
    record: str = ""


def write_package(
    path: Path, contents: Sequence[Content], monitor: Monitor, shown_as: Path | None = None
) -> list[str]:
    """Add or replace layers in a draft, and return the names of all its layers.

    Nothing else may have the file open, and after a failure it must be thrown away.
    """
    with editing(path, shown_as) as package:
        for content in contents:
            _create_layer(package, content)
        names = package.layer_names()
    total = max(1, sum(len(content.table) for content in contents))
    with _filling(path, shown_as or path) as database:
        database.execute("PRAGMA journal_mode = OFF")
        database.execute("PRAGMA synchronous = OFF")
        done = 0
        for content in contents:
            with _without_triggers(database, content.name):
                _fill(database, content, monitor, done / total, 1 / total)
            done += len(content.table)
        database.commit()
    return names


def save_contents(
    folder: Path, contents: Sequence[Content], files: Mapping[str, bytes], monitor: Monitor
) -> None:
    """Save a result in a new folder: as one styled GeoPackage or, failing that, as plain tables."""
    path, tables = folder / "results.gpkg", {}
    try:
        write_package(path, contents, monitor)
    except InputError:
        path.unlink(missing_ok=True)
        tables = {content.name: content.table for content in contents}
    formats.save_spares(folder, tables, files)  # by its folder, since it loads shapely


@contextlib.contextmanager
def _filling(path: Path, shown_as: Path) -> Iterator[sqlite3.Connection]:
    try:
        with contextlib.closing(sqlite3.connect(path)) as database:
            yield database
    except (OSError, sqlite3.Error) as error:
        raise cannot_write(shown_as, lack_of_room(path.parent) or error) from error


def _create_layer(package: Package, content: Content) -> None:
    table = content.table
    shape = shape_name(table, content.shape)
    spatial = shape != "NoGeometry"
    layer = package.dataset.CreateLayer(
        content.name,
        _reference(table) if spatial else None,
        getattr(ogr, f"wkb{shape}") if spatial else ogr.wkbNone,
        [
            "OVERWRITE=YES",
            f"FID={_unused('fid', table)}",
            f"GEOMETRY_NAME={_unused('geom', table)}",
        ],
    )
    for name, column in table.columns.items():
        layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[storage_type(column)]))
    for key, text in lasting_hints(table.hints).items():
        layer.SetMetadataItem(key, text)
    if content.record:
        layer.SetMetadataItem(RECORD_KEY, content.record)
    package.store_styles(content.name, content.styles)


def _reference(table: Table) -> Any:
    crs = qgis_crs(table.crs)
    # Left unstated, GDAL would call the coordinates degrees.
    return osr.SpatialReference(
        full_wkt(crs) if crs.isValid() else 'LOCAL_CS["Undefined Cartesian SRS"]'
    )


def _unused(name: str, table: Table) -> str:
    taken = {column.lower() for column in table.columns}
    while name in taken:
        name += "_"
    return name


@contextlib.contextmanager
def _without_triggers(database: sqlite3.Connection, name: str) -> Iterator[None]:
    """Lift the triggers that keep the index and the count, which we fill in bulk."""
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, [name]).fetchall()
    for trigger, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(trigger)}")
    yield
    for _, statement in triggers:
        database.execute(statement)


def _fill(
    database: sqlite3.Connection, content: Content, monitor: Monitor, before: float, per_row: float
) -> None:
    name, table = content.name, content.table
    query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
    geometry_column, srs = database.execute(query, [name]).fetchone() or (None, 0)
    bounds = np.full((len(table), 4), np.nan)
    for start in range(0, len(table), _ROWS_AT_ONCE):
        rows = slice(start, min(start + _ROWS_AT_ONCE, len(table)))
        columns: list[list] = [list(range(rows.start + 1, rows.stop + 1))]
        if geometry_column and table.geometry is not None:
            bounds[rows] = _bounds(table.geometry[rows])
            columns.append(_blobs(table.geometry[rows], bounds[rows], srs))
        columns += [to_values(column[rows]) for column in table.columns.values()]
        insert(database, name, columns)
        monitor.report(before + 0.9 * per_row * rows.stop)
    # Only GDAL keeps a count, so a GeoPackage made by another program has no such table.
    if database.execute("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_ogr_contents'").fetchall():
        count = "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?"
        database.execute(count, [len(table), name])
    placed = np.flatnonzero(np.isfinite(bounds).all(axis=1))
    if len(placed):
        bounds = bounds[placed]
        database.execute(
            "UPDATE gpkg_contents SET min_x=?, min_y=?, max_x=?, max_y=? WHERE table_name = ?",
            [*bounds[:, :2].min(axis=0).tolist(), *bounds[:, 2:].max(axis=0).tolist(), name],
        )
        fill_index(database, f"rtree_{name}_{geometry_column}", placed + 1, bounds, monitor)


def _bounds(shapes: Array) -> Floats:
    import shapely  # loads shapely

    return shapely.bounds(shapely.from_wkb(shapes, on_invalid="ignore"))


def _blobs(shapes: Array, bounds: Floats, srs: int) -> list[bytes | None]:
    full, empty = (
        struct.pack("<2sBBi", b"GP", 0, flags, srs)
        for flags in (_LITTLE_ENDIAN, _LITTLE_ENDIAN | _EMPTY)
    )
    blobs = [None if wkb is None else full + wkb for wkb in shapes.tolist()]
    for row in np.flatnonzero(np.isnan(bounds[:, 0])).tolist():
        blobs[row] = None if shapes[row] is None else empty + shapes[row]
    return blobs
