"""Reads OpenStreetMap's tags, from fields of their own or from other_tags."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

import numpy as np

from ...core import Array, Flags, Floats, Notes, Table, amount, as_text, distinct, objects, tr
from ..columns import Pair, words
from ..standard import BACKWARD, BOTH, CAR, FORWARD, RoadTable
from ..units import SPEED

_ACCESS = ("motorcar", "motor_vehicle", "vehicle", "access")  # the most specific first
_LEVELS = ("bridge", "tunnel", "layer")
_SIDED = [name + side for name in ("maxspeed", "lanes") for side in ("", ":forward", ":backward")]
_KEYS = (*_ACCESS, *_LEVELS, *_SIDED, "oneway", "junction", "area")
_TAG = re.compile('(?:^|,) ?"(' + "|".join(_KEYS) + r')" ?(?:=>|:) ?"((?:[^"\\]|\\.)*)"')
_NO_CARS = {"no", "private", "agricultural", "forestry", "bus", "psv", "emergency", "military"}
_ONEWAY = {
    **dict.fromkeys(("yes", "y", "true", "1", "f", "ft"), 1.0),
    **dict.fromkeys(("-1", "reverse", "t", "tf"), -1.0),
    **dict.fromkeys(("no", "n", "false", "0", "alternating"), 0.0),
}
_SPEED = re.compile(r"(\d+(?:\.\d+)?) ?(mph|km/h|kmh|kph)?")


class Tags:
    """The tags that matter to cars, for each row of a table."""

    def __init__(self, table: Table, wanted: Flags) -> None:
        self._rows = len(table)
        by_name = {"".join(words(column)): cells for column, cells in table.columns.items()}
        packed = by_name.get("othertags")
        self.are_packed = packed is not None
        self._cells = {} if packed is None else _unpacked(np.where(wanted, packed, np.array(None)))
        for key in _KEYS:
            # A shapefile cuts the names of its fields to ten letters.
            for name in ("".join(words(key[:10])), "".join(words(key))):
                if name in by_name:
                    self._cells[key] = by_name[name]

    def has(self, key: str) -> bool:
        return key in self._cells

    def cells(self, key: str) -> Array:
        return self._cells.get(key, np.full(self._rows, np.nan))

    def read(self, key: str, rule: Callable[[str], float]) -> Floats:
        """Apply a rule to each value, in small letters; a missing tag is ""."""
        found, position = distinct(self.cells(key))
        values = [rule(as_text(value).casefold()) for value in found.tolist()]
        return np.array(values, dtype=np.float64)[position]


def _unpacked(other_tags: Array) -> dict[str, Array]:
    found, position = distinct(other_tags)
    tags = [dict(_TAG.findall(text.lstrip("{"))) if isinstance(text, str) else {} for text in found]
    used = set().union(*tags)
    return {key: objects(row.get(key) for row in tags)[position] for key in used}


def closed_to_cars(tags: Tags) -> Flags:
    """Return the ways that the public may not drive on, and the outlines of squares."""
    closed = np.zeros(len(tags.cells("area")))
    for key in reversed(_ACCESS):
        stated = tags.read(key, lambda text: set(text.split(";")) <= _NO_CARS if text else np.nan)
        closed = np.where(np.isnan(stated), closed, stated)
    return (closed == 1) | (tags.read("area", lambda text: text == "yes") == 1)


def apply_tags(roads: RoadTable, tags: Tags, oneway_class: Flags, used: Flags) -> None:
    """Take access, direction, speed and lanes from the tags, unless other fields hold them."""
    notes, is_open = roads.notes, ~closed_to_cars(tags)
    roads.allow("access", {CAR: is_open})
    used = used & is_open
    unit = "km/h" if roads.settings.speed_unit == "auto" else roads.settings.speed_unit
    oneway = tags.read("oneway", lambda text: _ONEWAY.get(text, np.nan))
    circular = tags.read("junction", lambda text: text in ("roundabout", "circular")) == 1
    oneway[np.isnan(oneway)] = (circular | oneway_class)[np.isnan(oneway)]
    if not tags.has("oneway") and not tags.are_packed and roads.find("direction") is None:
        message = tr(
            "{table} has no field oneway, so all roads but motorways and roundabouts were taken "
            "as two-way, even the halves of dual carriageways.",
            table=roads.table.name,
        )
        notes.warn(message)
    known = {"", "b", *_ONEWAY}
    _note_unread("oneway", (tags.read("oneway", known.__contains__) == 0) & used, notes)
    speeds = [tags.read(key, partial(parse_maxspeed, unit=unit)) for key in _SIDED[:3]]
    tagged = tags.read("maxspeed", lambda text: text not in ("", "0")) == 1
    _note_unread("maxspeed", tagged & np.isnan(speeds[0]) & used, notes)
    ab, ba = (np.where(np.isnan(own), speeds[0], own) for own in speeds[1:])
    plain: dict[str, tuple[str, Array, Array | None]] = {
        "direction": (
            "oneway",
            np.select([oneway > 0, oneway < 0], [FORWARD, BACKWARD], BOTH),
            None,
        ),
        "speed": ("maxspeed", ab, ba),
        "lanes": ("lanes", *_lanes(tags, oneway)),
    }
    for quantity, (key, along, against) in plain.items():
        pair = roads.find(quantity)
        if pair is None or _is_tag(pair, key):
            roads.put(quantity, along, against, field=pair.ab if pair else key)
    for quantity, key in zip(("bridge", "tunnel", "level"), _LEVELS):
        if tags.has(key):
            roads.put(quantity, tags.cells(key), field=key)


def _is_tag(source: Pair, key: str) -> bool:
    """Tell the tag's own field from one that the user added or worked out."""
    own = {"".join(words(name[:cut])) for name in _KEYS if name.startswith(key) for cut in (10, 99)}
    return all("".join(words(column)) in own for column in source)


def parse_maxspeed(text: str, unit: str = "km/h") -> float:
    """Return the lowest limit listed, or NaN; bare numbers and the result are in `unit`."""
    limits = [_SPEED.fullmatch(part.strip()) for part in re.split("[;|]", text)]
    stated = [
        (float(limit[1]), SPEED.unit_of(limit[2] or unit) or unit) for limit in limits if limit
    ]
    speeds = [value * (SPEED.factors[own] / SPEED.factors[unit]) for value, own in stated]
    return min((speed for speed in speeds if speed > 0), default=np.nan)


def _lane_count(text: str) -> float:
    counts = [float(part) for part in text.split(";") if re.fullmatch(r" ?\d\d?(\.\d+)?", part)]
    return min((count for count in counts if count > 0), default=np.nan)


def _lanes(tags: Tags, oneway: Floats) -> tuple[Floats, Floats]:
    """The tag counts both directions; one lane that they share is half a lane each."""
    total, forward, backward = (tags.read(key, _lane_count) for key in _SIDED[3:])
    sides = []
    for own, opposite in ((forward, backward), (backward, forward)):
        rest = np.where(total > opposite, total - opposite, np.where(oneway == 0, total / 2, total))
        sides.append(np.where(np.isnan(own), rest, own))
    return sides[0], sides[1]


def _note_unread(key: str, rows: Flags, notes: Notes) -> None:
    count = int(np.count_nonzero(rows))
    message = tr(
        "Roads whose “{tag}” tag has no fixed value, so that their class decides: {count}.",
        tag=key,
        count=amount(count),
    )
    notes.assume(f"unread_{key}", count, message)
