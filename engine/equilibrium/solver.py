"""One network and its demand, prepared for routing, and the results of solving them."""

from __future__ import annotations

import time

import numpy as np

from ..compiled import Workers
from ..core import Floats, Monitor, Notes, Progress
from ..model import Demand, Network, Result, Selected, Selection, Trips
from ..routing import expand, make_router
from ..settings import Settings
from .convergence import Convergence
from .delay import Delay
from .frank_wolfe import earlier_arc_flow, equilibrate, serves_same_pairs
from .loading import Cheapest, Loader


class Solver:
    def __init__(
        self,
        network: Network,
        demand: Demand,
        settings: Settings,
        workers: Workers,
        progress: Progress | None = None,
        select: Selection | None = None,
    ) -> None:
        started = time.perf_counter()
        self._network, self._demand, self._settings = network, demand, settings
        self._workers, self._notes = workers, Notes()
        monitor = Monitor(progress, "order")
        workers.poll = monitor.report
        self._time = Delay(network, settings, workers)
        self._expansion = expand(network, demand.destination)
        router = make_router(self._expansion.graph, settings, workers, monitor, self._notes)
        self._loader = Loader(network, demand, settings, self._expansion, router, workers, select)
        self._prepare_seconds = time.perf_counter() - started

    def solve(
        self, progress: Progress | None, marginal: bool, start: Result | None = None
    ) -> Result:
        """Find the user equilibrium or, with `marginal`, the system optimum."""
        started = time.perf_counter()
        network, settings, workers = self._network, self._settings, self._workers
        monitor = Monitor(progress, "solve")
        workers.poll = monitor.report
        delay = Delay(network, settings, workers, marginal=True) if marginal else self._time
        convergence = Convergence(settings, network.road_link_count, workers, monitor)
        warm = None if start is None else self._warm_start(start, delay)
        state, cheapest = equilibrate(
            *(warm or self._cold_start(delay, convergence)),
            settings.method,
            delay,
            self._loader,
            convergence,
            workers,
        )
        result = self._result(state, cheapest, convergence, marginal)
        result.warm_started = warm is not None
        result.seconds = {"prepare": self._prepare_seconds, "solve": time.perf_counter() - started}
        return result

    def _cold_start(self, delay: Delay, convergence: Convergence) -> tuple[Floats, Cheapest]:
        free = delay.at(np.zeros(self._network.link_count))
        state, convergence.pair_costs = self._loader.load(free.cost)
        return state, self._loader.load(delay.at(state).cost)

    def _warm_start(self, start: Result, delay: Delay) -> tuple[Floats, Cheapest] | None:
        if self._loader.layout.selecting or self._settings.method in ("aon", "msa"):
            return None
        arc_flow = earlier_arc_flow(start, self._network, self._demand)
        state = None if arc_flow is None else self._loader.state_of(arc_flow)
        if state is None:
            return None
        cheapest = self._loader.load(delay.at(state).cost)
        fits = serves_same_pairs(start, self._loader.pair_cost(cheapest))
        return (state, cheapest) if fits else None

    def _result(
        self, state: Floats, cheapest: Cheapest, convergence: Convergence, marginal: bool
    ) -> Result:
        network, demand, layout = self._network, self._demand, self._loader.layout
        flow = layout.flow(state)
        links = self._time.at(flow)
        arc_flow = (
            layout.arc_flow(state) if layout.by_class else flow[None] / demand.classes[0].car_units
        )
        turn_count = 0 if network.turns is None else len(network.turns.penalty)
        pair_cost = self._loader.pair_cost(cheapest)
        return Result(
            network=network,
            demand=demand,
            settings=self._settings,
            flow=flow,
            class_flow=np.array([self._expansion.on_links(row) for row in arc_flow]),
            time=links.cost,
            turn_flow=np.array([self._expansion.on_turns(row, turn_count) for row in arc_flow]),
            pair_cost=pair_cost,
            total_cost=float((flow * links.cost).sum() + state[layout.fixed]),
            trips=_count_trips(demand, pair_cost),
            history=convergence.history,
            converged=convergence.converged,
            stopped_by=convergence.stopped_by,
            seconds={},
            notes=network.notes + demand.notes + self._notes,
            arc_flow=arc_flow,
            selected=Selected(layout.selected_flow(state), layout.selected_trips(state))
            if layout.selecting
            else None,
            marginal_toll=flow * links.slope if marginal else None,
        )


def _count_trips(demand: Demand, pair_cost: Floats) -> Trips:
    within = np.broadcast_to(demand.origin == demand.destination, demand.trips.shape)
    cut_off = np.isinf(pair_cost)
    assigned, intrazonal, unreachable = (
        float(demand.trips[which].sum()) for which in (~within & ~cut_off, within, cut_off)
    )
    total = assigned + intrazonal + unreachable + demand.unknown_zone
    return Trips(total, assigned, intrazonal, unreachable, demand.unknown_zone)
