"""Tables of edges for pgRouting, as osm2pgrouting and osm2po write them, or as made by hand."""

from __future__ import annotations

import numpy as np

from ..core import Flags, Table, numbers, tr
from .osm import take_classes
from .standard import BACKWARD, FORWARD, RoadTable, Source, field_of, has_fields, road_classes

_NO_WAY = 1e6  # the cost by which osm2po and older tables close a direction
_REVERSIBLE = 3


def _owns(table: Table) -> bool:
    marks = ("reverse_cost", "reverse_cost_s", "cost_s", "maxspeed_forward")
    return has_fields(table, "source", "target") and field_of(table, *marks) is not None


def _translate(roads: RoadTable) -> None:
    table = roads.table
    roads.join("source", "target")
    if not take_classes(roads):
        _take_tags(roads)
    if not roads.use("road_id", "road_id"):
        roads.use("road_id", field_of(table, "gid", "id") or "osm_id")
    if roads.use("length", "length_m", unit="m"):
        roads.ignore("length")  # which is in degrees
    _apply_directions(roads)
    if has_fields(table, "cost_s") and not roads.find("time"):
        _take_time(roads, "cost_s", "s")
    elif (time := roads.find("time")) and time.ab.casefold() in ("cost", "cost_s"):
        _take_time(roads, time.ab, "s" if time.ab.casefold() == "cost_s" else None)
    roads.ignore("cost", "reverse_cost", "cost_s", "reverse_cost_s", "one_way", "oneway")


def _take_tags(roads: RoadTable) -> None:
    if roads.use("road_class", "tag_value"):
        roads.known_classes, roads.other_classes_are_roads = road_classes.BUILT_IN, False
        roads.relies_on_classes = True
    elif (code := field_of(roads.table, "tag_id", "class_id", "clazz")) and not roads.find(
        "road_class"
    ):
        roads.use("road_class", code)
        if not roads.settings.road_classes:
            message = tr(
                "The codes in the field “{field}” depend on the import, so every row was taken for "
                "a road, even a footpath. Leave such codes out in “Road classes”, or join the "
                "field tag_value.",
                field=code,
            )
            roads.notes.warn(message)


def _take_time(roads: RoadTable, cost: str, unit: str | None) -> None:
    columns = (field_of(roads.table, name) for name in (cost, f"reverse_{cost}"))
    ab, *ba = (np.abs(numbers(roads.table, name, infinite=True)) for name in columns if name)
    roads.put("time", ab, ba[0] if ba else None, field=cost, unit=unit)


def _apply_directions(roads: RoadTable) -> None:
    """A negative cost closes its direction. In one_way, 2 is no and 0 is unknown."""
    table = roads.table
    ab, ba = (_is_open(table, name) for name in ("cost", "reverse_cost"))
    reverse, flag = field_of(table, "reverse_cost_s", "reverse_cost"), field_of(table, "one_way")
    if flag and flag.casefold() == "one_way" and table.columns[flag].dtype != object:
        code = numbers(table, flag)
        ab, ba = ab & ~np.isin(code, (-1, _REVERSIBLE)), ba & ~np.isin(code, (1, _REVERSIBLE))
    elif reverse is None or (ab.all() and ba.all() and roads.find("direction")):
        if pair := roads.find("direction"):
            roads.use("direction", pair.ab)
            return
        ba[:] = False
    named = (flag if roads.is_chosen("direction") else reverse) or flag or "cost"
    roads.put("direction", ab * FORWARD + ba * BACKWARD, field=named)


def _is_open(table: Table, cost: str) -> Flags:
    is_open = np.ones(len(table), dtype=bool)
    for column in filter(None, {field_of(table, cost), field_of(table, f"{cost}_s")}):
        values = numbers(table, column, infinite=True)
        is_open &= (values >= 0) & (values < _NO_WAY)
    return is_open


SOURCE = Source("pgrouting", _owns, _translate)
