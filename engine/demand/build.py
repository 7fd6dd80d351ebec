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
    find_column,
    grouped,
    listed,
    require_memory,
    tr,
)
from ..model import ClassRows, Demand, DemandRows, Network, VehicleClass
from ..settings import Settings
from ..sources import read_table
from .classes import ClassRow, in_row, read_classes
from .trips import TripList, read_trips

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
        lists = [read_trips(table, network, settings, settings.demand_factor, notes)]
    else:
        notes += classes.notes
        rows = read_classes(classes, network, settings, notes)
        vehicles, lists = [row.vehicle for row in rows], []
        sources = _Sources(table, settings, find_table or _beside(classes))
        for row in rows:
            trips, found = sources.read(row, network)
            lists.append(trips)
            notes += found
            monitor.report(0.8 * len(lists) / len(rows))
        notes.chosen.pop("trips_field", None)
        sources.warn_of_double_counting(notes)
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


class _Sources:
    """Finds each class's table and column."""

    def __init__(self, main: Table, settings: Settings, find_table: FindTable) -> None:
        self._main = main
        self._settings = settings
        self._find_table = find_table
        self._tables: dict[str, Table] = {}
        self._users: dict[tuple[str, str], list[ClassRow]] = {}

    def read(self, row: ClassRow, network: Network) -> tuple[TripList, Notes]:
        notes = Notes()
        try:
            table, settings = self._locate(row)
            factor = settings.demand_factor * row.factor
            trips = read_trips(table, network, settings, factor, notes)
        except InputError as error:
            raise in_row(row.place, error) from None
        column = notes.chosen.get("trips_field", "")
        self._users.setdefault((table.name, column), []).append(row)
        if not trips.count.any():
            notes.warn(tr("The class “{name}” has no trips.", name=row.vehicle.name))
        if table is not self._main:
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

    def _locate(self, row: ClassRow) -> tuple[Table, Settings]:
        column = find_column(self._main, [row.demand or row.vehicle.name])
        if column or not row.demand:
            trips_field = column or self._settings.trips_field
            return self._main, replace(self._settings, trips_field=trips_field)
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
        return self._table(name.strip()), own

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
