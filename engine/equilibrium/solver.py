"""One network and its demand, prepared for routing, and the results of solving them."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..compiled import Workers
from ..core import Floats, Monitor, Notes, Progress, tr, translatable
from ..model import Demand, Network, Result, Selected, Selection, Trips
from ..routing import expand, make_router
from ..routing.hierarchy.choices import ChoiceRouter, TooManyChoices
from ..settings import USUAL_GAP, Settings
from .convergence import Convergence
from .delay import Delay
from .exact import Exact
from .frank_wolfe import earlier_arc_flow, equilibrate, serves_same_pairs
from .loading import Cheapest, Loader
from .splits import Splits

_NO_HIERARCHY = translatable(
    "The exact method needs the customizable hierarchy, so bi-conjugate Frank-Wolfe was used."
)
_NO_MEMORY = translatable(
    "The exact method needs more memory than it may take, so the run ended less exactly. Close "
    "other programs, or raise “Working memory”."
)
_UNDIVIDED = translatable(
    "Where routes cost the same, their traffic could not be divided in proportion. The links' "
    "flows hold, but selected flows, class flows and turning volumes are one of several that fit."
)


class _Ending(NamedTuple):
    state: Floats  # see Layout
    costs: list[Floats]  # for each group of classes
    is_warm: bool
    splits: Splits | None = None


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
        self._router, self._select = router, select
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
        if settings.method == "exact":
            ending = self._exactly(delay, convergence, start)
        else:
            ending = self._by_frank_wolfe(delay, convergence, start)
        result = self._result(ending, convergence, marginal)
        result.seconds = {"prepare": self._prepare_seconds, "solve": time.perf_counter() - started}
        return result

    def _by_frank_wolfe(
        self,
        delay: Delay,
        convergence: Convergence,
        start: Result | None,
        hands_over: Callable[[], bool] = lambda: False,
    ) -> _Ending:
        warm = None if start is None else self._warm_start(start, delay)
        first = warm or self._cold_start(delay, convergence)
        return _Ending(*self._iterated(*first, delay, convergence, hands_over), warm is not None)

    def _iterated(
        self,
        state: Floats,
        cheapest: Cheapest,
        delay: Delay,
        convergence: Convergence,
        hands_over: Callable[[], bool] = lambda: False,
    ) -> tuple[Floats, list[Floats]]:
        method = "bfw" if self._settings.method == "exact" else self._settings.method
        state, cheapest = equilibrate(
            state, cheapest, method, delay, self._loader, convergence, self._workers, hands_over
        )
        return state, cheapest.costs

    def _exactly(self, delay: Delay, convergence: Convergence, start: Result | None) -> _Ending:
        router, settings, loader = self._router, self._settings, self._loader
        usable = max(settings.gap, USUAL_GAP) if settings.aims_high else settings.gap
        if not any(len(group.columns) for group in loader.groups):
            return self._by_frank_wolfe(delay, convergence, None)
        if not isinstance(router, ChoiceRouter):
            convergence.target = usable
            self._notes.assume("method", 1, tr(_NO_HIERARCHY))
            return self._by_frank_wolfe(delay, convergence, start)
        ending = self._finished(router, delay, convergence, start)
        reason = convergence.stopped_by
        if reason == "memory":
            self._notes.warn(tr(_NO_MEMORY))
        if ending is not None and (convergence.gap <= usable or not self._goes_on(reason)):
            return ending
        convergence.target, convergence.is_newton, convergence.is_final = usable, False, True
        if ending is None:
            ending = self._by_frank_wolfe(delay, convergence, start)
        else:
            cheapest = loader.load(delay.at(ending.state).cost)
            ending = _Ending(*self._iterated(ending.state, cheapest, delay, convergence), False)
        if convergence.stopped_by == "gap" and convergence.gap > settings.gap:
            convergence.stopped_by = reason
        return ending

    def _finished(
        self, router: ChoiceRouter, delay: Delay, convergence: Convergence, start: Result | None
    ) -> _Ending | None:
        """Return None if memory runs out before there are any flows."""
        study, rough = (self._network, self._demand, self._settings), None
        convergence.is_newton, convergence.is_final = True, False
        try:
            exact = Exact(study, self._expansion, self._loader, router, delay, self._workers)
            if start is None or not exact.start_from(start):
                rough = self._by_frank_wolfe(delay, convergence, start, convergence.is_rough)
                if convergence.stopped_by:
                    return rough
                exact.load(delay.at(rough.state).cost)
        except (TooManyChoices, MemoryError):
            convergence.stopped_by = "memory"
            return rough
        state = None if rough is None else rough.state
        state, costs, splits = exact.finish(state, convergence, self._select)
        if exact.lacks_division and convergence.converged:
            self._notes.warn(tr(_UNDIVIDED))
        return _Ending(state, costs, rough is None or rough.is_warm, splits)

    def _goes_on(self, reason: str) -> bool:
        """Say whether Frank-Wolfe may get further where the finish has ended for this reason."""
        return reason == "memory" or (reason == "stall" and self._settings.aims_high)

    def _cold_start(self, delay: Delay, convergence: Convergence) -> tuple[Floats, Cheapest]:
        free = delay.at(np.zeros(self._network.link_count))
        state, convergence.pair_costs = self._loader.load(free.cost)
        return state, self._loader.load(delay.at(state).cost)

    def _warm_start(self, start: Result, delay: Delay) -> tuple[Floats, Cheapest] | None:
        if self._loader.layout.selecting or self._settings.method in ("aon", "msa"):
            return None
        arc_flow = earlier_arc_flow(start, self._network, self._demand)
        state = None if arc_flow is None else self._loader.state_of(arc_flow)
        if state is None or np.isinf(state[self._loader.layout.fixed]):
            return None
        cheapest = self._loader.load(delay.at(state).cost)
        fits = serves_same_pairs(start, self._loader.pair_cost(cheapest.costs))
        return (state, cheapest) if fits else None

    def _result(self, ending: _Ending, convergence: Convergence, marginal: bool) -> Result:
        network, demand, layout = self._network, self._demand, self._loader.layout
        state = ending.state
        flow = layout.flow(state)
        links = self._time.at(flow)
        arc_flow = (
            layout.arc_flow(state) if layout.by_class else flow[None] / demand.classes[0].car_units
        )
        turn_count = 0 if network.turns is None else len(network.turns.penalty)
        pair_cost = self._loader.pair_cost(ending.costs)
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
            warm_started=ending.is_warm,
            splits=ending.splits,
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
