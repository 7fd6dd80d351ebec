"""Says which links are left without a capacity or a time, and how to supply one."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats
from ..messages import InputError, tr
from ..values import as_text, listed
from .ground import missing_crs
from .reading import Reading


def capacity_gap(reading: Reading, capacity: Floats) -> InputError | None:
    """Return the error for links whose capacity is NaN, if there are any."""
    missing, table = np.isnan(capacity), reading.fields.table
    if not missing.any():
        return None
    if reading.fields.get("capacity") is None:
        message = tr(
            "{table} has no capacity field. Choose one, enter one number for all roads, or give "
            "each road class a capacity. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 40),
        )
        return InputError(message, "capacity_field")
    message = tr(
        "{place}: the field “{field}” is {value}, and {count} of the {total} links have a capacity "
        "that is 0 or empty. Fill them in, give their road classes a capacity, or set “Default "
        "capacity” or “A capacity of 0 means”.",
        **_first(reading, "capacity", missing),
    )
    return InputError(message, "default_capacity")


def time_gap(reading: Reading, time: Floats, speed: Floats) -> InputError | None:
    """Return the error for links whose free-flow time is NaN, if there are any."""
    missing, table = np.isnan(time), reading.fields.table
    if not missing.any():
        return None
    if not (no_speed := missing & np.isnan(speed)).any():
        return _length_gap(reading, missing)
    quantity = next((name for name in ("speed", "time") if reading.fields.get(name)), None)
    if quantity is None:
        message = tr(
            "{table} has no field for the free-flow time or speed, such as free_time or speed. "
            "Choose one, or enter one speed for all roads. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 40),
        )
        return InputError(message, "speed_field")
    message = tr(
        "{place}: the field “{field}” is {value}, and {count} of the {total} links have neither a "
        "time nor a speed. Fill them in, give their road classes a speed, or set “Default speed”.",
        **_first(reading, quantity, no_speed),
    )
    return InputError(message, "default_speed")


def _length_gap(reading: Reading, missing: Flags) -> InputError:
    table = reading.fields.table
    if table.geometry is not None and missing.all() and not reading.fields.get("length"):
        return missing_crs(table.name)
    message = tr(
        "{place} has a speed, but no length of a known unit and no line to measure, so its time is "
        "not known. Give it a length or a free-flow time.",
        place=table.place(reading.links.row[np.argmax(missing)]),
    )
    return InputError(message, "length_field")


def _first(reading: Reading, quantity: str, missing: Flags) -> dict[str, str]:
    link = int(np.argmax(missing))
    row, column = (
        reading.links.row[link],
        reading.links.column(reading.fields.sources[quantity], link),
    )
    return {
        "place": reading.fields.table.place(row),
        "field": column,
        "value": as_text(reading.fields.table.columns[column][row]) or "NULL",
        "count": f"{np.count_nonzero(missing):,}",
        "total": f"{len(missing):,}",
    }
