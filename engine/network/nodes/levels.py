"""Which lines pass over or under others."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Flags, Longs, Table, distinct, find_column, texts

_NO = ("", "0", "no", "n", "f", "false", "null", "none")


class Levels(NamedTuple):
    """For each row."""

    code: Longs  # the same for rows at the same height
    off_ground: Flags  # a bridge or a tunnel


def read_levels(table: Table) -> Levels:
    """Return the levels from the fields bridge, tunnel and layer, where they exist."""
    bridge, tunnel = (_marks(table, [name, f"is_{name}"]) > 0 for name in ("bridge", "tunnel"))
    layer = _marks(table, ["layer", "level", "z_level", "zlevel"], numeric=True)
    return Levels((4 * layer + 2 * bridge + tunnel).astype(np.int64), bridge | tunnel)


def _marks(table: Table, names: list[str], numeric: bool = False) -> Longs:
    """Number the different values of a field, with 0 for all the ways of saying no."""
    column = find_column(table, names)
    if column is None:
        return np.zeros(len(table), dtype=np.int64)
    found, position = distinct(texts(table, column))
    # QGIS's merge and CAD files also have a field called layer, which holds names.
    marked = [
        text.casefold() not in _NO and (not numeric or text.lstrip("+-").isdigit())
        for text in found
    ]
    return (np.arange(1, len(found) + 1) * np.array(marked, dtype=bool))[position]
