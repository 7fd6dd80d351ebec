"""Reads the full matrices in a transaction file: rows such as "1 2:10.5 3:4" under a heading."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...core import InputError, Notes, Table, listed, require_count, require_memory, tr
from ..records import Cells, pair_table
from ..text import read_text
from .records import Record, records

_HEADING = re.compile(r"([adm])\s+(?:mat\w*\s*=\s*)?(m[fods])\s*([^\s=]*)(.*)", re.IGNORECASE)
_ALL = -1  # the word "all" in place of a zone
_LARGEST_ZONE = 10**15
_BYTES_PER_CELL = 80


@dataclass
class _Matrix:
    name: str
    default: float
    adds_up: bool  # else a cell that comes again replaces the earlier one
    zones: list[int] = field(default_factory=list)  # origin, destination, origin …
    values: list[float] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)


def read_emme_matrices(path: Path, encoding: str = "", wanted: str = "") -> Table:
    """Return the pairs, with a column such as "mf1 cars" for the wanted matrix, or for each."""
    notes = Notes()
    matrices: dict[str, _Matrix] = {}
    current, has_heading = None, False
    for record in records(path, read_text(path, notes, encoding, any_code_page=True), "matrices"):
        if record.section != "matrices" or not record.text:
            continue
        if heading := _HEADING.fullmatch(record.text.strip()):
            current, has_heading = _begin(record, heading, matrices), True
        elif current is not None:
            _add_row(record, current)
        elif not has_heading:
            raise record.error()
    if not matrices:
        raise InputError(tr("{file} holds no matrix.", file=path.name))
    zones = np.unique(np.concatenate([np.array(m.zones, np.int64) for m in matrices.values()]))
    zones = zones[zones != _ALL]
    matrices = _chosen(path, matrices, wanted) if wanted else matrices
    table = pair_table(path, {m.name: _cells(path, m, zones) for m in matrices.values()})
    if spread := [m.name for m in matrices.values() if m.default or _ALL in m.zones]:
        message = tr(
            "In {file}, {matrices} has a value for all zones. It was applied to the {count} zones "
            "that the file names.",
            file=path.name,
            matrices=listed(spread),
            count=len(zones),
        )
        notes.warn(message)
    table.notes = notes
    return table


def _chosen(path: Path, matrices: dict[str, _Matrix], wanted: str) -> dict[str, _Matrix]:
    number = "mf" + wanted.lower().removeprefix("mf").lstrip("0")
    for key, matrix in matrices.items():
        if number == key or wanted.lower() in (
            matrix.name.lower(),
            matrix.name.lower()[len(key) + 1 :],
        ):
            return {key: matrix}
    message = tr(
        "{file} has no matrix “{name}”. It has: {matrices}.",
        file=path.name,
        name=wanted,
        matrices=listed((matrix.name for matrix in matrices.values()), 60),
    )
    raise InputError(message)


def _begin(record: Record, heading: re.Match[str], matrices: dict[str, _Matrix]) -> _Matrix | None:
    """Return the matrix that the next rows belong to, or None for a vector or a scalar."""
    code, key = heading[1].lower(), heading[2].lower() + heading[3].lstrip("0").strip("\"'")
    if code == "d":
        matrices.pop(key, None)
    if code == "d" or not key.startswith("mf"):
        return None
    fields = record.fields(heading[4], ("name", "default", "description"))
    stated = fields.get("default", "0")
    adds_up = stated.lower().startswith("inc")
    if code == "m" and key in matrices:
        matrices[key].adds_up = adds_up
        return matrices[key]
    try:
        default = float(stated)
    except ValueError:  # the description has taken its place
        default = 0.0
    if not math.isfinite(default):
        raise record.error()
    matrices[key] = _Matrix(f"{key} {fields.get('name', '')}".strip(), default, adds_up)
    return matrices[key]


def _add_row(record: Record, matrix: _Matrix) -> None:
    origin, *cells = record.text.replace(":", " ").replace(",", " ").split() or [""]
    try:
        start, *ends = (_zone(word) for word in (origin, *cells[::2]))
        values = [float(word) for word in cells[1::2]]
    except ValueError:
        raise record.error() from None
    marks = record.text.count(":")
    if len(ends) != len(values) or marks not in (0, len(ends)) or not math.isfinite(sum(values)):
        raise record.error()
    for end in ends:
        matrix.zones += start, end
    matrix.values += values
    matrix.lines += [record.number] * len(values)


def _zone(word: str) -> int:
    if word.lower() == "all":
        return _ALL
    if not 0 <= int(word) < _LARGEST_ZONE:
        raise ValueError(word)
    return int(word)


def _cells(path: Path, matrix: _Matrix, zones: np.ndarray) -> Cells:
    origin, destination = np.array(matrix.zones, np.int64).reshape(-1, 2).T
    cells = Cells(origin, destination, np.array(matrix.values), np.array(matrix.lines, np.int64))
    if matrix.default or _ALL in matrix.zones:
        return _spread(path, matrix, cells, zones)
    if matrix.adds_up:
        return cells
    key = np.searchsorted(zones, origin) * len(zones) + np.searchsorted(zones, destination)
    last = len(key) - 1 - np.unique(key[::-1], return_index=True)[1]
    return Cells(*(part[last] for part in cells))


def _spread(path: Path, matrix: _Matrix, cells: Cells, zones: np.ndarray) -> Cells:
    size = len(zones)
    require_count("matrix", size, path.name)
    require_memory(size**2 * _BYTES_PER_CELL, path.name)
    values, lines = np.full((size, size), matrix.default), np.ones((size, size), np.int64)
    places = {_ALL: slice(None), **{zone: at for at, zone in enumerate(zones.tolist())}}
    for origin, destination, value, line in zip(*(part.tolist() for part in cells)):
        at = places[origin], places[destination]
        values[at], lines[at] = value + values[at] * matrix.adds_up, line  # type: ignore
    return Cells(np.repeat(zones, size), np.tile(zones, size), values.ravel(), lines.ravel())
