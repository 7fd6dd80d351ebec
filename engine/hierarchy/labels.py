"""Labels: a node's upward distances to its ancestors, as one vector indexed by their depth.

Trip ends are visited in depth-first order, so only the labels along the current root path exist,
one row for each depth. They stay in the processor's cache, and making them again is cheaper than
storing them. A label is cut off at the deepest ancestor at which any of its pairs can meet.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Indices, Longs
from ..compiled.kernel import inlined
from ..compiled.lanes import (
    LANES,
    add,
    add_whole,
    atomic_add,
    load,
    minimum,
    spread,
    store,
    sum_whole,
    u32,
    where_at_most,
)
from .structure import Tree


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
    label: Floats
    live: Indices  # the edges that gave the label anything, deepest first
    live_stride: int
    live_stop: Indices
    waiting: Longs  # the trips that have got this far, for each depth at which they meet
    waiting_total: Longs
    sums: Floats  # a value's total along the route of each of the label's entries


def aligned(size: int) -> Floats:
    """Return zeros that start on a cache line."""
    memory = np.zeros(size + LANES)
    skip = -memory.ctypes.data // memory.itemsize % LANES
    return memory[skip : skip + size]


def new_path(tree: Tree) -> Path:
    rows = int(tree.depth.max(initial=0)) + 1
    stride = (rows // LANES + 1 | 1) * LANES  # an odd number of cache lines, so rows do not collide
    live_stride = int(np.diff(tree.first_edge).max(initial=0)) + 1
    return Path(
        stride,
        np.zeros(rows, np.int32),
        aligned(rows * stride),
        np.zeros(rows * live_stride, np.int32),
        live_stride,
        np.zeros(rows, np.int32),
        aligned(rows * stride).view(np.int64),
        np.zeros(rows, np.int64),
        aligned(rows * stride),
    )


@inlined
def shared_depth(tree: Tree, path: Path, length: int, v: int) -> int:
    """Return how many of the path's first `length` nodes are ancestors of `v`."""
    while length and tree.end[u32(path.node[u32(length - 1)])] <= v:
        length -= 1
    return length


@inlined
def descend(tree: Tree, cost: Floats, side: Side, path: Path, length: int, v: int) -> int:
    """Extend the path to `v`, labelling each new node, and return its new length."""
    last = u32(tree.depth[v])
    for depth in range(last, length - 1, -1):
        path.node[u32(depth)] = v
        v = tree.parent[u32(v)]
    for depth in range(u32(length), last + 1):
        _label(tree, cost, side, path, depth)
    return last + 1


@inlined
def _label(tree: Tree, cost: Floats, side: Side, path: Path, depth: int) -> None:
    v, label, row = u32(path.node[depth]), path.label, u32(depth * path.stride)
    width, live = u32(side.width[v]), u32(depth * path.live_stride)
    for i in range(0, width, LANES):
        store(label, row + i, spread(np.inf))
    for edge in range(tree.first_edge[v + 1] - 1, tree.first_edge[v] - 1, -1):
        above, step = u32(tree.edge_depth[u32(edge)]), cost[u32(2 * edge + side.direction)]
        # An ancestor that is already as near through a deeper one has nothing to add.
        if step >= (label[row + above] if above < width else np.inf):
            continue
        path.live[live] = edge
        live += 1
        source, steps = above * path.stride, spread(step)
        for i in range(0, min(width, above + 1), LANES):
            store(
                label, row + i, minimum(load(label, row + i), add(steps, load(label, source + i)))
            )
    label[row + depth], path.live_stop[depth] = 0.0, live


@inlined
def retreat(
    tree: Tree, cost: Floats, side: Side, path: Path, length: int, kept: int, count: Longs
) -> int:
    """Shorten the path to `kept` nodes, counting the others' trips on the arcs that they take."""
    for depth in range(length - 1, kept - 1, -1):
        depth = u32(depth)
        row, width = depth * path.stride, u32(side.width[u32(path.node[depth])])
        left = path.waiting_total[depth] - path.waiting[row + depth]
        path.waiting_total[depth] = path.waiting[row + depth] = 0
        live = depth * path.live_stride
        while left:
            edge = u32(path.live[u32(live)])
            above, arc = u32(tree.edge_depth[edge]), u32(2 * edge + side.direction)
            moved = _move(path, row, above * path.stride, min(width, above + 1), cost[arc])
            if moved:
                atomic_add(count, arc, moved)
            path.waiting_total[above] += moved
            left -= moved
            live += 1
    return kept


@inlined
def _move(path: Path, row: int, above: int, width: int, step: float) -> int:
    """Move the trips whose label came from the row above up to that row; return their number."""
    steps, moved, zero = spread(step), spread(0), spread(0)
    for i in range(0, width, LANES):
        through, own = add(steps, load(path.label, above + i)), load(path.label, row + i)
        waiting = load(path.waiting, row + i)
        going = where_at_most(through, own, waiting, zero)
        store(path.waiting, row + i, where_at_most(through, own, zero, waiting))
        store(path.waiting, above + i, add_whole(load(path.waiting, above + i), going))
        moved = add_whole(moved, going)
    return sum_whole(moved)


@inlined
def sum_along(tree: Tree, cost: Floats, side: Side, path: Path, depth: int, value: Floats) -> None:
    """Total the arcs' values along the routes that a label stands for, as `retreat` takes them."""
    row, width = depth * path.stride, u32(side.width[u32(path.node[depth])])
    for live in range(path.live_stop[depth] - 1, depth * path.live_stride - 1, -1):
        edge = u32(path.live[u32(live)])
        above, arc = u32(tree.edge_depth[edge]), u32(2 * edge + side.direction)
        source, steps, values = above * path.stride, spread(cost[arc]), spread(value[arc])
        for i in range(0, min(width, above + 1), LANES):
            through, own = add(steps, load(path.label, source + i)), load(path.label, row + i)
            sums = add(values, load(path.sums, source + i))
            store(path.sums, row + i, where_at_most(through, own, sums, load(path.sums, row + i)))
    path.sums[row + depth] = 0.0
