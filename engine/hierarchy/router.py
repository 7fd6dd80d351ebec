"""All-or-nothing loading on a customizable hierarchy: customize, label, meet, load, implode."""

from __future__ import annotations

import threading
import weakref
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array, Floats, Indices, Longs
from ..compiled.lanes import LANES
from ..compiled.workers import Workers
from ..routing.router import Graph, Routes
from . import sweeps
from .batches import HierarchyPairs, Sweep, arrange
from .customization import customize
from .implosion import implode, sum_upward
from .labels import Path, aligned, new_path
from .library import hierarchy_of
from .schedule import schedule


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
        arcs = 2 * len(self._tree.edge_depth)
        self._cost, self._halves = np.empty(arcs), np.empty((arcs, 2), np.int32)
        self._count = np.zeros(arcs, np.int64)
        self._store = aligned(0)
        self._own = threading.local()

    def arrange(self, origin: Indices, destination: Indices) -> HierarchyPairs:
        workers = self._workers
        pairs = workers.call(
            arrange, self._hierarchy, origin, destination, self._memory, workers.threads
        )
        size = LANES * max((int(batch.slots[-1]) for batch in pairs.batches), default=0)
        if size > len(self._store):
            self._store = aligned(size)
        return pairs

    def route(self, pairs: Any, cost: Floats, trips: Longs) -> Routes:
        self._customize(cost)
        pair_cost, hub = np.empty(len(trips)), np.empty(len(trips), np.uint16)
        found = (pairs.meeting, self._store, pair_cost, hub)
        for batch, arriving in zip(pairs.batches, self._by_destination(pairs, trips)):
            self._sweep(sweeps.store_labels, batch.storing, batch.slots, self._store)
            self._sweep(sweeps.meet_and_load, batch.origins, *found, trips, self._count)
            self._sweep(sweeps.load, batch.destinations, hub, arriving, self._count)
        # A route is known by its hub; the labels give the rest.
        load, total = partial(self._load, pairs, hub), partial(self._total, pairs, hub)
        return Routes(pair_cost, self._implode(), load, total)

    def _load(self, pairs: HierarchyPairs, hub: Array, trips: Longs) -> Longs:
        for batch, arriving in zip(pairs.batches, self._by_destination(pairs, trips)):
            leaving = trips[batch.origins.side.pair[0] :]
            self._sweep(sweeps.load, batch.origins, hub, leaving, self._count)
            self._sweep(sweeps.load, batch.destinations, hub, arriving, self._count)
        return self._implode()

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

    def _total(self, pairs: HierarchyPairs, hub: Array, value: Floats) -> Floats:
        arc_value, total = np.empty(len(self._cost)), np.zeros(len(hub))
        for wave in self._arc_waves:
            self._workers.run(
                sum_upward, ((self._halves, value, arc_value, *task) for task in wave)
            )
        for batch in pairs.batches:
            for sweep in (batch.origins, batch.destinations):
                self._sweep(sweeps.add_totals, sweep, hub, arc_value, total)
        return total

    def _customize(self, cost: Floats) -> None:
        shared = (self._tree, self._hierarchy.triangles, cost, self._cost)
        halves = self._halves.view(np.int64).ravel()

        def work(spans: Indices) -> None:
            customize(*shared, halves, self._path().node.view(np.uint32), spans)

        for wave in self._node_waves:
            self._workers.run(work, zip(wave))

    def _sweep(self, kernel: Callable[..., None], sweep: Sweep, *arguments: Any) -> None:
        def work(*task: int) -> None:
            kernel(self._tree, self._cost, sweep.side, *arguments, self._path(), task)

        self._workers.run(work, sweep.tasks)

    def _implode(self) -> Longs:
        flow = np.zeros(self._graph_arcs, np.int64)
        for wave in reversed(self._arc_waves):
            self._workers.run(implode, ((self._halves, self._count, flow, *task) for task in wave))
        return flow

    def _path(self) -> Path:
        if not hasattr(self._own, "path"):
            self._own.path = new_path(self._tree)
        path: Path = self._own.path
        return path
