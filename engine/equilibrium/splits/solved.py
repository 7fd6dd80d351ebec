"""The splits of a solved equilibrium, and what can be read off them without a new run."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...compiled import Workers, lean_kernel, u32
from ...core import Flags, Floats, Indices, Longs
from ...model import Demand, Selected, Selection
from ...routing import Expansion, Graph
from ...routing.hierarchy.choices import Choices, Layer, entries_of_pairs
from .passes import downward, on_choices, shares_of, upward


class Solved(NamedTuple):
    """One stream's final state."""

    classes: list[int]
    columns: Longs  # the demand's pairs, in the choices' order
    ends: tuple[Indices, Indices]
    trips: Floats  # in car units
    choices: Choices
    scale: float  # units for each car unit
    units: Longs  # on each arc
    is_open: Flags


class Splits:
    """Arrays over pairs are the demand's; a pair without trips or without a route has no splits."""

    def __init__(self, streams: list[Solved], expansion: Expansion, numbering: Indices) -> None:
        self.streams, self.expansion, self.numbering = streams, expansion, numbering
        self.is_divided = False  # in proportion; if not, the routes are one of many that fit
        self.weights: Floats = np.empty(0)  # of the links, from the latest division
        self._readers: dict[int, tuple[list[Floats], Indices]] = {}

    @property
    def alternatives(self) -> int:
        return sum(stream.choices.alternatives for stream in self.streams)

    def fit(self, graph: Graph, numbering: Indices) -> bool:
        """Say whether the choices are those of this hierarchy."""
        own = self.expansion.graph
        ours, theirs = (own.tail, own.head, self.numbering), (graph.tail, graph.head, numbering)
        return all(map(np.array_equal, ours, theirs))

    def arc_flow(self, demand: Demand, workers: Workers) -> Floats:
        """Return the vehicles of each class on each arc."""
        flow = self.load(demand.trips, workers, shared_only=True)
        for stream in self.streams:
            if len(stream.classes) == 1:
                (own,) = stream.classes
                flow[own] = stream.units / (stream.scale * demand.classes[own].car_units)
        return flow

    def load(self, trips: Floats, workers: Workers, shared_only: bool = False) -> Floats:
        """Return the flow on each arc of any trips, by class and pair, that keep to the splits."""
        flow = np.zeros((len(trips), len(self.expansion.graph.tail)))
        for stream, shares, halves in self._read(workers, shared_only):
            choices = stream.choices
            never = np.zeros(choices.pairs.end)
            for own in stream.classes:
                total = _supplied(choices, halves, [trips[own, stream.columns]] * 2)
                flow[own] = downward(choices, _push, shares, total, workers, never, 0.0)
        return flow

    def expected(self, arc_value: Floats, pairs: int, workers: Workers) -> Floats:
        """Return, by class and pair, the mean over its routes of the sum of a class's values."""
        mean = np.zeros((len(arc_value), pairs))
        for stream, shares, halves in self._read(workers):
            for own in stream.classes:
                value = on_choices(stream.choices, np.asarray(arc_value[own], float))
                upward(stream.choices, _expect, shares, workers, value, False)
                mean[own, stream.columns] = value[halves[0]] + value[halves[1]]
        return mean

    def selected(self, select: Selection, demand: Demand, workers: Workers) -> Selected:
        links = len(self.expansion.graph.tail) - len(self.expansion.extra_link)
        marked, chosen = np.zeros(links), np.zeros(len(demand.origin), bool)
        if select.links is not None:
            marked[select.links] = 1
        if select.nodes is not None:
            chosen = np.isin(demand.origin, select.nodes)
            chosen |= np.isin(demand.destination, select.nodes)
        if select.pairs is not None:
            chosen |= select.pairs
        marked = self.expansion.on_arcs(marked)
        flow, trips = np.zeros(len(marked)), np.zeros(demand.trips.shape)
        for stream, shares, halves in self._read(workers):
            choices, columns = stream.choices, stream.columns
            hit = on_choices(choices, marked)
            upward(choices, _expect, shares, workers, hit, True)
            routed = chosen[columns] & (halves[0] != choices.arcs)
            left, right = (np.where(routed, 1.0, hit[half]) for half in halves)
            units = np.zeros(len(columns))
            for own in stream.classes:
                vehicles = demand.trips[own, columns]
                trips[own, columns] = vehicles * (left + right - left * right)
                units += demand.classes[own].car_units * vehicles
            total = _supplied(choices, halves, [units * right, units * left])
            outside = downward(choices, _push, shares, total, workers, hit, 1 / stream.scale)
            flow += np.where(marked > 0, stream.units / stream.scale, outside)
        return Selected(self.expansion.on_links(flow), trips)

    def _read(
        self, workers: Workers, shared_only: bool = False
    ) -> Iterator[tuple[Solved, list[Floats], Indices]]:
        for number, stream in enumerate(self.streams):
            if shared_only and len(stream.classes) == 1:
                continue
            if number not in self._readers:
                shares = shares_of(stream.choices, stream.is_open, workers)
                self._readers[number] = (
                    shares,
                    entries_of_pairs(stream.choices, stream.ends, workers),
                )
            yield (stream, *self._readers[number])


def _supplied(choices: Choices, halves: Indices, trips: list[Floats]) -> Floats:
    total = np.zeros(choices.pairs.end)
    for half, own in zip(halves, trips):
        _add_at(total, half, own)
    return total


@lean_kernel
def _add_at(total: Floats, places: Indices, values: Floats) -> None:
    for i in range(len(places)):
        total[u32(places[i])] += values[i]


@lean_kernel
def _expect(layer: Layer, share: Floats, value: Floats, is_chance: bool) -> None:
    """Give each choice the mean of its routes' sums, or the chance that one meets a marked arc."""
    for choice in range(len(layer.first) - 2, -1, -1):
        mean = 0.0
        for each in range(u32(layer.first[choice]), u32(layer.first[choice + 1])):
            left, right = value[u32(layer.left[each])], value[u32(layer.right[each])]
            mean += share[each] * (left + right - left * right * is_chance)
        value[u32(layer.base + choice)] = min(mean, 1.0) if is_chance else mean


@lean_kernel
def _push(
    layer: Layer, share: Floats, total: Floats, left_total: Floats, hit: Floats, per_unit: float
) -> None:
    """Pass down the trips that are selected by what lies outside each choice.

    For one half of an alternative these include all of its flow that meets a marked arc in the
    other half, which `hit` gives the chance of.
    """
    for choice in range(len(layer.first) - 1):
        outside = total[u32(layer.base + choice)]
        for each in range(u32(layer.first[choice]), u32(layer.first[choice + 1])):
            left, right = u32(layer.left[each]), u32(layer.right[each])
            own = outside * share[each]
            rest = max(layer.flow[each] * per_unit - own, 0.0) if per_unit else 0.0
            left_total[left] += own + rest * hit[right]
            total[right] += own + rest * hit[left]
