"""Reads the zones: their ids, their shapes, and the nodes that they name."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import shapely

from ...core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Table,
    blanks,
    distinct,
    find_column,
    identifiers,
    listed,
    match,
    numbers,
    require_count,
    texts,
    tr,
)
from ...model import Network
from ...settings import Settings
from ...sources import flags, usual_pair
from ..geometry import read_shapes

_ID_NAMES = (
    *("zoneid", "zone", "zoneno", "zonenum", "zonecode", "taz", "tazid", "tazno", "centroidid"),
    *("geocode", "geoid", "nodeid", "id", "code", "no", "node", "n", "name"),
)
_NODE_NAMES = ("node_id", "node", "centroid_node")
_ACCESS_NAMES = ("access_node", "access_nod")
_COORDINATE_NAMES = (
    ("x", "y"),
    ("x_coord", "y_coord"),
    ("easting", "northing"),
    ("lon", "lat"),
    ("longitude", "latitude"),
)


class ZoneTable(NamedTuple):
    """The zones, in their table's order."""

    table: Table
    ids: Array
    flagged: bool  # whether they were picked from a layer of nodes by a centroid flag
    node: Longs  # the node that the row names, or -1
    shapes: Array  # in the roads' CRS; None where there is none
    access: tuple[Longs, Longs] | None = None  # a zone and a node, for zones of several nodes


def read_zones(zones: Table, network: Network, settings: Settings, notes: Notes) -> ZoneTable:
    """Return the zones, or raise InputError."""
    table, flagged = _centroids(zones, settings, notes)
    require_count("zones", len(table), table.name)
    column = zone_id_column(table, settings)
    notes.chosen["zone_id_field"] = column
    ids = identifiers(table, column)
    if access := find_column(table, _ACCESS_NAMES):
        return _of_several_nodes(table, ids, access, network)
    _require_distinct(table, column, ids)
    shapes = _shapes(table, network, notes)
    node = np.full(len(ids), -1)
    unplaced = shapely.is_missing(shapes).all() or np.isnan(network.x).all()
    named = find_column(table, [*_NODE_NAMES, *(["id", "n"] if flagged else [])])
    are_points = (shapely.get_dimensions(shapes) <= 0).all()
    if not network.made_node_ids and (unplaced or (are_points and (flagged or named))):
        named = named or column
        node = match(identifiers(table, named, allow_blank=True), network.node_ids)
    return ZoneTable(table, ids, flagged, node, shapes)


def _of_several_nodes(table: Table, ids: Array, column: str, network: Network) -> ZoneTable:
    """Read a row for each node at which a zone's trips may start and end."""
    first, zone = np.unique(match(ids, ids), return_inverse=True)
    node = match(identifiers(table, column, allow_blank=True), network.node_ids)
    kept = (node >= 0) & (not network.made_node_ids)
    zone, node = np.unique([zone[kept], node[kept]], axis=1)
    alone = np.bincount(zone, minlength=1)[zone] == 1
    own = np.full(len(first), -1)
    own[zone[alone]] = node[alone]
    access = zone[~alone], node[~alone]
    return ZoneTable(table.take(first), ids[first], False, own, np.full(len(first), None), access)


def _centroids(zones: Table, settings: Settings, notes: Notes) -> tuple[Table, bool]:
    if not len(zones):
        message = tr("{table} has no zones. Check its filter and selection.", table=zones.name)
        raise InputError(message, "zones")
    names = ("is_centroid", "iscentroid", "is_centroi", "iszone", "centroid")
    column = find_column(zones, names, settings.centroid_field, "centroid_field")
    marked = _marks(zones, column, bool(settings.centroid_field)) if column else None
    if marked is None and (column := find_column(zones, ["node_type"])):
        kinds, position = distinct(texts(zones, column))
        marked = np.array([kind.casefold() == "centroid" for kind in kinds])[position]
        marked = marked if marked.any() else None
    if marked is None or column is None:
        return zones, False
    if not marked.any():
        message = tr(
            "{table}: the field “{field}” marks no row as a centroid. Mark them with 1, or choose "
            "another “Centroid flag”.",
            table=zones.name,
            field=column,
        )
        raise InputError(message, "centroid_field")
    notes.chosen["centroid_field"] = column
    return zones.take(marked), True


