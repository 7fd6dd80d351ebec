"""Rows of cells as people lay them out: where the header is, and what is not data."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest

import numpy as np

from ...core import Array, InputError, Table, as_text, listed, numeral, objects, simple_name, tr
from .totals import is_fence

SAMPLE_ROWS = 200
Row = Sequence[object]

_UNNAMED = re.compile(r"field_?[0-9]+", re.IGNORECASE)
_REPEAT = " #"


def is_number(cell: object) -> bool:
    """Say whether a cell is a number with either decimal mark."""
    return any(value is not None and value == value for value in map(numeral, (cell, cell), ".,"))


def is_unnamed(name: str) -> bool:
    """Say whether a reader made this column name up."""
    return bool(_UNNAMED.fullmatch(name))


def heading(name: str) -> str:
    """Return the header cell behind a name from `column_names`."""
    return re.sub(f"{_REPEAT}[0-9]+$", "", name)


def find_header(rows: Sequence[Row], name: str) -> int:
    """Return the first row that names all the columns that hold data; those above are titles."""
    filled = [
        {index for index, cell in enumerate(row) if as_text(cell)} for row in rows[:SAMPLE_ROWS]
    ]
    used = [index for index, cells in enumerate(filled) if cells]
    if not used:
        raise InputError(tr("{file} is empty.", file=name))
    body = [filled[index] for index in used if len(filled[index]) > 1]
    counts = np.bincount([column for cells in body for column in cells] or [0])
    # The first column may lack a name: it is a matrix's corner, or a row index.
    needed = set(np.flatnonzero(counts > len(body) / 2)[1:].tolist()) if body else set()
    naming = [index for index in used if needed <= filled[index]] or used

    def is_words(index: int) -> bool:
        return not any(map(is_number, rows[index]))

    def is_matrix_header(index: int) -> bool:
        labels = {as_text(rows[later][0]) for later in used if later > index}
        return sum(as_text(rows[index][at]) in labels for at in filled[index]) > len(labels) / 2

    def is_nearly_full(index: int) -> bool:
        return len(filled[index]) > 0.6 * (len(needed) + 1)

    def is_comment(index: int) -> bool:
        return as_text(rows[index][0]).startswith("#")

    first = next((index for index in naming if not is_comment(index)), naming[0])
    if is_words(first):
        return first
    # This is a matrix's header, or else data under a header that has a gap or a "#".
    above = [
        index
        for index in used
        if index < first
        and len(filled[index]) >= 2
        and (is_matrix_header(index) or (is_words(index) and is_nearly_full(index)))
    ]
    return above[-1] if above else first


def column_names(header: Row, width: int) -> list[str]:
    """Return a different, non-empty name for each column."""
    names: dict[str, None] = {}
    for index, cell in zip_longest(range(width), header[:width]):
        name = " ".join(as_text(cell).split()) or f"field_{index + 1}"
        names[name if name not in names else f"{name}{_REPEAT}{index + 1}"] = None
    return list(names)


def grid_table(name: str, rows: Sequence[Row], numbers: Sequence[int]) -> Table:
    """Return the table that a sheet's rows hold. `numbers` are the rows' own."""
    rows = [() if row and as_text(row[0])[:1] in "-=_`~" and is_fence(row) else row for row in rows]
    start = find_header(rows, name)
    kept = [index for index in range(start + 1, len(rows)) if has_content(rows[index])]
    width = max(len(rows[index]) for index in [start, *kept])
    cells = list(zip_longest(*(rows[index] for index in kept)))
    cells += [(None,) * len(kept)] * (width - len(cells))
    columns = dict(zip(column_names(rows[start], width), map(_narrowed, cells)))
    table = Table(name, columns, row_numbers=np.array(numbers, dtype=np.int64)[kept])
    return tidy(table, rows[:start])


def has_content(row: Iterable[object]) -> bool:
    return any(map(as_text, row))


def whole_if_possible(values: Array) -> Array:
    """Return floats as int64 if that loses nothing."""
    whole = ((values == np.floor(values)) & (np.abs(values) < 2**53)).all()
    return values.astype(np.int64) if whole else values


def tidy(table: Table, titles: Sequence[Row]) -> Table:
    """Drop empty margins and footnotes, and say which rows were not taken for data."""
    names = list(table.columns)
    for name in names:
        if is_unnamed(name) and len(table) and not has_content(table.columns[name]):
            del table.columns[name]
    _refuse_twins(table)
    skipped = [next(filter(None, map(as_text, row))) for row in titles if has_content(row)]
    end = len(table)
    while end > 1 and (footnote := _footnote(table, end - 1)):
        skipped.append(footnote)
        end -= 1
    message = tr(
        "Rows above or below the data in {table} were taken for titles and notes: {rows}",
        table=table.name,
        rows=listed((f"“{text[:40]}”" for text in skipped), 4),
    )
    table.notes.assume("title_rows", len(skipped), message)
    return table if end == len(table) else table.take(np.arange(end))


def _footnote(table: Table, row: int) -> str:
    """Return the words of a row that holds nothing else."""
    cells = [as_text(column[row]) for column in table.columns.values()]
    alone = len(cells) > 2 and not any(cells[1:]) and not is_number(cells[0])
    return cells[0] if alone and (" " in cells[0] or cells[0].startswith("#")) else ""


def _refuse_twins(table: Table) -> None:
    """Two columns of one name are a mistake, unless the header is data or zone numbers."""
    for name, column in table.columns.items():
        first = heading(name)
        if first == name or first not in table.columns or is_number(first):
            continue
        if list(map(as_text, column)) != list(map(as_text, table.columns[first])):
            message = tr(
                "{table} has several fields called “{field}”. Rename or delete all but one.",
                table=table.name,
                field=simple_name(first),
            )
            raise InputError(message)


def _narrowed(cells: Sequence[object]) -> Array:
    if set(map(type, cells)) <= {float, type(None)}:
        return whole_if_possible(np.array(cells, dtype=np.float64))
    return objects(None if cell == "" else cell for cell in cells)


def with_header_from_rows(table: Table) -> Table:
    """Find the header again in a sheet for which GDAL or QGIS made up the column names."""
    if not table.columns or not all(map(is_unnamed, table.columns)):
        return table
    cells = [[None if c != c else c for c in part.tolist()] for part in table.columns.values()]
    numbers = table.take(np.arange(len(table))).row_numbers
    found = grid_table(table.name, list(zip(*cells)), [] if numbers is None else numbers.tolist())
    found.path, found.hints, found.notes = table.path, table.hints, table.notes + found.notes
    found.rows_are_features = table.rows_are_features
    return found
