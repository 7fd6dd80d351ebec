"""Sweeps over the trip ends of one side: meeting, loading and summing along routes.

A side's tasks may run at the same time.
"""

from __future__ import annotations

import numpy as np

from ...compiled import LANES, inlined, lanes, lean_kernel, u32
from ...core import Array, Floats, Indices, Longs
from .labels import Path, Side, descend, retreat, shared_depth, sum_along
from .meeting import NO_HUB, Meeting, meet_next
from .structure import Tree

Task = tuple[int, int]  # a range of a side's ends

_AHEAD = 96  # how many pairs early their numbers are fetched


@lean_kernel
def store_labels(
    tree: Tree,
    cost: Floats,
    side: Side,
    slots: Indices,
    store: Floats,
    path: Path,
    task: Task,
) -> None:
    length = u32(0)
    for end in range(u32(task[0]), task[1]):
        v = u32(side.ends[end])
        length = descend(tree, cost, side, path, shared_depth(tree, path, length, v), v, False)
        row, slot = (length - 1) * path.stride, slots[end] * LANES
        for i in range(0, slots[end + 1] * LANES - slot, LANES):
            lanes.store(store, slot + i, lanes.load(path.label, row + i))


@lean_kernel
def meet_and_load(
    tree: Tree,
    cost: Floats,
    side: Side,
    meeting: Meeting,
    store: Floats,
    pair_cost: Floats,
    hub: Array,
    trips: Longs,
    count: Longs,
    path: Path,
    task: Task,
) -> None:
    """Find each pair's cost and hub, and count its trips from its origin up to there."""
    length = u32(0)
    for end in range(u32(task[0]), task[1]):
        length = _move_to(tree, cost, side, path, length, u32(side.ends[end]), count, task)
        first = u32(side.pair[side.first_pair[end]])  # an origin's pairs stand side by side
        last = first + side.first_pair[end + 1] - side.first_pair[end]
        row = u32((length - 1) * path.stride)
        unmet = first
        while unmet < last:
            lanes.prefetch(trips, unmet)
            lanes.prefetch(pair_cost, unmet)
            lanes.prefetch(meeting.slot, unmet + _AHEAD)
            unmet = meet_next(path.label, row, store, meeting, hub, u32(unmet), last)
        for pair in range(np.uint64(first), np.uint64(last)):
            depth = u32(hub[pair])
            if depth == NO_HUB:
                pair_cost[pair] = np.inf
                continue
            pair_cost[pair] = (
                path.label[row + depth] + store[u32(meeting.slot[pair]) * LANES + depth]
            )
            path.waiting[row + depth] += trips[pair]
    retreat(tree, side, path, length, u32(0), count, task)


@lean_kernel
def load(
    tree: Tree,
    cost: Floats,
    side: Side,
    hub: Array,
    trips: Longs,
    count: Longs,
    path: Path,
    task: Task,
) -> None:
    """Count trips, given in the order of `side.pair`, on the arcs between ends and known hubs."""
    length = u32(0)
    for end in range(u32(task[0]), task[1]):
        first, last = u32(side.first_pair[end]), u32(side.first_pair[end + 1])
        while first < last and trips[u32(first)] == 0:
            first += 1
        if first == last:
            continue
        length = _move_to(tree, cost, side, path, length, u32(side.ends[end]), count, task)
        row = u32((length - 1) * path.stride)
        for place in range(first, last):
            lanes.prefetch(hub, side.pair[u32(min(place + _AHEAD // 4, len(side.pair) - 1))])
            lanes.prefetch(trips, place + _AHEAD)
            lanes.prefetch(side.pair, place + _AHEAD)
            depth = hub[u32(side.pair[u32(place)])]
            if depth != NO_HUB:
                path.waiting[row + depth] += trips[u32(place)]
    retreat(tree, side, path, length, u32(0), count, task)


@lean_kernel
def gather(out: Longs, values: Longs, places: Indices, start: int, stop: int) -> None:
    for i in range(np.uint64(start), np.uint64(stop)):
        out[i] = values[u32(places[i])]


@lean_kernel
def add_totals(
    tree: Tree,
    cost: Floats,
    side: Side,
    hub: Array,
    value: Floats,
    total: Floats,
    path: Path,
    task: Task,
) -> None:
    """Add to each pair's total the values of the arcs between this side's end and its hub."""
    length = u32(0)
    for end in range(u32(task[0]), task[1]):
        v = u32(side.ends[end])
        kept = shared_depth(tree, path, length, v)
        length = descend(tree, cost, side, path, kept, v, True)
        for depth in range(kept, length):
            sum_along(tree, side, path, u32(depth), value)
        for place in range(u32(side.first_pair[end]), u32(side.first_pair[end + 1])):
            pair = u32(side.pair[place])
            if hub[pair] != NO_HUB:
                total[pair] += path.sums[u32((length - 1) * path.stride + hub[pair])]


@inlined
def _move_to(
    tree: Tree, cost: Floats, side: Side, path: Path, length: int, v: int, count: Longs, task: Task
) -> int:
    kept = retreat(tree, side, path, length, shared_depth(tree, path, length, v), count, task)
    return descend(tree, cost, side, path, kept, v, True)
