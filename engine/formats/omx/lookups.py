"""Which of an OMX file's lookups hold the ids of its origins and of its destinations."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...core import (
    Array,
    InputError,
    Table,
    as_identifiers,
    as_text,
    distinct,
    simple_name,
    tr,
)

ZONE_LOOKUP = "zone_id"
_USUAL = (ZONE_LOOKUP, "zone", "zones", "zone_number", "taz", "no", "main_index", "id")
_ROWS, _COLUMNS = 0, 1
# The standard has numbers, and its library for R writes words.
_AXES = {"0": _ROWS, "row": _ROWS, "1": _COLUMNS, "col": _COLUMNS, "": None, "both": None}


class Lookup(NamedTuple):
    cells: Array
    dim: object  # the attribute DIM, or "" if there is none


def zone_ids(
    table: Table, lookups: Mapping[str, Lookup], shape: tuple[int, int]
) -> dict[str, tuple[Array, Array]]:
    """Return the rows' and columns' ids by the suffix of their fields, empty for those meant."""
    rows, columns = (_candidates(table, lookups, shape, axis) for axis in (_ROWS, _COLUMNS))
    if not rows and not columns and shape[0] == shape[1]:
        message = tr(
            "{file} has no lookup of zone ids, so its zones were numbered from 1 to {count}.",
            file=table.name,
            count=shape[0],
        )
        table.notes.warn(message)
        return {"": (np.arange(1, shape[0] + 1),) * 2}
    if not rows or not columns:
        message = tr(
            "{file} does not give the zone ids of both its rows and its columns. Save it with a "
            "lookup for each, or as a square matrix with one lookup that has no DIM.",
            file=table.name,
        )
        raise InputError(message)
    if _agree(rows) and _agree(columns):
        return {"": (_first(rows), _first(columns))}
    # A lookup that serves both sides goes with itself, and one of a single side with any other.
    others = {
        f"_{row}" if row == column else f"_{row}_{column}": (rows[row], columns[column])
        for row in rows
        for column in columns
        if row == column or row not in columns or column not in rows
    }
    row, column = _meant(rows), _meant(columns)
    if row is None or column is None:
        return others
    message = tr(
        "{file} has several lookups. The zone ids were taken from “{name}”.",
        file=table.name,
        name=" / ".join(dict.fromkeys([row, column])),
    )
    table.notes.assume("omx_lookup", 1, message)
    return {"": (rows[row], columns[column]), **others}


def _candidates(
    table: Table, lookups: Mapping[str, Lookup], shape: tuple[int, int], axis: int
) -> dict[str, Array]:
    found = {}
    for name, lookup in sorted(lookups.items()):
        if _axis(table, name, lookup) in (axis, None) and len(lookup.cells) == shape[axis]:
            ids = as_identifiers(lookup.cells)
            # A lookup with repeats groups the zones, into districts for example.
            if len(distinct(ids)[0]) == len(ids):
                found[name] = ids
    return found


def _axis(table: Table, name: str, lookup: Lookup) -> int | None:
    stated = as_text(lookup.dim).lower().removesuffix("s").replace("column", "col")
    if stated not in _AXES:
        message = tr(
            "{file}: the lookup “{name}” has the DIM “{value}”. It must be 0 for the rows or 1 "
            "for the columns.",
            file=table.name,
            name=name,
            value=as_text(lookup.dim),
        )
        raise InputError(message)
    return _AXES[stated]


def _first(lookups: Mapping[str, Array]) -> Array:
    return next(iter(lookups.values()))


def _agree(lookups: Mapping[str, Array]) -> bool:
    return all(np.array_equal(ids, _first(lookups)) for ids in lookups.values())


def _meant(lookups: Mapping[str, Array]) -> str | None:
    if _agree(lookups):
        return next(iter(lookups))
    usual = [name for name in lookups if simple_name(name) in _USUAL]
    return usual[0] if len(usual) == 1 else None
