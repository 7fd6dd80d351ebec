"""How the paper's method converges, what its stopping rule gives, and what does not converge."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from wardrop.engine import Settings, assign, build_demand, build_network, read_table
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.core.arrays import Floats
from wardrop.engine.equilibrium.delay.links import Delay
from wardrop.engine.model.demand import Demand
from wardrop.engine.model.network import Network

from ..benchmarks.common import DATA

PAPER = Settings(preset="paper", method="fw", threads=1)

_STANDARD = {"SiouxFalls": (0.0, 0.0), "Anaheim": (0.0, 0.0), "ChicagoSketch": (0.02, 0.04)}
_INCREMENTS = (1, 2, 5, 10, 20, 50, 100, 200)


def frank_wolfe(network: Network, demand: Demand, iterations: int) -> dict[str, Any]:
    result = assign(network, demand, replace(PAPER, max_iterations=iterations))
    return {
        **{
            name: [getattr(iteration, name) for iteration in result.history]
            for name in ("largest_change", "mean_change", "gap")
        },
        "stopped_by": result.stopped_by,
        "minutes_per_trip": result.total_cost / result.trips.assigned,
        "share_over_capacity": float(np.mean(result.flow > network.capacity)),
    }


def standard_problem(name: str) -> tuple[Network, Demand, Settings]:
    """Return a standard problem with its own delay function, and settings that never stop it."""
    folder, (toll, distance) = DATA / "tntp" / name, _STANDARD[name]
    settings = Settings(method="bfw", gap=0, threads=1, toll_factor=toll, distance_factor=distance)
    network = build_network(read_table(folder / f"{name}_net.tntp"), settings)
    demand = build_demand(read_table(next(folder.glob("*_trips.*"))), network, settings)
    return network, demand, settings


def stopping_rule() -> list[dict[str, Any]]:
    """Run the standard problems until the paper's rule holds."""
    rows = []
    for name in _STANDARD:
        network, demand, settings = standard_problem(name)
        settings = replace(settings, max_change=PAPER.max_change, max_iterations=3000)
        for method in ("fw", "bfw"):
            result = assign(network, demand, replace(settings, method=method))
            outcome = {"iterations": result.iterations, "stopped_by": result.stopped_by}
            rows.append({"problem": name, "method": method, **outcome, "gap": result.relative_gap})
    return rows


def simpler_methods(
    network: Network, demand: Demand, settings: Settings, loadings: int
) -> dict[str, Any]:
    """Return, for each method, the gap that it has after some numbers of loadings."""
    increments = [parts for parts in _INCREMENTS if parts <= loadings]
    gaps: dict[str, Any] = {"iterated": [], "increments": increments, "incremental": []}
    with Workers(1) as workers:
        loading = _Loading(network, demand, Delay(network, settings, workers))
        flow = free = loading.cheapest(np.zeros(network.link_count))
        for _ in range(loadings):
            gap, flow = loading.gap(flow)
            gaps["iterated"].append(gap)
        for parts in increments:
            flow = free / parts
            for _ in range(parts - 1):
                flow = flow + loading.cheapest(flow) / parts
            gaps["incremental"].append(loading.gap(flow)[0])
    for method in ("fw", "bfw"):
        result = assign(network, demand, replace(settings, method=method, max_iterations=loadings))
        gaps[method] = [iteration.gap for iteration in result.history]
    return gaps


class _Loading:
    """All-or-nothing loading at the travel times of any flows."""

    def __init__(self, network: Network, demand: Demand, delay: Delay) -> None:
        self._uncongested = replace(network, capacity=np.full(network.link_count, np.inf))
        self._demand, self._delay = demand, delay

    def cheapest(self, flow: Floats) -> Floats:
        frozen = replace(self._uncongested, free_time=self._delay.at(flow).cost)
        return assign(frozen, self._demand, Settings(method="aon", threads=1)).flow

    def gap(self, flow: Floats) -> tuple[float, Floats]:
        """Return the relative gap of these flows, and the cheapest loading at their times."""
        cost, cheapest = self._delay.at(flow).cost, self.cheapest(flow)
        return float(1 - (cheapest @ cost) / (flow @ cost)), cheapest
