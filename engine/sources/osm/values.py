"""The direction, speed and lanes of each way, from its tags."""

from __future__ import annotations

import re
from functools import partial

import numpy as np
import shapely

from ...core import Array, Flags, Floats, Notes, amount, tr
from ...model import Ground
from ..standard import BACKWARD, BOTH, FORWARD, NEITHER, RoadTable
from ..units import SPEED
from .speeds import parse_duration, parse_maxspeed
from .tags import AND, RESERVED, SIDES, Tags, key_of

_ONEWAY = {
    **dict.fromkeys(("yes", "y", "true", "1", "f", "ft"), FORWARD),
    **dict.fromkeys(("-1", "reverse", "t", "tf"), BACKWARD),
    **dict.fromkeys(("no", "n", "false", "0", "alternating"), BOTH),
    "reversible": NEITHER,
}
_ONEWAY_KEYS = ["oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway"]


def put_tag(roads: RoadTable, quantity: str, key: str, ab: Array, ba: Array | None = None) -> bool:
    """Take a quantity from a tag, unless a field that the user added or chose holds it."""
    pair = roads.find(quantity)
    if pair and not all((key_of(column) or "").startswith(key) for column in pair):
        return False
    return roads.put(quantity, ab, ba, field=pair.ab if pair else key)


def read_ways(tags: Tags, oneway_class: Flags, used: Flags, notes: Notes) -> Array:
    """Return the directions of each way."""
    ways = tags.first(_ONEWAY_KEYS, lambda text: _ONEWAY.get(text, np.nan))
    circular = tags.read("junction", lambda text: text in ("roundabout", "circular")) == 1
    known = {"", "b", *_ONEWAY}
    _note_unread("oneway", (tags.read("oneway", known.__contains__) == 0) & used, notes)
    by_class = np.where(circular | oneway_class, FORWARD, BOTH)
    return np.where(np.isnan(ways), by_class, ways).astype(np.int8)


def apply_speeds(roads: RoadTable, tags: Tags, used: Flags, ferries: Flags) -> None:
    unit = "km/h" if roads.settings.speed_unit == "auto" else roads.settings.speed_unit
    parse = partial(parse_maxspeed, unit=unit)
    tagged = tags.read("maxspeed", lambda text: text not in ("", "0")) == 1
    _note_unread("maxspeed", tagged & np.isnan(tags.read("maxspeed", parse)) & used, roads.notes)
    sides = [tags.first([f"maxspeed{side}", "maxspeed"], parse) for side in SIDES]
    minutes = tags.read("duration", parse_duration)
    for row in np.flatnonzero(ferries & used & (minutes > 0)):
        sides[0][row] = sides[1][row] = 60 * _km(roads, row) / minutes[row] / SPEED.factors[unit]
    put_tag(roads, "speed", "maxspeed", *sides)
    count = int(np.count_nonzero(ferries & used))
    message = tr("Car ferries, taken as roads with no time to wait: {count}.", count=amount(count))
    roads.notes.assume("ferry", count, message)


def _km(roads: RoadTable, row: int) -> float:
    if roads.table.geometry is None:
        return np.nan
    ground = Ground(roads.table.crs, roads.settings.coordinate_unit)
    line = shapely.from_wkb(roads.table.geometry[row], on_invalid="ignore")
    points = ground.space(*shapely.get_coordinates(line).T)
    return float(ground.between(points[:-1], points[1:]).sum()) / 1000


def apply_lanes(roads: RoadTable, tags: Tags, two_way: Flags, used: Flags) -> None:
    """The tag counts both directions; one lane that they share is half a lane each."""
    total, forward, backward = (tags.read("lanes" + side, _lane_count) for side in ("", *SIDES))
    middle = tags.read("lanes:both_ways", _lane_count)
    total = np.where(total > middle, total - middle, total)
    sides, narrowed = [], np.zeros(len(total), dtype=bool)
    for side, own, opposite in zip(SIDES, (forward, backward), (backward, forward)):
        rest = np.where(total > opposite, total - opposite, np.where(two_way, total / 2, total))
        lanes = np.where(np.isnan(own), rest, own)
        left = lanes - _reserved(tags, side, two_way)
        narrowed |= (left < lanes) & (left >= 1)
        sides.append(np.where(left >= 1, left, lanes))
    if put_tag(roads, "lanes", "lanes", *sides):
        count = int(np.count_nonzero(narrowed & used))
        message = tr(
            "Roads whose lanes for buses or shared cars were not counted: {count}.",
            count=amount(count),
        )
        roads.notes.assume("reserved_lanes", count, message)


def _lane_count(text: str) -> float:
    parts = re.split(f"[;{AND}]", text)
    counts = [float(part) for part in parts if re.fullmatch(r" ?\d\d?(\.\d+)?", part)]
    return min((count for count in counts if count > 0), default=np.nan)


def _reserved(tags: Tags, side: str, two_way: Flags) -> Floats:
    """A lane that is tagged for buses and for shared cars is one lane."""

    def designated(text: str) -> float:
        return text.split("|").count("designated") or np.nan

    most = np.zeros(len(two_way))
    for mode in RESERVED:
        own, both = (
            np.fmax(
                tags.read(f"lanes:{mode}{end}", _lane_count),
                tags.read(f"{mode}:lanes{end}", designated),
            )
            for end in (side, "")
        )
        most = np.fmax(most, np.where(np.isnan(own), both / np.where(two_way, 2, 1), own))
    return most


def _note_unread(key: str, rows: Flags, notes: Notes) -> None:
    count = int(np.count_nonzero(rows))
    message = tr(
        "Roads whose “{tag}” tag has no fixed value, so that their class decides: {count}.",
        tag=key,
        count=amount(count),
    )
    notes.assume(f"unread_{key}", count, message)
