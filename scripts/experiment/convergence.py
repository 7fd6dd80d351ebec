"""How the paper's method converges, what its stopping rule gives, and what does not converge."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from wardrop.engine import Settings, assign, build_demand, build_network, read_table
from wardrop.engine.arrays import Floats
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.demand.model import Demand
from wardrop.engine.equilibrium.delay import Delay
from wardrop.engine.network.model import Network

from ..benchmarks.common import DATA

PAPER = Settings(preset="paper", method="fw", threads=1)

_STANDARD = {"SiouxFalls": (0.0, 0.0), "Anaheim": (0.0, 0.0), "ChicagoSketch": (0.02, 0.04)}
_INCREMENTS = (1, 2, 5, 10, 20, 50)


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


def stopping_rule() -> list[dict[str, Any]]:
    """Run the standard problems, with their own delay functions, until the paper's rule holds."""
    rows = []
    for name, (toll, distance) in _STANDARD.items():
        folder = DATA / "tntp" / name
        settings = Settings(gap=0, max_change=PAPER.max_change, threads=1, max_iterations=3000)
        settings = replace(settings, toll_factor=toll, distance_factor=distance)
        network = build_network(read_table(folder / f"{name}_net.tntp"), settings)
        demand = build_demand(read_table(next(folder.glob("*_trips.*"))), network, settings)
        for method in ("fw", "bfw"):
            result = assign(network, demand, replace(settings, method=method))
            outcome = {"iterations": result.iterations, "stopped_by": result.stopped_by}
            rows.append({"problem": name, "method": method, **outcome, "gap": result.relative_gap})
    return rows


def simpler_methods(network: Network, demand: Demand, loadings: int) -> dict[str, Any]:
    """Return, for each method, the gap that it has after some numbers of loadings."""
    with Workers(1) as workers:
        loading = _Loading(network, demand, Delay(network, PAPER, workers))
        free = loading.cheapest(np.zeros(network.link_count))
        flow, iterated = free, []
        for _ in range(loadings):
            gap, flow = loading.gap(flow)
            iterated.append(gap)
        incremental = []
        for parts in _INCREMENTS:
            flow = free / parts
            for _ in range(parts - 1):
                flow = flow + loading.cheapest(flow) / parts
            incremental.append(loading.gap(flow)[0])
    conjugate = assign(network, demand, replace(PAPER, method="bfw", max_iterations=loadings))
    return {
        "iterated": iterated,
        "increments": _INCREMENTS,
        "incremental": incremental,
        "conjugate": [iteration.gap for iteration in conjugate.history],
    }


class _Loading:
    """All-or-nothing loading at the travel times of any flows."""

    def __init__(self, network: Network, demand: Demand, delay: Delay) -> None:
        self._uncongested = replace(network, capacity=np.full(network.link_count, np.inf))
        self._demand, self._delay = demand, delay

    def cheapest(self, flow: Floats) -> Floats:
        frozen = replace(self._uncongested, free_time=self._delay.at(flow).cost)
        return assign(frozen, self._demand, replace(PAPER, method="aon")).flow

    def gap(self, flow: Floats) -> tuple[float, Floats]:
        """Return the relative gap of these flows, and the cheapest loading at their times."""
        cost, cheapest = self._delay.at(flow).cost, self.cheapest(flow)
        return float(1 - (cheapest @ cost) / (flow @ cost)), cheapest
