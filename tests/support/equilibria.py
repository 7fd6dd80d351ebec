"""Hard seeded assignments, and the truth about them by scipy's Dijkstra on the graph of turns."""

from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from wardrop.engine import Settings, assign, build_demand, build_network, read_table
from wardrop.engine.model import Demand, Turns, VehicleClass, plain_network

from support.graphs import imbalance, messy_graph, random_pairs

WEIGHTS = {"ChicagoSketch": (0.02, 0.04), "Philadelphia": (0.055, 0.0)}
DELAYS = ("bpr", "davidson", "conical", "akcelik")


def standard(data, referee, name):
    """Return a published problem's network, demand and settings, and the referee's own copy."""
    files = [next((data / "tntp" / name).glob(f"*_{part}.tntp*")) for part in ("net", "trips")]
    toll, distance = WEIGHTS.get(name, (0.0, 0.0))
    settings = Settings(toll_factor=toll, distance_factor=distance)
    network = build_network(read_table(files[0]), settings)
    demand = build_demand(read_table(files[1]), network, settings)
    if name != "Philadelphia":
        return network, demand, settings, referee.read_problem(*files, toll, distance)
    # The referee takes over a minute to read this table of trips, so it is handed ours.
    few = data / "tntp" / "Braess" / "Braess_trips.tntp"
    moving = demand.origin != demand.destination
    ends = (network.node_ids[end[moving]] - 1 for end in (demand.origin, demand.destination))
    trips = dict(zip(("origin", "destination", "trips"), (*ends, demand.trips[0, moving])))
    problem = replace(referee.read_problem(files[0], few, toll, distance), **trips)
    return network, demand, settings, problem


def overloaded(seed, classes=False, turns=False, side=None):
    """Constant, free and parallel links; a tenth of the others carry three times their capacity."""
    rng = np.random.default_rng(seed)
    nodes, tail, head = messy_graph(rng, side or int(rng.integers(5, 13)))
    links = len(tail)
    free = rng.choice([0, 1, 2], links, p=[0.08, 0.46, 0.46]) * rng.choice([1, 1.37], links)
    capacity = np.where(rng.random(links) < 0.12, np.inf, rng.uniform(50, 200, links))
    tolls, preload = rng.choice([0, 0, 0, 2.0], links), rng.choice([0, 0, 10.0], links)
    network = plain_network(
        tail, head, nodes, free_time=free, capacity=capacity, toll=tolls, preload=preload
    )
    network.crossable[:3] = False
    if turns:
        moves = np.argwhere(head[:, None] == tail).astype(np.int32)
        moves = moves[rng.random(len(moves)) < 0.15]
        network.turns = Turns(*moves.T, rng.choice([0, 0.5, 3, np.inf], len(moves)))
    lorry = VehicleClass("lorry", 2.5, 0.1, rng.uniform(0, 9, links), rng.random(links) < 0.1)
    kinds = (VehicleClass("car"), VehicleClass("van", 1.5), lorry)[: 3 if classes else 1]
    origin, destination = random_pairs(rng, nodes, 400)
    demand = Demand(origin, destination, rng.choice([0, 1, 4.5], (len(kinds), len(origin))), kinds)
    settings = Settings(toll_factor=0.5, delay=DELAYS[seed % 4] if seed % 3 == 0 else "bpr")
    first = assign(network, demand, replace(settings, method="aon")).flow / capacity
    demand.trips *= 3 / np.quantile(first[first > 0], 0.9)
    return network, demand, settings


def class_cost(result, vehicle):
    network, settings = result.network, result.settings
    toll = network.toll if vehicle.toll is None else vehicle.toll
    factor = settings.toll_factor if vehicle.toll_factor is None else vehicle.toll_factor
    cost = result.time + factor * toll
    cost = cost + (0 if result.marginal_toll is None else result.marginal_toll)
    return np.where(network.closed | (vehicle.barred is not None and vehicle.barred), np.inf, cost)


def cheapest(network, cost):
    """Return the costs between all nodes. Every link is a node here, as is each start and end."""
    links, nodes, tail, head = network.link_count, network.node_count, network.tail, network.head
    steps = np.full((links + 2 * nodes,) * 2, np.inf)
    steps[:links, :links] = np.where(
        (head[:, None] == tail) & network.crossable[head][:, None], cost, np.inf
    )
    if network.turns is not None:
        steps[network.turns.from_link, network.turns.to_link] += network.turns.penalty
    steps[links + tail, np.arange(links)] = cost
    steps[np.arange(links), links + nodes + head] = 0
    graph = np.ma.masked_invalid(steps + 1e-300).filled(0)  # to scipy, 0 means no arc
    return dijkstra(csr_matrix(graph), indices=links + np.arange(nodes))[:, links + nodes :]


def true_gap(result):
    """Return the relative gap, having checked that each class's flows carry its trips."""
    network, demand, paid, least = result.network, result.demand, 0.0, 0.0
    ends = network.node_count, network.tail, network.head
    for k, vehicle in enumerate(demand.classes):
        cost, flow = class_cost(result, vehicle), result.class_flow[k]
        costs = cheapest(network, cost)[demand.origin, demand.destination]
        trips = demand.trips[k] * np.isfinite(costs)
        assert flow.min() >= 0
        assert np.abs(imbalance(*ends, flow, demand.origin, demand.destination, trips)).max() < 1e-7
        own = flow[flow > 0] @ cost[flow > 0]
        if network.turns is not None:
            used = result.turn_flow[k] > 0
            own += result.turn_flow[k, used] @ network.turns.penalty[used]
        paid += vehicle.car_units * own
        least += vehicle.car_units * trips[trips > 0] @ costs[trips > 0]
    return 1 - least / paid


def shuffled(network, demand, rng):
    """Return the same problem with other numbers, and each old link's new one."""
    order, name = rng.permutation(network.link_count), rng.permutation(network.node_count)
    name, place = name.astype(np.int32), np.argsort(order).astype(np.int32)
    kept = ("free_time", "capacity", "toll", "preload", "alpha", "beta", "length", "weighed_length")
    new = plain_network(
        name[network.tail[order]],
        name[network.head[order]],
        network.node_count,
        **{key: getattr(network, key)[order] for key in kept},
    )
    new.crossable[name] = network.crossable
    if network.turns is not None:
        turns = network.turns
        new.turns = Turns(place[turns.from_link], place[turns.to_link], turns.penalty)
    classes = tuple(
        replace(c, **{k: v[order] for k in ("toll", "barred") if (v := getattr(c, k)) is not None})
        for c in demand.classes
    )
    return new, Demand(name[demand.origin], name[demand.destination], demand.trips, classes), place
