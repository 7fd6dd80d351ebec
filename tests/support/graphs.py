"""Seeded random graphs, and shortest paths by scipy as the truth about them."""

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra


def grid(side):
    """Return the tails and heads of a square grid of two-way streets."""
    node = np.arange(side * side, dtype=np.int32).reshape(side, side)
    a = np.concatenate([node[:-1].ravel(), node[:, :-1].ravel()])
    b = np.concatenate([node[1:].ravel(), node[:, 1:].ravel()])
    return np.concatenate([a, b]), np.concatenate([b, a])


def messy_graph(rng, side=None):
    """A grid with holes, one-way streets, chords, parallel arcs, self-loops and lone nodes."""
    side = side or int(rng.integers(2, 22))
    tail, head = grid(side)
    kept = rng.random(len(tail)) < rng.choice([0.5, 0.8, 1.0])
    nodes = side * side + int(rng.integers(0, 6))
    chords = rng.integers(0, nodes, (2, int(rng.integers(1, 2 * side))))
    again = rng.integers(0, len(tail), side)
    tail = np.concatenate([tail[kept], chords[0], tail[again], chords[0, :2]])
    head = np.concatenate([head[kept], chords[1], head[again], chords[0, :2]])
    name = rng.permutation(nodes).astype(np.int32)
    return nodes, name[tail], name[head]


def random_pairs(rng, nodes, count):
    """Return distinct pairs of different nodes."""
    origin, destination = np.divmod(np.unique(rng.integers(0, nodes * nodes, count)), nodes)
    kept = rng.permutation(np.flatnonzero(origin != destination))
    return origin[kept].astype(np.int32), destination[kept].astype(np.int32)


def shortest(nodes, tail, head, cost):
    """Return all distances, all predecessors, and the cheapest arc between each two nodes."""
    arc_of = {}
    for arc in np.argsort(-cost):
        if np.isfinite(cost[arc]):
            arc_of[int(tail[arc]), int(head[arc])] = arc
    arcs = np.array(list(arc_of.values()), int)
    matrix = csr_matrix((cost[arcs], (tail[arcs], head[arcs])), (nodes, nodes))
    return *dijkstra(matrix, return_predecessors=True), arc_of


def imbalance(nodes, tail, head, flow, origin, destination, trips):
    """Return, for each node, the flow that neither passes through, starts nor ends there."""
    excess = np.zeros(nodes, np.asarray(flow).dtype)
    for ends, amount in ((tail, flow), (head, -flow), (origin, -trips), (destination, trips)):
        np.add.at(excess, ends, amount)
    return excess
