"""Cells: connected sets of nodes that stand side by side in the order, and how they are split."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import inlined, inner, kernel
from ...core import Array, Indices
from .neighbours import Neighbours, breadth_first
from .separators import AXES, best_separator, landmark_hops

# A cell this small is ordered greedily, with one bit for each node.
_TINY = 32


class Dissection(NamedTuple):
    """No edge joins two cells, so threads can work on different cells at once."""

    graph: Neighbours
    order: Indices
    rank: Indices  # the inverse of `order`


@kernel
def cell_graph(dissection: Dissection, start: int, stop: int) -> Neighbours:
    """Return the graph among `order[start:stop]`, numbered from 0."""
    graph, order, rank = dissection
    size = 0
    for v in order[start:stop]:
        size += graph.first[v + 1] - graph.first[v]
    first, node = np.empty(stop - start + 1, np.int32), np.empty(size + 1, np.int32)
    first[0] = size = 0
    for place in range(start, stop):
        for edge in range(graph.first[order[place]], graph.first[order[place] + 1]):
            other = rank[graph.node[edge]]
            node[size] = other - start
            size += (start <= other) & (other < stop)
        first[place - start + 1] = size
    return Neighbours(first, node)


@kernel
def split(dissection: Dissection, start: int, cell: Neighbours, separator: Array) -> Indices:
    """Put the separator last and what it parts side by side; return the new cells' bounds."""
    nodes = len(separator)
    hops, queue = np.empty(nodes, np.int32), np.empty(nodes, np.int32)
    bounds = np.empty(nodes + 1, np.int32)
    last = nodes
    for v in range(nodes):
        hops[v] = 0 if separator[v] else -1
        if separator[v]:
            last -= 1
            queue[last] = v
    bounds[0], cells, size = start, 0, 0
    for v in range(nodes):
        if hops[v] < 0:
            queue[size] = v
            size = breadth_first(cell, hops, queue, size + 1)
            cells += 1
            bounds[cells] = start + size
    for place in range(nodes):
        queue[place] = dissection.order[start + queue[place]]
    for place in range(nodes):
        dissection.order[start + place] = queue[place]
        dissection.rank[queue[place]] = start + place
    return bounds[: cells + 1]


@kernel
def dissect(dissection: Dissection, cells: Indices) -> bool:
    """Order the (start, stop) cells all the way down. Return false if one has no separator."""
    for outer in range(len(cells)):
        stack = np.empty((cells[outer, 1] - cells[outer, 0], 2), np.int64)
        stack[0, 0], stack[0, 1], size = cells[outer, 0], cells[outer, 1], 1
        bits = np.empty((4, 64), np.int64)
        while size:
            size -= 1
            start, stop = stack[size, 0], stack[size, 1]
            if stop - start <= _TINY:
                _order_greedily(dissection, start, stop - start, bits)
                continue
            cell = cell_graph(dissection, start, stop)
            hops = landmark_hops(cell)
            best, separator = np.inf, np.empty(0, np.bool_)
            for axis in range(AXES):
                score, found = best_separator(cell, hops, axis, best)
                if score < best:
                    best, separator = score, found
            if best == np.inf:
                return False
            bounds = split(dissection, start, cell, separator)
            for part in range(len(bounds) - 1):
                stack[size, 0], stack[size, 1] = bounds[part], bounds[part + 1]
                size += 1
    return True


@inner
def _order_greedily(dissection: Dissection, start: int, nodes: int, bits: Array) -> None:
    """Contract the node with the fewest neighbours next, counting those around the cell."""
    graph, order, rank = dissection
    inside, around, name, level = bits[0], bits[1], bits[2], bits[3]
    known = nodes
    for i in range(nodes):
        inside[i], around[i], level[i], name[i] = 0, 0, 0, order[start + i]
        for edge in range(graph.first[name[i]], graph.first[name[i] + 1]):
            w = graph.node[edge]
            if start <= rank[w] < start + nodes:
                inside[i] |= 1 << (rank[w] - start)
                continue
            slot = nodes
            while slot < known and name[slot] != w:
                slot += 1
            if slot < len(name):
                name[slot], known = w, max(known, slot + 1)
                around[i] |= 1 << (slot - nodes)
    left = (1 << nodes) - 1
    for place in range(start, start + nodes):
        chosen, fewest = 0, 1 << 30
        for i in range(nodes):
            weight = 4 * (_count_bits(inside[i] & left) + _count_bits(around[i])) + level[i]
            if left >> i & 1 and weight < fewest:
                chosen, fewest = i, weight
        left &= ~(1 << chosen)
        order[place], rank[name[chosen]] = name[chosen], place
        for i in range(nodes):
            if inside[chosen] >> i & 1:
                inside[i] |= inside[chosen] & ~(1 << i)
                around[i] |= around[chosen]
                level[i] = max(level[i], level[chosen] + 1)


@inlined
def _count_bits(word: int) -> int:
    count = 0
    while word:
        word &= word - 1
        count += 1
    return count
