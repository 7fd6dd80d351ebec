"""Reads CSV and other delimited text.

The text is taken in blocks. numpy parses a regular block at C speed, and the csv module any other,
so that a total row or a blank cell slows only its own block.
"""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, zip_longest
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core import (
    EITHER_MARK,
    Array,
    InputError,
    Longs,
    Monitor,
    Notes,
    Progress,
    Table,
    objects,
    plain_numbers,
    simple_name,
    tr,
)
from ..text import read_text
from .delimited_write import FORMULA_STARTS
from .dialect import SPACES, find_decimal, find_separator, split_rows, stated_separator
from .grid import SAMPLE_ROWS, column_names, find_header, tidy, whole_if_possible
from .totals import without_fences

BLOCK = 2**21  # characters
_LINE = re.compile(r".*\n")
_ID_NAME = re.compile(r"[od]|.*(orig|dest|zon|taz|node|code|name|from|to$|id$).*")
_PLAIN_ID = re.compile(r"(-?(0|[1-9][0-9]{0,14})(\.0*)?)?")
_NOT_FOR_FLOATS = re.compile(r"^ *(?:0[0-9]|-?[0-9]{16,} *$)", re.MULTILINE)


class _Words(dict):
    """Cleans each different cell once. Sharing the string keeps ten million text ids small."""

    def __missing__(self, cell: str) -> str | None:
        self[cell] = cleaned = _cleaned(cell)
        return cleaned

    def column(self, cells: Iterable[str]) -> Array:
        return objects(map(self.__getitem__, cells))


class _Layout(NamedTuple):
    name: str
    separator: str
    decimal: str
    header: list[str]
    is_id: list[bool]  # ids such as 1.10 and 12E3 must not pass through a float
    is_text: list[bool]
    words: _Words


class _Block(NamedTuple):
    columns: list[Array]
    row_numbers: Longs
    short_rows: list[int]


def read_delimited(
    path: Path, encoding: str = "", decimal: str = "", progress: Progress | None = None
) -> Table:
    """Return the table in a text file. A column of plain numbers is numeric, any other is text."""
    notes = Notes()
    text = without_fences(read_text(path, notes, encoding), path.name, notes)
    layout, titles, offset, line = _lay_out(text, path.name, decimal)
    monitor = Monitor(progress, "read")
    blocks = [_irregular_block("", line, layout)]
    for start, end in _block_bounds(text, offset):
        block = text[start:end]
        blocks.append(_regular_block(block, line, layout) or _irregular_block(block, line, layout))
        line += block.count("\n")
        monitor.report(end / len(text))
    names = column_names(layout.header, len(layout.header))
    parts = zip(*(block.columns for block in blocks))
    table = Table(
        path.name,
        dict(zip(names, map(_joined, parts))),
        row_numbers=np.concatenate([block.row_numbers for block in blocks]),
        path=str(path),
        hints={"format": "csv", "decimal": layout.decimal},
        notes=notes,
    )
    table = tidy(table, titles)
    message = tr("{table} was read with decimal commas.", table=table.name)
    notes.assume("decimal_comma", layout.decimal == "," and not decimal, message)
    _note_short_rows(table, [row for block in blocks for row in block.short_rows])
    return table


def _lay_out(text: str, name: str, decimal: str) -> tuple[_Layout, list[list[str]], int, int]:
    """Return the layout, the title rows, and the offset and line number at which data starts."""
    lines = [found[0] for found in islice(_LINE.finditer(text), SAMPLE_ROWS)]
    stated = stated_separator(lines[0])
    separator = stated or find_separator(lines)
    reader = split_rows(["\n", *lines[1:]] if stated else lines, separator)
    rows, ends = zip(*((row, reader.line_num) for row in reader))
    start = find_header(rows, name)
    header, body = rows[start], rows[start + 1 :]
    if body and all(len(row) == len(header) + 1 and row[-1].strip() for row in body):
        labels = {row[0] for row in body}
        if len(labels & set(header)) > len(header) / 2:  # R leaves out a matrix's corner
            header = ["", *header]
    is_id = [bool(_ID_NAME.fullmatch(simple_name(cell))) for cell in header]
    is_id[0] = True
    samples = list(zip_longest(*body, fillvalue=""))[: len(header)]
    samples += [()] * (len(header) - len(samples))
    # An id such as 1.10 proves nothing about the numbers.
    evidence = ([c for c in cells if not ids or "," in c] for cells, ids in zip(samples, is_id))
    decimal = decimal or find_decimal(evidence, separator)
    is_text = [_numbers(cells, decimal, ids) is None for cells, ids in zip(samples, is_id)]
    layout = _Layout(name, separator, decimal, header, is_id, is_text, _Words())
    return layout, list(rows[:start]), sum(map(len, lines[: ends[start]])), ends[start] + 1


def _block_bounds(text: str, start: int) -> Iterator[tuple[int, int]]:
    while start < len(text):
        end = text.find("\n", start + BLOCK) + 1 or len(text)
        quotes = text.count('"', start, end)
        while quotes % 2 and end < len(text):  # a quoted cell goes on over the line's end
            further = text.index("\n", end) + 1
            quotes += text.count('"', end, further)
            end = further
        yield start, end
        start = end


