"""The shortcuts that an order implies, whatever the costs.

Nodes are numbered in depth-first order of the elimination tree, so a node's ancestors have smaller
numbers and its subtree is a range. An edge joins a node to one of its ancestors, which its depth
names. Edge `e` is two arcs: `2 * e + UP` leads to the ancestor and `2 * e + DOWN` away from it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import group_by, lean_kernel
from ...core import Array, Indices
from ..ordering import Neighbours, NoSmallSeparators
from ..router import Graph

UP, DOWN = 0, 1

# Road networks stay far below these; beyond them Dijkstra's algorithm is the better choice.
_DEEPEST = 8192
_MOST_EDGES_PER_NODE = 100
_MOST_TRIANGLES_PER_NODE = 20_000
_SMALL_GRAPH = 10_000  # nodes


class Tree(NamedTuple):
    parent: Indices  # -1 at a root
    depth: Indices
    end: Indices  # of the node's subtree
    first_edge: Indices  # a node's edges lead to ever deeper ancestors
    edge_depth: Array  # uint16


class Triangles(NamedTuple):
    """What customization reads for each node."""

    first_lower: Indices
    lower: Indices  # for each edge from below: its lower node's first edge, and itself
    first_input: Indices
    input: Indices  # for each of the graph's arcs: the hierarchy's arc, and itself


class Hierarchy(NamedTuple):
    number: Indices  # of each of the graph's nodes
    tree: Tree
    triangles: Triangles
    work: Array  # the number of steps that customizing each node takes


def build_hierarchy(graph: Graph, neighbours: Neighbours, order: Indices) -> Hierarchy:
    nodes = graph.node_count
    number, parent, depth, end, scratch = (np.empty(nodes, np.int32) for _ in range(5))
    _number_tree(neighbours, order, number, parent, depth, end, *np.empty((3, nodes), np.int32))
    if depth.max(initial=0) >= _DEEPEST:
        raise NoSmallSeparators
    named = np.empty_like(number)
    named[number] = np.arange(nodes)
    first_edge, first_lower = np.zeros((2, nodes + 1), np.int32)
    tree = Tree(parent, depth, end, first_edge, np.empty(0, np.uint16))
    walk = (neighbours, number, named, scratch, first_lower)
    allowance = max(nodes, _SMALL_GRAPH)
    most_edges = min(_MOST_EDGES_PER_NODE * allowance, 2**30 - 1)
    edges = _find_edges(tree, *walk, first_edge[1:], np.empty((0, 2), np.int32), most_edges)
    triangles = float(np.square(first_edge, dtype=float).sum()) / 2
    if edges > most_edges or triangles > _MOST_TRIANGLES_PER_NODE * allowance:
        raise NoSmallSeparators
    np.cumsum(first_edge, out=first_edge)
    tree = tree._replace(edge_depth=np.empty(edges, np.uint16))
    lower = np.empty((edges, 2), np.int32)
    _find_edges(tree, *walk, first_edge[:-1].copy(), lower, most_edges)

    tail, head = number[graph.tail], number[graph.head]
    first_input, arcs = group_by(np.where(tail == head, nodes, np.maximum(tail, head)), nodes + 1)
    inputs = np.empty((first_input[nodes], 2), np.int32)
    _place_inputs(tree, tail, head, arcs, inputs)
    steps = np.append(0, np.cumsum(lower[:, 1] - lower[:, 0] + 4, dtype=np.int64))
    work = np.diff(steps[first_lower]) + 10
    return Hierarchy(number, tree, Triangles(first_lower, lower, first_input, inputs), work)


@lean_kernel
def _number_tree(
    graph: Neighbours,
    order: Indices,
    number: Indices,
    parent: Indices,
    depth: Indices,
    end: Indices,
    above: Indices,
    top: Indices,
    size: Indices,
) -> None:
    """Find the elimination tree by Liu's method, and number it depth first."""
    for v in order:
        size[v] = 0
    for v in order:
        above[v], top[v], size[v] = -1, v, 1
        for edge in range(graph.first[v], graph.first[v + 1]):
            w = graph.node[edge]
            while size[w] and w != v:
                higher, top[w] = top[w], v
                if higher == w:
                    above[w] = v
                    size[v] += size[w]
                    break
                w = higher
    next_root = 0
    for place in range(len(order) - 1, -1, -1):
        v = order[place]
        if above[v] < 0:
            number[v] = next_root
            next_root += size[v]
            parent[number[v]], depth[number[v]] = -1, 0
        else:
            number[v] = top[above[v]]
            top[above[v]] += size[v]
            parent[number[v]], depth[number[v]] = number[above[v]], depth[number[above[v]]] + 1
        top[v], end[number[v]] = number[v] + 1, number[v] + size[v]  # `top` is now the next child


@lean_kernel
def _find_edges(
    tree: Tree,
    graph: Neighbours,
    number: Indices,
    named: Indices,
    seen_from: Indices,
    first_lower: Indices,
    next_edge: Indices,
    lower: Indices,
    most: int,
) -> int:
    """A node has an edge from all that lie in the tree between it and a lower neighbour.

    Count each node's edges in `next_edge` and, if `lower` has room, record them.
    """
    count = 0
    for v in range(len(number)):
        seen_from[v] = -1
    for v in range(len(number)):
        for edge in range(graph.first[named[v]], graph.first[named[v] + 1]):
            w = number[graph.node[edge]]
            while w > v and seen_from[w] != v:
                seen_from[w] = v
                if len(lower):
                    tree.edge_depth[next_edge[w]] = tree.depth[v]
                    lower[count, 0], lower[count, 1] = tree.first_edge[w], next_edge[w]
                next_edge[w] += 1
                count += 1
                w = tree.parent[w]
        if count > most:
            break
        first_lower[v + 1] = count
    return count


@lean_kernel
def _place_inputs(tree: Tree, tail: Indices, head: Indices, arcs: Indices, inputs: Indices) -> None:
    for place in range(len(inputs)):
        arc = arcs[place]
        low, high = max(tail[arc], head[arc]), min(tail[arc], head[arc])
        edge = tree.first_edge[low + 1] - 1
        while tree.edge_depth[edge] != tree.depth[high]:
            edge -= 1
        inputs[place, 0] = 2 * edge + (UP if tail[arc] == low else DOWN)
        inputs[place, 1] = arc
