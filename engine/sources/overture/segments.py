"""Cuts each segment at its connectors and wherever a rule changes, and reads the pieces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
import shapely

from ...core import Array, Floats, InputError, Notes, Table, amount, objects, texts, tr
from ...model import Ground
from ..osm import note_timed_rules
from ..standard import BACKWARD, CAR, FORWARD, RoadTable, Source, field_of, has_fields, road_classes
from . import rules
from .nested import as_list, nested, records

_RULES = ("access_restrictions", "speed_limits", "road_flags", "subclass_rules")
_ENDS = ("from_connector", "to_connector")
_SAME_PLACE = 1e-4  # of a segment's length
_ON_VERTEX = 0.5  # metres
_NO_ROAD = {"is_under_construction", "is_abandoned"}


class _Piece(NamedTuple):
    row: int
    start: float
    end: float
    tail: str
    head: str
    is_link: bool
    rights: list[int]  # for each mode and heading
    speeds: list[float]
    max_weight: float
    is_timed: bool


def _owns(table: Table) -> bool:
    marks = ("connectors", "connector_ids", "access_restrictions", "speed_limits")
    return has_fields(table, "class") and field_of(table, *marks) is not None


def _translate(roads: RoadTable) -> None:
    table = roads.table
    if table.geometry is None:
        message = tr("{table} has no lines, which Overture's segments need.", table=table.name)
        raise InputError(message, "roads")
    connectors = nested(table, "connectors")
    pieces: list[_Piece] = []
    for row, own in enumerate(zip(connectors, *(nested(table, name) for name in _RULES))):
        with _reading(table, row):
            pieces += _pieces(row, *own)
    found = {name: np.array(cells) for name, cells in zip(_Piece._fields, zip(*pieces))}
    roads.split(found["row"], found["end"] - found["start"], _lines(roads, pieces))
    if all(len(own) > 1 for own in connectors):
        roads.table.columns.update(
            zip(_ENDS, (found[end].astype(object) for end in ("tail", "head")))
        )
        roads.join(*_ENDS)
    roads.lines_meet_exactly = roads.relies_on_classes = True
    roads.ignore(*_RULES, "level_rules", "level", "prohibited_transitions")
    _apply_classes(roads, found["is_link"])
    _apply_rules(roads, found)
    names = [own[0].get("primary") if own else None for own in _names(roads.table)]
    if not roads.use("name", "names.primary") and not roads.find("name"):
        roads.put("name", objects(names), field="names")


def _names(table: Table) -> list[list[dict[str, Any]]]:
    try:
        return nested(table, "names")
    except InputError:  # no flow depends on them
        return [[]] * len(table)


@contextmanager
def _reading(table: Table, row: int) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, LookupError):
        message = tr(
            "{place} has connectors or rules that do not follow Overture's schema. Download the "
            "segments again, or set “Source of the roads”.",
            place=table.place(row),
        )
        raise InputError(message, "source") from None


def _pieces(row: int, connectors: list[rules.Rule], *stated: list[rules.Rule]) -> Iterator[_Piece]:
    stops = {float(each["at"]): str(each["connector_id"]) for each in connectors}
    for at in (0.0, 1.0, *(end for own in stated for rule in own for end in rules.span(rule))):
        if all(abs(at - other) > _SAME_PLACE for other in stops):
            stops[at] = f"{row + 1}@{at:g}"
    places = sorted(stops)
    if not all(0 <= at <= 1 for at in places):
        raise ValueError("off the line")
    for start, end in zip(places, places[1:]):
        access, limits, flags, kinds = (rules.holding(own, (start + end) / 2) for own in stated)
        marks = {value for rule in flags for value in as_list(rule.get("values"))}
        rights = [
            rules.CLOSED if marks & _NO_ROAD else rules.right(access, mode, heading)
            for mode in rules.MODES
            for heading in rules.HEADINGS
        ]
        yield _Piece(
            *(row, start, end, stops[start], stops[end]),
            is_link="is_link" in marks or any(rule.get("value") == "link" for rule in kinds),
            rights=rights,
            speeds=[rules.speed(limits, heading) for heading in rules.HEADINGS],
            max_weight=rules.max_weight(access),
            is_timed=any(rules.scope(rule).get("during") for rule in access + limits),
        )


def _lines(roads: RoadTable, pieces: list[_Piece]) -> Array:
    """Overture measures positions along a segment on the ground, and not in degrees."""
    ground, whole = Ground(roads.table.crs, roads.settings.coordinate_unit), roads.table.geometry
    lines = objects(None if whole is None else whole[piece.row] for piece in pieces)
    row, points, along = -1, np.empty((0, 2)), np.empty(0)
    for at, piece in enumerate(pieces):
        if piece.end - piece.start == 1:
            continue
        if piece.row != row:
            row = piece.row
            points = shapely.get_coordinates(shapely.from_wkb(lines[at], on_invalid="ignore"))
            space = ground.space(*points.T)
            along = np.append(0, np.cumsum(ground.between(space[:-1], space[1:])))
        if len(points) > 1 and along[-1] > 0:
            start, end = (_at_vertex(along, share, ground.known) for share in piece[1:3])
            stops = np.array([start, *along[(along > start) & (along < end)], end])
            lines[at] = shapely.linestrings(
                *(np.interp(stops, along, axis) for axis in points.T)
            ).wkb
    return lines


def _at_vertex(along: Floats, share: float, in_metres: bool) -> float:
    """A position is rounded, but must give the very vertex that another segment shares."""
    wanted = share * along[-1]
    nearest = along[np.argmin(np.abs(along - wanted))]
    within = _ON_VERTEX if in_metres else _SAME_PLACE * along[-1]
    return float(nearest if abs(nearest - wanted) <= within else wanted)


def _apply_classes(roads: RoadTable, is_link: Array) -> None:
    table = roads.table
    if not has_fields(table, "class"):
        return
    kind, subclass, subtype = (
        texts(table, column)
        if (column := field_of(table, name))
        else np.full(len(table), "", object)
        for name in ("class", "subclass", "subtype")
    )
    has_links = np.isin(kind + "_link", [row.name for row in road_classes.BUILT_IN])
    kind = np.where((is_link | (subclass == "link")) & has_links, kind + "_link", kind)
    if roads.put(
        "road_class", np.where(np.isin(subtype, ("", "road")), kind, subtype), field="class"
    ):
        roads.known_classes, roads.other_classes_are_roads = road_classes.BUILT_IN, False


def _apply_rules(roads: RoadTable, found: dict[str, Array]) -> None:
    """A one-way road is one that is denied in one heading."""
    rights = dict(zip(rules.MODES, found["rights"].T.reshape(len(rules.MODES), 2, -1)))
    cars = rights[CAR]
    allowed = {
        mode: (own == rules.OPEN) | ((own == rules.LOCAL) & (cars != rules.OPEN))
        for mode, own in rights.items()
    }
    roads.allow(_RULES[0], {mode: (sides[0], sides[1]) for mode, sides in allowed.items()})
    ab, ba = np.logical_or.reduce(list(allowed.values()))
    if not roads.find("direction"):
        roads.put("direction", ab * FORWARD + ba * BACKWARD, field=_RULES[0])
    if not roads.find("speed"):
        roads.put("speed", *found["speeds"].T, field=_RULES[1], unit="km/h")
    roads.put("no_through", cars.min(axis=0) == rules.LOCAL, field=_RULES[0])
    roads.put("max_weight", found["max_weight"], field=_RULES[0])
    used = roads.classes.values("use") != 0
    note_timed_rules(len(np.unique(found["row"][found["is_timed"] & used])), roads.notes)


def _banned_turns(pieces: Table, notes: Notes) -> Table | None:
    """Return the prohibited transitions at one connector that always bind cars."""
    bans, ids = nested(pieces, "prohibited_transitions"), field_of(pieces, "id")
    if not any(bans):
        return None
    turns, applied = [], set()
    if ids and has_fields(pieces, *_ENDS):
        segment, tail, head = (texts(pieces, name) for name in (ids, *_ENDS))
        onward = defaultdict(list)
        for own, start, end in zip(segment, tail, head):
            onward[own, "forward", start].append(end)
            onward[own, "backward", end].append(start)
        for row in (row for row, own in enumerate(bans) if own):
            with _reading(pieces, row):
                for heading, before, via in zip(
                    rules.HEADINGS, (tail[row], head[row]), (head[row], tail[row])
                ):
                    for rule, _ in rules.binding(bans[row], CAR, heading):
                        first, *further = records(rule.get("sequence"))
                        if first["connector_id"] == via and not further:
                            after = onward[first["segment_id"], rule["final_heading"], via]
                            turns += [
                                (before, via, node, segment[row], first["segment_id"])
                                for node in after
                            ]
                            applied.add(id(rule))
    count = len({id(rule) for own in bans for rule in own} - applied)
    message = tr(
        "Banned turns that are not applied, because they lead along several roads, or hold only "
        "at some times or for other vehicles: {count}.",
        count=amount(count),
    )
    notes.assume("restriction_unmatched", count, message)
    names = ("from_node", "via_node", "to_node", "from_road", "to_road")
    columns = {name: objects(cells) for name, cells in zip(names, zip(*turns))}
    return Table(
        pieces.name,
        {**columns, "penalty": objects(["ban"] * len(turns))},
        hints={"road_ids": ids or ""},
    )


SOURCE = Source("overture", _owns, _translate, turns=_banned_turns, rank=1)
