"""Whose traffic it is, against the most likely flows of all routes, listed one by one."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.special import logsumexp
from support.equilibria import cheapest, class_cost, overloaded, shuffled, standard
from support.graphs import grid
from wardrop.engine import Settings, assign
from wardrop.engine.equilibrium import flows_of, selected_in, use_of_links
from wardrop.engine.model import Demand, Selection, Turns, VehicleClass, plain_network


def test_two_origins_that_choose_between_the_same_stretches_split_alike():
    """Bar-Gera's example: 100 and 60 trips share a fork whose branches take 40 and 120."""
    tail, head = [0, 1, 2, 2, 3, 4, 5], [2, 2, 3, 4, 5, 5, 6]
    capacity = np.array([np.inf, np.inf, 40, 120, np.inf, np.inf, np.inf])
    network = plain_network(tail, head, free_time=1, capacity=capacity)
    network.turns = Turns(np.array([0, 1]), np.array([2, 2]), np.zeros(2))
    result = assign(network, Demand(np.array([0, 1]), np.array([6, 6]), np.array([[100.0, 60]])))
    assert result.turn_flow[0] == pytest.approx([25, 15], abs=1e-3)
    selected = selected_in(result, Selection(links=np.array([2])))
    assert selected.flow == pytest.approx([25, 15, 40, 0, 40, 0, 40], abs=1e-3)
    assert selected.trips[0] == pytest.approx([25, 15], abs=1e-3)


def test_equal_roads_that_never_congest_share_equally_and_no_route_takes_a_free_loop():
    tail, head = [0, 0, 0, 1, 2, 1, 3], [1, 1, 1, 2, 1, 3, 4]
    network = plain_network(tail, head, free_time=np.array([1, 1, 1.001, 0, 0, 1, 1]))
    result = assign(network, Demand(np.array([0]), np.array([4]), np.array([[90.0]])))
    assert result.flow == pytest.approx([45, 45, 0, 0, 0, 90, 90], abs=1e-6)


def tied_routes(result):
    """Yield the class, the pair and the links of each route that is as cheap as any."""
    network, demand = result.network, result.demand
    for k, vehicle in enumerate(demand.classes):
        cost = class_cost(result, vehicle)
        least = cheapest(network, cost)
        np.fill_diagonal(least, 0)
        for pair, (origin, end) in enumerate(zip(demand.origin, demand.destination)):
            stack = [(origin, [])]
            while stack:
                node, links = stack.pop()
                if node == end:
                    yield k, pair, links
                    continue
                for link in np.flatnonzero(network.tail == node):
                    if cost[link] + least[network.head[link], end] < least[node, end] + 1e-6:
                        stack.append((network.head[link], [*links, link]))


def likeliest(result):
    """Return each tied route's class, pair, links and vehicles, at the greatest entropy."""
    classes, pairs, routes = map(list, zip(*tied_routes(result)))
    uses = np.zeros((len(routes), result.network.link_count))
    for row, links in enumerate(routes):
        uses[row, links] = 1
    group = np.array(classes) * len(result.demand.origin) + pairs
    members = np.unique(group)[:, None] == group
    units = np.array([vehicle.car_units for vehicle in result.demand.classes])
    trips = (result.demand.trips * units[:, None]).ravel()[np.unique(group)]

    def flows(weights):
        sums = logsumexp(np.where(members, uses @ weights, -np.inf), axis=1)
        return sums, (trips @ members) * np.exp(uses @ weights - sums @ members)

    def dual(weights):
        sums, flow = flows(weights)
        return trips @ sums - weights @ result.flow, flow @ uses - result.flow

    best = minimize(dual, np.zeros(uses.shape[1]), jac=True, method="BFGS", tol=1e-9).x
    flow = flows(best)[1]
    assert flow @ uses == pytest.approx(result.flow, abs=0.01)
    return np.array(classes), np.array(pairs), uses, flow / units[classes]


