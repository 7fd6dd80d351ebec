"""What a segment's rules say at one place along it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from ..standard import CAR
from ..units import SPEED
from .nested import as_list, records

Rule = dict[str, Any]

OPEN, LOCAL, CLOSED = 0, 1, 2
HEADINGS = ("forward", "backward")
MODES = {
    CAR: {"vehicle", "motor_vehicle", "car"},
    "truck": {"vehicle", "motor_vehicle", "truck", "hgv"},
    "bus": {"vehicle", "motor_vehicle", "bus"},
    "hov": {"vehicle", "motor_vehicle", "car", "hov"},
}
_FOR_ACCESS = {"at_destination", "as_customer", "to_deliver"}
_TONNES = {"t": 1.0, "kg": 0.001, "lb": 0.000453592, "st": 0.907185, "lt": 1.016047}


def span(rule: Rule) -> tuple[float, float]:
    start, end = map(float, rule.get("between") or (0, 1))
    return start, end


def holding(rules: list[Rule], at: float) -> list[Rule]:
    return [rule for rule in rules if span(rule)[0] <= at <= span(rule)[1]]


def scope(rule: Rule) -> Rule:
    return next(iter(records(rule.get("when"))), {})


def binding(rules: list[Rule], mode: str, heading: str) -> Iterator[tuple[Rule, Rule]]:
    """Yield the rules that always hold for any vehicle of a mode, those for one heading last."""
    for wanted in (None, heading):
        for rule in rules:
            when = scope(rule)
            modes = as_list(when.get("mode"))
            always = not (when.get("during") or when.get("vehicle"))
            if when.get("heading") == wanted and always and (not modes or MODES[mode] & set(modes)):
                yield rule, when


def right(rules: list[Rule], mode: str, heading: str) -> int:
    """A later rule overrides an earlier one. What is allowed to some is thereby denied to all."""
    state, is_limited = OPEN, False
    for rule, when in binding(rules, mode, heading):
        purposes, status = as_list(when.get("using")), when.get("recognized")
        if not (purposes or status):
            state, is_limited = CLOSED if rule.get("access_type") == "denied" else OPEN, False
        elif rule.get("access_type") != "denied":
            own = LOCAL if _FOR_ACCESS & set(purposes) and not status else CLOSED
            state, is_limited = min(state, own) if is_limited else own, True
    return state


def speed(rules: list[Rule], heading: str) -> float:
    """Return the limit for cars in km/h, or NaN."""
    limit = math.nan
    for rule, _ in binding(rules, CAR, heading):
        for most in records(rule.get("max_speed")):
            limit = float(most["value"]) * SPEED.factors[most.get("unit") or "km/h"]
    return limit


def max_weight(rules: list[Rule]) -> float:
    """Return the tonnes above which vehicles are denied, or NaN."""
    limits = [
        float(limit["value"]) * _TONNES.get(limit.get("unit") or "t", math.inf)
        for rule in rules
        for limit in records(scope(rule).get("vehicle"))
        if limit.get("dimension") == "weight" and not scope(rule).get("during")
        if (rule.get("access_type") == "denied")
        == str(limit.get("comparison")).startswith("greater")
    ]
    return min(limits, default=math.nan)
