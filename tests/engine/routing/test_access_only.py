"""Roads for access only carry the trips that start or end behind them, and no others."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse.csgraph import dijkstra
from wardrop.engine import Settings, assign
from wardrop.engine.model import Demand, Turns, plain_network


def town(rng, ring=7, inner=5):
    """A slow public ring, and quick streets for access among its nodes and some inner ones."""
    pairs = {(node, (node + 1) % ring) for node in range(ring)}
    streets = {(int(rng.integers(node)), node) for node in range(ring, ring + inner)}
    streets |= {
        tuple(sorted(rng.choice(ring + inner, 2, replace=False).tolist())) for _ in range(8)
    }
    streets -= {tuple(sorted(pair)) for pair in pairs}
    tail, head = np.array([*pairs, *streets]).T
    local = np.tile(np.arange(len(tail)) >= len(pairs), 2)
    time = rng.uniform(1, 2, len(local)) * np.where(local, 1, 4)
    network = plain_network(np.append(tail, head), np.append(head, tail), free_time=time)
    return replace(network, access_only_rows=local), ring


def cheapest(network, ring, origin, destination):
    """A trip may use a street only on its way out of, or into, the inner nodes."""
    count = network.node_count
    cost = np.zeros((3 * count, 3 * count))
    for tail, head, time, local in zip(
        network.tail, network.head, network.free_time, network.access_only_rows
    ):
        if not local:
            cost[count + tail, count + head] = time
        elif tail >= ring:
            cost[tail, head + count * (head < ring)] = time
            if head >= ring:
                cost[2 * count + tail, 2 * count + head] = time
        elif head >= ring:
            cost[count + tail, 2 * count + head] = time
    return dijkstra(cost, indices=origin + count * (origin < ring))[destination::count].min()


@pytest.mark.parametrize("seed", range(6))
def test_routes_against_dijkstra(seed):
    rng = np.random.default_rng(seed)
    network, ring = town(rng)
    if seed % 2:  # asking for turning volumes enlarges the graph, but changes no route
        from_link, to_link = np.nonzero(network.head[:, None] == network.tail)
        network.turns = Turns(
            from_link.astype(np.int32), to_link.astype(np.int32), np.zeros(len(to_link))
        )
    origin, destination = np.nonzero(~np.eye(network.node_count, dtype=bool))
    trips = rng.uniform(1, 2, (1, len(origin)))
    demand = Demand(origin.astype(np.int32), destination.astype(np.int32), trips)
    result = assign(network, demand, Settings(method="bfw"))
    expected = [cheapest(network, ring, *pair) for pair in zip(origin, destination)]
    assert result.trips.unreachable == 0
    assert result.flow @ network.free_time == pytest.approx(trips[0] @ expected)
