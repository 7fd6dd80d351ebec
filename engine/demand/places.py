"""Finds the nodes for trips that are given by coordinates or as desire lines."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ..core import Crs, Floats, InputError, Longs, Notes, Table, grouped, numbers, tr
from ..model import Network
from ..network.geometry import snap_points
from ..settings import Settings
from .layout import Layout, is_in_degrees


class Places(NamedTuple):
    """All origins and then all destinations, in the roads' CRS; NaN where none is given."""

    x: Floats
    y: Floats


def read_places(table: Table, layout: Layout, network: Network, settings: Settings) -> Places:
    """Return where the rows' trips start and end."""
    if not np.isfinite(network.x).any():
        message = tr(
            "{table} gives its trips by coordinates, but the roads have no geometry.",
            table=table.name,
        )
        raise InputError(message, "demand_layout")
    if layout.coordinates:
        first_x, first_y, last_x, last_y = (numbers(table, name) for name in layout.coordinates)
        x, y = np.concatenate([first_x, last_x]), np.concatenate([first_y, last_y])
    else:
        x, y = _line_ends(table)
    return _in_roads_crs(Places(x, y), table, layout, network, settings)


def nearest(places: Places, network: Network, settings: Settings, notes: Notes) -> Longs:
    """Return the node for each place, or -1 where there is none within reach."""
    given = np.flatnonzero(np.isfinite(places.x) & np.isfinite(places.y))
    nodes = np.full(len(places.x), -1, dtype=np.int64)
    if len(given):
        node, metres = snap_points(network, places.x[given], places.y[given])
        nodes[given] = np.where(metres <= settings.max_snap_distance, node, -1)
        moved = metres[metres <= settings.max_snap_distance]
        if len(moved) and network.ground.known:
            message = tr(
                "Trips start and end at the nearest nodes: typically {median} m from their "
                "coordinates, and at most {most} m.",
                median=grouped(float(np.median(moved))),
                most=grouped(moved.max()),
            )
            notes.assume("snapped_ends", len(moved), message)
    return nodes


def lie_on(places: Places, nodes: Longs, network: Network) -> bool:
    """Say whether every place is, within a metre, the node given for it."""
    if (nodes < 0).any():
        return False
    ground = network.ground
    apart = ground.between(ground.space(*places), ground.space(network.x, network.y)[nodes])
    return bool((apart <= (1 if ground.known else 1e-6)).all())


def _line_ends(table: Table) -> tuple[Floats, Floats]:
    shapes = shapely.from_wkb(table.geometry, on_invalid="ignore")
    counts = shapely.get_num_coordinates(shapes)
    points = np.vstack([shapely.get_coordinates(shapes), [np.nan, np.nan]])
    after = np.cumsum(counts)
    ends = np.where(np.tile(counts, 2) > 0, np.concatenate([after - counts, after - 1]), -1)
    return points[ends, 0], points[ends, 1]


def _in_roads_crs(
    places: Places, table: Table, layout: Layout, network: Network, settings: Settings
) -> Places:
    target = network.crs
    if target is None:
        return places
    try:
        if settings.demand_crs:
            return Places(*target.sibling(settings.demand_crs).to(target, *places))
        if is_in_degrees(layout):
            return Places(*target.from_degrees(*places))
        source: Crs = table.crs or target
        return Places(*source.to(target, *places))
    except RuntimeError:
        message = tr(
            "The coordinates of {table} cannot be converted to the roads' CRS. Check both CRSs.",
            table=table.name,
        )
        raise InputError(message, "demand_crs") from None
