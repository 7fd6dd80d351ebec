"""The form in which all data enters and leaves the engine."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from .arrays import Array, Longs
from .crs import Crs
from .messages import tr
from .notes import Notes

STORED_HINTS = ("relative_gap", "capacity_factor")  # a GeoPackage keeps these with a layer


@dataclass
class Table:
    """Named columns of equal length, with optional geometry.

    A column is int64, float64 (NaN is NULL) or object (text, Python numbers, and None for NULL).
    """

    name: str  # the layer or file, as messages call it
    columns: dict[str, Array]
    geometry: Array | None = None  # WKB bytes or None for each row
    crs: Crs | None = None
    row_numbers: Longs | None = None  # a file's line numbers or a layer's feature ids
    rows_are_features: bool = False
    path: str | None = None  # the file behind the table, if there is one
    hints: dict[str, str] = field(default_factory=dict)  # what the format itself states
    notes: Notes = field(default_factory=Notes)  # what reading it had to assume

    def __len__(self) -> int:
        for column in self.columns.values():
            return len(column)
        return 0 if self.geometry is None else len(self.geometry)

    def place(self, row: int) -> str:
        """Name a row so that the user can find it: "roads, feature 12"."""
        number = row + 1 if self.row_numbers is None else int(self.row_numbers[row])
        if self.rows_are_features:
            return tr("{table}, feature {number}", table=self.name, number=number)
        return tr("{table}, row {number}", table=self.name, number=number)

    def take(self, rows: Array) -> Table:
        """Return the rows picked by indices or a mask; they keep their numbers."""
        numbers = np.arange(1, len(self) + 1) if self.row_numbers is None else self.row_numbers
        return replace(
            self,
            columns={name: column[rows] for name, column in self.columns.items()},
            geometry=None if self.geometry is None else self.geometry[rows],
            row_numbers=numbers[rows],
        )
