"""Warns of what a network file holds that changes the flows in Visum, but not here."""

from __future__ import annotations

import numpy as np

from ...core import Flags, Table, as_text, listed, numbers, texts, tr, translatable
from ...formats.visum import VisumFile
from .names import each_text, minutes, table_of

_UNLIMITED = 99_999  # the capacity that Visum gives a turn by default; a node has 1 more


def _has_fixed_shares(zones: Table) -> Flags:
    shares = [name for name in ("SHAREPRTORIG", "SHAREPRTDEST") if name in zones.columns]
    return np.any([numbers(zones, name) > 0 for name in shares], axis=0)


def _has_capacity(table: Table) -> Flags:
    capacity = numbers(table, "CAPPRT") if "CAPPRT" in table.columns else np.zeros(len(table))
    return (capacity > 0) & (capacity < _UNLIMITED)


def _delays_traffic(nodes: Table) -> Flags:
    """The types of control 0 and 1 are "unknown" and "uncontrolled"."""
    found = _has_capacity(nodes)
    if "CONTROLTYPE" in nodes.columns:
        kinds = each_text(nodes, "CONTROLTYPE", str.upper)
        found |= ~np.isin(kinds, ["", "0", "1", "UNKNOWN", "UNCONTROLLED"])
    if "T0PRT" in nodes.columns:
        found |= minutes(nodes, "T0PRT") > 0
    return found


def _every_row(table: Table) -> Flags:
    return np.ones(len(table), dtype=bool)


_COUNTED = (
    (
        "ZONE",
        _has_fixed_shares,
        translatable(
            "Zones whose trips Visum divides among their connectors by fixed shares: {count}. "
            "Here each trip takes its cheapest connector."
        ),
    ),
    (
        "TURN",
        _has_capacity,
        translatable(
            "Turns that have a capacity in {file}: {count}. Here a turn keeps its time, "
            "however much traffic it has."
        ),
    ),
    (
        "NODE",
        _delays_traffic,
        translatable(
            "Nodes that have signals, priority rules, a time or a capacity in {file}: {count}. "
            "Here a junction delays traffic only by the fixed times of its turns."
        ),
    ),
    (
        "TOLLSYSTEM",
        _every_row,
        translatable(
            "Tolls for an area, or from an entry to an exit, which were not applied: {count}."
        ),
    ),
)


def warn_of_unmodelled(file: VisumFile) -> None:
    for name, concerned, message in _COUNTED:
        if count := int(concerned(table_of(file, name)).sum()):
            file.notes.warn(tr(message, file=file.path.name, count=count))
    segments = table_of(file, "DEMANDSEGMENT")
    if {"CODE", "OCCUPANCYRATE"} <= set(segments.columns):
        rates = zip(texts(segments, "CODE"), numbers(segments, "OCCUPANCYRATE"))
        if shared := [f"{code}: {as_text(rate)}" for code, rate in rates if rate > 1]:
            message = tr(
                "Visum divides the matrices of these segments by their occupancy: {segments}. If "
                "your demand is in persons, set “Factor on all trips” to 1 divided by that.",
                segments=listed(shared),
            )
            file.notes.warn(message)
