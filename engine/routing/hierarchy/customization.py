"""Gives the shortcuts their costs, and notes for each the two arcs that it stands for."""

from __future__ import annotations

import numpy as np

from ...compiled import lean_kernel, lower_two, prefetch, u32
from ...core import Array, Floats, Indices, Longs
from .implosion import ORIGINAL
from .structure import DOWN, UP, Tree, Triangles

# The two int32 halves of an arc are written as one little-endian int64.
_ORIGINAL = ORIGINAL << 32
_NOTHING = -1
_AHEAD = 8  # the inputs, or the edges from below, whose costs are fetched early


@lean_kernel
def customize(
    tree: Tree,
    triangles: Triangles,
    input_cost: Floats,
    cost: Floats,
    halves: Longs,
    arc_at_depth: Array,
    spans: Indices,
) -> None:
    """Each node pulls from the triangles below it, so it writes to no arcs but its own.

    The lists of inputs and triangles are read backwards throughout, as one stream.
    """
    for span in range(len(spans) - 1, -1, -1):
        for v in range(spans[span, 1] - 1, spans[span, 0] - 1, -1):
            v = u32(v)
            for edge in range(u32(tree.first_edge[v]), u32(tree.first_edge[v + 1])):
                arc_at_depth[tree.edge_depth[edge]] = 2 * edge
                cost[2 * edge + UP] = cost[2 * edge + DOWN] = np.inf
                halves[2 * edge + UP] = halves[2 * edge + DOWN] = _NOTHING
            prefetch(cost, 2 * tree.first_edge[v] - 8 * _AHEAD)
            prefetch(halves, 2 * tree.first_edge[v] - 8 * _AHEAD)
            for i in range(triangles.first_input[v + 1] - 1, triangles.first_input[v] - 1, -1):
                prefetch(input_cost, triangles.input[u32(max(i - _AHEAD, 0)), 1])
                arc, original = u32(triangles.input[u32(i), 0]), u32(triangles.input[u32(i), 1])
                if input_cost[original] <= cost[arc] and input_cost[original] < np.inf:
                    cost[arc], halves[arc] = input_cost[original], _ORIGINAL | original
            for i in range(triangles.first_lower[v + 1] - 1, triangles.first_lower[v] - 1, -1):
                coming = u32(max(i - _AHEAD, 0))
                prefetch(cost, 2 * triangles.lower[coming, 0])
                prefetch(cost, 2 * triangles.lower[coming, 1])
                near = u32(triangles.lower[u32(i), 1])
                to_lower, from_lower = cost[2 * near + DOWN], cost[2 * near + UP]
                for far in range(u32(triangles.lower[u32(i), 0]), near):
                    arc = arc_at_depth[tree.edge_depth[far]]
                    packed = (2 * near << 32) + 2 * far
                    lower_two(
                        cost,
                        halves,
                        arc,
                        to_lower + cost[2 * far + UP],
                        packed + (DOWN << 32) + UP,
                        from_lower + cost[2 * far + DOWN],
                        packed + (UP << 32) + DOWN,
                    )
