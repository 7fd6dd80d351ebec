"""Dead ends and chains go first, so that dissection sees only real junctions."""

from __future__ import annotations

import numpy as np

from ...compiled import inner, lean_kernel
from ...core import Indices
from .neighbours import Neighbours

# Each round can add one to the depth of the elimination tree, and at least halves most chains.
_ROUNDS = 10

# Editing a longer list of neighbours for each of its nodes would take quadratic time.
_LONGEST_LIST = 256


def peel(graph: Neighbours) -> tuple[Indices, int, Neighbours]:
    """Return all nodes with the peeled ones first, their number, and what is left of the graph."""
    degree, node = np.diff(graph.first), graph.node.copy()
    order = np.empty(len(degree), np.int32)
    peeled = _peel(graph.first, node, degree, order, np.zeros(len(degree), np.int32))
    order[peeled:] = np.flatnonzero(degree >= 0)
    degree = degree.clip(min=0)
    slot = np.arange(len(node)) - np.repeat(graph.first[:-1], np.diff(graph.first))
    node = node[slot < np.repeat(degree, np.diff(graph.first))]
    return order, peeled, Neighbours(np.append(0, np.cumsum(degree)).astype(np.int32), node)


@lean_kernel
def _peel(first: Indices, node: Indices, degree: Indices, order: Indices, touched: Indices) -> int:
    """Contract nodes with up to two neighbours, none next to another within a round."""
    count = 0
    for round_number in range(1, _ROUNDS + 1):
        for v in range(len(degree)):
            if not 0 <= degree[v] <= 2 or touched[v] == round_number:
                continue
            if degree[v]:
                a, b = node[first[v]], node[first[v] + degree[v] - 1]
                if max(degree[a], degree[b]) > _LONGEST_LIST:
                    continue
                touched[a] = touched[b] = round_number
                degree[a] = _bypass(node[first[a] : first[a] + degree[a]], a, v, b)
                if a != b:
                    degree[b] = _bypass(node[first[b] : first[b] + degree[b]], b, v, a)
            degree[v], order[count] = -1, v
            count += 1
    return count


@inner
def _bypass(neighbours: Indices, owner: int, gone: int, beyond: int) -> int:
    """Put `beyond` in the place of `gone`, and return the new number of neighbours."""
    place, known = 0, beyond == owner
    for i in range(len(neighbours)):
        known |= neighbours[i] == beyond
        if neighbours[i] == gone:
            place = i
    neighbours[place] = neighbours[-1] if known else beyond
    return len(neighbours) - known
