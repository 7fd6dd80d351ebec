"""Reads the cells of an Excel workbook.

GDAL can too, but it stops at 2,000 columns, too few for a matrix, and hides uncalculated formulas.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from xml.parsers import expat

from ...core import InputError, Table, require_memory, tr
from ..gis import choose_layer, usual_layers
from ..text import damaged
from .dialect import find_decimal
from .grid import SAMPLE_ROWS, grid_table

Attributes = dict[str, str]

_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError)
_DATE_FORMATS = {*range(14, 23), *range(45, 48)}
_ANY_CELL = re.compile(rb"<(\w+:)?(v|is|f)[ >]")
_NUMBER_CELL = re.compile(rb'<(\w+:)?c(?: (?!t=)[\w:]+="[^"]*"| t="n")*>\s*<(\w+:)?[vf]\b')
_MOST_COLUMNS = 16_384
_MEMORY_PER_BYTE = 3


def read_xlsx(path: Path, role: str = "", sheet: str = "") -> Table:
    """Return the named sheet, or the only one that has a fitting name or numbers."""
    try:
        with zipfile.ZipFile(path) as book:
            require_memory(sum(p.file_size for p in book.infolist()) * _MEMORY_PER_BYTE, path.name)
            parts = _sheets(book)
            names = list(parts) if sheet else _likely_sheets(book, parts, role)
            if not names:
                raise InputError(tr("{file} is empty.", file=path.name))
            sheet = choose_layer(path, dict.fromkeys(names, ""), role, sheet)
            cells = _Cells(_shared_strings(book), _date_styles(book))
            _parse(book, parts[sheet], cells.start, cells.end, cells.pieces.append)
    except (*_DAMAGE, NotImplementedError, RuntimeError) as error:
        raise damaged(path, error) from None
    name = path.name if len(parts) == 1 else f"{path.name} ({sheet})"
    table = grid_table(name, cells.rows, cells.numbers)
    table.path = str(path)
    table.hints.update(format="sheet", layer=sheet, decimal=find_decimal(cells.rows[:SAMPLE_ROWS]))
    return table


def _parse(
    book: zipfile.ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_declaration: object) -> None:
        raise ValueError("DOCTYPE")  # no workbook has one, and its entities could fill the memory

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text
    with book.open(part) as stream:
        parser.ParseFile(stream)


@cache
def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _elements(book: zipfile.ZipFile, part: str) -> list[tuple[str, Attributes]]:
    found: list[tuple[str, Attributes]] = []

    def start(tag: str, attributes: Attributes) -> None:
        found.append((_local(tag), {_local(key): value for key, value in attributes.items()}))

    if part in book.namelist():
        _parse(book, part, start)
    return found


def _sheets(book: zipfile.ZipFile) -> dict[str, str]:
    """Return each sheet's part in the archive, by name."""
    book.getinfo("xl/workbook.xml")
    relations = _elements(book, "xl/_rels/workbook.xml.rels")
    targets = {item["Id"]: item["Target"] for tag, item in relations if tag == "Relationship"}
    return {
        item["name"]: posixpath.normpath(posixpath.join("xl", targets[item["id"]])).lstrip("/")
        for tag, item in _elements(book, "xl/workbook.xml")
        if tag == "sheet"
    }


def _likely_sheets(book: zipfile.ZipFile, parts: dict[str, str], role: str) -> list[str]:
    """Pass over empty sheets, and over sheets of remarks where another has numbers."""
    filled, numeric = [], []
    for name, part in parts.items():
        with book.open(part) as stream:
            start = stream.read(2**20)
        if _ANY_CELL.search(start):
            filled.append(name)
        if _NUMBER_CELL.search(start):
            numeric.append(name)
    return filled if usual_layers(filled, role) else numeric or filled


def _shared_strings(book: zipfile.ZipFile) -> list[str]:
    cells = _Cells([], set())
    if "xl/sharedStrings.xml" in book.namelist():
        _parse(book, "xl/sharedStrings.xml", cells.start, cells.end, cells.pieces.append)
    return cells.strings


def _date_styles(book: zipfile.ZipFile) -> set[str]:
    """Return the styles that show a date: Excel makes one of "1.5" or "3-4" without asking."""
    formats, styles, in_cell_styles = set(_DATE_FORMATS), [], False
    for tag, item in _elements(book, "xl/styles.xml"):
        if tag == "numFmt":
            code = re.sub(r'"[^"]*"|\[[^]]*]|[\\_*].', "", item.get("formatCode", "")).lower()
            if re.search("[dy]|m{3}|h+:m|m+:s", code) and not re.search("general|standard", code):
                formats.add(int(item["numFmtId"]))
        elif tag in ("cellXfs", "cellStyleXfs"):
            in_cell_styles = tag == "cellXfs"
        elif tag == "xf" and in_cell_styles:
            styles.append(int(item.get("numFmtId", 0)))
    return {str(index) for index, number in enumerate(styles) if number in formats}


@cache
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + ord(letter) - ord("A") + 1
    if not 0 < index <= _MOST_COLUMNS:
        raise ValueError(letters)
    return index - 1


class _Cells:
    """Collects a sheet's rows, or the shared strings, from the parser's events."""

    def __init__(self, strings: list[str], date_styles: set[str]) -> None:
        self.strings = strings
        self.rows: list[list[object]] = []
        self.numbers: list[int] = []
        self.pieces: list[str] = []
        self._date_styles = date_styles
        self._cell: Attributes = {}
        self._column = -1
        self._value = self._formula = self._before_phonetics = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = _local(tag)
        self.pieces.clear()
        if tag in ("c", "si"):
            self._cell, self._value, self._formula = attributes, "", ""
        elif tag == "row":
            self.numbers.append(int(attributes.get("r", (self.numbers or [0])[-1] + 1)))
            self.rows.append([])
            self._column = -1
        elif tag == "rPh":
            self._before_phonetics = self._value

    def end(self, tag: str) -> None:
        tag = _local(tag)
        if tag in ("v", "t"):
            self._value += "".join(self.pieces)
        elif tag == "c":
            self._store()
        elif tag == "f":
            self._formula = "=" + "".join(self.pieces)
        elif tag == "rPh":
            self._value = self._before_phonetics
        elif tag == "si":
            self.strings.append(self._value)

    def _store(self) -> None:
        letters = self._cell.get("r", "").rstrip("0123456789")
        self._column = _column_index(letters) if letters else self._column + 1
        if (value := self._meaning()) != "":
            row = self.rows[-1]
            row.extend([None] * (self._column + 1 - len(row)))
            row[self._column] = value

    def _meaning(self) -> object:
        """Dates and formulas without a result become text, which no field of numbers accepts."""
        kind = self._cell.get("t", "n")
        if not self._value:
            return "" if kind == "str" else self._formula
        if kind == "s":
            return self.strings[int(self._value)]
        if kind not in ("n", "b"):
            return self._value
        if self._cell.get("s") in self._date_styles:
            return tr("a date or time ({number})", number=self._value)
        return float(self._value)
