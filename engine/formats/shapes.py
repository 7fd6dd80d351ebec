"""Geometry for the formats that give it as coordinates or as text."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import shapely

from ..core import Array, Crs, Table, cell_error, find_column, match, texts, tr

WKT_FIELDS = ("wkt", "geometry", "geom", "the_geom", "wkt_geom", "wktpoly", "shape", "boundary")
_WKT_STARTS = ("POINT", "LINESTRING", "POLYGON", "MULTI", "GEOMETRYCOLLECTION", "SRID=")
_FINEST_GRID = 1e-3  # degrees; coordinates on a coarser grid are a sketch, not a place


def points(x: Array, y: Array) -> Array:
    """Return WKB points, with None where a coordinate is unknown."""
    known = np.isfinite(x) & np.isfinite(y)
    shapes = np.full(len(x), None, dtype=object)
    shapes[known] = shapely.points(x[known], y[known])
    return shapely.to_wkb(shapes)


def straight_lines(tail: Array, head: Array, node_ids: Array, x: Array, y: Array) -> Array:
    """Return WKB lines between nodes, with None where a node is unknown."""
    places = np.vstack([np.column_stack([x, y]), [np.nan, np.nan]])
    ends = np.stack([places[match(tail, node_ids)], places[match(head, node_ids)]], axis=1)
    known = np.isfinite(ends).all(axis=(1, 2))
    shapes = np.full(len(tail), None, dtype=object)
    shapes[known] = shapely.linestrings(ends[known])
    return shapely.to_wkb(shapes)


def degrees_if_plausible(x: Array, y: Array) -> Crs | None:
    """Return WGS 84 for coordinates that look like one town in degrees."""
    within = (np.abs(x) <= 180).all() and (np.abs(y) <= 85).all()
    if not within or max(np.ptp(x), np.ptp(y)) > 3 or np.abs(np.append(x, y)).max() < 10:
        return None
    steps = np.append(x, y) / _FINEST_GRID
    return None if np.allclose(steps, np.round(steps), rtol=0, atol=1e-6) else Crs("EPSG:4326")


def with_wkt_geometry(table: Table) -> Table:
    """Turn a column of WKT into the table's geometry, in the CRS of a .prj file beside it."""
    for name in WKT_FIELDS:
        column = find_column(table, [name])
        if column is None or table.columns[column].dtype != object:
            continue
        cells = texts(table, column)
        cells[cells == "NaN"] = ""
        if next(filter(None, cells), "").upper().startswith(_WKT_STARTS):
            table.geometry = _parse_wkt(table, column, cells)
            del table.columns[column]
            break
    projection = Path(table.path or ".").with_suffix(".prj") if table.path else None
    if table.geometry is not None and table.crs is None and projection and projection.is_file():
        table.crs = Crs(projection.read_text(encoding="utf-8-sig", errors="replace").strip())
    return table


def _parse_wkt(table: Table, column: str, cells: Array) -> Array:
    given = cells != ""
    first = cells[given][0]
    if first.upper().startswith("SRID="):  # as PostGIS writes it
        table.crs = Crs("EPSG:" + first[5:].partition(";")[0])
        cells = np.array([cell.rpartition(";")[2] for cell in cells], dtype=object)
    shapes = np.full(len(cells), None, dtype=object)
    with np.errstate(invalid="ignore"):
        shapes[given] = shapely.from_wkt(cells[given], on_invalid="ignore")
    if (bad := given & shapely.is_missing(shapes)).any():
        raise cell_error(table, column, int(bad.argmax()), tr("It must be a geometry in WKT."))
    return shapely.to_wkb(shapes)
