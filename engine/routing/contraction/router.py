"""The paper's all-or-nothing step: contract, query each pair, and implode the hierarchy."""

from __future__ import annotations

import threading
from typing import Any

import numpy as np

from ...compiled import Workers, group_by, pieces
from ...core import Floats, Indices, Longs
from ..hierarchy import implode, sum_upward
from ..router import Graph, Routes
from .hierarchy import Hierarchy, build_hierarchy
from .queries import Ends, new_scratch, query_pairs

_PAIRS_PER_TASK = 200


class ContractionRouter:
    """Nothing here is independent of costs, and the memory it takes follows the graph's size."""

    def __init__(self, graph: Graph, workers: Workers, memory: int) -> None:
        self._graph, self._workers = graph, workers
        self._latest: tuple[Floats, Hierarchy] | None = None

    def arrange(self, origin: Indices, destination: Indices) -> Ends:
        order = group_by(origin, self._graph.node_count)[1]
        return Ends(order.astype(np.int64), origin[order], destination[order])

    def route(self, pairs: Any, cost: Floats, trips: Longs) -> Routes:
        latest = self._latest
        if latest is None or latest[0] is not cost:
            latest = self._latest = cost, build_hierarchy(self._graph, cost, self._workers)
        queries = _Queries(latest[1], pairs, len(cost), self._workers)
        return Routes(*queries.route(trips), lambda other: queries.route(other)[1], queries.total)


class _Queries:
    """No route is stored: each further question runs the same queries again."""

    def __init__(self, hierarchy: Hierarchy, ends: Ends, arcs: int, workers: Workers) -> None:
        self._hierarchy, self._ends, self._arcs, self._workers = hierarchy, ends, arcs, workers
        self._all_arcs = np.array([[0, len(hierarchy.halves)]], np.int32)

    def route(self, trips: Longs) -> tuple[Floats, Longs]:
        """Return each pair's cost and each arc's flow."""
        cost, count = self._query(trips, np.empty(0))
        flow = np.zeros(self._arcs, np.int64)
        implode(self._hierarchy.halves, count, flow, self._all_arcs)
        return cost, flow

    def total(self, value: Floats) -> Floats:
        summed = np.empty(len(self._hierarchy.halves))
        if not len(summed):
            return np.zeros(len(self._ends.order))
        sum_upward(self._hierarchy.halves, value, summed, self._all_arcs)
        return self._query(np.zeros(len(self._ends.order), np.int64), summed)[0]

    def _query(self, trips: Longs, value: Floats) -> tuple[Floats, Longs]:
        hierarchy, own = self._hierarchy, threading.local()
        answer, count = np.empty(len(trips)), np.zeros(len(hierarchy.halves), np.int64)

        def work(start: int, stop: int) -> None:
            if not hasattr(own, "scratch"):
                own.scratch = new_scratch(hierarchy)
            query_pairs(
                hierarchy, own.scratch, self._ends, trips, value, answer, count, start, stop
            )

        self._workers.run(work, pieces(len(trips), _PAIRS_PER_TASK))
        return answer, count
