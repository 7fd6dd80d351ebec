"""What the tools that make trips read from the zones, and the table that they write."""

from __future__ import annotations

import re

import numpy as np

from ..core import (
    Array,
    Floats,
    InputError,
    Notes,
    Table,
    amount,
    find_column,
    numbers,
    numeral,
    simple_name,
    tr,
)

SYNTHETIC = "synthetic"  # a field, so that the mark survives any format
_PLUS = re.compile(r"(?<![0-9][eE])\+")


def zone_values(zones: Table, text: str, setting: str, notes: Notes) -> Floats:
    """Return a field, or a sum of rates on fields such as "0.5 * households + jobs"."""
    is_field = simple_name(text) in map(simple_name, zones.columns)
    total = np.zeros(len(zones))
    for term in [[text]] if is_field else (part.split("*") for part in _PLUS.split(text)):
        product = np.ones(len(zones))
        for factor in term:
            product *= _factor(zones, factor.strip().strip('"'), setting, notes)
        total += product
    notes.chosen[setting] = text
    return total


def _factor(zones: Table, name: str, setting: str, notes: Notes) -> Floats | float:
    rate = None if name in zones.columns else numeral(name)
    if not name or (rate is not None and not 0 <= rate < np.inf):
        message = tr("Give a field, or a sum of rates on fields such as 0.5 * households + jobs.")
        raise InputError(message, setting)
    if rate is not None:
        return rate
    column = find_column(zones, (), name, setting) or name
    values = numbers(zones, column, minimum=0)
    if (blank := np.isnan(values)).any():
        message = tr(
            "Zones with nothing in “{field}” were given 0: {count}, the first at {place}.",
            field=column,
            count=amount(blank.sum()),
            place=zones.place(int(blank.argmax())),
        )
        notes.assume("blank_zone_value", int(blank.sum()), message)
    return np.nan_to_num(values)


def trip_table(ids: Array, trips: Floats, synthetic: bool) -> Table:
    """Return a row for each cell of a matrix that has trips."""
    origin, destination = np.nonzero(trips)
    columns = {"origin": ids[origin], "destination": ids[destination]}
    return marked(Table("demand", {**columns, "trips": trips[origin, destination]}), synthetic)


def marked(table: Table, synthetic: bool) -> Table:
    if synthetic:
        table.columns[SYNTHETIC] = np.ones(len(table), np.int64)
    return table


def is_synthetic(notes: Notes) -> bool:
    return any(each.kind == "synthetic_demand" for each in notes.assumptions)
