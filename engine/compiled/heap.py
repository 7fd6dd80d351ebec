"""A binary heap of nodes, least key first, in two arrays."""

from __future__ import annotations

from ..core import Floats, Indices
from .decorators import inlined


@inlined
def sift_up(keys: Floats, nodes: Indices, hole: int, key: float, node: int) -> None:
    while hole and keys[(hole - 1) >> 1] > key:
        parent = (hole - 1) >> 1
        keys[hole], nodes[hole] = keys[parent], nodes[parent]
        hole = parent
    keys[hole], nodes[hole] = key, node


@inlined
def sift_down(keys: Floats, nodes: Indices, size: int) -> None:
    """Replace the top of the heap by the entry just past its end."""
    key, hole, child = keys[size], 0, 1
    while child < size:
        child += keys[child + 1] < keys[child]
        if keys[child] >= key:
            break
        keys[hole], nodes[hole] = keys[child], nodes[child]
        hole, child = child, 2 * child + 1
    keys[hole], nodes[hole] = key, nodes[size]
