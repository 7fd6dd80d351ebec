"""Carries out the records that add, modify and delete nodes, links, turns, modes and functions."""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path

from ...core import InputError, Notes, Table, tr
from ..records import record_table
from ..text import read_text
from .records import Record, records

_DATA = ("data1", "data2", "data3")
# The fields of each section, and how many of them name the thing.
_SECTIONS = {
    "nodes": (("inode", "xi", "yi", *_DATA, "label"), 1),
    "links": (("inode", "jnode", "length", "modes", "type", "lanes", "vdf", *_DATA), 2),
    "linkvertices": (("inode", "jnode", "vertex", "x", "y"), 3),
    "turns": (("jnode", "inode", "knode", "tpf", *_DATA), 3),
    "modes": (("mode", "description", "type"), 1),
    "functions": (("name", "expression"), 1),
}
_TEXTS = ("modes", "mode", "label", "description", "expression")
_NUMBERED = ("nodes", "links", "linkvertices", "turns")
_CODE = re.compile(r"\s*([admr])([*=]?)(.*)", re.IGNORECASE)
_FUNCTION = re.compile(r"\s*(f[a-z]\s*[0-9]+)\s*=?(.*)", re.IGNORECASE)

Key = tuple[str, ...]
Things = dict[Key, tuple[int, dict[str, str]]]  # each with the line that last changed it


def read_transactions(path: Path, notes: Notes, encoding: str = "") -> dict[str, Table]:
    """Return a table for every kind of section. A node's field `centroid` is 1 or 0."""
    found: dict[str, Things] = defaultdict(dict)
    for record in records(path, read_text(path, notes, encoding, any_code_page=True)):
        things = found[record.section]
        if not record.text:
            things.clear()
        elif record.section == "functions":
            _function(record, things)
        elif record.section in _SECTIONS:
            _carry_out(record, things)
    tables = {}
    for section, (names, _) in _SECTIONS.items():
        lines, rows = list(zip(*found[section].values())) or ((), ())
        names = (*names, "centroid") if section == "nodes" else names
        tables[section] = record_table(path, rows, lines, names, _TEXTS)
    return tables


def _carry_out(record: Record, things: Things) -> None:
    parts = _CODE.fullmatch(record.text)
    if parts is None:
        raise record.error()
    code, mark, text = parts[1].lower(), parts[2], parts[3]
    names, width = _SECTIONS[record.section]
    fields = record.fields(text, names)
    key = tuple(fields[name] for name in names[:width] if name in fields)
    if record.section in _NUMBERED and not all(word.isdecimal() for word in key):
        raise record.error()
    if record.section == "linkvertices" and code in "dr":  # these clear a link's vertices
        vertex = 1
        while things.pop((*key[:2], str(vertex)), None):
            vertex += 1
        return
    if len(key) < width or code == "r":
        raise record.error()
    if record.section == "links":
        if code == "a" and "modes" not in fields:
            raise record.error()
        if fields.get("length") == "*":  # as the crow flies
            fields["length"] = ""
    if record.section == "nodes" and (code == "a" or mark == "*"):
        fields["centroid"] = str(int(mark == "*"))
    _change(record, things, code, key, fields)
    if mark == "=" and record.section == "links":
        _change(record, things, code, key[::-1], {**fields, "inode": key[1], "jnode": key[0]})


def _change(record: Record, things: Things, code: str, key: Key, fields: dict[str, str]) -> None:
    if code == "d":
        things.pop(key, None)
        return
    if code == "m" and key not in things and record.section in ("nodes", "links"):
        message = tr(
            "{file}, row {number} changes a node or link that the file does not add. Export the "
            "whole base network.",
            file=record.path.name,
            number=record.number,
        )
        raise InputError(message)
    before = things[key][1] if code == "m" and key in things else {}
    if fields.get("modes", "").startswith(("+", "-")):
        fields = {**fields, "modes": _changed_modes(before.get("modes", ""), fields["modes"])}
    things[key] = record.number, {**before, **fields}


def _changed_modes(modes: str, changes: str) -> str:
    for sign, letters in re.findall(r"([+-])([^+-]*)", changes):
        modes = "".join(mode for mode in modes if mode not in letters) + letters * (sign == "+")
    return modes


def _function(record: Record, things: Things) -> None:
    """A function's expression goes on over the lines that begin with a space."""
    start = _FUNCTION.fullmatch(record.text[1:]) if record.text[0] in "admADM" else None
    if start:
        name = "".join(start[1].lower().split())
        name = name[:2] + (name[2:].lstrip("0") or "0")
        things.pop((name,), None)
        if record.text[0] not in "dD":
            things[(name,)] = record.number, {"name": name, "expression": start[2].strip()}
    elif things and record.text[0].isspace():
        things[next(reversed(things))][1]["expression"] += record.text.strip()
    else:
        raise record.error()
