"""Finds a field of the roads, or an AB/BA pair of fields, and reads it link by link."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from ..core import (
    Array,
    Flags,
    Floats,
    Table,
    cell_error,
    distinct,
    find_column,
    numbers,
    texts,
    tr,
)
from ..model import Network

_SIDES = (("ab", "ba"), ("ft", "tf"), ("fwd", "bwd"), ("forward", "backward"), ("fw", "bw"))
_FLAGS = {
    **dict.fromkeys(("1", "-1", "true", "t", "yes", "y", "x", "on"), True),
    **dict.fromkeys(("", "0", "false", "f", "no", "n", "off", "null"), False),
}

Reader = Callable[[Table, str], Array]


class Pair(NamedTuple):
    """The columns that hold one quantity for each direction; they may be the same."""

    ab: str
    ba: str

    @property
    def paired(self) -> bool:
        return self.ab != self.ba

    def __str__(self) -> str:
        return f"{self.ab} / {self.ba}" if self.paired else self.ab


class Links(NamedTuple):
    """Directed links as rows of a table."""

    row: Array
    backward: Flags

    def read(self, table: Table, pair: Pair, reader: Reader) -> Array:
        """Return a value for each link. Cells that no link uses may hold anything."""
        if not pair.paired:
            return _read_rows(table, pair.ab, self.row, reader)
        ab = _read_rows(table, pair.ab, self.row[~self.backward], reader)
        ba = _read_rows(table, pair.ba, self.row[self.backward], reader)
        values = np.empty(len(self.row), dtype=np.result_type(ab, ba))
        values[~self.backward], values[self.backward] = ab, ba
        return values

    def column(self, pair: Pair, link: int) -> str:
        return pair.ba if self.backward[link] else pair.ab


def _read_rows(table: Table, column: str, rows: Array, reader: Reader) -> Array:
    used = np.zeros(len(table), dtype=bool)
    used[rows] = True
    if used.all():
        return reader(table, column)[rows]
    return reader(narrowed(table, column).take(used), column)[(np.cumsum(used) - 1)[rows]]


def narrowed(table: Table, column: str, cells: Array | None = None) -> Table:
    """Return a table of one column, or of `cells` in its place, that names rows as before."""
    return Table(
        table.name,
        {column: table.columns[column] if cells is None else cells},
        row_numbers=table.row_numbers,
        rows_are_features=table.rows_are_features,
        hints=table.hints,
    )


def words(name: str) -> list[str]:
    """Split a field's name at punctuation and where a capital follows a small letter."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())


def bare_name(name: str) -> str:
    """Return a field's name without punctuation, capitals and the AB of a pair."""
    return "".join(word for word in words(name) if word != "ab")


def field_of(table: Table, *names: str) -> str | None:
    """Return the first of these fields, in any case and punctuation, or as a shapefile cuts it."""
    columns = {"".join(words(column)): column for column in reversed(table.columns)}
    for name in names:
        if name in table.columns:
            return name
        if whole := columns.get("".join(words(name))):
            return whole
        cut = [column for column in table.columns if column.casefold() == name[:10].casefold()]
        if cut:
            return cut[0]
    return None


def pairs(table: Table) -> dict[Pair, str]:
    """Return the AB/BA pairs of fields, each with its name without the direction."""
    columns = {column.casefold(): column for column in table.columns}
    found = {}
    for name, column in columns.items():
        for ab, ba in _SIDES:
            for side in re.finditer(ab, name):
                before, after = name[: side.start()], name[side.end() :]
                if before + ba + after in columns:
                    found[Pair(column, columns[before + ba + after])] = f"{before} {after}"
    return found


def named_source(table: Table, name: str, setting: str | None = None) -> Pair:
    """Return the field called `name` or its pair; "toll" also finds toll_ab and toll_ba."""
    all_pairs = pairs(table)
    if find_column(table, [name]) is None and name not in table.columns:
        for pair, stem in all_pairs.items():
            if words(stem) == words(name):
                return pair
    column = find_column(table, (), name, setting) or name
    return next((pair for pair in all_pairs if column in pair), Pair(column, column))


def usual_pair(table: Table, stems: Iterable[str], units: Iterable[str] = ()) -> Pair | None:
    """Return the pair or field with the first of these names, which may end in a unit."""
    all_pairs = pairs(table)
    paired = {column for pair in all_pairs for column in pair}
    single = {Pair(column, column): column for column in table.columns if column not in paired}
    named = {pair: bare_name(name) for pair, name in {**all_pairs, **single}.items()}
    endings = ["", *units]
    for stem in stems:
        for pair, name in named.items():
            if name.startswith(stem) and name[len(stem) :] in endings:
                find_column(table, [pair.ab])  # refuses two that differ only in letter case
                return pair
    return None


def amounts(table: Table, column: str) -> Floats:
    """Return the cells as numbers that are not negative, with NaN where they are blank."""
    return numbers(table, column, minimum=0)


def coded(table: Table, column: str, codes: dict[str, int], advice: str) -> Array:
    """Return the code of each cell's text, in any letter case; `advice` lists what is allowed."""
    found, position = distinct(table.columns[column])
    names = texts(narrowed(table, column, found), column)
    known = np.array([name.casefold() in codes for name in names], dtype=bool)
    if not known.all():
        raise cell_error(table, column, int(np.argmin(known[position])), advice)
    return np.array([codes[name.casefold()] for name in names], dtype=np.int8)[position]


def flags(table: Table, column: str) -> Flags:
    """Return the cells as yes or no; a blank cell is no."""
    return coded(table, column, dict(_FLAGS), tr("It must be yes or no, or 1 or 0.")).astype(bool)


def link_values(
    network: Network, field: str, reader: Reader, fill: object, setting: str | None = None
) -> Array:
    """Return a field of the roads for each link, by direction if it is one of an AB/BA pair.

    Connectors take `fill`.
    """
    table = network.roads or Table("", {})
    on_road = network.row >= 0
    links = Links(network.row[on_road], network.backward[on_road])
    found = links.read(table, named_source(table, field, setting), reader)
    values = np.full(network.link_count, fill, dtype=found.dtype)
    values[on_road] = found
    return values


def link_tolls(network: Network, field: str, setting: str | None = None) -> Floats:
    """Return a charge for each link. The pieces of a road that was split share it by length."""
    tolls = np.nan_to_num(link_values(network, field, amounts, 0.0, setting))
    if network.share is not None:
        tolls[: len(network.share)] *= network.share
    return tolls


def link_flags(network: Network, field: str, setting: str | None = None) -> Flags:
    """Return a yes-or-no field for each link; blank cells and connectors are no."""
    return link_values(network, field, flags, False, setting)
