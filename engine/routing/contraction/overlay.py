"""The graph that remains while nodes are contracted.

Each node has two lists of neighbours, `2 * node + OUT` and `2 * node + IN`, kept as blocks in one
pool. A contracted node is taken out of its neighbours' lists but keeps its own, which are then its
arcs to more important nodes.
"""

from __future__ import annotations

from typing import NamedTuple

from ...compiled import inlined, inner, lean_kernel
from ...core import Floats, Indices, Longs

OUT, IN = 0, 1
START, SIZE, ROOM = 0, 1, 2  # the columns of `blocks`
POOL, ARCS = 0, 1  # the entries of `used`


class Overlay(NamedTuple):
    blocks: Indices
    used: Longs

    # For each entry of the pool.
    neighbour: Indices
    cost: Floats
    arc: Indices

    # For each arc, in order of creation.
    halves: Indices
    hops: Indices  # how many of the graph's arcs it stands for


@lean_kernel
def add_graph(
    overlay: Overlay, tail: Indices, head: Indices, cost: Floats, arcs: Indices, original: int
) -> None:
    """Add these arcs of the graph to blocks that have room for them."""
    for arc in arcs:
        add_arc(overlay, tail[arc], head[arc], cost[arc], arc, original, 1)


@inner
def add_arc(
    overlay: Overlay, tail: int, head: int, cost: float, first: int, second: int, hops: int
) -> None:
    """Add an arc, unless a parallel one is as cheap; a dearer one is replaced."""
    leaving = _find(overlay, 2 * tail + OUT, head)
    if leaving < 0:
        leaving = _append(overlay, 2 * tail + OUT, head)
        entering = _append(overlay, 2 * head + IN, tail)
    elif cost < overlay.cost[leaving]:
        entering = _find(overlay, 2 * head + IN, tail)
    else:
        return
    arc = overlay.used[ARCS]
    overlay.used[ARCS] += 1
    overlay.halves[arc, 0], overlay.halves[arc, 1], overlay.hops[arc] = first, second, hops
    overlay.cost[leaving] = overlay.cost[entering] = cost
    overlay.arc[leaving] = overlay.arc[entering] = arc


@inner
def detach(overlay: Overlay, node: int) -> None:
    """Take a node out of its neighbours' lists."""
    for side in range(2):
        low, high = span(overlay, 2 * node + side)
        for entry in range(low, high):
            block = 2 * overlay.neighbour[entry] + 1 - side
            hole = _find(overlay, block, node)
            overlay.blocks[block, SIZE] -= 1
            _copy(overlay, overlay.blocks[block, START] + overlay.blocks[block, SIZE], hole)


@inner
def has_room(overlay: Overlay, node: int) -> bool:
    """Say whether the arrays can take a shortcut between every two of a node's neighbours."""
    entries = 0
    for side in range(2):
        added = overlay.blocks[2 * node + 1 - side, SIZE]
        low, high = span(overlay, 2 * node + side)
        for entry in range(low, high):
            size = overlay.blocks[2 * overlay.neighbour[entry] + 1 - side, SIZE]
            entries += 4 * (size + added + 1)
    arcs = overlay.blocks[2 * node + OUT, SIZE] * overlay.blocks[2 * node + IN, SIZE]
    pool_fits = overlay.used[POOL] + entries <= len(overlay.cost)
    return pool_fits and overlay.used[ARCS] + arcs <= len(overlay.hops)


@inlined
def span(overlay: Overlay, block: int) -> tuple[int, int]:
    start = overlay.blocks[block, START]
    return start, start + overlay.blocks[block, SIZE]


@inlined
def _find(overlay: Overlay, block: int, neighbour: int) -> int:
    low, high = span(overlay, block)
    for entry in range(low, high):
        if overlay.neighbour[entry] == neighbour:
            return entry
    return -1


@inner
def _append(overlay: Overlay, block: int, neighbour: int) -> int:
    start, size = overlay.blocks[block, START], overlay.blocks[block, SIZE]
    if size == overlay.blocks[block, ROOM]:
        moved = overlay.used[POOL]
        for offset in range(size):
            _copy(overlay, start + offset, moved + offset)
        overlay.blocks[block, START], overlay.blocks[block, ROOM] = moved, 2 * size + 2
        overlay.used[POOL] += 2 * size + 2
    entry = overlay.blocks[block, START] + size
    overlay.blocks[block, SIZE] += 1
    overlay.neighbour[entry] = neighbour
    return entry


@inlined
def _copy(overlay: Overlay, source: int, target: int) -> None:
    overlay.neighbour[target] = overlay.neighbour[source]
    overlay.cost[target] = overlay.cost[source]
    overlay.arc[target] = overlay.arc[source]
