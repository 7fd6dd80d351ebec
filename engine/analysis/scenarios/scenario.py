"""Scenarios: named lists of changes to the roads, and the text in which they are stored."""

from __future__ import annotations

import dataclasses
import json
import math
from dataclasses import dataclass
from typing import Any

from ...core import InputError, amount, as_text, listed, precise, tr, translatable
from ...settings import ACTIONS, DELAY_FUNCTIONS, DIRECTIONS, UNITS, Units

FORMAT = 1
WITHOUT_AMOUNT = ("close", "oneway", "ban")
# Stored only where they are set, so that the first release still reads a scenario without them.
_LATER_KEYS: dict[str, Any] = {"onward": "both", "junction": None, "label": "", "drawn": []}

_SET = {
    "close": translatable("Close: {roads}"),
    "oneway": translatable("One-way: {roads}"),
    "ban": translatable("Ban the turn: {roads}"),
    "capacity": translatable("Capacity {value} veh/h: {roads}"),
    "speed": translatable("Speed {value} {unit}: {roads}"),
    "toll": translatable("Toll {value}: {roads}"),
}
_MULTIPLY = {
    "capacity": translatable("Capacity × {value}: {roads}"),
    "speed": translatable("Speed × {value}: {roads}"),
    "toll": translatable("Toll × {value}: {roads}"),
}


@dataclass(frozen=True)
class Change:
    """One action on some roads, which are named by their ids or as links between two nodes.

    "oneway" names the direction that stays open. "ban" names two roads or two links: the one that
    the turn leaves, and the one that it enters.
    """

    action: str  # a key of ACTIONS
    roads: tuple[str, ...] = ()
    direction: str = "both"  # of `roads`; a key of DIRECTIONS
    value: float | None = None  # veh/h in each direction, km/h, or the toll for the whole road
    factor: float | None = None  # on the present value, in place of `value`
    links: tuple[tuple[str, str], ...] = ()  # from node, to node
    place: str = dataclasses.field(default="", compare=False)  # the row that it came from
    onward: str = "both"  # the direction of the road that a banned turn enters
    junction: tuple[float, float] | None = None  # of a banned turn, in the roads' coordinates
    label: str = dataclasses.field(default="", compare=False)  # the roads' names, if they have any

    def __post_init__(self) -> None:
        if fault := self._fault():
            raise self.error(fault)

    def error(self, message: str, setting: str | None = None) -> InputError:
        """Return an error that says where this change was asked for."""
        if self.place:
            message = tr("{place}: {message}", place=self.place, message=message)
        return InputError(message, setting)

    def describe(self, units: Units = UNITS["km"]) -> str:
        """Return a line for a list of changes."""
        suffix = "" if self.direction == "both" else f" {self.direction}"
        names = [road + suffix for road in self.roads] + [" → ".join(ends) for ends in self.links]
        roads = listed(names)
        if self.action == "ban" and self.roads:
            roads = f"{names[0]} → {self.roads[1]} {self.onward}".removesuffix(" both")
        if self.label:
            roads = f"{self.label} ({roads})"
        line, value = (_SET, self.value) if self.factor is None else (_MULTIPLY, self.factor)
        if self.action == "speed" and self.value is not None:
            value = units.speed(self.value)
        return tr(line[self.action], roads=roads, value=precise(value or 0), unit=units.speed_unit)

    def _fault(self) -> str | None:
        if self.action not in ACTIONS:
            return tr(
                "The action is “{action}”, but must be one of {choices}.",
                action=self.action,
                choices=listed(ACTIONS),
            )
        for direction in (self.direction, self.onward):
            if direction not in DIRECTIONS:
                return tr(
                    "The direction is “{direction}”, but must be AB, BA or both.",
                    direction=direction,
                )
        if not self.roads and not self.links:
            return tr("The change names no road. Give a road id, or a from node and a to node.")
        if self.action == "oneway" and self.roads and self.direction == "both":
            return tr("Give the direction that stays open on a one-way road: AB or BA.")
        if self.action == "ban" and sorted((len(self.roads), len(self.links))) != [0, 2]:
            return tr(
                "A ban needs two roads or two links: the one that the turn leaves, and the one "
                "that it enters."
            )
        amounts = [each for each in (self.value, self.factor) if each is not None]
        if self.action == "close":
            return tr("A closure takes no value and no factor.") if amounts else None
        if self.action in WITHOUT_AMOUNT:
            return tr("This change takes no value and no factor.") if amounts else None
        if len(amounts) != 1:
            return tr("Give either a new value or a factor for this change, and not both.")
        if not math.isfinite(amounts[0]) or amounts[0] < 0:
            return tr("The value or factor of a change must be a number that is not negative.")
        if amounts[0] == 0 and self.action != "toll":
            return tr("A capacity or speed must be above 0. To stop all traffic, close the road.")
        return None


