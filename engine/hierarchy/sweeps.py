"""Sweeps over the trip ends of one side: meeting, loading and summing along routes.

A pair's hub is the depth of the common ancestor at which its cheapest route turns downward.
Each kernel takes the ends from `start` to `stop`; any such ranges may run at the same time.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Indices, Longs
from ..compiled import lanes
from ..compiled.kernel import inlined, lean_kernel
from ..compiled.lanes import LANES, u32
from .labels import Path, Side, descend, next_edge, shared_depth
from .structure import Tree

NO_HUB = 0xFFFF

_AHEAD = 6  # pairs whose labels are fetched early
_DEEPER_FIRST = -np.arange(LANES, dtype=float)
_CUT_OFF = np.repeat([0.0, np.inf], LANES)


class Meeting(NamedTuple):
    """For each pair."""

    shared: Array  # uint16: the number of common ancestors
    slot: Indices  # where its destination's label is stored, in LANES


@lean_kernel
def store_labels(
    tree: Tree,
    cost: Floats,
    side: Side,
    slots: Indices,
    store: Floats,
    path: Path,
    start: int,
    stop: int,
) -> None:
    length = np.int64(0)
    for end in range(u32(start), stop):
        v = u32(side.ends[end])
        length = descend(tree, cost, side, path, shared_depth(tree, path, length, v), v)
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
    start: int,
    stop: int,
) -> None:
    """Find each pair's cost and hub, and count its trips from its origin up to there."""
    length = np.int64(0)
    for end in range(u32(start), stop):
        v = u32(side.ends[end])
        length = _retreat(
            tree, cost, side, path, length, shared_depth(tree, path, length, v), count
        )
        length = descend(tree, cost, side, path, length, v)
        first = u32(side.pair[side.first_pair[end]])  # an origin's pairs stand side by side
        last, row = (
            first + side.first_pair[end + 1] - side.first_pair[end],
            (length - 1) * path.stride,
        )
        for pair in range(first, last):
            pair = u32(pair)
            if len(store) > 1 << 20:
                coming = u32(min(pair + _AHEAD, len(hub) - 1))
                for i in range(0, meeting.shared[coming], LANES):
                    lanes.prefetch(store, meeting.slot[coming] * LANES + i)
            slot, shared = meeting.slot[pair] * LANES, meeting.shared[pair]
            best, depth = _meet(path.label, row, store, slot, shared)
            pair_cost[pair], hub[pair] = best, depth if best < np.inf else NO_HUB
        for pair in range(first, last):
            pair = u32(pair)
            if hub[pair] != NO_HUB and trips[pair]:
                _wait(path, length - 1, u32(hub[pair]), trips[pair])
    _retreat(tree, cost, side, path, length, np.int64(0), count)


@lean_kernel
def load(
    tree: Tree,
    cost: Floats,
    side: Side,
    hub: Array,
    trips: Longs,
    count: Longs,
    path: Path,
    start: int,
    stop: int,
) -> None:
    """Count trips on the arcs between this side's ends and their known hubs."""
    length = np.int64(0)
    for end in range(u32(start), stop):
        v, arrived = u32(side.ends[end]), False
        for place in range(u32(side.first_pair[end]), u32(side.first_pair[end + 1])):
            coming = side.pair[u32(min(place + 2 * _AHEAD, len(side.pair) - 1))]
            lanes.prefetch(hub, coming)
            lanes.prefetch(trips, coming)
            pair = u32(side.pair[place])
            if trips[pair] == 0 or hub[pair] == NO_HUB:
                continue
            if not arrived:
                kept = shared_depth(tree, path, length, v)
                length = _retreat(tree, cost, side, path, length, kept, count)
                length, arrived = descend(tree, cost, side, path, length, v), True
            _wait(path, length - 1, np.int64(hub[pair]), trips[pair])
    _retreat(tree, cost, side, path, length, np.int64(0), count)


