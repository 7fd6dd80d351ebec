"""What a network keeps of the standard road table besides its numbers."""

from __future__ import annotations

import numpy as np

from ..core import Array, Flags, Table, texts
from .links import Reading


def facts_by_row(reading: Reading) -> Table:
    """Return the table that `Network.by_row` describes."""
    roads = reading.roads
    columns: dict[str, Array] = {}
    if (pair := roads.get("name")) and any(names := texts(roads.cells("name"), pair.ab)):
        columns["name"] = names
    sides = {f"closed to {mode}": (~ab, ~ba) for mode, (ab, ba) in roads.modes.items()}
    sides.update(
        {f"assumed {name}": _assumed(reading, name) for name in ("capacity", "speed", "delay")}
    )
    for name, (ab, ba) in sides.items():
        columns.update({name: ab, f"{name}, back": ba})
    hints = {} if roads.lines_are_drawn else {"lines": "straight"}
    return Table(roads.table.name, columns, hints=hints)


def _assumed(reading: Reading, quantity: str) -> tuple[Flags, Flags]:
    row, backward = reading.links
    sides = np.zeros((2, len(reading.roads.table)), dtype=bool)
    sides |= reading.roads.assumptions.get(quantity, False)
    for origin in ("class", "default", "storage"):
        if (links := reading.assumed.get(f"{origin}_{quantity}")) is not None:
            sides[backward[links].astype(np.int8), row[links]] = True
    return sides[0], sides[1]
