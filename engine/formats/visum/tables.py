"""Reads a $VISION file: tables that each begin with a line such as "$NODE:NO;XCOORD;YCOORD"."""

from __future__ import annotations

import contextlib
import csv
import re
from pathlib import Path

import numpy as np

from ...core import Notes, Table
from ..records import bad_line, column_of
from ..sheets import column_names
from ..text import read_text

_MARKED = re.compile(r'^[ \t]*"?\$.*\n', re.MULTILINE)
_HEADER = re.compile(r'\s*"?\$\s*([^\W\d]\w*)\s*:(.*)\n')
_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]")
_TEXT_FIELD = re.compile(r".*(NAME|CODE|SET|TYPE|TYP)")


class VisumFile:
    """The tables of a file, each read when it is asked for. Names are in capitals."""

    def __init__(self, path: Path, encoding: str = "") -> None:
        self.path = path
        self.notes = Notes()
        self._text = text = read_text(path, self.notes, encoding, any_code_page=True)
        self._parts: dict[str, list[tuple[str, int, int]]] = {}
        marks = list(_MARKED.finditer(text))
        for mark, end in zip(marks, [later.start() for later in marks[1:]] + [len(text)]):
            if header := _HEADER.fullmatch(mark[0]):
                self._parts.setdefault(header[1].upper(), []).append((header[2], mark.end(), end))

    def fields(self) -> dict[str, list[str]]:
        """Return the fields of each table."""
        return {name: _header(parts[0][0])[0] for name, parts in self._parts.items()}

    def tables(self, name: str) -> list[Table]:
        """Return each table of that name; a file that was put together may have several."""
        return [self._read(*part) for part in self._parts.get(name, [])]

    def _read(self, header: str, start: int, end: int) -> Table:
        names, separator = _header(header)
        lines = self._text[start:end].split("\n")
        first = self._text.count("\n", 0, start) + 1
        kept = [at for at, line in enumerate(lines) if line.strip(' ";,\t')[:1] not in ("", "*")]
        cells: list[str] = []
        for at in kept:
            row = lines[at].split(separator)
            if len(row) != len(names) or '"' in lines[at]:
                row = self._irregular(lines[at], separator, len(names), first + at)
            cells += row
        columns = {
            name: _column(name, cells[index :: len(names)]) for index, name in enumerate(names)
        }
        numbers = first + np.array(kept, np.int64)
        return Table(self.path.name, columns, None, None, numbers, path=str(self.path))

    def _irregular(self, line: str, separator: str, width: int, number: int) -> list[str]:
        """Visum quotes nothing, but a spreadsheet that saved the file does, and pads the rows."""
        readings = [line.split(separator)]
        with contextlib.suppress(csv.Error):
            readings.insert(0, next(csv.reader([line], delimiter=separator, skipinitialspace=True)))
        for row in readings:
            if len(row) >= width and not "".join(row[width:]).strip():
                return row[:width]
        raise bad_line(self.path, number, line, "Visum")


def _header(text: str) -> tuple[list[str], str]:
    separator = next((mark for mark in ";\t, " if mark in text.strip()), ";")
    cells = text.upper().replace('"', "").strip().rstrip(separator).split(separator)
    return column_names(cells, len(cells)), separator


def _column(name: str, cells: list[str]) -> np.ndarray:
    cells = [cell.strip() for cell in cells]
    is_text = bool(_TEXT_FIELD.fullmatch(name))
    if not is_text and _DECIMAL_COMMA.search("\n".join(cells)):  # Visum never groups thousands
        cells = [cell.replace(",", ".") if cell.count(",") == 1 else cell for cell in cells]
    return column_of(cells, is_id=is_text)
