"""The links of a Network Wrangler roadway network."""

from __future__ import annotations

import re

import numpy as np

from ..core import Flags, Table, blanks, distinct, listed, objects, tr
from .columns import flags
from .standard import CAR, FORWARD, RoadTable, Source, field_of, has_fields

_DEFAULT = re.compile(r"""["']default["']\s*(?::|=>)\s*["']?([\d.]+)""")


def _owns(table: Table) -> bool:
    return has_fields(table, "A", "B") and bool(field_of(table, "model_link_id", "drive_access"))


def _translate(roads: RoadTable) -> None:
    table = roads.table
    roads.join("A", "B")
    roads.use("road_id", "model_link_id")
    roads.use("length", "distance", unit="mi")
    roads.relies_on_classes = roads.use("road_class", "roadway")
    roads.speed_follows_length = True
    # A oneway that came along from OpenStreetMap describes the street, and not the row.
    if not roads.is_chosen("direction"):
        roads.put("direction", np.full(len(table), FORWARD), field="A → B")
    varying = [_take_default(roads, "lanes", "lanes"), _take_default(roads, "toll", "price")]
    if not roads.find("modes"):
        _apply_access(roads)
    unread = [
        name
        for name in table.columns
        if name.casefold().startswith(("sc_", "ml_")) and not blanks(table, name).all()
    ]
    roads.ignore(*unread)
    if unread := unread + list(filter(None, varying)):
        message = tr(
            "Managed lanes, and values by time of day or kind of vehicle, were not read from "
            "{fields}. Give each such value a field of its own, and choose it.",
            fields=listed(unread),
        )
        roads.notes.warn(message)


def _take_default(roads: RoadTable, quantity: str, name: str) -> str | None:
    """Older networks hold a default and its exceptions in one cell. Return the field if so."""
    column, other = field_of(roads.table, name), roads.find(quantity)
    if column is None or (other and other.ab != column):
        return None
    found, position = distinct(roads.table.columns[column])
    defaults = [_DEFAULT.search(cell) if isinstance(cell, str) else None for cell in found.tolist()]
    if not any(defaults):
        roads.use(quantity, column)
        return None
    cells = objects(default[1] if default else cell for default, cell in zip(defaults, found))
    roads.put(quantity, cells[position], field=column)
    return column


def _apply_access(roads: RoadTable) -> None:
    """drive_access is true of roads for buses only too."""

    def flag(name: str, default: bool) -> Flags:
        column = field_of(roads.table, name)
        if column is None:
            return np.full(len(roads.table), default)
        return flags(roads.table, column) | (blanks(roads.table, column) & default)

    bus_only = flag("bus_only", False)
    is_road = flag("drive_access", True) & flag("assignable", True) & ~flag("rail_only", False)
    cars = is_road & ~bus_only
    modes = {CAR: cars, "truck": cars & flag("truck_access", True), "bus": is_road | bus_only}
    roads.allow("drive_access", modes)


SOURCE = Source("wrangler", _owns, _translate, rank=1)
