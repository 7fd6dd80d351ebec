"""Vehicle classes and turn rules, against a plain Dijkstra on the graph of all turns."""

from dataclasses import replace

import numpy as np
import pytest
from support.graphs import grid, messy_graph, random_pairs, shortest
from wardrop.engine import Settings, assign
from wardrop.engine.compiled.grain import Grain
from wardrop.engine.equilibrium.paths import cheapest_paths
from wardrop.engine.model.demand import Demand, VehicleClass
from wardrop.engine.model.network import Turns
from wardrop.engine.model.plain import plain_network
from wardrop.engine.model.result import Selection

SETTINGS = Settings(toll_factor=0.5)


def study(seed):
    rng = np.random.default_rng(seed)
    nodes, tail, head = messy_graph(rng, side=8)
    links = len(tail)
    network = plain_network(
        tail,
        head,
        nodes,
        free_time=rng.uniform(1, 3, links),
        capacity=rng.uniform(80, 300, links),
        toll=rng.choice([0, 0, 2.0], links),
        preload=rng.choice([0, 10.0], links),
    )
    network.crossable[:3] = False
    moves = np.argwhere(head[:, None] == tail).astype(np.int32)
    moves = moves[rng.random(len(moves)) < 0.15]
    network.turns = Turns(*moves.T, rng.choice([0, 0.5, 3, np.inf], len(moves)))
    classes = (
        VehicleClass("car"),
        VehicleClass("van", 1.5),
        VehicleClass("lorry", 2.5, 0.1, rng.uniform(0, 9, links), rng.random(links) < 0.1),
    )
    origin, destination = random_pairs(rng, nodes, 200)
    trips = rng.choice([0, 1.0, 4.5], (3, len(origin)))
    return network, Demand(origin, destination, trips, classes)


def link_cost(network, vehicle, time):
    toll = network.toll if vehicle.toll is None else vehicle.toll
    cost = time + toll * (
        SETTINGS.toll_factor if vehicle.toll_factor is None else vehicle.toll_factor
    )
    return cost if vehicle.barred is None else np.where(vehicle.barred, np.inf, cost)


def turn_graph_costs(network, cost):
    """Every link is a node here, and so are every start and every end."""
    links, nodes = network.link_count, network.node_count
    penalty = {(a, b): p for a, b, p in zip(*network.turns)}
    arcs = [(links + network.tail[a], a, cost[a]) for a in range(links)]
    arcs += [(a, links + nodes + network.head[a], 0.0) for a in range(links)]
    arcs += [
        (a, b, cost[b] + penalty.get((a, b), 0))
        for a, b in np.argwhere(network.head[:, None] == network.tail)
        if network.crossable[network.head[a]]
    ]
    distance = shortest(links + 2 * nodes, *map(np.array, zip(*arcs)))[0]
    return distance[links : links + nodes, links + nodes :]


@pytest.mark.parametrize("seed", range(8))
def test_gap_costs_and_bans_hold_on_the_turn_graph(seed):
    network, demand = study(seed)
    result = assign(network, demand, SETTINGS)
    banned = np.isinf(network.turns.penalty)
    paid = cheapest = unreachable = 0
    for number, vehicle in enumerate(demand.classes):
        cost, flow = link_cost(network, vehicle, result.time), result.class_flow[number]
        best = turn_graph_costs(network, cost)[demand.origin, demand.destination]
        skim = cheapest_paths(
            network, demand.origin, demand.destination, result.time, SETTINGS, vehicle
        )
        np.testing.assert_allclose(skim.cost, best)
        assert not flow[np.isinf(cost)].any()
        assert not result.turn_flow[number, banned].any()
        paid += vehicle.car_units * flow @ np.nan_to_num(cost, posinf=0)
        paid += (
            vehicle.car_units * result.turn_flow[number, ~banned] @ network.turns.penalty[~banned]
        )
        cheapest += vehicle.car_units * demand.trips[number] @ np.nan_to_num(best, posinf=0)
        unreachable += demand.trips[number] @ np.isinf(best)
    assert result.converged
    assert result.relative_gap == pytest.approx(1 - cheapest / paid, abs=1e-10)
    assert result.total_cost == pytest.approx(paid)
    assert result.trips.unreachable == pytest.approx(unreachable)
    np.testing.assert_allclose(result.flow, [1, 1.5, 2.5] @ result.class_flow)


