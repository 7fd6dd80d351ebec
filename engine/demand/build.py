"""Turns a table of trips, and one of classes, into the demand on a network."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..compiled import Workers
from ..core import (
    Floats,
    Indices,
    InputError,
    Monitor,
    Notes,
    Progress,
    Table,
    amount,
    distinct,
    grouped,
    listed,
    numbers,
    require_memory,
    simple_name,
    tr,
)
from ..model import ClassRows, Demand, DemandRows, Network, VehicleClass
from ..settings import Settings
from ..sources import read_table
from .classes import ClassRow, in_row, read_classes
from .layout import recognise
from .long_table import LongTable
from .trips import TripList, no_trips, read_trips
from .trips_field import find_matrix

_WHOLE = 1.01  # shares may have been rounded

FindTable = Callable[[str], Table]


def build_demand(
    table: Table,
    network: Network,
    settings: Settings | None = None,
    classes: Table | None = None,
    find_table: FindTable | None = None,
    progress: Progress | None = None,
) -> Demand:
    """Return the trips between the network's nodes, or raise InputError.

    `find_table` opens a table that a class names; without it, the name is a file beside `classes`.
    """
    settings = settings or Settings()
    monitor = Monitor(progress, "demand")
    notes = table.notes + Notes()
    if classes is None:
        vehicles = [VehicleClass()]
        whole = _as_one_class(table, settings, notes)
        lists = [read_trips(whole, network, settings, settings.demand_factor, notes)]
    else:
        notes += classes.notes
        rows = read_classes(classes, network, settings, notes)
        vehicles, lists = [row.vehicle for row in rows], []
        sources = _Sources(table, rows, settings, find_table or _beside(classes))
        for row in rows:
            trips, found = sources.read(row, network)
            lists.append(trips)
            notes += found
            monitor.report(0.8 * len(lists) / len(rows))
        notes.chosen.pop("trips_field", None)
        sources.warn_of_double_counting(notes)
        sources.warn_of_rows_left_out(network, notes)
    monitor.report(0.8)
    unknown = sum(part.count[(part.origin < 0) | (part.destination < 0)].sum() for part in lists)
    with Workers(1, monitor.report) as workers:  # sorting millions of pairs takes seconds
        origin, destination, count, by_class = workers.call(_merged, lists, table.name, notes)
    places = DemandRows(by_class, tuple(each.name for each in vehicles), origin, destination)
    demand = Demand(origin, destination, count, tuple(vehicles), float(unknown), notes, rows=places)
    _require_travel(demand, table, settings)
    demand.named = _named(lists, network)
    monitor.report(1.0)
    return demand


def _as_one_class(table: Table, settings: Settings, notes: Notes) -> Table:
    long = LongTable(table, settings.trips_field)
    if len(long.names) < 2:
        return table
    message = tr(
        "The field “{field}” of {table} names several classes: {names}. All their trips were "
        "added up as cars. To tell them apart or to leave some out, give vehicle classes.",
        field=long.field,
        table=table.name,
        names=listed(sorted(long.names.values())),
    )
    notes.warn(message)
    rows = long.rows(list(long.names))
    message = tr("The totals in {table} were not taken for zones.", table=table.name)
    notes.assume("totals", int((~rows).sum()), message)
    return table if rows.all() else table.take(rows)


class _Sources:
    """Finds each class's table and column."""

    def __init__(
        self, main: Table, rows: list[ClassRow], settings: Settings, find_table: FindTable
    ) -> None:
        self._main = main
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


def _beside(classes: Table) -> FindTable:

    folder = Path(classes.path or "").parent
    return lambda name: read_table(folder / name, role="demand")


def _merged(
    lists: Sequence[TripList], name: str, notes: Notes
) -> tuple[Indices, Indices, Floats, tuple[ClassRows, ...]]:
    """Add up repeated pairs, and sort the pairs so that the order of the rows has no effect."""
    used = [(part.origin >= 0) & (part.destination >= 0) & (part.count > 0) for part in lists]
    kept = [part.take(mask) for part, mask in zip(lists, used)]
    origins, origin = distinct(np.concatenate([part.origin for part in kept]))
    destinations, destination = distinct(np.concatenate([part.destination for part in kept]))
    pairs, pair = distinct(origin * len(destinations) + destination)
    require_memory(12 * len(pairs) * len(lists), name)
    count = np.zeros((len(lists), len(pairs)))
    bounds = np.cumsum([len(part.count) for part in kept])
    rows = []
    for line, part, own in zip(count, kept, np.split(pair, bounds[:-1])):
        line[:] = np.bincount(own, part.count, len(pairs))
        rows.append(ClassRows.of(part.source, part.number, own, len(pairs)))
    repeats = len(pair) - np.count_nonzero(count)
    message = tr(
        "Rows that repeat a pair of origin and destination were added up: {count}.",
        count=grouped(repeats),
    )
    notes.assume("repeated_pairs", repeats, message)
    row, column = np.divmod(pairs, max(len(destinations), 1))
    ends = origins[row].astype(np.int32), destinations[column].astype(np.int32)
    return *ends, count, tuple(rows)


def _named(lists: Sequence[TripList], network: Network) -> Indices:
    named = np.zeros(network.node_count + 1, dtype=bool)  # the last stands for -1
    for part in lists:
        named[part.origin] = named[part.destination] = named[part.idle] = True
    return np.flatnonzero(named[:-1]).astype(np.int32)


def _require_travel(demand: Demand, table: Table, settings: Settings) -> None:
    if (demand.origin != demand.destination).any():
        return
    if demand.unknown_zone:
        kinds = ("unknown_zone", "far_from_roads")
        lost = next(item for item in demand.notes.assumptions if item.kind in kinds)
        message = tr("No trips can be assigned. {reason}", reason=lost.message)
        raise InputError(message, "zones" if lost.kind == "unknown_zone" else "demand_crs")
    if len(demand.origin):
        message = tr(
            "No trips can be assigned: all {trips} in {table} end where they start.",
            trips=amount(demand.trips.sum()),
            table=table.name,
        )
        raise InputError(message, "demand")
    message = tr("No trips can be assigned: all in {table} are 0 or empty.", table=table.name)
    raise InputError(message, "trips_field" if settings.demand_factor else "demand_factor")
