"""New York: an iteration against scipy's Dijkstra, the order against METIS, and a whole run."""

from __future__ import annotations

import numpy as np
from wardrop.engine import Settings, assign
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.equilibrium.warm import warm_up
from wardrop.engine.model.demand import Demand
from wardrop.engine.model.network import Network
from wardrop.engine.modelling.random_trips.pairs import generate_demand
from wardrop.engine.routing.hierarchy.structure import build_hierarchy
from wardrop.engine.routing.ordering.neighbours import undirected
from wardrop.engine.routing.ordering.order import nested_dissection
from wardrop.engine.routing.router import Graph

from . import new_york
from .common import THREADS, peak_gib, report, sized, timed
from .copies import copies_of_new_york
from .peers import at_hand, run_peer
from .scale import HOURS_PER_TRIP_AND_COPY

PAIRS = sized(10**6, 50_000)
TRIPS_PER_PAIR = 0.15


def iteration_seconds(network: Network, demand: Demand, threads: int) -> float:
    settings = Settings(method="bfw", threads=threads, max_iterations=12)
    history = assign(network, demand, settings).history
    return float(np.median(np.diff([iteration.seconds for iteration in history])))


def iterations(network: Network) -> None:
    nodes, rng = network.node_count, np.random.default_rng(1)
    origin, destination = np.array(
        np.divmod(rng.choice(nodes**2, PAIRS, replace=False), nodes), np.int32
    )
    demand = Demand(origin, destination, np.full((1, PAIRS), TRIPS_PER_PAIR))
    graph = {"tail": network.tail, "head": network.head, "cost": network.free_time}
    rounds = [
        (
            iteration_seconds(network, demand, THREADS),
            iteration_seconds(network, demand, 1),
            run_peer("scipy", {**graph, "sources": origin[:20]})[0] / 20,
        )
        for _ in range(sized(3, 1))
    ]
    ours, alone, theirs = np.min(rounds, axis=0)
    detail = f"{1000 * ours:.0f} ms against {1000 * theirs:.1f} ms"
    report("An iteration, in runs of scipy's Dijkstra", ours / theirs, at_most=12, detail=detail)
    report("The whole process, GiB", peak_gib(), at_most=2)
    detail = f"{1000 * alone:.0f} ms on one thread"
    report("Two threads against one", alone / ours, at_least=1.7, detail=detail)


def exactly() -> None:
    """The memory includes all that went before."""
    city = copies_of_new_york(1, 1, HOURS_PER_TRIP_AND_COPY * PAIRS)
    demand = generate_demand(city, PAIRS, threads=THREADS)
    seconds, result = timed(lambda: assign(city, demand, Settings(threads=THREADS)))
    detail = f"{seconds:.3g} s, {result.iterations} iterations"
    report("With defaults, gap", result.relative_gap, at_most=1e-8, detail=detail)
    report("With defaults, GiB", peak_gib(), at_most=4)


def ordering(network: Network) -> None:
    graph = Graph(network.node_count, network.tail, network.head)
    neighbours = undirected(graph)
    with Workers(THREADS) as workers:
        seconds, order = timed(lambda: nested_dissection(neighbours, workers, lambda _: None), 3)
    metis_seconds, metis_order = (
        run_peer("METIS", neighbours._asdict()) if at_hand("METIS") else (seconds, order)
    )
    ours, theirs = (
        build_hierarchy(graph, neighbours, found.astype(np.int32)).tree
        for found in (order, metis_order)
    )
    for measure, a, b, limit in (
        ("seconds", seconds, metis_seconds, 3),
        ("million edges", len(ours.edge_depth) / 1e6, len(theirs.edge_depth) / 1e6, 1.1),
        ("mean depth", ours.depth.mean(), theirs.depth.mean(), 1.1),
    ):
        detail = f"{a:.3g} against {b:.3g}"
        report(f"Order against METIS, {measure}", a / b, at_most=limit, detail=detail)


def main() -> None:
    warm_up()
    network = new_york.network()
    iterations(network)
    ordering(network)
    exactly()


if __name__ == "__main__":
    main()
