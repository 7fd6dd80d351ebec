"""Questions about plain graphs, answered by scipy."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, connected_components

from ..core import Array, Flags, Longs


def graph(count: int, tail: Array, head: Array, cost: Array | None = None) -> Any:
    """Return the sparse matrix of these arcs; the costs of parallel ones add up."""
    cost = np.ones(len(tail)) if cost is None else cost
    arcs = csr_matrix((cost, (tail, head)), shape=(count, count))
    arcs.sum_duplicates()  # scipy 1.13.0 leaves them, and its search for strong components hangs
    return arcs


def groups(count: int, first: Array, second: Array) -> Longs:
    """Number the groups that these pairs join the nodes into."""
    return connected_components(graph(count, first, second), directed=False)[1].astype(np.int64)


def strong_parts(count: int, tail: Array, head: Array) -> Array:
    """Number the parts within which these arcs lead from every node to every other."""
    return connected_components(graph(count, tail, head), connection="strong")[1]


def reached(arcs: Any, source: int) -> Flags:
    """Return the nodes to which the arcs lead from `source`."""
    found = np.zeros(arcs.shape[0], dtype=bool)
    found[breadth_first_order(arcs, source, return_predecessors=False)] = True
    return found


def only_neighbours(count: int, tail: Array, head: Array) -> Longs:
    """Return the one neighbour of each dead end, and -1 for every other node."""
    neighbour = np.full(count, -1, dtype=np.int64)
    neighbour[tail], neighbour[head] = head, tail
    others = np.concatenate([tail[neighbour[tail] != head], head[neighbour[head] != tail]])
    neighbour[others] = -1
    neighbour[tail[tail == head]] = -1
    return neighbour