def _regular_block(block: str, line: int, layout: _Layout) -> _Block | None:
    """Parse a block with one full row on each line, or return None."""
    count = block.count("\n")
    if block.startswith(("\n", " \n")) or not block.strip() or layout.separator == SPACES:
        return None
    if block.count('"') % 2 or ' "' in block or _has_code(block, layout):
        return None
    if layout.decimal in (",", EITHER_MARK) and "." in block:
        return None
    if layout.decimal == "," and layout.separator != "," and not any(layout.is_text):
        block = block.replace(",", ".")
    kinds = [("", object if text else np.float64) for text in layout.is_text]
    try:
        rows = np.loadtxt(
            io.StringIO(block),
            np.dtype(kinds),
            delimiter=layout.separator,
            comments=None,
            quotechar='"',
            ndmin=1,
        )
    except ValueError:
        return None
    columns = [np.ascontiguousarray(rows[name]) for name in rows.dtype.names or ()]
    if len(rows) != count or not all(map(_is_exact, columns, layout.is_id)):
        return None
    if all(layout.is_text):  # an empty row or a second header would pass unseen
        return None
    columns = [
        layout.words.column(column) if column.dtype == object else column for column in columns
    ]
    return _Block(columns, np.arange(line, line + count), [])


def _has_code(block: str, layout: _Layout) -> bool:
    """Say whether a column of numbers has a cell like "007", or one of ids a cell like "12E3"."""
    codes = np.frombuffer(("\n" + block).encode("utf-8", "replace"), np.uint8)
    is_digit = (codes >= ord("0")) & (codes <= ord("9"))
    ends_cell = (codes == ord("\n")) | (codes == ord(layout.separator))
    opens = ends_cell | (codes == ord(" ")) | (codes == ord('"'))
    padded = np.flatnonzero(opens[:-2] & (codes[1:-1] == ord("0")) & is_digit[2:])
    exponent = np.flatnonzero(is_digit[:-2] & (codes[1:-1] | 32 == ord("e")) & is_digit[2:])
    if not len(padded) and not len(exponent):
        return False
    ends, width = np.flatnonzero(ends_cell), len(layout.header)
    if len(ends) - 1 != block.count("\n") * width:  # separators inside cells hide the columns
        return True
    columns = [(np.searchsorted(ends, at, "right") - 1) % width for at in (padded, exponent)]
    numeric = ~np.array(layout.is_text)
    return bool(numeric[columns[0]].any() or (numeric & layout.is_id)[columns[1]].any())


def _is_exact(column: Array, is_id: bool) -> bool:
    if column.dtype == object:
        return True
    if is_id:
        return whole_if_possible(column).dtype == np.int64
    return not (np.abs(column) >= 2**53).any()


def _irregular_block(block: str, line: int, layout: _Layout) -> _Block:
    width = len(layout.header)
    reader = split_rows(io.StringIO(block), layout.separator, strict=True)
    rows, numbers, short = [], [], []
    number = line
    try:
        for row in reader:
            if "".join(row).strip() and (row != layout.header or not row[-1][:1].isalpha()):
                if len(row) > width and "".join(row[width:]).strip():
                    raise _too_wide(layout, number, len(row))
                if len(row) < width and layout.header[len(row)].strip():
                    short.append(number)
                rows.append(row)
                numbers.append(number)
            number = line + reader.line_num
    except csv.Error:
        message = tr(
            "{file}, row {number}: a quotation mark is not closed, or stands inside a cell.",
            file=layout.name,
            number=number,
        )
        raise InputError(message) from None
    cells = list(zip_longest(*rows, fillvalue=""))[:width]
    cells += [("",) * len(rows)] * (width - len(cells))
    columns = [
        layout.words.column(part)
        if (found := _numbers(part, layout.decimal, ids)) is None
        else found
        for part, ids in zip(cells, layout.is_id)
    ]
    return _Block(columns, np.array(numbers, dtype=np.int64), short)


def _too_wide(layout: _Layout, number: int, count: int) -> InputError:
    message = tr(
        "{file}, row {number} has {count} cells, but the header has {expected}. "
        "Look for a decimal comma, or for a separator inside a cell without quotation marks.",
        file=layout.name,
        number=number,
        count=count,
        expected=len(layout.header),
    )
    return InputError(message)


def _numbers(cells: Sequence[str], decimal: str, is_id: bool) -> Array | None:
    """Return the cells as numbers, if every one is plainly that."""
    if is_id:
        doubtful = not all(_PLAIN_ID.fullmatch(cell.strip()) for cell in set(cells))
    else:
        doubtful = bool(_NOT_FOR_FLOATS.search("\n".join(cells)))
    return None if doubtful else plain_numbers(cells, decimal)


def _cleaned(cell: str) -> str | None:
    cell = cell.strip()
    if cell.startswith('="') and cell.endswith('"'):  # how exports keep Excel from eating zeros
        return cell[2:-1]
    return cell[1:] if cell[:1] == "'" and cell[1:].startswith(FORMULA_STARTS) else cell or None


def _joined(parts: tuple[Array, ...]) -> Array:
    if all(part.dtype != object for part in parts):
        return whole_if_possible(np.concatenate(parts))
    return np.concatenate([part if part.dtype == object else _boxed(part) for part in parts])


def _boxed(values: Array) -> Array:
    return np.where(np.isnan(values), None, whole_if_possible(values).astype(object))  # type: ignore


def _note_short_rows(table: Table, numbers: list[int]) -> None:
    last = table.row_numbers[-1] if table.row_numbers is not None and len(table) else 0
    numbers = [number for number in numbers if number <= last]
    if numbers:
        message = tr(
            "Rows of {table} with fewer cells than the header: {count}, first row {number}. "
            "The missing cells were taken as empty.",
            table=table.name,
            count=len(numbers),
            number=numbers[0],
        )
        table.notes.assume("short_rows", len(numbers), message)
