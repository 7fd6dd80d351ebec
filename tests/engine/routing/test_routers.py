"""The routers against scipy's Dijkstra, on seeded random graphs."""

import numpy as np
import pytest
from support.graphs import grid, imbalance, messy_graph, random_pairs, shortest
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.routing.dijkstra import DijkstraRouter
from wardrop.engine.routing.hierarchy.library import forget_hierarchies
from wardrop.engine.routing.hierarchy.router import HierarchyRouter
from wardrop.engine.routing.router import Graph

both_routers = pytest.mark.parametrize("kind", [HierarchyRouter, DijkstraRouter])


@pytest.fixture
def workers():
    with Workers(2) as workers:
        yield workers


def routed(kind, workers, graph, cost, origin, destination, trips, memory=2**30):
    router = kind(Graph(*graph), workers, memory)
    pairs = router.arrange(origin, destination)
    return router.route(pairs, cost, trips[pairs.order]), pairs


@both_routers
@pytest.mark.parametrize("seed", range(40))
def test_costs_flows_and_totals_equal_those_of_paths_unpacked_one_by_one(kind, seed, workers):
    rng = np.random.default_rng(seed)
    nodes, tail, head = graph = messy_graph(rng)
    cost = rng.lognormal(0, 2, len(tail))
    cost[rng.random(len(cost)) < 0.03] = np.inf
    origin, destination = random_pairs(rng, nodes, 600)
    trips, other_trips = rng.integers(0, 50, (2, len(origin)))
    value = rng.random(len(tail))

    distance, before, arc_of = shortest(nodes, tail, head, cost)
    uses = np.zeros((len(origin), len(tail)), np.int64)
    for pair, (start, node) in enumerate(zip(origin, destination)):
        while before[start, node] >= 0:
            uses[pair, arc_of[before[start, node], node]] = 1
            node = before[start, node]

    memory = rng.choice([1, 2**30])
    routes, pairs = routed(kind, workers, graph, cost, origin, destination, trips, memory)
    np.testing.assert_allclose(routes.cost, distance[origin, destination][pairs.order], 1e-13)
    np.testing.assert_array_equal(routes.flow, trips @ uses)
    np.testing.assert_allclose(routes.total(value), (uses @ value)[pairs.order], 1e-13)
    np.testing.assert_array_equal(routes.load(other_trips[pairs.order]), other_trips @ uses)


@both_routers
@pytest.mark.parametrize("seed", range(25))
def test_with_ties_flow_is_conserved_and_takes_only_cheapest_routes(kind, seed, workers):
    rng = np.random.default_rng(seed)
    nodes, tail, head = graph = messy_graph(rng)
    cost = rng.choice([2.0**-30, 1.0, 1.0, 2.0], len(tail))
    origin, destination = random_pairs(rng, nodes, 2000)
    trips = rng.integers(1, 9, len(origin))
    routes, pairs = routed(kind, workers, graph, cost, origin, destination, trips)

    distance = shortest(nodes, tail, head, cost)[0][origin, destination]
    np.testing.assert_array_equal(routes.cost, distance[pairs.order])
    served = trips * np.isfinite(distance)
    assert not imbalance(nodes, tail, head, routes.flow, origin, destination, served).any()
    assert routes.flow @ cost == served @ np.nan_to_num(distance, posinf=0)


@both_routers
def test_no_pairs_and_no_arcs(kind, workers):
    nothing = np.empty(0, np.int32)
    routes, _ = routed(kind, workers, (4, *grid(2)), np.ones(8), nothing, nothing, np.empty(0, int))
    assert routes.flow.tolist() == [0] * 8
    ends = np.array([[0], [1]], np.int32)
    routes, _ = routed(kind, workers, (2, nothing, nothing), np.empty(0), *ends, np.ones(1, int))
    assert routes.cost.tolist() == [np.inf]


def test_a_large_network_gives_the_same_flows_for_any_threads_and_memory():
    rng = np.random.default_rng(0)
    nodes, _, _ = graph = (170 * 170, *grid(170))
    cost = rng.integers(1, 4, len(graph[1])).astype(float)
    origin, destination = random_pairs(rng, nodes, 100_000)
    trips = rng.integers(1, 9, len(origin))
    flows, batches = [], []
    for threads, memory in ((1, 2**30), (2, 2**22), (7, 2**24)):
        forget_hierarchies()
        with Workers(threads) as workers:
            routes, pairs = routed(
                HierarchyRouter, workers, graph, cost, origin, destination, trips, memory
            )
        flows.append(routes.flow)
        batches.append(len(pairs.batches))
        assert max(64 * int(batch.slots[-1]) for batch in pairs.batches) <= 1.01 * memory
    assert batches[0] == 1 < batches[2] < batches[1]
    np.testing.assert_array_equal(flows[0], flows[1])
    np.testing.assert_array_equal(flows[0], flows[2])

    few = origin < 100
    with Workers(2) as workers:
        truth, _ = routed(
            DijkstraRouter, workers, graph, cost, origin[few], destination[few], trips[few]
        )
    assert routes.cost[few[pairs.order]].sum() == truth.cost.sum()
