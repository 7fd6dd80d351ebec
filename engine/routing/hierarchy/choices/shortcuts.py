"""The shortcuts' layer: the lower triangles, or the graph's arcs, that each stands for."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....compiled import inlined, kernel, lean_kernel, u32
from ....core import Flags, Floats, Indices
from ..implosion import ORIGINAL
from ..structure import DOWN, UP, Tree, Triangles
from .layers import Layer


class Ties(NamedTuple):
    """The alternatives that are as cheap as the cheapest, in a list for each shortcut."""

    last: Indices  # of each shortcut's list, or -1; empty if no ties are wanted
    item: Indices  # the two halves, and the item before


NO_TIES = Ties(np.empty(0, np.int32), np.empty((0, 3), np.int32))


@kernel
def find_ties(
    tree: Tree, triangles: Triangles, arc_cost: Floats, cost: Floats, slack: float, ties: Ties
) -> int:
    """Count the ties, and list them as far as there is room."""
    count, edge_at = 0, np.zeros(len(tree.parent), np.int32)
    for v in range(len(tree.parent)):
        for edge in range(tree.first_edge[v], tree.first_edge[v + 1]):
            edge_at[tree.edge_depth[edge]] = edge
        for i in range(triangles.first_input[v], triangles.first_input[v + 1]):
            arc, original = triangles.input[i, 0], triangles.input[i, 1]
            if arc_cost[original] < cost[arc] + slack:
                count = _listed(ties, count, arc, original, ORIGINAL)
        for i in range(triangles.first_lower[v], triangles.first_lower[v + 1]):
            near = u32(triangles.lower[i, 1])
            for far in range(u32(triangles.lower[i, 0]), near):
                edge = u32(edge_at[tree.edge_depth[far]])
                for way, back in ((UP, DOWN), (DOWN, UP)):
                    arc, a, b = u32(2 * edge + way), u32(2 * far + way), u32(2 * near + back)
                    if cost[a] + cost[b] < cost[arc] + slack:
                        count = _listed(ties, count, arc, a, b)
    return count


@inlined
def _listed(ties: Ties, count: int, arc: int, first: int, second: int) -> int:
    if count < len(ties.item):
        ties.item[count, 0], ties.item[count, 1] = first, second
        ties.item[count, 2], ties.last[arc] = ties.last[arc], count
    return count + 1


@lean_kernel
def merge_shortcuts(old: Layer, halves: Indices, ties: Ties, needed: Flags, new: Layer) -> int:
    """Give each needed shortcut its used halves and its cheapest. Return -1 if there is no room."""
    size = u32(0)
    for arc in range(len(needed)):
        if needed[arc]:
            start, begin, end = size, u32(old.first[arc]), u32(old.first[arc + 1])
            if size + end - begin + 1 > len(new.flow):
                return -1
            for each in range(begin, end):
                new.left[size], new.right[size] = old.left[each], old.right[each]
                new.flow[size] = old.flow[each]
                size = u32(size + (old.flow[each] > 0))
            if halves[arc, 0] != ORIGINAL:
                size = _with_halves(new, start, size, halves[arc, 0], halves[arc, 1])
            tie = ties.last[arc] if len(ties.last) else -1
            while tie >= 0:
                if size == len(new.flow):
                    return -1
                size = _with_halves(new, start, size, ties.item[tie, 0], ties.item[tie, 1])
                tie = ties.item[tie, 2]
            for each in range(start, size):
                if new.left[each] >= new.base:
                    needed[u32(new.left[each] - new.base)] = True
                    needed[u32(new.right[each] - new.base)] = True
        new.first[arc + 1] = size
    return len(needed)


@inlined
def _with_halves(layer: Layer, start: int, size: int, first: int, second: int) -> int:
    """The left half alone tells one alternative from another."""
    left = first if second == ORIGINAL else layer.base + first
    for known in range(start, size):
        if layer.left[known] == left:
            return size
    layer.left[size], layer.right[size], layer.flow[size] = left, layer.base + second, 0
    return u32(size + 1)
