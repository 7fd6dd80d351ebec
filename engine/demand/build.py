"""Turns a table of trips, and one of classes, into the demand on a network."""

from __future__ import annotations

from collections.abc import Sequence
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
    require_memory,
    tr,
)
from ..model import ClassRows, Demand, DemandRows, Network, VehicleClass
from ..settings import Settings
from ..sources import read_table
from .by_class import ClassSources, FindTable, as_one_class
from .classes import read_classes
from .trips import TripList, read_trips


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
        whole = as_one_class(table, settings, notes)
        lists = [read_trips(whole, network, settings, settings.demand_factor, notes)]
    else:
        notes += classes.notes
        rows = read_classes(classes, network, settings, notes)
        vehicles, lists = [row.vehicle for row in rows], []
        sources = ClassSources(table, rows, settings, find_table or _beside(classes))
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
