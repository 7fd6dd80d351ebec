"""Dijkstra's algorithm, one tree per origin: the reference router and the baseline."""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..compiled import Workers, atomic_add, group_by, inner, kernel, pieces, sift_down, sift_up
from ..core import Floats, Indices, Longs
from .router import Graph, Routes

_ARCS_PER_TASK = 2_000_000
_NO_VALUE = np.empty(0)


class _Star(NamedTuple):
    first_out: Indices
    arc: Indices  # the graph's arcs, sorted by tail
    head: Indices  # of the sorted arcs
    tail: Indices  # of the graph's arcs


class DijkstraPairs(NamedTuple):
    order: Longs
    origins: Indices  # each once
    first_pair: Longs
    destination: Indices


class _Tree(NamedTuple):
    distance: Floats
    parent_arc: Indices
    settled: Indices  # nodes, nearest first
    wanted: Indices  # 1 at the destinations of this origin
    heap_key: Floats
    heap_node: Indices


class DijkstraRouter:
    def __init__(self, graph: Graph, workers: Workers, memory: int) -> None:
        first_out, arc = group_by(graph.tail, graph.node_count)
        self._star = _Star(first_out, arc, graph.head[arc], graph.tail)
        self._workers = workers

    def arrange(self, origin: Indices, destination: Indices) -> DijkstraPairs:
        first, order = group_by(origin, len(self._star.first_out) - 1)
        origins = np.flatnonzero(np.diff(first)).astype(np.int32)
        first_pair = np.append(first[origins], len(origin)).astype(np.int64)
        return DijkstraPairs(order.astype(np.int64), origins, first_pair, destination[order])

    def route(self, pairs: Any, cost: Floats, trips: Longs) -> Routes:
        """No tree is stored: each further question grows the same trees again."""
        grow = partial(self._grow, pairs, cost[self._star.arc])

        def total(value: Floats) -> Floats:
            return grow(np.zeros_like(trips), value)[0] if len(value) else np.zeros(len(trips))

        return Routes(*grow(trips, _NO_VALUE), lambda other: grow(other, _NO_VALUE)[1], total)

    def _grow(
        self, pairs: DijkstraPairs, star_cost: Floats, trips: Longs, value: Floats
    ) -> tuple[Floats, Longs]:
        star, workers = self._star, self._workers
        answer, flow = np.empty(len(trips)), np.zeros(len(star.arc), np.int64)
        origins = len(pairs.origins)
        piece = max(1, min(_ARCS_PER_TASK // (len(flow) + 1), origins // (4 * workers.threads)))
        shared = (star, star_cost, pairs, trips, value, answer, flow)
        workers.run(_route_origins, (shared + span for span in pieces(origins, piece)))
        return answer, flow


@kernel
def _route_origins(
    star: _Star,
    cost: Floats,
    pairs: DijkstraPairs,
    trips: Longs,
    value: Floats,
    answer: Floats,
    flow: Longs,
    start: int,
    stop: int,
) -> None:
    """Load the trips. `answer` gets each pair's cost, or its sum of `value` if that is given."""
    nodes, heap_size = len(star.first_out) - 1, len(star.arc) + 1
    tree = _Tree(
        np.empty(nodes),
        np.empty(nodes, np.int32),
        np.empty(nodes, np.int32),
        np.zeros(nodes, np.int32),
        np.empty(heap_size),
        np.empty(heap_size, np.int32),
    )
    arriving, along = np.zeros(nodes, np.int64), np.zeros(nodes)
    for group in range(start, stop):
        low, high = pairs.first_pair[group], pairs.first_pair[group + 1]
        reached = _grow_tree(star, cost, tree, pairs.origins[group], pairs.destination[low:high])
        if len(value):
            along[tree.settled[0]] = 0.0
            for node in tree.settled[1:reached]:
                arc = tree.parent_arc[node]
                along[node] = along[star.tail[arc]] + value[arc]
        for pair in range(low, high):
            node = pairs.destination[pair]
            if tree.distance[node] < np.inf:
                arriving[node] += trips[pair]
                answer[pair] = along[node] if len(value) else tree.distance[node]
            else:
                answer[pair] = 0.0 if len(value) else np.inf
        for position in range(reached - 1, 0, -1):
            node = tree.settled[position]
            if arriving[node]:
                arc = tree.parent_arc[node]
                atomic_add(flow, arc, arriving[node])
                arriving[star.tail[arc]] += arriving[node]
                arriving[node] = 0
        arriving[tree.settled[0]] = 0


@inner
def _grow_tree(star: _Star, cost: Floats, tree: _Tree, origin: int, targets: Indices) -> int:
    """Search until all targets are settled, and return the number of settled nodes."""
    missing = 0
    for node in targets:
        missing += 1 - tree.wanted[node]
        tree.wanted[node] = 1
    for node in range(len(tree.distance)):
        tree.distance[node] = np.inf
    tree.distance[origin] = 0.0
    tree.heap_key[0], tree.heap_node[0] = 0.0, origin
    size, reached = 1, 0
    while size and missing:
        distance, node = tree.heap_key[0], tree.heap_node[0]
        size -= 1
        sift_down(tree.heap_key, tree.heap_node, size)
        if distance > tree.distance[node]:
            continue
        tree.settled[reached] = node
        reached += 1
        missing -= tree.wanted[node]
        for out in range(star.first_out[node], star.first_out[node + 1]):
            head, further = star.head[out], distance + cost[out]
            if further < tree.distance[head]:
                tree.distance[head] = further
                tree.parent_arc[head] = star.arc[out]
                sift_up(tree.heap_key, tree.heap_node, size, further, head)
                size += 1
    for node in targets:
        tree.wanted[node] = 0
    return reached
