"""Which classes of vehicle a lane, an edge or a connection admits."""

from __future__ import annotations

import numpy as np

from ...core import Flags, Table, distinct, texts
from ..standard import field_of

PASSENGER = "passenger"
CLASSES = (PASSENGER, "private", "hov", "taxi", "bus", "coach", "delivery", "truck", "trailer")


def admits(table: Table, vehicle: str) -> Flags:
    """A list of allowed classes goes before one of barred classes; with neither, all may pass."""
    allow, disallow = (field_of(table, name, f"edge_{name}") for name in ("allow", "disallow"))
    has_list, allowed = _lists(table, allow, vehicle)
    return np.where(has_list, allowed, ~_lists(table, disallow, vehicle)[1])


def _lists(table: Table, column: str | None, vehicle: str) -> tuple[Flags, Flags]:
    """Return which cells are filled, and which of them take in the class."""
    cells = texts(table, column) if column else np.full(len(table), "", dtype=object)
    found, position = distinct(cells)
    has = [bool({vehicle, "all"} & set(text.replace(",", " ").split())) for text in found]
    return cells != "", np.array(has, dtype=bool)[position]
