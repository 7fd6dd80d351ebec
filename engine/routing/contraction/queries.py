"""One bidirectional upward search for each pair. Its route stays packed in shortcuts."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import atomic_add, inlined, inner, lean_kernel, sift_down, sift_up
from ...core import Floats, Indices, Longs
from .hierarchy import Hierarchy


class Scratch(NamedTuple):
    """One thread's searches. A label is `2 * rank + side`, and the heap holds both sides."""

    distance: Floats  # infinite between queries
    parent: Indices  # the label before, and the arc from it
    touched: Indices
    heap_key: Floats
    heap_label: Indices
    route: Indices  # the hierarchy's arcs on the latest route


class Ends(NamedTuple):
    order: Longs
    origin: Indices
    destination: Indices


def new_scratch(hierarchy: Hierarchy) -> Scratch:
    labels, entries = 2 * len(hierarchy.rank), len(hierarchy.arc) + 3
    return Scratch(
        np.full(labels, np.inf),
        np.empty((labels, 2), np.int32),
        np.empty(entries, np.int32),
        np.empty(entries),
        np.empty(entries, np.int32),
        np.empty(labels, np.int32),
    )


@lean_kernel
def query_pairs(
    hierarchy: Hierarchy,
    scratch: Scratch,
    ends: Ends,
    trips: Longs,
    value: Floats,
    answer: Floats,
    count: Longs,
    start: int,
    stop: int,
) -> None:
    """Count the trips on their arcs. `answer` gets the cost, or the sum of `value` if given."""
    for pair in range(start, stop):
        cost, arcs = query(hierarchy, scratch, ends.origin[pair], ends.destination[pair])
        total = 0.0
        for step in range(arcs):
            atomic_add(count, scratch.route[step], trips[pair])
            if len(value):
                total += value[scratch.route[step]]
        answer[pair] = total if len(value) else cost


@inner
def query(
    hierarchy: Hierarchy, scratch: Scratch, origin: int, destination: int
) -> tuple[float, int]:
    """Return the cheapest cost, and how many arcs were written to `scratch.route`."""
    distance, keys, labels = scratch.distance, scratch.heap_key, scratch.heap_label
    for side in range(2):
        label = 2 * hierarchy.rank[destination if side else origin] + side
        distance[label], scratch.parent[label, 0], scratch.touched[side] = 0.0, -1, label
        keys[side], labels[side] = 0.0, label
    size, touched, best, meeting = 2, 2, np.inf, -1
    while size and keys[0] < best:
        so_far, label = keys[0], labels[0]
        size -= 1
        sift_down(keys, labels, size)
        if so_far > distance[label]:
            continue
        if so_far + distance[label ^ 1] < best:
            best, meeting = so_far + distance[label ^ 1], label
        if _is_stalled(hierarchy, distance, label):
            continue
        for entry in range(hierarchy.first[label], hierarchy.first[label + 1]):
            higher = 2 * hierarchy.neighbour[entry] + (label & 1)
            further = so_far + hierarchy.cost[entry]
            if further < distance[higher]:
                distance[higher], scratch.touched[touched] = further, higher
                scratch.parent[higher, 0], scratch.parent[higher, 1] = label, hierarchy.arc[entry]
                sift_up(keys, labels, size, further, higher)
                size, touched = size + 1, touched + 1
    for position in range(touched):
        distance[scratch.touched[position]] = np.inf
    return best, _trace(scratch, meeting) if meeting >= 0 else 0


@inlined
def _is_stalled(hierarchy: Hierarchy, distance: Floats, label: int) -> bool:
    """Say whether coming down from a higher node is cheaper, so that no route climbs this way."""
    for entry in range(hierarchy.first[label ^ 1], hierarchy.first[(label ^ 1) + 1]):
        higher = 2 * hierarchy.neighbour[entry] + (label & 1)
        if distance[higher] + hierarchy.cost[entry] < distance[label]:
            return True
    return False


@inlined
def _trace(scratch: Scratch, meeting: int) -> int:
    arcs = 0
    for side in range(2):
        label = meeting ^ side
        while scratch.parent[label, 0] >= 0:
            scratch.route[arcs] = scratch.parent[label, 1]
            label, arcs = scratch.parent[label, 0], arcs + 1
    return arcs
