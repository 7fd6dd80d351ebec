"""Reads a matrix: zone ids along the top and down the side, and trips in the cells."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Table,
    as_identifiers,
    as_text,
    distinct,
    identifiers,
    listed,
    match,
    numbers,
    objects,
    require_count,
    require_memory,
    tr,
)
from ..formats.sheets import heading, is_number, is_unnamed, named_total
from .totals import adds_up

_PREFIXED = re.compile(r"\D+?([0-9]+)")  # R writes X12, and GIS programs F12 or _12
_BYTES_PER_CELL = 60
_MOST_MARGINS = 3  # columns before the labels: a feature id, a row number


class Matrix(NamedTuple):
    """The cells that hold trips, with the labels of all rows and columns."""

    row_ids: Array
    column_ids: Array
    row: Longs
    column: Longs
    trips: Floats


def find_label_column(table: Table) -> str | None:
    """Return the column whose cells are the names of the columns after it, if there is one."""
    names = list(table.columns)
    found = None
    for index, name in enumerate(names[:_MOST_MARGINS]):
        if is_number(name) and as_text(name) not in ("0", str(len(table))):
            break  # a corner with a number in it is data, not a header
        labels = distinct(identifiers(table, name, allow_blank=True))[0]
        headings = _headings(names[index + 1 :], labels)
        shared = int((match(headings, labels) >= 0).sum())
        if shared * 2 >= max(len(labels), 2) and (found is None or shared >= found[0]):
            found = shared, name
        if match(objects([name]), labels)[0] >= 0 or match(headings[:1], labels).sum() >= 0:
            break
    return found[1] if found else None


def read_matrix(table: Table, label: str, known: Array, notes: Notes) -> Matrix:
    """Return the trips without the totals. `known` are the ids that are certainly zones."""
    names, row_ids, column_ids = _axes(table, label)
    zones = (~named_total(ids) & (match(ids, ids) >= 0) for ids in (row_ids, column_ids))
    require_count("matrix", max(int(each.sum()) for each in zones), table.name)
    require_memory(len(names) * len(table) * _BYTES_PER_CELL, table.name)
    is_zone = match(column_ids, known) >= 0
    wordy = [not zone and _is_words(table, name) for name, zone in zip(names, is_zone)]
    message = tr(
        "Columns of {table} that hold words, not trips, were passed over: {fields}.",
        table=table.name,
        fields=listed(name for name, words in zip(names, wordy) if words),
    )
    notes.assume("matrix_words", sum(wordy), message)
    kept = np.flatnonzero(~np.array(wordy, dtype=bool))
    column_ids, is_zone = column_ids[kept], is_zone[kept]
    cells = np.zeros((len(kept), len(table)))
    for line, index in zip(cells, kept):
        line[:] = np.nan_to_num(numbers(table, names[index], minimum=0))
    total_column = _totals(cells, column_ids, is_zone, table, notes)
    total_row = _totals(cells.T, row_ids, match(row_ids, known) >= 0, table, notes)
    cells[total_column], cells[:, total_row] = 0, 0
    _require_labels(table, row_ids, cells.any(axis=0), column_ids, cells.any(axis=1))
    row, column = np.nonzero(cells.T)
    return Matrix(row_ids, column_ids, row, column, cells[column, row])


def matrix_as_list(table: Table, label: str, zones: Array) -> Table:
    """Return `origin`, `destination` and `value` for each cell in these zones' columns."""
    names, row_ids, column_ids = _axes(table, label)
    kept = np.flatnonzero(match(column_ids, zones) >= 0)
    values = [numbers(table, names[index], minimum=0, infinite=True) for index in kept]
    columns = {
        "origin": np.tile(row_ids, len(kept)),
        "destination": np.repeat(column_ids[kept], len(table)),
        "value": np.concatenate([np.empty(0), *values]),
    }
    rows = np.tile(np.arange(len(table)), len(kept))
    return replace(replace(table, columns={label: row_ids}).take(rows), columns=columns)


def _axes(table: Table, label: str) -> tuple[list[str], Array, Array]:
    """Return the columns after the labels, the ids of the rows, and those of these columns."""
    names = list(table.columns)
    names = names[names.index(label) + 1 :]
    row_ids = identifiers(table, label, allow_blank=True)
    return names, row_ids, _headings(names, row_ids)


def _headings(names: list[str], labels: Array) -> Array:
    """Return the columns' ids, without a prefix that the rows' labels do not have."""
    plain = objects("" if is_unnamed(name) else heading(name) for name in names)
    bare = objects(found[1] if (found := _PREFIXED.fullmatch(name)) else name for name in plain)
    better = (match(bare, labels) >= 0).sum() > (match(plain, labels) >= 0).sum()
    return as_identifiers(bare if better else plain)


def _is_words(table: Table, name: str) -> bool:
    cells = table.columns[name]
    return cells.dtype == object and not any(map(is_number, cells)) and any(map(as_text, cells))


def _totals(lines: Floats, ids: Array, is_zone: Flags, table: Table, notes: Notes) -> Flags:
    """Return the lines that are called totals, or are no zone and sum up all the others."""
    total = named_total(ids) & ~is_zone
    rest = lines.sum(axis=0) - lines[total].sum(axis=0)
    for index in np.flatnonzero(total):
        if not adds_up(lines[index], rest):
            message = tr(
                "The trips in {table} do not add up to its “{name}”. Is the table complete?",
                table=table.name,
                name=ids[index],
            )
            notes.warn(message)
    for index in {0, len(ids) - 1} if len(ids) > 3 and not total.any() else ():
        total[index] = not is_zone[index] and adds_up(lines[index], rest - lines[index])
    message = tr("The totals in {table} were not taken for zones.", table=table.name)
    notes.assume("totals", int(total.sum()), message)
    return total


def _require_labels(
    table: Table, row_ids: Array, row_used: Flags, column_ids: Array, column_used: Flags
) -> None:
    for ids, used in ((row_ids, row_used), (column_ids, column_used)):
        at = np.flatnonzero(used)
        first = match(ids[at], ids[at])
        faults = at[first != np.arange(len(at))]  # a blank label matches nothing
        if not len(faults):
            continue
        place = table.place(int(faults[0])) if ids is row_ids else table.name
        if as_text(ids[faults[0]]):
            message = tr(
                "{place}: the zone “{zone}” comes twice. A matrix needs each zone's id once in "
                "its header and once in its first column.",
                place=place,
                zone=ids[faults[0]],
            )
        else:
            message = tr("{place}: a row or column of the matrix has no zone id.", place=place)
        raise InputError(message)
