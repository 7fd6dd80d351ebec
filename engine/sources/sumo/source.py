"""SUMO's edges, from a network file or as a table with its attributes."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core import Array, Flags, InputError, Notes, Table, distinct, listed, objects, texts, tr
from ..standard import CAR, RoadTable, Source, field_of
from ..units import SPEED
from .districts import CENTROID
from .files import Net
from .permissions import CLASSES, PASSENGER, admits

_FASTEST = 45.0  # m/s; higher speeds are rather in km/h
# SUMO has no capacities. These are for a lane, up to a speed in km/h, as for our road classes.
_SPEEDS = (15, 35, 55, 75, 95)
_CAPACITIES = np.array([300.0, 600, 1000, 1400, 1800, 2000])
_QUANTITIES = {
    "road_id": ("id", None),
    "name": ("name", None),
    "lanes": ("numLanes", None),
    "road_class": ("type", None),
    "speed": ("speed", "m/s"),
    "length": ("length", "m"),
}


def _field(table: Table, name: str) -> str:
    """SUMO's converter to CSV puts "edge_" before each name."""
    return field_of(table, name, f"edge_{name}") or ""


def owns(table: Table) -> bool:
    if not all(_field(table, name) for name in ("from", "to", "numLanes", "speed")):
        return False
    speed = table.columns[_field(table, "speed")]
    is_slow = speed.dtype != object and (speed > _FASTEST).sum() <= 0.1 * len(speed)
    return is_slow and any(_field(table, name) for name in ("priority", "allow", "disallow"))


def translate(roads: RoadTable) -> None:
    table, settings = roads.table, roads.settings
    if _field(table, "from") and _field(table, "to"):
        roads.join(_field(table, "from"), _field(table, "to"))
    for quantity, (name, unit) in _QUANTITIES.items():
        if column := _field(table, name):
            roads.use(quantity, column, unit=unit)
    roads.lines_are_drawn = False  # an edge's length leaves out the junctions at its ends
    if column := _field(table, "allow") or _field(table, "disallow"):
        _allow(roads, column)
    leaves, enters = _at_centroids(table)
    roads.connectors(leaves | enters)
    roads.centroids(_centroids(table))
    roads.ignore(*filter(None, (_field(table, name) for name in ("priority", "allow", "disallow"))))
    is_given = settings.default_capacity or "capacity" in settings.road_classes.lower()
    if not (roads.find("capacity") or is_given or settings.car_length) and _field(table, "speed"):
        _assume_capacities(roads, leaves | enters)
    roads.assume_delay("SUMO")


def _allow(roads: RoadTable, column: str) -> None:
    car = roads.settings.car_mode.strip() or PASSENGER
    if car not in CLASSES:
        message = tr(
            "{table}: it is not known which mode in the field “{field}” is the car. Set “Mode of "
            "the cars” to one of: {modes}.",
            table=roads.table.name,
            field=column,
            modes=listed(CLASSES, 20),
        )
        raise InputError(message, "car_mode")
    modes = {name: admits(roads.table, name) for name in CLASSES}
    roads.allow(column, {**modes, CAR: modes[car]})
    roads.notes.chosen["car_mode"] = car


def _assume_capacities(roads: RoadTable, connector: Flags) -> None:
    speed = SPEED.read(roads.table, _field(roads.table, "speed"), "m/s", "km/h")
    capacity = _CAPACITIES[np.searchsorted(_SPEEDS, np.nan_to_num(speed))]
    roads.put("capacity", np.where(connector, np.nan, capacity), field="lane capacity")
    roads.capacity_per = "lane"
    message = tr(
        "SUMO has no capacities. Each lane was given one by its speed, from 300 vehicles an hour "
        "at walking pace to 2000 on a motorway, and traffic lights were not considered."
    )
    roads.assumed("capacity", ~connector, message)
    roads.notes.warn(message)


def _at_centroids(table: Table) -> list[Flags]:
    ends = (_field(table, name) for name in ("from", "to"))
    cells = [texts(table, end).tolist() if end else [""] * len(table) for end in ends]
    return [np.array([text.startswith(CENTROID) for text in each], dtype=bool) for each in cells]


def _centroids(table: Table) -> Array:
    ends = zip((_field(table, name) for name in ("from", "to")), _at_centroids(table))
    names = (name for end, rows in ends if end for name in texts(table, end)[rows])
    return distinct(objects(names))[0]


def zones(roads: Table, _notes: Notes) -> Table | None:
    nodes = _centroids(roads)
    ids = objects(name.removeprefix(CENTROID) for name in nodes)
    columns = {"zone_id": ids, "node_id": nodes, "is_centroid": np.ones(len(ids), np.int64)}
    return Table(roads.name, columns) if len(nodes) else None


def turns(roads: Table, notes: Notes) -> Table | None:
    if roads.hints.get("format") != "sumo" or not roads.path:
        return None
    return Net(Path(roads.path)).bans(notes.chosen.get("car_mode", PASSENGER))


SOURCE = Source("sumo", owns, translate, zones, turns, rank=1)
