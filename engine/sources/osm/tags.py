"""Finds OpenStreetMap's tags, in fields of their own or in other_tags."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

from ...core import Array, Flags, Floats, Longs, Table, as_text, distinct, objects
from ..columns import words

SIDES = (":forward", ":backward")
AND = "&"  # between the values of the ways that one row was merged from
LEVELS = {"bridge": "bridge", "tunnel": "tunnel", "level": "layer"}  # by quantity
VEHICLES = ("motorcar", "motor_vehicle", "vehicle", "access")  # for cars, the most specific first
RESERVED = ("bus", "psv", "hov")  # who may have lanes of their own
CONDITIONAL = [f"{key}:conditional" for key in (*VEHICLES, "oneway", "maxspeed")]

_SIDED = (
    *(*VEHICLES, "hgv", "taxi", *RESERVED, "maxspeed", "lanes"),
    *(key for mode in RESERVED for key in (f"lanes:{mode}", f"{mode}:lanes")),
)
_KEYS = (
    *_SIDED,
    *LEVELS.values(),
    *("oneway", "junction", "area", "route", "ferry", "duration", "barrier", "locked", "ref"),
    *("maxweight", "maxweightrating", "maxweight:hgv", "maxweightrating:hgv"),
    *(key + side for key in _SIDED for side in SIDES),
    *("oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "lanes:both_ways"),
    *CONDITIONAL,
)
_TAG = re.compile('(?:^|,) ?"(' + "|".join(_KEYS) + r')" ?(?:=>|:) ?"((?:[^"\\]|\\.)*)"')
# A shapefile cuts the names of its fields to ten letters.
_KEY_OF = {"".join(words(key[:cut])): key for cut in (10, 99) for key in reversed(_KEYS)}
_ITEM = re.compile(r"""'([^']*)'|"([^"]*)"|([^\s,\[\]]+)""")


class Tags:
    """The tags that matter to traffic, for each row of a table."""

    def __init__(self, table: Table, wanted: Flags) -> None:
        self._rows = len(table)
        self._texts: dict[str, tuple[list[str], Longs]] = {}  # as many rules read the same tag
        by_name = {"".join(words(column)): cells for column, cells in table.columns.items()}
        packed = by_name.get("othertags")
        self.are_packed = packed is not None
        self._cells = {} if packed is None else _unpacked(np.where(wanted, packed, np.array(None)))
        self._cells.update({_KEY_OF[name]: by_name[name] for name in by_name if name in _KEY_OF})

    def has(self, key: str) -> bool:
        return key in self._cells

    def cells(self, key: str) -> Array:
        return self._cells[key] if key in self._cells else np.full(self._rows, np.nan)

    def read(self, key: str, rule: Callable[[str], float]) -> Floats:
        """Apply a rule to each value, in small letters; a missing tag is ""."""
        if key not in self._cells:
            return np.full(self._rows, rule(""), dtype=np.float64)
        if key not in self._texts:
            found, position = distinct(self._cells[key])
            self._texts[key] = [AND.join(items(it)).casefold() for it in found.tolist()], position
        texts, position = self._texts[key]
        return np.array([rule(text) for text in texts], dtype=np.float64)[position]

    def first(self, keys: list[str], rule: Callable[[str], float]) -> Floats:
        """Return for each row the first of these tags of which the rule makes a number."""
        values = np.full(self._rows, np.nan)
        for key in filter(self.has, keys):
            values = np.where(np.isnan(values), self.read(key, rule), values)
        return values

    def turn_round(self, rows: Flags) -> None:
        """Swap forward and backward in rows that run against their way."""
        for key in _SIDED:
            keys = [key + side for side in SIDES]
            if any(map(self.has, keys)):
                along, against = (self.cells(each).astype(object) for each in keys)
                swapped = np.where(rows, against, along), np.where(rows, along, against)
                self._cells.update(zip(keys, swapped))
        self._texts.clear()


def items(cell: object) -> list[str]:
    """Return the values of a cell that may hold a list, as Python prints one."""
    text = as_text(cell)
    if text[:1] + text[-1:] != "[]":
        return [text] if text not in ("", "nan") else []
    return [item for found in _ITEM.findall(text) if (item := "".join(found)) not in ("", "nan")]


def key_of(column: str) -> str | None:
    """Return the tag that a field is called after, if any."""
    return _KEY_OF.get("".join(words(column)))


def _unpacked(other_tags: Array) -> dict[str, Array]:
    found, position = distinct(other_tags)
    tags = [dict(_TAG.findall(text.lstrip("{"))) if isinstance(text, str) else {} for text in found]
    used = set().union(*tags)
    return {key: objects(row.get(key) for row in tags)[position] for key in used}
