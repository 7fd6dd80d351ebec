"""Finding each trip's destination: with its origin's own ball, or with a neighbour's."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

from ...compiled import Workers, group_by
from ...core import Array, Indices, Longs, Monitor
from .balls import NONE, Roads, Trips, cover, find_destinations, new_ball

# A trip of between L and 2L metres borrows the ball of an origin at most this share of L away.
_SHARING_RADIUS = 0.5
# Centres times nodes. Fewer centres than this would save little, and near the network's edge
# would make trips too short, so their trips wait for the closer centres of shorter ones.
_LEAST_WORK = 5e7


class Search:
    """Searches on one network. Lengths that must be drawn again are changed in place."""

    def __init__(
        self, roads: Roads, seed: int, mean: float, workers: Workers, monitor: Monitor
    ) -> None:
        self._roads, self._seed, self._mean = roads, seed, mean
        self._workers, self._monitor = workers, monitor
        self._balls = [new_ball(roads) for _ in range(min(workers.threads, 16))]

    def exact(self, origin: Indices, metres: Longs, span: float = 1.0) -> Indices:
        """Grow a ball from each origin. `span` is this call's share of the progress bar."""
        destination = np.full(len(origin), NONE, np.int32)
        every = np.arange(len(origin), dtype=np.int32)
        self._end(self._group(every, origin, metres, destination), 0, 0.0, span)
        return destination

    def shared(self, origin: Indices, metres: Longs) -> Indices:
        """Let trips of similar length from nearby origins share a ball.

        Longer trips share more widely, so each doubling of length costs a fixed number of passes
        over the network, however many trips there are. The longest go first, because a length
        that is drawn again only gets shorter.
        """
        destination = np.full(len(origin), NONE, np.int32)
        component = self._workers.call(_strong_components, self._roads)
        typical_link = max(1, int(self._roads.out[:, 1].mean()))
        bounds = [1 << bit for bit in range(int(metres.max()).bit_length() - 1, 0, -1)]
        bounds = [bound for bound in bounds if bound * _SHARING_RADIUS >= typical_link]
        for level, shortest in enumerate([*bounds, 0]):
            open_trips = np.flatnonzero((metres >= shortest) & (destination == NONE))
            source = origin[open_trips]
            if shortest:
                source = self._centres(source, int(shortest * _SHARING_RADIUS), component)
            trips = self._group(open_trips.astype(np.int32), source, metres, destination)
            if shortest and len(trips.sources) * len(component) < _LEAST_WORK:
                continue
            self._end(trips, shortest, level / (len(bounds) + 1), 1 / (len(bounds) + 1))
        return destination

    def _centres(self, origin: Indices, radius: int, component: Indices) -> Indices:
        centre = np.full(len(component), NONE, np.int32)
        nearest = np.full(len(component), radius, np.int64)
        shared = (self._roads, self._balls[0], origin, radius, component, centre, nearest)
        start = 0
        while start < len(origin):
            start = self._workers.call(cover, *shared, start)
        return centre[origin]

    def _group(self, trips: Indices, source: Indices, metres: Longs, destination: Indices) -> Trips:
        first, order = self._workers.call(group_by, source, len(self._roads.is_end))
        sources = np.flatnonzero(np.diff(first)).astype(np.int32)
        bounds = np.append(first[sources], len(trips)).astype(np.int32)
        return Trips(sources, bounds, trips[order], metres, destination)

    def _end(self, trips: Trips, shortest: int, done: float, span: float) -> None:
        stride, count = len(self._balls), len(trips.sources)
        starts = list(range(stride))
        while min(starts) < count:
            running = [
                self._workers.submit(
                    find_destinations,
                    *(self._roads, ball, trips, self._seed, self._mean, shortest, start, stride),
                )
                for ball, start in zip(self._balls, starts)
            ]
            starts = [self._workers.result(future) for future in running]
            self._monitor.report(done + span * min(starts) / count)


def _strong_components(roads: Roads) -> Array:
    """Label the nodes that can reach one another; a node that may not be crossed stands alone."""
    nodes, head = len(roads.is_end), roads.out[:, 0]
    graph = csr_matrix(
        (roads.crossable[head].astype(np.float64), head.copy(), roads.first_out.copy()),
        (nodes, nodes),
    )
    graph.sum_duplicates()
    graph.eliminate_zeros()
    return connected_components(graph, connection="strong")[1].astype(np.int32)
