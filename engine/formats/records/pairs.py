"""Matrices as one list of pairs."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core import Array, Floats, Table, as_identifiers, distinct, require_memory


class Cells(NamedTuple):
    """The cells that a file gives for one matrix. Those that repeat add up."""

    origin: Array
    destination: Array
    value: Floats
    line: Array  # where each stands in the file


def pair_table(path: Path, matrices: Mapping[str, Cells]) -> Table:
    """Return the pairs that any matrix has, with a column for each matrix."""
    origin, destination, _, line = (np.concatenate(part) for part in zip(*matrices.values()))
    zones, zone = distinct(as_identifiers(np.concatenate([origin, destination])))
    pairs, pair = distinct(zone[: len(origin)] * len(zones) + zone[len(origin) :])
    require_memory(8 * len(pairs) * (len(matrices) + 3), path.name)
    row, column = np.divmod(pairs, max(len(zones), 1))
    table = Table(path.name, {"origin": zones[row], "destination": zones[column]}, path=str(path))
    table.hints.update(format="matrices", id_columns="2")
    table.row_numbers = np.zeros(len(pairs), np.int64)
    table.row_numbers[pair[::-1]] = line[::-1]
    bounds = np.cumsum([len(cells.value) for cells in matrices.values()])
    for (name, cells), own in zip(matrices.items(), np.split(pair, bounds[:-1])):
        table.columns[name] = np.bincount(own, cells.value, len(pairs)).astype(np.float64)
    return table
