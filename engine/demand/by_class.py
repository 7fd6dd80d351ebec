"""Finds the trips of each class: a field, some rows, or another table."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..core import (
    InputError,
    Notes,
    Table,
    amount,
    listed,
    numbers,
    simple_name,
    tr,
)
from ..model import Network
from ..settings import Settings
from .classes import ClassRow, in_row
from .layout import recognise
from .long_table import LongTable
from .trips import TripList, no_trips, read_trips
from .trips_field import find_matrix

_WHOLE = 1.01  # shares may have been rounded

FindTable = Callable[[str], Table]


def as_one_class(table: Table, settings: Settings, notes: Notes) -> Table:
    long = LongTable(table, settings.trips_field)
    if not long.field:
        return table
    message = tr(
        "The field “{field}” of {table} names several classes: {names}. All their trips were "
        "added up as cars. To tell them apart or to leave some out, give vehicle classes.",
        field=long.field,
        table=table.name,
        names=listed(sorted(long.names.values())),
    )
    if len(long.names) > 1:
        notes.warn(message)
    rows = long.rows(list(long.names))
    message = tr("The totals in {table} were not taken for zones.", table=table.name)
    notes.assume("totals", int((~rows).sum()), message)
    return table if rows.all() else table.take(rows)


class ClassSources:
    """Finds each class's table and column."""

    def __init__(
        self, main: Table, rows: list[ClassRow], settings: Settings, find_table: FindTable
    ) -> None:
        # The classes say which matrices are in the run, so none is missing from it.
        self._main = replace(main, hints={**main.hints, "other_trips": ""})
        self._long = LongTable(main, settings.trips_field)
        self._keys = [row.demand or row.vehicle.name for row in rows]
        are_shares = len(self._long.names) < 2 and sum(row.factor for row in rows) <= _WHOLE
        self._is_long = any(map(self._long.has, self._keys)) and not are_shares
        self._settings = settings
        self._find_table = find_table
        self._tables: dict[str, Table] = {}
        self._users: dict[tuple[str, str, str], list[ClassRow]] = {}

    def read(self, row: ClassRow, network: Network) -> tuple[TripList, Notes]:
        notes = Notes()
        try:
            table, settings, part = self._locate(row)
            factor = settings.demand_factor * row.factor
            if part and not len(table):
                trips = no_trips(table)
            else:
                trips = read_trips(table, network, settings, factor, notes)
        except InputError as error:
            raise in_row(row.place, error) from None
        column = notes.chosen.get("trips_field", "")
        self._users.setdefault((table.name, column, part.casefold()), []).append(row)
        if not trips.count.any():
            notes.warn(tr("The class “{name}” has no trips.", name=row.vehicle.name))
        if table.name != self._main.name:
            notes.chosen.clear()
        return trips, table.notes + notes

    def warn_of_double_counting(self, notes: Notes) -> None:
        for rows in self._users.values():
            total = sum(row.factor for row in rows)
            if len(rows) > 1 and total > _WHOLE:
                message = tr(
                    "The classes {names} take the same trips, and together {total} times as many "
                    "as there are. Give each its own demand, or a factor for its share.",
                    names=listed(row.vehicle.name for row in rows),
                    total=amount(total),
                )
                notes.warn(message)

    def warn_of_rows_left_out(self, network: Network, notes: Notes) -> None:
        names = [name for name in self._long.names.values() if not self._is_wanted(name)]
        if not self._is_long or not names:
            return
        rest = self._long.part(names)
        field = recognise(rest, self._settings, network.zones is not None, Notes()).trips
        trips = np.nansum(numbers(rest, field)) if isinstance(field, str) else field * len(rest)
        message = tr(
            "{trips} trips were left out because their “{field}” is not among the classes: "
            "{names}. The first is at {place}.",
            trips=amount(float(trips) * self._settings.demand_factor),
            field=self._long.field,
            names=listed(sorted(name or "NULL" for name in names)),
            place=rest.place(0),
        )
        notes.assume("unknown_class", len(rest), message)
        notes.warn(message)

    def _is_wanted(self, name: str) -> bool:
        return simple_name(name) in map(simple_name, self._keys)

    def _locate(self, row: ClassRow) -> tuple[Table, Settings, str]:
        """Return the table, how to read it, and the class that its rows were picked by."""
        key = row.demand or row.vehicle.name
        column = find_matrix(self._main, key)
        if self._is_long and not column and (self._long.has(key) or not row.demand):
            return self._long.part([key]), self._settings, key
        if column or not row.demand:
            trips_field = column or self._settings.trips_field
            return self._main, replace(self._settings, trips_field=trips_field), ""
        name, bar, column = row.demand.rpartition("|")
        if not bar or column.startswith("layername="):
            name, column = row.demand, ""
        # The fields chosen for the main table say nothing about another.
        own = Settings(
            trips_field=column.strip(),
            demand_factor=self._settings.demand_factor,
            demand_crs=self._settings.demand_crs,
            max_snap_distance=self._settings.max_snap_distance,
        )
        table, key = self._table(name.strip()), own.trips_field or row.vehicle.name
        long = LongTable(table)
        if long.has(key) and not find_matrix(table, key):
            return long.part([key]), replace(own, trips_field=""), key
        return table, own, ""

    def _table(self, name: str) -> Table:
        if name not in self._tables:
            try:
                self._tables[name] = self._find_table(name)
            except InputError as error:
                message = tr(
                    "“{name}” is neither a field of {table} ({fields}) nor a table. {reason}",
                    name=name,
                    table=self._main.name,
                    fields=listed(self._main.columns, 20),
                    reason=error,
                )
                raise InputError(message) from None
        return self._tables[name]
