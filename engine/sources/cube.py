"""Links exported from Cube: a row for each direction, from node A to node B."""

from __future__ import annotations

from ..core import Table
from .osm import take_classes
from .standard import RoadTable, Source, field_of, has_fields

_CLASSES = ("FACTYPE", "FACILITY", "FTYPE", "FT", "LINKCLASS", "CAPCLASS")


def _owns(table: Table) -> bool:
    marks = ("DISTANCE", "SPDCLASS", *_CLASSES)
    return {"A", "B"} <= set(table.columns) and field_of(table, *marks) is not None


def _translate(roads: RoadTable) -> None:
    if not has_fields(roads.table, "from_node", "to_node"):
        roads.join("A", "B")
    if not take_classes(roads) and not roads.find("road_class"):
        roads.use("road_class", field_of(roads.table, *_CLASSES) or "")
    roads.speed_follows_length = roads.may_list_both_directions = True
    roads.assume_delay("Cube")


SOURCE = Source("cube", _owns, _translate)
