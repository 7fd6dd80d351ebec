"""Labels: a node's upward distances to its ancestors, as one vector indexed by their depth.

Trip ends are visited in depth-first order, so only the labels along the current root path exist,
one row for each depth. They stay in the processor's cache, and making them again is cheaper than
storing them. A label is cut off at the deepest ancestor at which any of its pairs can meet.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import LANES, WORD, inlined, lanes, u32
from ...core import Array, Floats, Indices, Longs
from .structure import Tree

_BLOCK = 2 * LANES  # the entries of a label that are made at once, in registers
_USUAL_ARCS = 4 * LANES  # of a node


class Side(NamedTuple):
    """The origins, or the destinations, of a batch of pairs."""

    direction: int  # UP for origins, DOWN for destinations
    ends: Indices  # rising
    first_pair: Indices  # of each end, in `pair`
    pair: Indices
    width: Array  # uint16: the entries that each node's label needs, a multiple of LANES


class Path(NamedTuple):
    """One thread's working memory. Row `k` of a table belongs to the path's node at depth `k`."""

    stride: int
    node: Indices
    label: Floats  # infinite beyond each row's own depth
    via: Indices  # the first arc on the route of each of the label's entries
    waiting: Longs  # the trips that have got this far, for each depth at which they meet
    sums: Floats  # a value's total along the route of each of the label's entries
    live_arc: Longs  # of the node that is being labelled
    live_row: Longs  # where each leads
    live_cost: Floats


def aligned(size: int, value: float = 0.0) -> Floats:
    """Return an array that starts on a cache line."""
    memory = np.full(size + LANES, value) if value else np.zeros(size + LANES)
    skip = -memory.ctypes.data // memory.itemsize % LANES
    return memory[skip : skip + size]


def new_path(tree: Tree) -> Path:
    rows = int(tree.depth.max(initial=0)) + 1
    # An odd number of cache lines, so that rows do not collide.
    stride = ((rows + _BLOCK) // LANES | 1) * LANES
    return Path(
        stride,
        np.zeros(rows, np.int32),
        aligned(rows * stride, np.inf),
        aligned(rows * stride // 2).view(np.int32),
        aligned(rows * stride).view(np.int64),
        aligned(rows * stride),
        np.zeros(rows, np.int64),
        np.zeros(rows, np.int64),
        np.zeros(rows),
    )


@inlined
def shared_depth(tree: Tree, path: Path, length: int, v: int) -> int:
    """Return how many of the path's first `length` nodes are ancestors of `v`."""
    while length and tree.end[u32(path.node[u32(length - 1)])] <= v:
        length -= 1
    return length


@inlined
def descend(
    tree: Tree, cost: Floats, side: Side, path: Path, length: int, v: int, with_via: bool
) -> int:
    """Extend the path to `v`, labelling each new node, and return its new length."""
    last = u32(tree.depth[v])
    for depth in range(last, length - 1, -1):
        path.node[u32(depth)] = v
        _prefetch_arcs(tree, cost, u32(v))
        v = tree.parent[u32(v)]
    for depth in range(u32(length), last + 1):
        _label(tree, cost, side, path, depth, with_via)
    return last + 1


@inlined
def _prefetch_arcs(tree: Tree, values: Array, v: int) -> None:
    for i in range(0, _USUAL_ARCS, LANES):
        lanes.prefetch(values, 2 * tree.first_edge[v] + i)


