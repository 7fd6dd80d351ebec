"""Scenarios: named lists of changes to the roads, and the text in which they are stored."""

from __future__ import annotations

import dataclasses
import json
import math
from dataclasses import dataclass

from ...core import InputError, as_text, listed, tr, translatable
from ...settings import ACTIONS, DIRECTIONS

FORMAT = 1

_SET = {
    "close": translatable("Close: {roads}"),
    "capacity": translatable("Capacity {value} veh/h: {roads}"),
    "speed": translatable("Speed {value} km/h: {roads}"),
    "toll": translatable("Toll {value}: {roads}"),
}
_MULTIPLY = {
    "capacity": translatable("Capacity × {value}: {roads}"),
    "speed": translatable("Speed × {value}: {roads}"),
    "toll": translatable("Toll × {value}: {roads}"),
}


@dataclass(frozen=True)
class Change:
    """One action on some roads, which are named by their ids or as links between two nodes."""

    action: str  # a key of ACTIONS
    roads: tuple[str, ...] = ()
    direction: str = "both"  # of `roads`; a key of DIRECTIONS
    value: float | None = None  # veh/h in each direction, km/h, or the toll for the whole road
    factor: float | None = None  # on the present value, in place of `value`
    links: tuple[tuple[str, str], ...] = ()  # from node, to node
    place: str = dataclasses.field(default="", compare=False)  # the row that it came from

    def __post_init__(self) -> None:
        if fault := self._fault():
            raise self.error(fault)

    def error(self, message: str, setting: str | None = None) -> InputError:
        """Return an error that says where this change was asked for."""
        if self.place:
            message = tr("{place}: {message}", place=self.place, message=message)
        return InputError(message, setting)

    def describe(self) -> str:
        """Return a line for a list of changes."""
        suffix = "" if self.direction == "both" else f" {self.direction}"
        names = [road + suffix for road in self.roads] + [" → ".join(ends) for ends in self.links]
        line, value = (_SET, self.value) if self.factor is None else (_MULTIPLY, self.factor)
        return tr(line[self.action], roads=listed(names), value=f"{value or 0:g}")

    def _fault(self) -> str | None:
        if self.action not in ACTIONS:
            return tr(
                "The action is “{action}”, but must be one of {choices}.",
                action=self.action,
                choices=listed(ACTIONS),
            )
        if self.direction not in DIRECTIONS:
            return tr(
                "The direction is “{direction}”, but must be AB, BA or both.",
                direction=self.direction,
            )
        if not self.roads and not self.links:
            return tr("The change names no road. Give a road id, or a from node and a to node.")
        amounts = [amount for amount in (self.value, self.factor) if amount is not None]
        if self.action == "close":
            return tr("A closure takes no value and no factor.") if amounts else None
        if len(amounts) != 1:
            return tr("Give either a new value or a factor for this change, and not both.")
        if not math.isfinite(amounts[0]) or amounts[0] < 0:
            return tr("The value or factor of a change must be a number that is not negative.")
        if amounts[0] == 0 and self.action != "toll":
            return tr("A capacity or speed must be above 0. To stop all traffic, close the road.")
        return None


@dataclass(frozen=True)
class Scenario:
    """Changes that apply in order, and the name of a layer or file of new roads."""

    name: str = ""
    changes: tuple[Change, ...] = ()
    new_roads: str = ""

    def to_json(self) -> str:
        changes = [dataclasses.asdict(change) for change in self.changes]
        for change in changes:
            del change["place"]
        content = {"name": self.name, "changes": changes, "new_roads": self.new_roads}
        return json.dumps({"format": FORMAT, **content}, ensure_ascii=False)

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
            return cls(**content)
        except (ValueError, TypeError, KeyError, AttributeError) as error:
            message = tr("The text of the scenario cannot be read: {cause}", cause=repr(error))
            raise InputError(message, "scenario") from None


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
        }
    )
