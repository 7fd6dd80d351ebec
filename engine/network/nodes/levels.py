"""Which lines pass over or under others."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Array, Flags, Longs, distinct, numbers, texts
from ...sources import narrowed
from ...sources.standard import RoadTable

_NO = ("", "0", "no", "n", "f", "false", "null", "none")


class Levels(NamedTuple):
    """For each row, or each of its lines."""

    code: Longs  # the same for rows at the same height
    off_ground: Flags  # a bridge or a tunnel

    def take(self, rows: Array) -> Levels:
        return Levels._make(values[rows] for values in self)


def read_levels(roads: RoadTable) -> Levels:
    """Return the levels of all rows."""
    bridge, tunnel = (_marks(roads, quantity) > 0 for quantity in ("bridge", "tunnel"))
    layer = _marks(roads, "level", numeric=True)
    return Levels((4 * layer + 2 * bridge + tunnel).astype(np.int64), bridge | tunnel)


def end_levels(roads: RoadTable, rows: Longs) -> tuple[Longs, Longs] | None:
    """Return the levels at which these rows start and end, if fields state them; blank is 0."""
    ends = []
    for quantity in ("from_level", "to_level"):
        if pair := roads.get(quantity):
            levels = numbers(narrowed(roads.cells(quantity), pair.ab).take(rows), pair.ab)
            ends.append(np.rint(np.nan_to_num(levels)).astype(np.int64))
    return (ends[0], ends[-1]) if ends else None


def _marks(roads: RoadTable, quantity: str, numeric: bool = False) -> Longs:
    """Number the different values of a field, with 0 for all the ways of saying no."""
    pair = roads.get(quantity)
    if pair is None:
        return np.zeros(len(roads.table), dtype=np.int64)
    found, position = distinct(texts(roads.cells(quantity), pair.ab))
    # QGIS's merge and CAD files also have a field called layer, which holds names.
    marked = [
        text.casefold() not in _NO and (not numeric or text.lstrip("+-").isdigit())
        for text in found
    ]
    return (np.arange(1, len(found) + 1) * np.array(marked, dtype=bool))[position]
