"""What a network keeps of the standard road table besides its numbers."""

from __future__ import annotations

import numpy as np

from ..core import Array, Flags, Floats, Table, texts, translatable
from ..sources.standard import CAR
from .links import Reading

_MOTORWAY_SPEED = 100.0  # km/h


def facts_by_row(reading: Reading) -> Table:
    """Return the table that `Network.by_row` describes."""
    roads = reading.roads
    columns: dict[str, Array] = {}
    if (pair := roads.get("name")) and any(names := texts(roads.cells("name"), pair.ab)):
        columns["name"] = names
    if pair := roads.get("max_weight"):
        columns["max weight"] = roads.cells("max_weight").columns[pair.ab]
    sides = {f"closed to {mode}": (~ab, ~ba) for mode, (ab, ba) in roads.modes.items()}
    sides.update(
        {f"assumed {name}": _assumed(reading, name) for name in ("capacity", "speed", "delay")}
    )
    for name, (ab, ba) in sides.items():
        columns.update({name: ab, f"{name}, back": ba})
    hints = {} if roads.lines_are_drawn else {"lines": "straight"}
    hints["left out"] = " ".join(reading.roads.modes_left_out)
    return Table(roads.table.name, columns, hints=hints)


def _assumed(reading: Reading, quantity: str) -> tuple[Flags, Flags]:
    row, backward = reading.links
    sides = np.zeros((2, len(reading.roads.table)), dtype=bool)
    sides |= reading.roads.assumptions.get(quantity, False)
    for origin in ("class", "default", "storage"):
        if (links := reading.assumed.get(f"{origin}_{quantity}")) is not None:
            sides[backward[links].astype(np.int8), row[links]] = True
    return sides[0], sides[1]


def access_only_rows(reading: Reading) -> Flags | None:
    """Return the rows that take no through traffic, or None if no link is one."""
    pair = reading.roads.get("no_through")
    if pair is None:
        return None
    rows = reading.roads.cells("no_through").columns[pair.ab].astype(bool)
    message = translatable("Links for access only, which take no through traffic: {count}.")
    reading.assume("access_only", rows[reading.links.row], message)
    return rows if "access_only" in reading.assumed else None


def rows_without_trip_ends(reading: Reading, speed: Floats) -> Flags:
    """Return the motorways, and the roads that were kept only for vehicles other than cars."""
    row = reading.links.row
    barred = reading.classes.motorways(row[speed > _MOTORWAY_SPEED])
    if CAR in reading.roads.modes:
        barred[row] |= ~np.logical_or(*reading.roads.modes[CAR])[row]
    return barred
