"""Which separator and which decimal mark a text table uses."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from typing import Any

from ...core import EITHER_MARK, numeral
from .grid import is_number

SPACES = " "  # any run of spaces
_SEPARATORS = "\t;|,"  # in a tie the earlier wins, since text seldom holds it
_ANY_SEPARATOR = re.compile(f"[{_SEPARATORS}]")
_STATED = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
_LONGEST_CELL = 2**30  # a line's WKT may be far longer than the csv module expects


def split_rows(lines: Iterable[str], separator: str, *, strict: bool = False) -> Any:
    """Return a csv reader of the lines."""
    csv.field_size_limit(_LONGEST_CELL)
    if separator == SPACES:
        lines = (line.strip() for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def stated_separator(line: str) -> str:
    """Return the separator of Excel's "sep=;" line, or nothing."""
    stated = _STATED.fullmatch(line.rstrip("\n"))
    return stated[1] if stated and stated[1] != '"' else ""


def find_separator(lines: Sequence[str]) -> str:
    """Return the separator that leaves the most cells with no other separator inside."""
    lines = [line[:2000] for line in lines if line.strip() and not line.startswith("#")]
    scores = {
        separator: sum(
            not _ANY_SEPARATOR.search(cell) or is_number(cell)
            for row in split_rows(lines, separator)
            if len(row) > 1
            for cell in row
        )
        for separator in _SEPARATORS
    }
    best = max(scores, key=scores.__getitem__)
    widths = [len(row) for row in split_rows(lines, SPACES)]
    if len(widths) < 2 or widths[-1] < 2:
        return best if scores[best] else ","
    aligned = max(widths) - min(widths) <= 1 and widths[0] > 1
    if aligned and not _ANY_SEPARATOR.search(lines[0]) and best == ",":
        # The commas may all be decimal ones, unless a later row is a header with commas.
        cells = [cell for line in lines for cell in line.split() if "," in cell]
        if all(map(is_number, cells)):
            return SPACES
    if sum(bool(_ANY_SEPARATOR.search(line)) for line in lines) * 4 < len(lines):
        return SPACES
    return best


def find_decimal(rows: Iterable[Sequence[object]], separator: str = "") -> str:
    """Return the decimal mark that the cells prove, or what to assume where they prove none."""
    proven = set()
    words = {cell for row in rows for cell in row if isinstance(cell, str)}
    for cell in (cell for cell in words if "." in cell or "," in cell):
        marks = [mark for mark in ".," if numeral(cell, mark) is not None]
        if len(marks) == 1:
            proven.add(marks[0])
    if len(proven) == 1:
        return proven.pop()
    # Countries that write 1.500 for fifteen hundred do not put commas between cells.
    return "" if separator in (",", SPACES) else EITHER_MARK
