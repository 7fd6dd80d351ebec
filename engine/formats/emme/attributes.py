"""Reads a file of extra attributes: their definitions, and then a table of values."""

from __future__ import annotations

from pathlib import Path

from ...core import Notes, Table
from ..records import bad_line, record_table
from ..text import read_text


def read_extra_attributes(path: Path, notes: Notes, encoding: str = "") -> Table:
    """Return the table if it is of links, whose fields begin with inode and jnode."""
    lines = read_text(path, notes, encoding, any_code_page=True).lower().split("\n")
    words = [(number, line.replace(",", " ").split()) for number, line in enumerate(lines, 1)]
    start = next((number for number, line in words if line[:2] == ["inode", "jnode"]), 0)
    names = words[start - 1][1] if start else []
    if not names or not all(name.startswith("@") for name in names[2:]):
        return Table(path.name, {})
    rows = [(number, line) for number, line in words[start:] if line and line[0] != "c"]
    for number, line in rows:
        if len(line) != len(names):
            raise bad_line(path, number, lines[number - 1], "Emme")
    records = [dict(zip(names, line)) for _, line in rows]
    return record_table(path, records, [number for number, _ in rows], names)
