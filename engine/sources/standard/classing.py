"""Looks each road up in the table of road classes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Table,
    amount,
    as_text,
    distinct,
    listed,
    tr,
)
from ...settings import Settings
from .road_classes import BUILT_IN, RoadClass, parse_road_classes, road_classes

_MOTORWAY = re.compile(r"motorway|freeway|interstate|expressway|autobahn|autopista|autoroute|ramp")
_PATHS = ("footway", "cycleway", "bridleway", "path", "steps")


class Classified(NamedTuple):
    """The class of each row."""

    classes: list[RoadClass]  # one for each value in the field; a value not in the table is bare
    position: Longs

    def values(self, column: str, rows: Array | slice = slice(None)) -> Floats:
        """Return a column of the table for these rows, with NaN where it is open."""
        stated = [getattr(road_class, column) for road_class in self.classes]
        if all(value is None for value in stated):
            return np.full(len(self.position if isinstance(rows, slice) else rows), np.nan)
        return np.array(stated, dtype=np.float64)[self.position[rows]]

    def motorways(self, fast_rows: Array | None = None) -> Flags:
        """Return the rows at which no trip may start or end: by class, or else by speed."""
        barred = [
            bool(_MOTORWAY.search(row.name.casefold())) if row.connect is None else not row.connect
            for row in self.classes
        ]
        motorway = np.array(barred, dtype=bool)[self.position]
        if fast_rows is not None and not any(barred):
            motorway[fast_rows[np.isnan(self.values("connect", fast_rows))]] = True
        return motorway

    def names(self, rows: Array) -> str:
        """List the classes of these rows for a message, the most frequent first."""
        counts = np.bincount(self.position[rows], minlength=len(self.classes))
        order = np.argsort(-counts, kind="stable")[: np.count_nonzero(counts)]
        return listed(f"{self.classes[at].name or 'NULL'} ({amount(counts[at])})" for at in order)


def classify(
    roads: Table,
    column: str | None,
    known: Sequence[RoadClass] | None,
    others_are_roads: bool,
    settings: Settings,
    notes: Notes,
) -> Classified:
    """Return each row's class."""
    own = parse_road_classes(settings.road_classes)
    if column is None:
        if own:
            message = tr(
                "Road classes are set, but {table} has no field such as road_class to look them up "
                "by. Choose one.",
                table=roads.name,
            )
            raise InputError(message, "road_class_field")
        return Classified([RoadClass("")], np.zeros(len(roads), dtype=np.int64))
    base = known or map(_in_a_model, BUILT_IN)
    table = {row.name.casefold(): row for row in road_classes(settings.road_classes, base)}
    found, position = distinct(roads.columns[column])
    names = [as_text(value) for value in found.tolist()]
    unlisted = RoadClass("", use=None if others_are_roads else False)
    classes = [table.get(name.casefold(), unlisted)._replace(name=name) for name in names]
    met = {name.casefold() for name in names} | {row.name for row in BUILT_IN}
    if unmet := [row.name for row in own if row.name.casefold() not in met]:
        message = tr(
            "No road has these classes in the field “{field}”: {classes}.",
            field=column,
            classes=listed(unmet),
        )
        notes.warn(message)
    return Classified(classes, position)


def _in_a_model(row: RoadClass) -> RoadClass:
    """In a model the modeller chose the roads and their directions, but a path is still no road."""
    return row._replace(use=False if row.name in _PATHS else None, oneway=None)