@lean_kernel
def add_totals(
    tree: Tree,
    cost: Floats,
    side: Side,
    hub: Array,
    value: Floats,
    total: Floats,
    path: Path,
    start: int,
    stop: int,
) -> None:
    """Add to each pair's total the values of the arcs between this side's end and its hub."""
    length = np.int64(0)
    for end in range(u32(start), stop):
        v = u32(side.ends[end])
        kept = shared_depth(tree, path, length, v)
        _forget(path, kept, length)
        length = descend(tree, cost, side, path, kept, v)
        for place in range(u32(side.first_pair[end]), u32(side.first_pair[end + 1])):
            pair = u32(side.pair[place])
            if hub[pair] != NO_HUB:
                total[pair] += _sum_to(tree, cost, side, path, value, length - 1, u32(hub[pair]))
    _forget(path, np.int64(0), length)


@inlined
def _meet(forward: Floats, row: int, backward: Floats, slot: int, shared: int) -> tuple[float, int]:
    """Return the least sum of two labels' first `shared` entries, and the last place it occurs."""
    if shared == 0:
        return np.inf, 0
    best = where = lanes.spread(np.inf)
    places, last = lanes.load(_DEEPER_FIRST, 0), (shared - 1) & -LANES
    for i in range(0, last, LANES):
        sums = lanes.add(lanes.load(forward, row + i), lanes.load(backward, slot + i))
        where = lanes.where_at_most(sums, best, places, where)
        best, places = lanes.minimum(sums, best), lanes.add(places, lanes.spread(-LANES))
    sums = lanes.add(lanes.load(forward, row + last), lanes.load(backward, slot + last))
    sums = lanes.add(sums, lanes.load(_CUT_OFF, LANES - (shared - last)))
    where, best = lanes.where_at_most(sums, best, places, where), lanes.minimum(sums, best)
    least = lanes.least(best)
    return least, int(
        -lanes.least(lanes.where_at_most(best, lanes.spread(least), where, lanes.spread(0)))
    )


@inlined
def _wait(path: Path, depth: int, hub: int, trips: int) -> None:
    row, listed = u32(depth * path.stride), u32(path.hub_count[u32(depth)])
    path.hubs[row + listed] = hub
    path.hub_count[u32(depth)] = listed + (path.waiting[row + u32(hub)] == 0)
    path.waiting[row + u32(hub)] += trips


@inlined
def _retreat(
    tree: Tree, cost: Floats, side: Side, path: Path, length: int, kept: int, count: Longs
) -> int:
    """Shorten the path to `kept` nodes, moving the trips at the others up their next arcs."""
    for depth in range(length - 1, kept - 1, -1):
        row = u32(depth * path.stride)
        for listed in range(u32(path.hub_count[u32(depth)])):
            hub = u32(path.hubs[row + listed])
            trips, path.waiting[row + hub] = path.waiting[row + hub], 0
            if hub != depth:
                edge = next_edge(tree, cost, side, path, depth, hub)
                lanes.atomic_add(count, 2 * edge + side.direction, trips)
                _wait(path, u32(tree.edge_depth[edge]), hub, trips)
        path.hub_count[u32(depth)] = 0
    return kept


@inlined
def _sum_to(
    tree: Tree, cost: Floats, side: Side, path: Path, value: Floats, depth: int, hub: int
) -> float:
    """Sum along the way to a hub. `waiting` marks the known sums, with the depth it came from."""
    below = len(path.node)
    while depth != hub and not path.waiting[depth * path.stride + hub]:
        edge = next_edge(tree, cost, side, path, depth, hub)
        _wait(path, depth, hub, below)
        path.sums[depth * path.stride + hub] = value[2 * edge + side.direction]
        below, depth = depth, u32(tree.edge_depth[edge])
    total = 0.0 if depth == hub else path.sums[depth * path.stride + hub]
    while below != len(path.node):
        total += path.sums[below * path.stride + hub]
        path.sums[below * path.stride + hub] = total
        below = path.waiting[below * path.stride + hub]
    return total


@inlined
def _forget(path: Path, kept: int, length: int) -> None:
    for depth in range(kept, length):
        for listed in range(path.hub_count[depth]):
            path.waiting[depth * path.stride + path.hubs[depth * path.stride + listed]] = 0
        path.hub_count[depth] = 0
