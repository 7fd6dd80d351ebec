"""Reads cells that hold lists and records: as JSON, or as Python, QGIS or DuckDB print them."""

from __future__ import annotations

import contextlib
import json
import re
from typing import Any

from ...core import Table, cell_error, distinct, tr
from ..columns import field_of

_NUMPY = re.compile(r"array\(|,\s*dtype=\w+\)|(?<=\])\)")
_TOKEN = re.compile(
    r"""\s*(?:([\[\]{}])|[,;]|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\s*(:|=>)?|([^\[\]{},;"']+))"""
)
_NOTHING = ("", "none", "null", "nan")


def nested(table: Table, name: str) -> list[list[dict[str, Any]]]:
    """Return the records in each cell of a field, which may be missing."""
    column = field_of(table, name)
    if column is None:
        return [[]] * len(table)
    found, position = distinct(table.columns[column])
    parsed = []
    for at, cell in enumerate(found.tolist()):
        try:
            parsed.append(records(_parse(cell)) if isinstance(cell, str) else [])
        except (ValueError, RecursionError):
            advice = tr(
                "It must be a whole list in JSON. A shapefile cuts long texts short, so use a "
                "GeoPackage or GeoJSON."
            )
            raise cell_error(table, column, position.tolist().index(at), advice) from None
    return [parsed[at] for at in position.tolist()]


def records(value: Any) -> list[dict[str, Any]]:
    """Return a record, or a list of records, as a list."""
    found = as_list(value)
    if not all(isinstance(item, dict) for item in found):
        raise ValueError("no record")
    return found


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def _parse(text: str) -> Any:
    with contextlib.suppress(ValueError):
        return json.loads(text)
    text = _NUMPY.sub("", text)
    # Each open list or record, with the key that waits for its value.
    top: Any = {} if re.match(r'"[^"]*"=>', text) else []
    stack: list[list[Any]] = [[top, None]]
    for bracket, quoted, is_key, bare in _TOKEN.findall(text):
        if is_key:
            stack[-1][1] = quoted[1:-1]
        elif bracket in ("]", "}"):
            if len(stack) == 1:
                raise ValueError("not opened")
            stack.pop()
        elif bracket or quoted or bare.strip():
            value: Any = {"[": [], "{": {}}[bracket] if bracket else _plain(quoted, bare.strip())
            holder, key = stack[-1]
            if isinstance(holder, list):
                holder.append(value)
            elif key is not None:
                holder[key], stack[-1][1] = value, None
            if bracket:
                stack.append([value, None])
    if len(stack) > 1:
        raise ValueError("not closed")
    return top[0] if isinstance(top, list) and len(top) == 1 else top


def _plain(quoted: str, bare: str) -> str | None:
    if quoted:
        return re.sub(r"\\(.)", r"\1", quoted[1:-1])
    return None if bare.casefold() in _NOTHING else bare
