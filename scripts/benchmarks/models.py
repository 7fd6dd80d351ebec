"""What vehicle classes and banned turns cost, against the same run without them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from wardrop.engine import Result, Settings, assign, build_demand, build_network, read_table
from wardrop.engine.equilibrium.warm import warm_up
from wardrop.engine.model.demand import Demand, VehicleClass
from wardrop.engine.model.network import Network, Turns
from wardrop.engine.routing.hierarchy.library import forget_hierarchies

from .common import DATA, THREADS, in_turns, report, sized, timed

SETTINGS = Settings(method="bfw", threads=THREADS, toll_factor=0.055)


def three_classes(network: Network, demand: Demand) -> Demand:
    """The same car units as before, in classes that all see different costs."""
    barred = np.random.default_rng(1).random(network.link_count) < 0.01
    classes = (
        VehicleClass("car"),
        VehicleClass("van", 1.5, toll_factor=0.03, toll=network.toll + network.free_time),
        VehicleClass("lorry", 2.5, toll_factor=0.02, barred=barred),
    )
    shares = np.array([[0.75], [0.15 / 1.5], [0.1 / 2.5]])
    return replace(demand, trips=shares * demand.trips, classes=classes)


def with_bans(network: Network) -> Network:
    """Ban one turn at each of 5% of the nodes, among those where three or more ways leave."""
    rng = np.random.default_rng(1)
    ways = np.bincount(network.tail, minlength=network.node_count) * network.crossable
    ways *= np.bincount(network.head, minlength=network.node_count) > 0
    turns = []
    for node in rng.choice(np.flatnonzero(ways >= 3), network.node_count // 20, replace=False):
        arriving = rng.choice(np.flatnonzero(network.head == node))
        onward = (network.tail == node) & (network.head != network.tail[arriving])
        turns.append((arriving, rng.choice(np.flatnonzero(onward))))
    from_link, to_link = np.array(turns, np.int32).T
    return replace(network, turns=Turns(from_link, to_link, np.full(len(turns), np.inf)))


def cold(network: Network, demand: Demand) -> Result:
    forget_hierarchies()
    return assign(network, demand, SETTINGS)


def main() -> None:
    warm_up()
    for name in sized(["BerlinCenter", "Philadelphia"], ["Anaheim"]):
        folder = DATA / "tntp" / name
        network = build_network(read_table(folder / f"{name}_net.tntp"), SETTINGS)
        demand = build_demand(read_table(next(folder.glob("*_trips.*"))), network, SETTINGS)
        for work, limit, problem in (
            ("three classes against one", 3, (network, three_classes(network, demand))),
            ("bans at 5% of nodes against none", 1.5, (with_bans(network), demand)),
        ):
            runs = partial(cold, *problem), partial(cold, network, demand)
            ratio, (seconds, result), (plain, base) = in_turns(*(partial(timed, r) for r in runs))
            detail = (
                f"{seconds:.3g} s in {result.iterations} iterations "
                f"against {plain:.3g} s in {base.iterations}"
            )
            report(f"{name}, {work}", ratio, at_most=limit, detail=detail)


if __name__ == "__main__":
    main()
