"""All-or-nothing loading on a customizable hierarchy: customize, label, meet, load, implode."""

from __future__ import annotations

import threading
import weakref
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...compiled import LANES, Workers
from ...core import Array, Floats, Indices, Longs
from ..router import Graph, Routes
from . import sweeps
from .batches import HierarchyPairs, Sweep, arrange
from .customization import customize
from .implosion import implode, sum_upward
from .labels import Path, aligned, new_path
from .library import hierarchy_of
from .schedule import schedule


class Arcs(NamedTuple):
    """For each of the hierarchy's arcs."""

    cost: Floats
    halves: Indices
    trips: Longs


class _Own(threading.local):
    """What each thread keeps from call to call, made when it is first needed."""

    path: Path | None = None
    arcs: Arcs | None = None
    store = aligned(0)


class HierarchyRouter:
    """Raises NoSmallSeparators if the graph does not suit it."""

    def __init__(
        self,
        graph: Graph,
        workers: Workers,
        memory: int,
        report: Callable[[float], None] = lambda _: None,
    ) -> None:
        self._hierarchy = hierarchy_of(graph, workers, report)
        self._workers, self._memory, self._graph_arcs = workers, memory, len(graph.tail)
        self._tree = self._hierarchy.tree
        self._node_waves = workers.call(schedule, self._hierarchy, workers.threads)
        self._arc_waves = [
            [(2 * self._tree.first_edge[spans],) for spans in wave] for wave in self._node_waves
        ]
        self._own = _Own()

    def arrange(self, origin: Indices, destination: Indices) -> HierarchyPairs:
        workers = self._workers
        return workers.call(
            arrange, self._hierarchy, origin, destination, self._memory, workers.threads
        )

    def route(self, pairs: Any, cost: Floats, trips: Longs) -> Routes:
        arcs, store = self._customized(cost), self._store(pairs)
        pair_cost, hub = np.empty(len(trips)), np.empty(len(trips), np.uint16)
        found = (pairs.meeting, store, pair_cost, hub)
        for batch, arriving in zip(pairs.batches, self._by_destination(pairs, trips)):
            self._sweep(sweeps.store_labels, arcs, batch.storing, batch.slots, store)
            self._sweep(sweeps.meet_and_load, arcs, batch.origins, *found, trips, arcs.trips)
            self._sweep(sweeps.load, arcs, batch.destinations, hub, arriving, arcs.trips)
        # A route is known by its hub; the labels give the rest.
        load, total = partial(self._load, arcs, pairs, hub), partial(self._total, arcs, pairs, hub)
        return Routes(pair_cost, self._implode(arcs), load, total)

    def _load(self, arcs: Arcs, pairs: HierarchyPairs, hub: Array, trips: Longs) -> Longs:
        for batch, arriving in zip(pairs.batches, self._by_destination(pairs, trips)):
            leaving = trips[batch.origins.side.pair[0] :]
            self._sweep(sweeps.load, arcs, batch.origins, hub, leaving, arcs.trips)
            self._sweep(sweeps.load, arcs, batch.destinations, hub, arriving, arcs.trips)
        return self._implode(arcs)

    def _by_destination(self, pairs: HierarchyPairs, trips: Longs) -> list[Longs]:
        """Return each batch's trips in its destinations' order, kept while `trips` lives."""
        known = pairs.reordered
        if id(trips) not in known:
            places = [batch.destinations.side.pair for batch in pairs.batches]
            parts = [np.empty(len(each), np.int64) for each in places]
            for part, each in zip(parts, places):
                self._workers.chunked(sweeps.gather, len(part), part, trips, each)
            known[id(trips)] = parts
            weakref.finalize(trips, known.pop, id(trips))
        return known[id(trips)]

    def _total(self, arcs: Arcs, pairs: HierarchyPairs, hub: Array, value: Floats) -> Floats:
        arc_value, total = np.empty(len(arcs.cost)), np.zeros(len(hub))
        for wave in self._arc_waves:
            self._workers.run(sum_upward, ((arcs.halves, value, arc_value, *task) for task in wave))
        for batch in pairs.batches:
            for sweep in (batch.origins, batch.destinations):
                self._sweep(sweeps.add_totals, arcs, sweep, hub, arc_value, total)
        return total

    def _customized(self, cost: Floats) -> Arcs:
        size = 2 * len(self._tree.edge_depth)
        # The trips are filled, not `np.zeros`, for the same reason as the store.
        arcs = self._own.arcs = self._own.arcs or Arcs(
            np.empty(size), np.empty((size, 2), np.int32), np.full(size, 0, np.int64)
        )
        self._customize(arcs, cost)
        return arcs

    def _customize(self, arcs: Arcs, cost: Floats) -> None:
        shared = (self._tree, self._hierarchy.triangles, cost, arcs.cost)
        halves = arcs.halves.view(np.int64).ravel()

        def work(spans: Indices) -> None:
            customize(*shared, halves, self._path().node.view(np.uint32), spans)

        for wave in self._node_waves:
            self._workers.run(work, zip(wave))

    def _sweep(
        self, kernel: Callable[..., None], arcs: Arcs, sweep: Sweep, *arguments: Any
    ) -> None:
        def work(*task: int) -> None:
            kernel(self._tree, arcs.cost, sweep.side, *arguments, self._path(), task)

        self._workers.run(work, sweep.tasks)

    def _implode(self, arcs: Arcs) -> Longs:
        flow = np.zeros(self._graph_arcs, np.int64)
        for wave in reversed(self._arc_waves):
            self._workers.run(implode, ((arcs.halves, arcs.trips, flow, *task) for task in wave))
        return flow

    def _store(self, pairs: HierarchyPairs) -> Floats:
        size = LANES * max((int(batch.slots[-1]) for batch in pairs.batches), default=0)
        if size > len(self._own.store):
            # Unlike zeros, a filled array gets huge pages, which speed up scattered reads.
            self._own.store = aligned(size, np.inf)
        return self._own.store

    def _path(self) -> Path:
        self._own.path = self._own.path or new_path(self._tree)
        return self._own.path
