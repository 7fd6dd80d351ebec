"""Finds the trips that have no route, and names the rows that they stand in."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import Flags, Floats, Indices, Longs, Notes, Problem, amount, tr
from ..model import (
    MOST_OF_A_KIND,
    ClassRows,
    Connectivity,
    Demand,
    Network,
    note_unlisted,
    trip_end_labels,
)
from ..routing import expand

_MOST_PLACES = 5  # in one message


def without_route(network: Network, demand: Demand) -> Flags:
    """Return, by class and pair, where barred roads, bans or gaps leave no route."""
    travels = np.flatnonzero(demand.origin != demand.destination)
    origin, destination = demand.origin[travels], demand.destination[travels]
    lost = np.zeros(demand.trips.shape, dtype=bool)
    for vehicle, own in zip(demand.classes, lost):
        closed = network.closed if vehicle.barred is None else network.closed | vehicle.barred
        open_roads, arrival = _without_bans(replace(network, closed=closed), destination)
        own[travels[Connectivity(open_roads).unreachable(origin, arrival)]] = True
    return lost


def rows_without_route(network: Network, demand: Demand, lost: Flags) -> Notes:
    """Return a warning for each class that loses trips, and problems for its largest pairs."""
    notes = Notes()
    if demand.rows is None or not lost.any():
        return notes
    lost = lost & (demand.trips > 0)
    if not demand.has_rows(lost):
        return notes
    classes = np.flatnonzero(lost.any(axis=1))
    for index in classes:
        pairs, most = np.flatnonzero(lost[index]), MOST_OF_A_KIND // len(classes)
        _report(network, demand, index, demand.rows.by_class[index], pairs, most, notes)
    note_unlisted(int(np.count_nonzero(lost)) - len(notes.problems), "no_route", notes)
    return notes


def _report(
    network: Network,
    demand: Demand,
    index: int,
    rows: ClassRows,
    pairs: Longs,
    most: int,
    notes: Notes,
) -> None:
    name, trips = demand.classes[index].name, demand.trips[index]
    shown = pairs[_largest(trips[pairs], most)]
    nodes = _ends_at_fault(network, demand, pairs, shown)
    ends = (demand.origin[shown], demand.destination[shown], nodes)
    labels = (trip_end_labels(network, each) for each in ends)
    first: list[str] = []
    for pair, node, origin, destination, zone in zip(shown, nodes, *labels):
        numbers = rows.numbers(pair)[: _MOST_PLACES + 1]
        places = [rows.source.place(number, origin, destination) for number in numbers]
        first += places[: _MOST_PLACES + 1 - len(first)]
        message = _problem_text(name).format(
            places=_joined(places),
            name=name,
            origin=origin,
            destination=destination,
            trips=amount(trips[pair]),
        )
        x, y = float(network.x[node]), float(network.y[node])
        # As an error, it would be listed before the gap or the barred road that is its cause.
        notes.problems.append(Problem("no_route", "warning", message, zone, x, y))
    total = amount(trips[pairs].sum())
    notes.warn(_warning_text(name).format(name=name, trips=total, places=_joined(first)))


def _problem_text(name: str) -> str:
    if name:
        return tr(
            "{places}: the class “{name}” has no route from {origin} to {destination}. "
            "Trips: {trips}."
        )
    return tr("{places}: no route leads from {origin} to {destination}. Trips: {trips}.")


def _warning_text(name: str) -> str:
    if name:
        return tr("{trips} trips of the class “{name}” have no route. They are at {places}.")
    return tr("{trips} trips have no route. They are at {places}.")


def _joined(places: list[str]) -> str:
    """A place has commas of its own."""
    return "; ".join(places[:_MOST_PLACES] + ["…"] * (len(places) > _MOST_PLACES))


def _largest(trips: Floats, most: int) -> Longs:
    """Return the positions of the largest, and of equals the first, without sorting millions."""
    least = np.partition(trips, -most)[-most] if len(trips) > most else 0.0
    picked = np.append(np.flatnonzero(trips > least), np.flatnonzero(trips == least)[:most])
    return picked[np.argsort(-trips[picked], kind="stable")[:most]]


def _ends_at_fault(network: Network, demand: Demand, pairs: Longs, shown: Longs) -> Indices:
    """Return the end of each shown pair that loses more pairs, as the fault is likely near it."""
    leaving, arriving = (
        np.bincount(end[pairs], minlength=network.node_count)[end[shown]]
        for end in (demand.origin, demand.destination)
    )
    return np.where(leaving > arriving, demand.origin[shown], demand.destination[shown])


def _without_bans(network: Network, destination: Indices) -> tuple[Network, Indices]:
    """Return the links that a router would see, and the node at which each trip ends there."""
    if network.turns is None or not np.isinf(network.turns.penalty).any():
        return network, destination
    expansion = expand(network, destination)
    nodes, tail, head = expansion.graph
    closed = expansion.on_arcs(network.closed)
    plain = replace(network, crossable=np.ones(nodes, bool), tail=tail, head=head, closed=closed)
    return plain, expansion.arrival[destination]
