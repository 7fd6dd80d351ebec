"""Reads Visum's matrices in the formats V (every cell, by rows) and O (a list of pairs)."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...core import (
    Floats,
    InputError,
    Notes,
    Table,
    amount,
    objects,
    plain_numbers,
    precise,
    require_count,
    require_memory,
    tr,
)
from ..records import Cells, bad_line, column_of, pair_table
from ..text import read_text

Line = tuple[int, list[str]]  # its number and its words

_FORMAT = re.compile(r"\$([VOES])([MNR]*)", re.IGNORECASE)
_BYTES_PER_CELL = 150


def read_visum_matrix(path: Path, encoding: str = "") -> Table:
    """Return the pairs and their trips, multiplied by the file's factor."""
    notes = Notes()
    letters, lines = _lines(path, read_text(path, notes, encoding, any_code_page=True))
    if letters[0] not in "VO":
        message = tr(
            "{file} is a file of {program} that Wardrop cannot read. {advice}",
            file=path.name,
            program=f"Visum (${letters})",
            advice=tr("In Visum, save the matrix in the format V or O, or as OMX."),
        )
        raise InputError(message)
    lines = lines["M" in letters :]  # the number of the means of transport
    factor = 1.0
    if "N" not in letters:
        start, end = _numbers(path, _line(path, lines, 0, 2))
        (factor,) = _numbers(path, _line(path, lines, 1, 1))
        _note_header(path, start, end, factor, notes)
        lines = lines[2:]
    cells = _by_rows(path, lines) if letters[0] == "V" else _by_pairs(path, lines)
    table = pair_table(path, {"trips": cells._replace(value=cells.value * factor)})
    table.notes = notes
    return table


def _lines(path: Path, text: str) -> tuple[str, list[Line]]:
    """Return the format's letters, and the lines that hold values, up to the zones' names."""
    lines = [
        (number, words)
        for number, line in enumerate(text.replace(";", " ").split("\n"), 1)
        if (words := line.partition("*")[0].split())
    ]
    found = _FORMAT.fullmatch(lines[0][1][0]) if lines else None
    if found is None:
        raise bad_line(path, 1, text[:120], "Visum")
    marks = [at for at, (_, words) in enumerate(lines) if at and words[0].startswith("$")]
    if marks and not lines[marks[0]][1][0].upper().startswith("$NAME"):
        raise _bad(path, lines[marks[0]])
    return found[0][1:].upper(), lines[1 : marks[0] if marks else None]


def _bad(path: Path, line: Line) -> InputError:
    return bad_line(path, line[0], " ".join(line[1]), "Visum")


def _line(path: Path, lines: list[Line], index: int, width: int) -> list[Line]:
    if index >= len(lines):
        raise InputError(tr("{file} holds no matrix.", file=path.name))
    if len(lines[index][1]) != width:
        raise _bad(path, lines[index])
    return lines[index : index + 1]


def _numbers(path: Path, lines: list[Line], skip: int = 0) -> Floats:
    """Return the words of the lines as numbers, but for the first `skip` of each."""

    def read(part: list[Line]) -> Floats | None:
        words = [word for _, line in part for word in line[skip:]]
        values = plain_numbers(["0" if word == "-" else word.replace(",", ".") for word in words])
        return values if values is not None and np.isfinite(values).all() else None

    values = read(lines)
    if values is None:
        raise _bad(path, next(line for line in lines if read([line]) is None))
    return values


def _note_header(path: Path, start: float, end: float, factor: float, notes: Notes) -> None:
    message = tr(
        "The trips in {file} were multiplied by the factor {factor} that it states.",
        file=path.name,
        factor=precise(factor),
    )
    notes.assume("matrix_factor", factor != 1, message)
    hours = [time // 1 + time % 1 / 0.6 for time in (start, end)]  # 7.30 is half past seven
    span = round(hours[1] - hours[0], 2)
    if span > 0 and span != 1:
        message = tr(
            "{file} holds the trips of {hours} hours. The capacities must be for the same period.",
            file=path.name,
            hours=amount(span),
        )
        notes.warn(message)


def _by_pairs(path: Path, lines: list[Line]) -> Cells:
    if wrong := next((line for line in lines if len(line[1]) != 3), None):
        raise _bad(path, wrong)
    ends = (column_of([words[side] for _, words in lines], is_id=True) for side in (0, 1))
    numbers = np.array([number for number, _ in lines], np.int64)
    return Cells(next(ends), next(ends), _numbers(path, lines, 2), numbers)


def _by_rows(path: Path, lines: list[Line]) -> Cells:
    (stated,) = _numbers(path, _line(path, lines, 0, 1))
    if stated < 1 or stated % 1:
        raise _bad(path, lines[0])
    size, lines = int(stated), lines[1:]
    require_count("matrix", size, path.name)
    widths = np.array([len(words) for _, words in lines], np.int64)
    header = int(np.searchsorted(np.cumsum(widths), size)) + 1  # the lines of zone numbers
    if widths[:header].sum() != size or widths[header:].sum() != size**2:
        message = tr(
            "{file} states {zones} zones, and so needs {needed} values, but holds {count}. Is the "
            "file complete?",
            file=path.name,
            zones=size,
            needed=size**2,
            count=max(int(widths.sum()) - size, 0),
        )
        raise InputError(message)
    require_memory(size**2 * _BYTES_PER_CELL, path.name)
    zones = objects(word for _, words in lines[:header] for word in words)
    if len(set(zones)) < size:
        raise _bad(path, lines[0])
    values = _numbers(path, lines[header:])
    filled = values != 0
    filled[:: size + 1] = True  # so that a zone without trips is still named
    origin, destination = np.divmod(np.flatnonzero(filled), size)
    numbers = np.repeat([number for number, _ in lines[header:]], widths[header:])
    ids = column_of(zones.tolist(), is_id=True)
    return Cells(ids[origin], ids[destination], values[filled], numbers[filled])