@dataclass(frozen=True)
class DrawnRoad:
    """A new road that a scenario holds itself."""

    name: str
    points: tuple[tuple[float, float], ...]  # in the roads' coordinates
    speed: float  # km/h
    capacity: float  # veh/h in each direction
    one_way: bool = False  # from the first point to the last
    delay: str = ""  # a key of DELAY_FUNCTIONS; with no alpha or beta, that of similar roads
    alpha: float | None = None
    beta: float | None = None
    toll: float = 0.0  # for the whole road, in each direction and for every class

    def __post_init__(self) -> None:
        if len(set(self.points)) < 2 or not all(math.isfinite(x + y) for x, y in self.points):
            raise InputError(tr("A new road needs at least two different points."))
        if not (0 < self.speed < math.inf and 0 < self.capacity < math.inf):
            raise InputError(tr("A new road needs a speed and a capacity above 0."))
        if self.delay and self.delay not in DELAY_FUNCTIONS:
            raise ValueError(self.delay)
        if not 0 <= self.toll < math.inf:
            raise ValueError(self.toll)

    def after(self, change: Change) -> DrawnRoad:
        """Return the road with a change made to it, whichever roads that names."""
        if change.action == "oneway":
            points = self.points[::-1] if change.direction == "BA" else self.points
            return dataclasses.replace(self, points=points, one_way=True)
        if change.action in WITHOUT_AMOUNT:
            message = tr(
                "“{name}” exists only in this scenario. To do without it, choose it in the list "
                "of changes and press “Remove change”.",
                name=self.name,
            )
            raise InputError(message)
        if change.direction != "both" and not self.one_way:
            message = tr(
                "“{name}” is the same in both directions. Change both, or draw a one-way road for "
                "each.",
                name=self.name,
            )
            raise InputError(message)
        old = getattr(self, change.action)
        new: dict[str, Any] = {
            change.action: change.value if change.factor is None else old * change.factor
        }
        return dataclasses.replace(self, **new)

    def describe(self, units: Units = UNITS["km"]) -> str:
        speed, capacity = units.speed_text(self.speed), amount(self.capacity)
        values = {"name": self.name, "speed": speed, "capacity": capacity}
        if self.one_way:
            line = tr("Build: {name} ({speed}, {capacity} veh/h, one-way)", **values)
        else:
            line = tr("Build: {name} ({speed}, {capacity} veh/h each way)", **values)
        return (
            tr("{road}, toll {value}", road=line, value=precise(self.toll)) if self.toll else line
        )


@dataclass(frozen=True)
class Scenario:
    """Changes that apply in order, the name of a layer or file of new roads, and drawn roads."""

    name: str = ""
    changes: tuple[Change, ...] = ()
    new_roads: str = ""
    drawn: tuple[DrawnRoad, ...] = ()

    @property
    def is_empty(self) -> bool:
        return not (self.changes or self.new_roads or self.drawn)

    def describe(self, units: Units = UNITS["km"]) -> list[str]:
        """Return a line for each change, and then for each drawn road."""
        return [each.describe(units) for part in (self.changes, self.drawn) for each in part]

    def to_json(self) -> str:
        content = {
            "name": self.name,
            "changes": [_as_stored(dataclasses.asdict(change)) for change in self.changes],
            "new_roads": self.new_roads,
            "drawn": [dataclasses.asdict(road) for road in self.drawn],
        }
        return json.dumps({"format": FORMAT, **_as_stored(content)}, ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str) -> Scenario:
        try:
            content = dict(json.loads(text))
            if content.pop("format") != FORMAT:
                message = tr(
                    "The scenario was saved by another version of Wardrop. Update Wardrop."
                )
                raise InputError(message, "scenario")
            content["changes"] = tuple(map(_stored_change, content.get("changes", ())))
            content["drawn"] = tuple(map(_stored_road, content.get("drawn", ())))
            return cls(**content)
        except (ValueError, TypeError, KeyError, AttributeError) as error:
            message = tr("The text of the scenario cannot be read: {cause}", cause=repr(error))
            raise InputError(message, "scenario") from None


def _as_stored(fields: dict[str, Any]) -> dict[str, Any]:
    unset = {key for key, default in _LATER_KEYS.items() if fields.get(key) == default}
    return {key: value for key, value in fields.items() if key not in {"place", *unset}}


def _point(stored: Any) -> tuple[float, float]:
    x, y = stored
    return float(x), float(y)


def _stored_road(stored: dict) -> DrawnRoad:
    given: dict[str, Any] = {
        key: float(stored[key]) for key in ("alpha", "beta") if stored.get(key) is not None
    }
    return DrawnRoad(**{**stored, **given, "points": tuple(map(_point, stored["points"]))})


def _stored_change(stored: dict) -> Change:
    roads, links = stored.get("roads", []), stored.get("links", [])
    # Text would be taken apart into its characters, each of which may be some road's id.
    if not all(isinstance(part, list) for part in (roads, links, *links)):
        raise TypeError("roads, links")
    return Change(
        **{
            **stored,
            "roads": tuple(map(as_text, roads)),
            "links": tuple((as_text(tail), as_text(head)) for tail, head in links),
            "junction": _point(stored["junction"]) if stored.get("junction") else None,
        }
    )
