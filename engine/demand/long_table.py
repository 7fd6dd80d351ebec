"""A table of trips with a row for each pair and class: origin, destination, class, trips."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import Flags, Table, distinct, find_column, simple_name, texts
from ..formats.sheets import named_total

_CLASS_FIELDS = (
    *("class", "vehicle_class", "user_class", "userclass", "veh_class", "vehicle_type"),
    *("veh_type", "vehicle", "agent_type", "mode_type", "mode", "segment", "klasse", "clase"),
)
_MOST_CLASSES = 200  # more are rather the ids of single vehicles


class LongTable:
    """The classes that a table's rows name. It has none if there is no such field."""

    def __init__(self, table: Table, trips_field: str = "") -> None:
        self.table = table
        self.field = ""
        self.names: dict[str, str] = {}  # as they are compared -> as they are written
        self._keys = np.empty(0, dtype=object)
        self._position = np.empty(0, np.int64)
        column = find_column(table, _CLASS_FIELDS)
        if column is None or simple_name(column) == simple_name(trips_field):
            return
        found, self._position = distinct(texts(table, column))
        is_amount = table.columns[column].dtype != object and simple_name(column) == "vehicle"
        if len(found) > _MOST_CLASSES or is_amount:
            return
        self.field = column
        self._keys = np.array([simple_name(name) for name in found], dtype=object)
        total = named_total(found)
        if len(found) == 2:  # beside one other class, "all" is as likely the general traffic
            total &= self._keys != "all"
        kept = found if total.all() else found[~total]
        self.names = {simple_name(name): name for name in kept[::-1]}

    def has(self, name: str) -> bool:
        return simple_name(name) in self.names

    def rows(self, names: list[str]) -> Flags:
        wanted = {simple_name(name) for name in names}
        return np.array([key in wanted for key in self._keys], dtype=bool)[self._position]

    def part(self, names: list[str]) -> Table:
        """Return the rows of these classes, without the field of classes."""
        columns = {name: cells for name, cells in self.table.columns.items() if name != self.field}
        return replace(self.table, columns=columns).take(self.rows(names))
