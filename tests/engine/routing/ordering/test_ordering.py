"""The order is a permutation with small separators, on graphs of every awkward shape."""

import numpy as np
import pytest
from support.graphs import grid, messy_graph
from wardrop.engine import Settings, assign
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.model.demand import Demand
from wardrop.engine.model.plain import plain_network
from wardrop.engine.routing.hierarchy.library import hierarchy_of
from wardrop.engine.routing.router import Graph


def hierarchy(nodes, tail, head):
    graph = Graph(nodes, np.asarray(tail, np.int32), np.asarray(head, np.int32))
    with Workers(2) as workers:
        return hierarchy_of(graph, workers, lambda _: None)


N = 50_000
STEPS = np.arange(N - 1)
SHAPES = {
    "path": (STEPS, STEPS + 1, 30),
    "ring": (np.arange(N), (np.arange(N) + 1) % N, 30),
    "star": (STEPS * 0, STEPS + 1, 1),
    "binary tree": (STEPS // 2, STEPS + 1, 25),
    "strip of triangles": (np.r_[STEPS, STEPS[1:] - 1], np.r_[STEPS + 1, STEPS[1:] + 1], 60),
    "islands": (STEPS[::2], STEPS[::2] + 1, 1),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_thin_graphs_get_shallow_trees(shape):
    tail, head, deepest = SHAPES[shape]
    found = hierarchy(N, tail, head)
    assert sorted(found.number) == list(range(N))
    assert found.tree.depth.max() <= deepest


def test_a_grid_is_no_deeper_than_georges_dissection():
    assert hierarchy(60 * 60, *grid(60)).tree.depth.max() <= 3 * 60


@pytest.mark.parametrize("seed", range(10))
def test_the_shortcuts_are_those_of_contracting_node_by_node(seed):
    nodes, tail, head = messy_graph(np.random.default_rng(seed))
    number, tree = hierarchy(nodes, tail, head)[:2]
    higher = [set() for _ in range(nodes)]
    for a, b in zip(number[tail], number[head]):
        higher[max(a, b)] |= {min(a, b)} - {max(a, b)}
    for v in reversed(range(nodes)):
        for w in higher[v]:
            higher[w] |= {u for u in higher[v] if u < w}
        assert tree.parent[v] == max(higher[v], default=-1)
        edges = tree.edge_depth[tree.first_edge[v] : tree.first_edge[v + 1]]
        assert edges.tolist() == sorted(tree.depth[w] for w in higher[v])


def test_the_hierarchy_is_reused_only_while_the_topology_is_unchanged():
    tail, head = grid(9)
    first = hierarchy(81, tail, head)
    assert hierarchy(81, tail.copy(), head.copy()) is first
    head[0] = 80
    assert hierarchy(81, tail, head) is not first


def test_a_graph_without_small_separators_is_routed_by_dijkstra_with_a_warning():
    rng = np.random.default_rng(1)
    tail, head = rng.integers(0, 12_000, (2, 60_000))
    network = plain_network(tail, head, free_time=rng.random(len(tail)))
    demand = Demand(
        np.arange(20, dtype=np.int32), np.arange(20, 40, dtype=np.int32), np.ones((1, 20))
    )
    result = assign(network, demand)
    assert "Dijkstra" in result.notes.warnings[0]
    np.testing.assert_array_equal(
        result.flow, assign(network, demand, Settings(router="dijkstra")).flow
    )
