"""The paper's own hierarchy, against scipy's Dijkstra."""

import numpy as np
import pytest
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.core.messages import Cancelled
from wardrop.engine.equilibrium.assignment import assign
from wardrop.engine.model.demand import Demand
from wardrop.engine.model.plain import plain_network
from wardrop.engine.routing.contraction.hierarchy import build_hierarchy
from wardrop.engine.routing.contraction.router import ContractionRouter
from wardrop.engine.routing.hierarchy.implosion import ORIGINAL
from wardrop.engine.routing.router import Graph
from wardrop.engine.settings.study import Settings


def grid(side):
    node = np.arange(side * side, dtype=np.int32).reshape(side, side)
    a = np.concatenate([node[:-1].ravel(), node[:, :-1].ravel()])
    b = np.concatenate([node[1:].ravel(), node[:, 1:].ravel()])
    return Graph(side * side, np.concatenate([a, b]), np.concatenate([b, a]))


def random_graph(rng, shape):
    """These have parallel arcs, self-loops, one-way arcs and islands."""
    if shape == "grid":
        return grid(int(rng.integers(2, 30)))
    nodes = int(rng.integers(2, 120))
    arcs = nodes * {"sparse": 2, "dense": 12, "star": 4}[shape]
    tail, head = rng.integers(0, nodes, (2, arcs)).astype(np.int32)
    if shape == "star":
        tail[::3] = head[1::3] = 0
    return Graph(nodes, tail, head)


def true_costs(graph, cost):
    cheapest = np.full((graph.node_count,) * 2, np.inf)
    np.minimum.at(cheapest, (graph.tail, graph.head), cost)
    return dijkstra(csr_matrix(np.where(np.isinf(cheapest), 0, cheapest)))


def route(graph, cost, origin, destination, trips, threads=1):
    with Workers(threads) as workers:
        router = ContractionRouter(graph, workers, 2**20)
        pairs = router.arrange(origin, destination)
        return pairs.order, router.route(pairs, cost, trips[pairs.order])


@pytest.mark.parametrize("shape", ["grid", "sparse", "dense", "star"])
@pytest.mark.parametrize("ties", [False, True])
@pytest.mark.parametrize("seed", range(8))
def test_trips_take_cheapest_routes_and_are_conserved(shape, ties, seed):
    rng = np.random.default_rng(seed)
    graph = random_graph(rng, shape)
    arcs, nodes = len(graph.tail), graph.node_count
    cost = rng.integers(1, 3, arcs).astype(float) if ties else rng.lognormal(0, 2, arcs)
    cost[rng.random(arcs) < 0.1] = np.inf
    origin = rng.integers(0, nodes, 300).astype(np.int32)
    destination = ((origin + rng.integers(1, nodes, 300)) % nodes).astype(np.int32)
    trips = rng.integers(0, 1000, 300)

    order, routes = route(graph, cost, origin, destination, trips)

    origin, destination, trips = origin[order], destination[order], trips[order]
    expected = true_costs(graph, cost)[origin, destination]
    np.testing.assert_allclose(routes.cost, expected, rtol=1e-12)
    routed, usable = np.isfinite(expected), np.isfinite(cost)
    assert not routes.flow[~usable].any()
    assert routes.flow[usable] @ cost[usable] == pytest.approx(trips[routed] @ expected[routed])
    leaving = np.bincount(graph.tail, routes.flow, nodes) - np.bincount(
        graph.head, routes.flow, nodes
    )
    starting = np.bincount(origin, trips * routed, nodes)
    assert np.array_equal(leaving, starting - np.bincount(destination, trips * routed, nodes))

    assert np.array_equal(routes.load(3 * trips), 3 * routes.flow)
    np.testing.assert_allclose(routes.total(cost), np.where(routed, expected, 0), rtol=1e-12)
    value = rng.random(arcs)
    assert routes.total(value) @ trips == pytest.approx(routes.flow @ value)


def test_a_graph_with_no_usable_arc_routes_nothing():
    ends = np.int32([0]), np.int32([3])
    _, routes = route(grid(2), np.full(8, np.inf), *ends, np.array([5]))
    assert routes.cost.tolist() == [np.inf]
    assert not routes.flow.any()
    assert routes.total(np.ones(8)).tolist() == [0]


def test_threads_do_not_change_the_flows():
    rng, graph = np.random.default_rng(1), grid(25)
    origin = rng.integers(0, 300, 3000).astype(np.int32)
    destination = rng.integers(300, 625, 3000).astype(np.int32)
    problem = (graph, np.ones(len(graph.tail)), origin, destination, np.arange(3000))
    assert np.array_equal(route(*problem, threads=1)[1].flow, route(*problem, threads=3)[1].flow)


def test_a_shortcut_comes_before_its_halves_and_witnesses_keep_shortcuts_few():
    graph = grid(40)
    cost = np.random.default_rng(2).lognormal(0, 1, len(graph.tail))
    with Workers(1) as workers:
        halves = build_hierarchy(graph, cost, workers).halves
    shortcuts = np.flatnonzero(halves[:, 1] != ORIGINAL)
    assert (halves[shortcuts] > shortcuts[:, np.newaxis]).all()
    assert 0 < len(shortcuts) < 2 * len(graph.tail)


def test_contraction_can_be_cancelled(monkeypatch):
    def cancel():
        raise Cancelled

    monkeypatch.setattr("wardrop.engine.compiled.workers.POLL_SECONDS", 0.0)
    graph = grid(100)
    with Workers(1, cancel) as workers, pytest.raises(Cancelled):
        build_hierarchy(graph, np.ones(len(graph.tail)), workers)


def test_it_finds_braess_equilibrium():
    network = plain_network(
        [0, 0, 2, 2, 3],
        [2, 3, 1, 3, 1],
        free_time=[1e-8, 50, 50, 10, 1e-8],
        capacity=1.0,
        alpha=[1e9, 0.02, 0.02, 0.1, 1e9],
        beta=1.0,
    )
    demand = Demand(np.int32([0]), np.int32([1]), np.array([[6.0]]))
    result = assign(network, demand, Settings(router="contraction", gap=1e-8))
    np.testing.assert_allclose(result.flow, [4, 2, 2, 2, 4], atol=1e-3)
