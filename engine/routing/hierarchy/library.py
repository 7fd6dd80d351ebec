"""Keeps the latest hierarchies, so that a run on an unchanged topology starts at once."""

from __future__ import annotations

import threading
from collections.abc import Callable

import numpy as np

from ...compiled import Workers
from ..ordering import nested_dissection, undirected
from ..router import Graph
from .structure import Hierarchy, build_hierarchy

_KEPT = 2  # a base network and a scheme

_lock = threading.Lock()
_kept: list[tuple[Graph, Hierarchy]] = []  # the latest used first


def hierarchy_of(graph: Graph, workers: Workers, report: Callable[[float], None]) -> Hierarchy:
    with _lock:
        for place, (known, hierarchy) in enumerate(_kept):
            if _same(known, graph):
                _kept.insert(0, _kept.pop(place))
                return hierarchy
    neighbours = workers.call(undirected, graph)
    order = nested_dissection(neighbours, workers, lambda fraction: report(0.8 * fraction))
    hierarchy = workers.call(build_hierarchy, graph, neighbours, order)
    report(0.9)
    with _lock:
        _kept.insert(0, (Graph(graph.node_count, graph.tail.copy(), graph.head.copy()), hierarchy))
        del _kept[_KEPT:]
    return hierarchy


def _same(a: Graph, b: Graph) -> bool:
    return (
        a.node_count == b.node_count
        and np.array_equal(a.tail, b.tail)
        and np.array_equal(a.head, b.head)
    )


def forget_hierarchies() -> None:
    """Give the memory back; the next run orders its network anew."""
    with _lock:
        _kept.clear()
