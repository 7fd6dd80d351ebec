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
from ..compiled.lanes import LANES, add, load, minimum, spread, store, u32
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
    waiting: Longs  # the trips that have got this far, for each depth at which they meet
    hubs: Array  # uint16: the depths at which `waiting` is not zero
    hub_count: Indices
    sums: Floats  # totals along the way to each of `hubs`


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
        np.zeros(rows * stride, np.int64),
        np.zeros(rows * stride, np.uint16),
        np.zeros(rows, np.int32),
        np.zeros(rows * stride),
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
    label[row + depth] = 0.0


@inlined
def next_edge(tree: Tree, cost: Floats, side: Side, path: Path, depth: int, hub: int) -> int:
    """Return the edge that gave the label at `depth` its finite distance to the depth `hub`."""
    live, wanted = u32(depth * path.live_stride), path.label[u32(depth * path.stride + hub)]
    while True:
        edge = u32(path.live[live])
        beyond = path.label[u32(tree.edge_depth[edge] * path.stride + hub)]
        if cost[u32(2 * edge + side.direction)] + beyond <= wanted:
            return edge
        live += 1