@pytest.mark.parametrize("method", ["bfw", "cfw", "fw", "msa", "aon"])
def test_selected_trips_are_part_of_the_final_flows(method):
    network, demand = study(1)
    settings = replace(SETTINGS, method=method, max_iterations=12)
    plain = assign(network, demand, settings)
    link = np.argmax(plain.flow)
    result = assign(network, demand, settings, select=Selection(links=np.array([link])))
    np.testing.assert_array_equal(result.flow, plain.flow)
    assert result.selected.flow[link] == pytest.approx(result.flow[link])
    assert [1, 1.5, 2.5] @ result.selected.trips.sum(axis=1) == pytest.approx(result.flow[link])


def test_two_half_classes_equal_one_whole():
    network, demand = study(2)
    whole = replace(demand, trips=demand.trips[:1] * 4, classes=(VehicleClass(),))
    halves = replace(whole, trips=np.repeat(whole.trips / 2, 2, 0), classes=whole.classes * 2)
    one, two = (assign(network, d, replace(SETTINGS, max_iterations=15)) for d in (whole, halves))
    np.testing.assert_allclose(two.flow, one.flow, atol=1e-7)
    np.testing.assert_allclose(two.class_flow[0], one.flow / 2, atol=1e-7)


def test_a_route_passes_a_junction_twice_to_get_round_a_ban():
    # From 0 to 2 is banned at 1, and the block 1, 3, 4 leads back to it.
    network = plain_network([0, 1, 1, 3, 4], [1, 2, 3, 4, 1], free_time=1)
    network.turns = Turns(np.array([0]), np.array([1]), np.array([np.inf]))
    result = assign(network, Demand(np.array([0, 0]), np.array([2, 1]), np.array([[10.0, 1]])))
    assert result.flow.tolist() == [11, 10, 10, 10, 10]
    assert result.pair_cost[0] == pytest.approx([5, 1])


def test_turning_volumes_add_up_to_the_link_flows():
    tail, head = grid(5)
    network = plain_network(tail, head, free_time=1, capacity=40)
    moves = np.argwhere((head[:, None] == tail) & (tail == 12))
    network.turns = Turns(*moves.T, np.zeros(len(moves)))
    demand = Demand(np.array([0, 4, 10]), np.array([24, 20, 14]), np.full((1, 3), 100.0))
    result = assign(network, demand)
    assert result.turn_flow.sum() > 10
    for links, at in ((moves[:, 0], head == 12), (moves[:, 1], tail == 12)):
        np.testing.assert_allclose(np.bincount(links, result.turn_flow[0], 80)[at], result.flow[at])


@pytest.mark.parametrize("router", ["hierarchy", "dijkstra", "contraction"])
def test_classes_that_are_routed_side_by_side_give_the_same_bits(monkeypatch, router):
    problem, select = study(0), Selection(links=np.arange(5, dtype=np.int32))
    settings = replace(SETTINGS, router=router, max_iterations=12)
    in_turn = assign(*problem, replace(settings, threads=1), select=select)
    monkeypatch.setattr(Grain, "_runs_whole", lambda *_: True)
    together = assign(*problem, replace(settings, threads=3), select=select)
    np.testing.assert_array_equal(together.arc_flow, in_turn.arc_flow)
    np.testing.assert_array_equal(together.selected.trips, in_turn.selected.trips)
    assert in_turn.selected.trips.any()