@pytest.mark.parametrize("seed", range(6))
def test_every_answer_is_that_of_the_most_likely_routes(seed):
    rng = np.random.default_rng(seed)
    tail, head = grid(4)
    values = {"free_time": rng.uniform(1, 1.5, 48), "capacity": rng.uniform(40, 90, 48)}
    network = plain_network(tail, head, **values, toll=rng.choice([0, 0, 0, 0, 1.0], 48))
    ends = np.array([(a, b) for a in (0, 1, 3, 12, 6) for b in (15, 13, 7, 8)], np.int32).T
    classes = VehicleClass("car"), VehicleClass("van", 1.5), VehicleClass("lorry", 2.5, 0.3)
    demand = Demand(*ends, rng.uniform(1, 9, (3, 20)), classes)
    result = assign(network, demand, Settings(toll_factor=1))
    kind, pair, uses, vehicles = likeliest(result)
    units = np.array([1, 1.5, 2.5])[kind]
    assert len(vehicles) > 70  # for 60 classes and pairs

    def by_pair(values):
        return np.bincount(kind * 20 + pair, values, 60).reshape(3, 20)

    for k in range(3):
        assert result.class_flow[k] == pytest.approx(vehicles * (kind == k) @ uses, abs=0.03)
    for links in ([5], [30], [5, 6, 28, 29]):
        chosen = uses[:, links].any(axis=1) | (demand.origin[pair] == 6) * (len(links) > 1)
        select = Selection(np.array(links), pairs=(demand.origin == 6) * (len(links) > 1))
        selected = selected_in(result, select)
        assert selected.flow == pytest.approx(vehicles * units * chosen @ uses, abs=0.03)
        assert selected.trips == pytest.approx(by_pair(vehicles * chosen), abs=0.03)
    value, other = rng.normal(size=48), rng.normal(size=(3, 20))
    mean = by_pair(vehicles * (uses @ value)) / demand.trips
    assert use_of_links(result, value) == pytest.approx(mean, abs=0.02)
    scaled = vehicles * (other / demand.trips)[kind, pair]
    assert flows_of(result, other)[0][2] == pytest.approx(scaled * (kind == 2) @ uses, abs=0.02)


def assert_alike(result, again, place, links):
    assert again.flow[place] == pytest.approx(result.flow, abs=0.1)
    assert again.class_flow[:, place] == pytest.approx(result.class_flow, abs=1)
    assert again.turn_flow == pytest.approx(result.turn_flow, abs=1)
    for link in links:
        selected = selected_in(result, Selection(np.array([link])))
        other = selected_in(again, Selection(place[[link]]))
        assert other.flow[place] == pytest.approx(selected.flow, abs=1)
        assert other.trips == pytest.approx(selected.trips, abs=1)


@pytest.mark.parametrize("name", ["SiouxFalls", "Anaheim", "Barcelona", "ChicagoSketch"])
def test_the_order_of_rows_and_the_numbers_of_nodes_do_not_matter(data, referee, name):
    network, demand, settings, _ = standard(data, referee, name)
    rng = np.random.default_rng(1)
    lorry = VehicleClass("lorry", 2.0, 1.0, (rng.random(network.link_count) < 0.05) * 1.0)
    demand = replace(demand, trips=demand.trips * [[0.8], [0.1]], classes=(VehicleClass(), lorry))
    result = assign(network, demand, settings)
    *study, place = shuffled(network, demand, rng)
    links = rng.choice(network.link_count, 8, p=result.flow / result.flow.sum())
    assert_alike(result, assign(*study, settings), place, links)


@pytest.mark.parametrize("seed", range(12))
def test_nor_do_they_with_links_that_never_congest_or_cost_nothing(seed):
    network, demand, settings = overloaded(seed, classes=seed % 2, turns=seed % 4 > 1)
    result = assign(network, demand, settings)
    *study, place = shuffled(network, demand, np.random.default_rng(seed))
    assert_alike(result, assign(*study, settings), place, np.argsort(-result.flow)[:40:10])


@pytest.mark.parametrize("has_own_splits", [False, True])
def test_two_classes_alike_split_every_link_as_their_trips(data, referee, has_own_splits):
    network, demand, settings, _ = standard(data, referee, "Anaheim")
    unused = assign(network, demand, settings).flow == 0
    classes = VehicleClass("a"), VehicleClass("b", barred=unused if has_own_splits else None)
    both = replace(demand, trips=demand.trips * [[0.7], [0.3]], classes=classes)
    result = assign(network, both, settings)
    assert len(result.splits.streams) == 1 + has_own_splits
    assert result.class_flow == pytest.approx(result.flow * [[0.7], [0.3]], abs=0.05)
