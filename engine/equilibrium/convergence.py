"""Measures each iteration, and says when to stop."""

from __future__ import annotations

import math
import time

from ..compiled import Workers
from ..core import Floats, InputError, Iteration, Monitor, tr
from ..settings import USUAL_GAP, SolverSettings
from .delay import Evaluation
from .vectors import count_stable, dot, relative_changes

# Costs can stand still far from equilibrium, such as while a jammed road has an empty twin.
_LARGEST_GAP_BY_CHANGE = 0.01
_ROUGH_GAP, _MOST_ROUGH = 0.01, 60  # the latter in iterations


class Convergence:
    def __init__(
        self, settings: SolverSettings, road_links: int, workers: Workers, monitor: Monitor
    ) -> None:
        self._settings, self._workers, self._monitor = settings, workers, monitor
        self._road_links = road_links
        self._started = time.perf_counter()
        self._last: tuple[Floats, Floats] | None = None
        self.pair_costs: list[Floats] | None = None  # of the latest loading
        self.history: list[Iteration] = []
        self.stopped_by = ""
        self.target = settings.gap
        self.is_newton = False  # if so, the gap falls by a like factor in each iteration
        self.is_final = True  # if not, the flows are no result yet, however small their gap

    @property
    def converged(self) -> bool:
        """A run that was set no gap is content with the usual one, whatever stopped it."""
        settings = self._settings
        is_usable = settings.aims_high and self.gap <= USUAL_GAP
        return self.stopped_by in ("gap", "change") or is_usable or self.gap <= settings.gap

    @property
    def gap(self) -> float:
        return self.history[-1].gap

    def is_rough(self) -> bool:
        """Say whether the flows are good enough for the exact method's finish to take over."""
        return self.gap <= max(_ROUGH_GAP, self.target) or len(self.history) >= _MOST_ROUGH

    def reached(
        self, state: Floats, links: Evaluation, least: float, costs: list[Floats], step: float
    ) -> bool:
        """Record the iteration that has these flows, and say whether it is the last.

        `state` starts with the links' flows and the fixed cost paid. `least` is what the trips
        would pay on their cheapest routes, and `costs` are those of the pairs.
        """
        paid = self.paid(state, links.cost)
        if not math.isfinite(paid):
            raise InputError(
                tr(
                    "Travel times grew beyond any number. Check that capacities and trips are in "
                    "the same units, and that the delay function's parameters are sensible."
                )
            )
        iteration = Iteration(
            len(self.history) + 1,
            max(1 - least / paid, 0.0) if paid else 0.0,
            links.objective + float(state[len(links.cost)]),
            step,
            *self._changes(costs),
            *self._stable_shares(state, links.cost),
            time.perf_counter() - self._started,
        )
        self.history.append(iteration)
        self._monitor.report(self._fraction(iteration), iteration)
        self.stopped_by = self._reason(iteration)
        return bool(self.stopped_by)

    def paid(self, state: Floats, cost: Floats) -> float:
        return self._workers.summed(dot, len(cost), state, cost)[0] + float(state[len(cost)])

    def _changes(self, costs: list[Floats]) -> tuple[float, float]:
        earlier, self.pair_costs = self.pair_costs, costs
        if earlier is None:
            return math.nan, math.nan
        chunks = [
            chunk
            for old, new in zip(earlier, costs)
            for chunk in self._workers.chunked(relative_changes, len(new), old, new)
        ]
        largest, total, count = zip(*chunks)
        return max(largest), sum(total) / max(sum(count), 1)

    def _stable_shares(self, state: Floats, cost: Floats) -> tuple[float, float]:
        """Connectors that we made are left out: their costs never change."""
        earlier, self._last = self._last, (state, cost)
        if earlier is None or not self._road_links:
            return math.nan, math.nan
        flows, costs = (
            self._workers.summed(count_stable, self._road_links, old, new)[0] / self._road_links
            for old, new in zip(earlier, self._last)
        )
        return flows, costs

    def _reason(self, iteration: Iteration) -> str:
        settings = self._settings
        reasons = {
            "gap": iteration.gap <= self.target and self.is_final,
            "method": settings.method == "aon",
            "change": settings.max_change is not None
            and iteration.largest_change <= settings.max_change
            and iteration.gap <= _LARGEST_GAP_BY_CHANGE,
            "user": self._monitor.stop_requested,
            "iterations": iteration.number >= settings.max_iterations,
            "time": settings.max_seconds is not None and iteration.seconds >= settings.max_seconds,
        }
        return next((reason for reason, holds in reasons.items() if holds), "")

    def _fraction(self, iteration: Iteration) -> float:
        """Frank-Wolfe's gap falls roughly as one over the iterations, or a little faster."""
        settings = self._settings
        by_gap = (self.target / iteration.gap) ** 0.6 if iteration.gap else 1.0
        if self.is_newton and 0 < self.target < iteration.gap:
            by_gap = math.log(iteration.gap) / math.log(self.target)
        by_time = iteration.seconds / settings.max_seconds if settings.max_seconds else 0.0
        return max(by_gap, by_time, iteration.number / settings.max_iterations)