@inlined
def _label(tree: Tree, cost: Floats, side: Side, path: Path, depth: int, with_via: bool) -> None:
    v, row = u32(path.node[depth]), u32(depth * path.stride)
    live = _list_live_arcs(tree, cost, side, path, v)
    for i in range(0, u32(side.width[v]), _BLOCK):
        low = high = lanes.spread(np.inf)
        via_low = via_high = lanes.spread_whole(0)
        for k in range(live):
            step, arc = lanes.spread(path.live_cost[k]), lanes.spread_whole(path.live_arc[k])
            new_low = lanes.add(step, lanes.load(path.label, path.live_row[k] + i))
            new_high = lanes.add(step, lanes.load(path.label, path.live_row[k] + i + LANES))
            via_low = lanes.where_less(new_low, low, arc, via_low)
            via_high = lanes.where_less(new_high, high, arc, via_high)
            low, high = lanes.minimum(new_low, low), lanes.minimum(new_high, high)
        lanes.store(path.label, row + i, low)
        lanes.store(path.label, row + i + LANES, high)
        if with_via:
            lanes.store_narrow(path.via, row + i, via_low)
            lanes.store_narrow(path.via, row + i + LANES, via_high)
    path.label[row + depth] = 0.0


@inlined
def _list_live_arcs(tree: Tree, cost: Floats, side: Side, path: Path, v: int) -> int:
    """List the usable arcs that beat the way through the parent, deepest first, and count them."""
    if tree.parent[v] < 0:
        return 0
    last = u32(tree.first_edge[v + 1] - 1)
    to_parent, parent_row = (
        cost[2 * last + u32(side.direction)],
        tree.edge_depth[last] * path.stride,
    )
    live = 0
    for edge in range(last, tree.first_edge[v] - 1, -1):
        arc, above = u32(2 * edge + side.direction), u32(tree.edge_depth[u32(edge)])
        step, k = cost[arc], u32(live)
        path.live_arc[k], path.live_row[k], path.live_cost[k] = arc, above * path.stride, step
        known = (above < side.width[v]) & (edge != last)
        beaten = known & (to_parent + path.label[u32(parent_row + above)] <= step)
        live += (step < np.inf) & ~beaten
    return u32(live)


@inlined
def retreat(
    tree: Tree, side: Side, path: Path, length: int, kept: int, count: Longs, task: tuple[int, int]
) -> int:
    """Shorten the path to `kept` nodes, counting the others' trips on the arcs that they take."""
    for depth in range(kept, length):
        _prefetch_arcs(tree, count, u32(path.node[u32(depth)]))
    for depth in range(length - 1, kept - 1, -1):
        v, row = u32(path.node[u32(depth)]), u32(depth * path.stride)
        width, contested = u32(side.width[v]), _is_contested(tree, side, v, task)
        path.waiting[u32(row + depth)] = 0
        for first in range(0, width, WORD):
            bits = lanes.nonzero(path.waiting, row + first, min(width - first, WORD))
            while bits:
                hub = u32(first + lanes.lowest_bit(bits))
                bits &= bits - 1
                trips, arc = path.waiting[row + hub], u32(path.via[row + hub])
                path.waiting[row + hub] = 0
                path.waiting[_row_above(tree, path, arc) + hub] += trips
                if contested:
                    lanes.atomic_add(count, arc, trips)
                else:
                    count[arc] += trips
    return kept


@inlined
def _is_contested(tree: Tree, side: Side, v: int, task: tuple[int, int]) -> bool:
    """Say whether ends outside the task's range lie below `v`, so that other threads pass it."""
    start, stop = task
    return (start > 0 and side.ends[u32(start - 1)] >= v) or (
        stop < len(side.ends) and side.ends[u32(stop)] < tree.end[v]
    )


@inlined
def _row_above(tree: Tree, path: Path, arc: int) -> int:
    return u32(tree.edge_depth[arc >> 1] * path.stride)


@inlined
def sum_along(tree: Tree, side: Side, path: Path, depth: int, value: Floats) -> None:
    """Total the arcs' values along the routes that a label stands for."""
    row = u32(depth * path.stride)
    for hub in range(u32(min(side.width[u32(path.node[depth])], depth))):
        arc = u32(path.via[row + u32(hub)])
        path.sums[row + u32(hub)] = value[arc] + path.sums[u32(_row_above(tree, path, arc) + hub)]
    path.sums[row + depth] = 0.0
