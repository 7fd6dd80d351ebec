"""Arranges pairs in batches whose destinations' labels fit in the memory budget."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import LANES, group_by, lean_kernel
from ...core import Array, Indices, Longs
from .labels import Side
from .meeting import Meeting
from .structure import DOWN, UP, Hierarchy, Tree
from .sweeps import Task

# In pairs: less is not worth labelling a root path again, and more would delay a cancellation.
_LEAST_WORK, _MOST_WORK = 60_000, 5_000_000
_PAIRS_PER_END = 60  # that take as long as one end
_TASKS_PER_THREAD = 6


class Sweep(NamedTuple):
    side: Side
    tasks: list[Task]


class Batch(NamedTuple):
    origins: Sweep
    destinations: Sweep
    storing: Sweep  # the destinations again, for work that does not grow with their pairs
    slots: Indices  # where each destination's label starts, in LANES, and where the last one ends


class HierarchyPairs(NamedTuple):
    order: Longs
    meeting: Meeting
    batches: list[Batch]
    reordered: dict[int, list[Longs]]  # the router's copies of trips, by the original's id


def arrange(
    hierarchy: Hierarchy, origin: Indices, destination: Indices, memory: int, threads: int
) -> HierarchyPairs:
    tree, nodes = hierarchy.tree, len(hierarchy.number)
    origin, destination = hierarchy.number[origin], hierarchy.number[destination]
    order = group_by(destination, nodes)[1]
    order = order[group_by(origin[order], nodes)[1]]
    origin, destination = origin[order], destination[order]
    shared = np.empty(len(order), np.uint16)
    _count_shared(tree, origin, destination, shared, np.empty(tree.depth.max() + 1, np.int32))

    stored = np.zeros(nodes, np.uint16)
    _raise_to(stored, destination, shared)
    stored //= LANES
    # Each batch also keeps two small numbers for each node, so tiny batches would save nothing.
    room = max(memory // (8 * LANES), nodes // 4)
    filled = np.cumsum(stored, dtype=np.int64)
    count = int(filled[-1]) // room + 1
    first = np.array([0, len(order)])
    if count > 1:
        batch = (filled * count // (filled[-1] + 1)).astype(np.int32)
        first, by_batch = group_by(batch[destination], count)
        order, shared = order[by_batch], shared[by_batch]
        origin, destination = origin[by_batch], destination[by_batch]

    slot, batches = np.empty(len(order), np.int32), []
    for start, stop in zip(first[:-1].tolist(), first[1:].tolist()):
        if start < stop:
            origins, destinations = (
                _side(tree, direction, ends[start:stop], shared[start:stop], start)
                for direction, ends in ((UP, origin), (DOWN, destination))
            )
            slots = np.append(0, np.cumsum(stored[destinations.ends])).astype(np.int32)
            slot[destinations.pair] = np.repeat(slots[:-1], np.diff(destinations.first_pair))
            up, down = (_sweep(side, side.first_pair, threads) for side in (origins, destinations))
            storing = _sweep(destinations, 0, threads)
            batches.append(Batch(up, down, storing, slots))
    return HierarchyPairs(order.astype(np.int64), Meeting(shared, slot), batches, {})


def _side(tree: Tree, direction: int, end: Indices, shared: Array, offset: int) -> Side:
    first, pair = group_by(end, len(tree.parent))
    ends = np.flatnonzero(np.diff(first)).astype(np.int32)
    width = np.zeros(len(tree.parent), np.uint16)
    _raise_to(width, end, shared)
    _widen_ancestors(tree, width)
    return Side(direction, ends, np.append(first[ends], first[-1:]), pair + np.int32(offset), width)


def _sweep(side: Side, pairs_before: Indices | int, threads: int) -> Sweep:
    before = pairs_before + _PAIRS_PER_END * np.arange(len(side.first_pair))
    total = int(before[-1])
    count = min(_TASKS_PER_THREAD, -(-total // (_LEAST_WORK * threads))) * threads
    if threads == 1 or total < _LEAST_WORK:
        count = 1
    count = max(count, total // _MOST_WORK)
    cuts = np.unique(np.searchsorted(before, np.linspace(0, total, count + 1))).tolist()
    return Sweep(side, list(zip(cuts[:-1], cuts[1:])))


@lean_kernel
def _count_shared(
    tree: Tree, origin: Indices, destination: Indices, shared: Array, path: Indices
) -> None:
    """Count common ancestors by bisecting the origin's root path. Origins are sorted."""
    length = 0
    for pair in range(len(origin)):
        v = origin[pair]
        while v >= 0 and (tree.depth[v] >= length or path[tree.depth[v]] != v):
            path[tree.depth[v]] = v
            v = tree.parent[v]
        length = tree.depth[origin[pair]] + 1
        low, high = 0, length
        while low < high:
            middle = (low + high) // 2
            if path[middle] <= destination[pair] < tree.end[path[middle]]:
                low = middle + 1
            else:
                high = middle
        shared[pair] = low


@lean_kernel
def _raise_to(width: Array, end: Indices, shared: Array) -> None:
    for pair in range(len(end)):
        width[end[pair]] = max(width[end[pair]], (shared[pair] + LANES - 1) & -LANES)


@lean_kernel
def _widen_ancestors(tree: Tree, width: Array) -> None:
    for v in range(len(width) - 1, -1, -1):
        up = tree.parent[v]
        if up >= 0:
            width[up] = max(width[up], min(width[v], (tree.depth[up] + LANES) & -LANES))
