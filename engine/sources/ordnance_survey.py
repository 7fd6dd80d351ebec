"""Ordnance Survey's road links: Open Roads, MasterMap Highways and the NGD."""

from __future__ import annotations

import numpy as np

from ..core import Array, Table, blanks, cell_error, distinct, objects, texts, tr
from .columns import words
from .standard import (
    BACKWARD,
    BOTH,
    CAR,
    FORWARD,
    UNSTATED,
    RoadTable,
    Source,
    field_of,
    road_classes,
)

_LIKE = {
    "Motorway": "motorway",
    "A Road Primary": "trunk",
    "A Road": "primary",
    "B Road Primary": "secondary",
    "B Road": "secondary",
    "Minor Road": "tertiary",
    "Local Road": "residential",
    "Local Access Road": "living_street",
    "Secondary Access Road": "living_street",
    "Restricted Local Access Road": "service",
    "Restricted Secondary Access Road": "service",
}
_BUILT_IN = {row.name: row for row in road_classes.BUILT_IN}
_CLASSES = [_BUILT_IN[like]._replace(name=name, oneway=None) for name, like in _LIKE.items()]
_DIRECTIONS = {
    "bothdirections": BOTH,
    "indirection": FORWARD,
    "inoppositedirection": BACKWARD,
    "": UNSTATED,
}
_NOT_OPEN = {
    *("underconstruction", "prospective", "permanentlyclosed", "addressingonly"),
    *("guidedbusway", "track"),
}


def _owns(table: Table) -> bool:
    has_ends = field_of(table, "startNode", "startGradeSeparation")
    marks = ("formOfWay", "routeHierarchy", "directionality", "road_function")
    return has_ends is not None and field_of(table, *marks) is not None


def _translate(roads: RoadTable) -> None:
    table = roads.table
    roads.join("startNode", "endNode")
    roads.use("from_level", "startGradeSeparation")
    roads.use("to_level", "endGradeSeparation")
    if not roads.find("road_id") or roads.stem("road_id") == "fid":
        roads.use("road_id", field_of(table, "toid", "osid", "identifier", "gml_id") or "")
    roads.use("length", "length", unit="m")
    roads.use("name", field_of(table, "roadName1", "roadName", "name1_text", "name1") or "")
    if roads.use(
        "road_class", field_of(table, "routeHierarchy", "road_function", "function") or ""
    ):
        roads.known_classes, roads.relies_on_classes = _CLASSES, True
    states = [name for key in ("operationalState", "formOfWay") if (name := field_of(table, key))]
    if states and not roads.find("modes"):
        closed = [np.isin(_codes(table, name), list(_NOT_OPEN)) for name in states]
        roads.allow(states[0], {CAR: ~np.logical_or.reduce(closed)})
    _apply_directions(roads)


def _codes(table: Table, column: str) -> Array:
    """The products differ in spaces and capitals, and GML gives the address of each code."""
    found, position = distinct(texts(table, column))
    return objects("".join(words(text.rpartition("/")[2])) for text in found)[position]


def _apply_directions(roads: RoadTable) -> None:
    table = roads.table
    column = field_of(table, "directionality", "directionality_title")
    if column and not blanks(table, column).all():
        found, position = distinct(_codes(table, column))
        ways = np.array([_DIRECTIONS.get(code, -1) for code in found])[position]
        if (ways < 0).any():
            choices = "both directions, in direction, in opposite direction"
            advice = tr("It must be one of {choices}.", choices=choices)
            raise cell_error(table, column, int(np.argmin(ways)), advice, "direction_field")
        roads.put("direction", ways, field=column)
    elif not roads.find("direction") and roads.settings.directions == "auto":
        roads.put("direction", np.full(len(table), BOTH), field="directionality")
        message = tr(
            "{table} does not say which roads are one-way, so all were taken as two-way, even "
            "slip roads and roundabouts.",
            table=table.name,
        )
        roads.notes.warn(message)


SOURCE = Source("ordnance-survey", _owns, _translate)
