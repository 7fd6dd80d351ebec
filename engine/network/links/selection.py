"""Decides which rows are roads, and which of their directions are links."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ...core import Array, Flags, InputError, Longs, amount, tr
from ...sources import Links
from ...sources.standard import BACKWARD, BOTH, CAR, FORWARD, NEITHER, RoadTable, mode_of
from .directions import read_directions


def select_roads(roads: RoadTable, vehicles: Collection[str]) -> tuple[Longs, Array]:
    """Return the rows that cars or the named vehicles may use, and the directions of each."""
    used = _of_open_classes(roads)
    allowed = _allowed(roads, vehicles)
    roads.modes_left_out = [
        mode for mode in roads.modes if (_allowed(roads, [mode]) & ~allowed)[used].any()
    ]
    _note_no_access(roads, used & (allowed == NEITHER))
    rows = np.flatnonzero(used & (allowed != NEITHER))
    if not len(rows):
        message = tr(
            "{table} has no road that is open to cars. Its classes are: {classes}. Check the "
            "layer, or the road classes.",
            table=roads.table.name,
            classes=roads.classes.names(np.ones(len(used), dtype=bool)),
        )
        raise InputError(message, "road_classes")
    stated = read_directions(roads, rows)
    ways = stated & allowed[rows]
    count = int(np.count_nonzero(ways != stated))
    message = tr("Directions left out because cars have no access: {count}.", count=amount(count))
    roads.notes.assume("no_access_one_way", count, message)
    if not ways.any():
        message = tr("Every road of {table} is closed both ways.", table=roads.table.name)
        raise InputError(message, "direction_field")
    return rows[ways != NEITHER], ways[ways != NEITHER]


def _of_open_classes(roads: RoadTable) -> Flags:
    used = roads.classes.values("use") != 0
    if count := int(np.count_nonzero(~used)):
        message = tr(
            "Lines left out because their class is not open to cars: {count}. They are {classes}.",
            count=amount(count),
            classes=roads.classes.names(~used),
        )
        roads.notes.assume("unused_class", count, message)
    return used


def _allowed(roads: RoadTable, vehicles: Collection[str]) -> Array:
    """Return the directions of each row in which any of the vehicles may drive."""
    if not roads.modes:
        return np.full(len(roads.table), BOTH, np.int8)
    ways = np.full(len(roads.table), NEITHER, np.int8)
    for mode in {CAR, *(mode_of(name, roads.modes) or CAR for name in vehicles)}:
        ab, ba = roads.modes[mode]
        ways[ab] |= FORWARD
        ways[ba] |= BACKWARD
    return ways


def _note_no_access(roads: RoadTable, closed: Flags) -> None:
    count = int(np.count_nonzero(closed))
    message = tr("Roads left out because cars have no access: {count}.", count=amount(count))
    roads.notes.assume("no_access", count, message)


def directed_links(ways: Array) -> Links:
    """Return the links of roads with these directions, with AB before BA."""
    both = np.flatnonzero(np.column_stack([ways & FORWARD, ways & BACKWARD]))
    return Links(both >> 1, (both & 1).astype(bool))
