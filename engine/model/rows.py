"""Remembers where in its table each pair's trips stand, in four bytes a pair."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core import Array, Flags, Indices, Longs, Table, tr

_NO_ROW = np.iinfo(np.int32).min  # a feature id may be 0 or negative


class Source(NamedTuple):
    """A table of trips without its cells, which need not stay in memory."""

    name: str
    rows_are_features: bool
    kind: str  # "list", "matrix", "transposed" or "omx"
    matrix: str = ""  # its name in an OMX file

    def place(self, number: int, origin: str, destination: str) -> str:
        """Name a row, or a matrix's cell, so that the user can find it."""
        if self.kind == "omx":
            text = tr("{table}, matrix “{matrix}”, cell {origin} → {destination}")
            return text.format(
                table=self.name, matrix=self.matrix, origin=origin, destination=destination
            )
        numbers = np.array([number])
        row = Table(self.name, {}, None, None, numbers, self.rows_are_features).place(0)
        if self.kind == "list":
            return row
        column = origin if self.kind == "transposed" else destination
        return tr("{place}, column “{column}”", place=row, column=column)


class ClassRows(NamedTuple):
    """The numbers of the rows that hold one class's trips."""

    source: Source
    number: Array  # one row for each pair; it is _NO_ROW where the class has no trips
    repeated_pair: Array  # sorted, with an entry for each further row of a pair
    repeated_number: Array

    @classmethod
    def of(cls, source: Source, numbers: Array, pair: Longs, pair_count: int) -> ClassRows:
        """`numbers` and `pair` have an entry for each row or cell with trips."""
        number = np.full(pair_count, _NO_ROW, numbers.dtype)
        number[pair] = numbers
        further = np.flatnonzero(number[pair] != numbers)
        further = further[np.argsort(pair[further])]
        return cls(source, number, pair[further].astype(np.int32), numbers[further])

    def numbers(self, pair: int) -> Array:
        """Return the numbers of all rows of a pair, in order."""
        first, last = np.searchsorted(self.repeated_pair, np.array([pair, pair + 1], np.int32))
        return np.unique(np.append(self.repeated_number[first:last], self.number[pair]))


@dataclass(frozen=True)
class DemandRows:
    """A type of its own, by which a batch's key knows to pass over it."""

    by_class: tuple[ClassRows, ...]
    names: tuple[str, ...]  # of the classes
    origin: Indices  # the demand's own arrays, not copies
    destination: Indices

    def cover(self, wanted: Flags) -> bool:
        """Say whether each of the wanted trips, by class and pair, has a row."""
        return not any((r.number[own] == _NO_ROW).any() for r, own in zip(self.by_class, wanted))


def row_numbers(table: Table) -> Array:
    """Return the numbers by which `Table.place` calls the rows, in 32 bits if they fit."""
    if table.row_numbers is None:
        return np.arange(1, len(table) + 1, dtype=np.int32)
    narrow = table.row_numbers.astype(np.int32)
    return narrow if np.array_equal(narrow, table.row_numbers) else table.row_numbers
