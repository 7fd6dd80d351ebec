"""A line layer exported from TransCAD: ID, Dir and Length, and a pair of fields for each value."""

from __future__ import annotations

from ..core import Table, texts
from .columns import pairs
from .osm import take_classes
from .standard import RoadTable, Source, field_of, has_fields

_CLASSES = ("FUNCL", "FUNC_CLASS", "FUNCCLASS", "FACTYPE", "FAC_TYPE", "HCMType")


def _owns(table: Table) -> bool:
    return has_fields(table, "ID", "Dir", "Length") and bool(pairs(table))


def _translate(roads: RoadTable) -> None:
    column = field_of(roads.table, "Dir")
    if column and set(texts(roads.table, column)) <= {"-1", "0", "1"}:
        roads.use("direction", column)  # which TransCAD obeys, whatever a field oneway may say
    if not take_classes(roads) and not roads.find("road_class"):
        roads.use("road_class", field_of(roads.table, *_CLASSES) or "")
    roads.speed_follows_length = True
    roads.assume_delay("TransCAD")


SOURCE = Source("transcad", _owns, _translate, rank=-2)
