"""The edges of an OSMnx graph, directed or undirected."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..core import Array, Flags, Table, distinct, objects, texts, tr
from .osm import Tags, apply_access, apply_lanes, apply_speeds, items, set_tags_aside
from .standard import BOTH, FORWARD, RoadTable, Source, field_of, has_fields, road_classes

# Service roads are in a graph only if its maker asked for them.
_CLASSES = [
    row._replace(use=True) if row.name == "service" else row for row in road_classes.BUILT_IN
]
_WORST_FIRST = [
    row.name for row in sorted(_CLASSES, key=lambda row: (row.use, row.capacity, row.speed))
]


def _owns(table: Table) -> bool:
    marked = has_fields(table, "osmid") or has_fields(table, "key", "highway")
    return has_fields(table, "u", "v") and marked


def _translate(roads: RoadTable) -> None:
    table, every = roads.table, np.ones(len(roads.table), dtype=bool)
    set_tags_aside(roads)
    roads.ignore("reversed", "key")
    roads.relies_on_classes = True
    highway = field_of(table, "highway")
    if highway and roads.put("road_class", _each(table, highway, _worst), field=highway):
        roads.known_classes = _CLASSES
        # One who gives capacities may have added roads of classes of their own.
        has_capacities = roads.find("capacity") or roads.settings.default_capacity
        roads.other_classes_are_roads = bool(has_capacities)
    if name := field_of(table, "name"):
        roads.put("name", _each(table, name, " / ".join), field=name)
    tags = Tags(table, every)
    two_way = tags.read("oneway", lambda text: text in ("false", "0", "no", "f")) == 1
    _apply_directions(roads, two_way)
    if flag := field_of(table, "reversed"):
        tags.turn_round(np.isin(texts(table, flag), ("True", "true", "TRUE", "1", "T")))
    used = apply_access(roads, tags, roads.classes.values("use") != 0, ~every)
    apply_speeds(roads, tags, used, ~every)
    apply_lanes(roads, tags, two_way, used)
    roads.use("length", "length", unit="m")
    roads.use("time", "travel_time", unit="s")
    if has_fields(table, "speed_kph") and not (roads.is_chosen("speed") or roads.is_chosen("time")):
        message = tr("Where a road has no maxspeed, its speed is the one that OSMnx estimated.")
        roads.assumed("speed", used & (tags.read("maxspeed", bool) == 0), message)


def _each(table: Table, column: str, rule: Callable[[list[str]], str]) -> Array:
    found, position = distinct(table.columns[column])
    return objects(rule(items(cell)) for cell in found.tolist())[position]


def _worst(classes: list[str]) -> str:
    """An edge that was merged from several ways is as good as its worst."""
    ranks = [_WORST_FIRST.index(name) if name in _WORST_FIRST else -1 for name in classes]
    return classes[ranks.index(min(ranks))] if classes else ""


def _apply_directions(roads: RoadTable, two_way: Flags) -> None:
    """An undirected graph keeps the direction of travel in from and to; u and v are in no order."""
    table = roads.table
    ends = [
        texts(table, name)
        for name in map(partial(field_of, table), ("u", "v", "from", "to"))
        if name
    ]
    has_order = len(ends) == 4 and bool(
        (
            (ends[2] == ends[0]) & (ends[3] == ends[1])
            | (ends[2] == ends[1]) & (ends[3] == ends[0])
        ).all()
    )
    # Where both directions are rows, they may have been copied with the same from and to.
    is_directed = roads.join("u", "v") and roads.are_mirrored(two_way)
    roads.ignore("u", "v", "from", "to")
    if has_order and not is_directed:
        roads.join("from", "to")
    elif not is_directed and two_way.any() and not two_way.all():
        message = tr(
            "{table} looks like an undirected OSMnx graph, but lacks the fields from and to. Its "
            "one-way streets were read from u to v, and many may run backwards. Export the "
            "directed graph.",
            table=table.name,
        )
        roads.notes.warn(message)
    if has_fields(table, "oneway"):
        roads.put("direction", np.where(two_way & (not is_directed), BOTH, FORWARD), field="oneway")


SOURCE = Source("osmnx", _owns, _translate, rank=1)