def _marks(zones: Table, column: str, chosen: bool) -> Flags | None:
    try:
        return flags(zones, column)
    except InputError:
        if chosen or "is" in column.casefold():
            raise
        return None  # a field called centroid may as well hold a number or a point


def zone_id_column(table: Table, settings: Settings) -> str:
    """Return the field that holds the zones' ids."""
    if column := find_column(table, (), settings.zone_id_field, "zone_id_field"):
        return column
    for name in _ID_NAMES:
        source = usual_pair(table, [name])
        if source and not blanks(table, source.ab).all():
            return source.ab
    if len(table.columns) == 1:
        return next(iter(table.columns))
    message = tr(
        "{table} has no field such as zone_id. Choose the field that holds the ids that the "
        "demand uses. Its fields are: {fields}.",
        table=table.name,
        fields=listed(table.columns, 40),
    )
    raise InputError(message, "zone_id_field")


def _require_distinct(table: Table, column: str, ids: Array) -> None:
    first = match(ids, ids)
    repeats = np.flatnonzero(first != np.arange(len(ids)))
    if len(repeats):
        message = tr(
            "{place} has the same “{field}” as {other}: {zone}. Each zone needs one row, so choose "
            "another field, or dissolve the parts. If these are nodes, choose a “Centroid flag”, "
            "or leave the zones out and set “First through node”.",
            place=table.place(repeats[0]),
            field=column,
            other=table.place(first[repeats[0]]),
            zone=ids[repeats[0]],
        )
        raise InputError(message, "zone_id_field")


def _shapes(table: Table, network: Network, notes: Notes) -> Array:
    shapes, crs = read_shapes(table), table.crs
    shapes[shapely.is_empty(shapes)] = None
    if all(gate_fields := [find_column(table, [name]) for name in ("gate", "through")]):
        # A layer of polygons holds a gate as a disc around its node.
        gates = flags(table, str(gate_fields[0]))
        shapes[gates] = shapely.centroid(shapes[gates])
    in_degrees = False
    if shapely.is_missing(shapes).all():
        shapes, in_degrees = points_from_fields(table)
    lines = np.flatnonzero(shapely.get_dimensions(shapes) == 1)
    if len(lines):
        place = table.place(lines[0])
        message = tr("{place} is a line. The zones must be points or polygons.", place=place)
        raise InputError(message, "zones")
    if shapely.is_missing(shapes).all() or np.isnan(network.x).all():
        return shapes
    target = network.crs
    if target is not None and crs is not None:
        return moved(table, shapes, lambda x, y: crs.to(target, x, y))
    if target is not None and in_degrees:
        return moved(table, shapes, target.from_degrees)
    if target is not None or crs is not None:
        message = tr(
            "Only one of the roads and the zones has a coordinate reference system. Both were "
            "taken to be in the same one."
        )
        notes.warn(message)
    return moved(table, shapes, lambda x, y: (x, y))


def points_from_fields(table: Table) -> tuple[Array, bool]:
    """Return points from a pair of fields, and whether these say that they are degrees."""
    shapes = np.full(len(table), None)
    for names in _COORDINATE_NAMES:
        x_field, y_field = (find_column(table, [name]) for name in names)
        if x_field and y_field:
            x, y = numbers(table, x_field), numbers(table, y_field)
            given = ~np.isnan(x + y)
            shapes[given] = shapely.points(x[given], y[given])
            return shapes, names[0].startswith("lon")
    return shapes, False


def moved(
    table: Table,
    shapes: Array,
    move: Callable[[Floats, Floats], tuple[Floats, Floats]],
    setting: str = "zones",
) -> Array:
    """Return the shapes in other coordinates; `setting` is the input that an error points at."""
    points, owner = shapely.get_coordinates(shapes, return_index=True)
    try:
        points = np.column_stack(move(points[:, 0].copy(), points[:, 1].copy()))
    except RuntimeError:  # a local grid that is tied to no place
        points = np.full(points.shape, np.nan)
    if not (placed := np.isfinite(points).all(axis=1)).all():
        message = tr(
            "{place} cannot be placed on the roads' map. Check the coordinate reference systems "
            "of both layers.",
            place=table.place(owner[np.argmin(placed)]),
        )
        raise InputError(message, setting)
    return shapely.transform(shapes, lambda _: points)
