"""Undirected graphs as adjacency arrays."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import group_by, inner, lean_kernel
from ...core import Indices
from ..router import Graph


class Neighbours(NamedTuple):
    """The neighbours of `v` are `node[first[v] : first[v + 1]]`."""

    first: Indices
    node: Indices


def undirected(graph: Graph) -> Neighbours:
    """Forget directions, parallel arcs and self-loops."""
    first, order = group_by(np.concatenate([graph.tail, graph.head]), graph.node_count)
    node = np.concatenate([graph.head, graph.tail])[order]
    _drop_repeats(first, node, np.full(graph.node_count, -1, np.int32))
    return Neighbours(first, node[: first[-1]])


@lean_kernel
def _drop_repeats(first: Indices, node: Indices, seen_from: Indices) -> None:
    kept = start = 0
    for v in range(len(seen_from)):
        seen_from[v] = v
        for edge in range(start, first[v + 1]):
            if seen_from[node[edge]] != v:
                seen_from[node[edge]] = v
                node[kept] = node[edge]
                kept += 1
        start, first[v + 1] = first[v + 1], kept


@inner
def breadth_first(graph: Neighbours, hops: Indices, queue: Indices, size: int) -> int:
    """Search on from `queue[size - 1]` through nodes with negative hops; return the new size."""
    front = size - 1
    hops[queue[front]] = 0
    while front < size:
        v = queue[front]
        front += 1
        for edge in range(graph.first[v], graph.first[v + 1]):
            w = graph.node[edge]
            if hops[w] < 0:
                hops[w] = hops[v] + 1
                queue[size] = w
                size += 1
    return size
