"""The finish: route, add the cheapest alternatives to the choices, balance them, and repeat.

Splits cannot be had from link flows. So after Frank-Wolfe the streams start all-or-nothing at its
costs, carry a small part of every trip beside its flows, and take over the rest in a few steps.
The costs then stay near the equilibrium's, and few alternatives are tried in vain.
"""

from __future__ import annotations

import contextlib
import math
from typing import NamedTuple

import numpy as np

from ...compiled import Workers
from ...core import Floats
from ...routing.hierarchy.choices import Routing, TooManyChoices
from ..convergence import Convergence
from ..delay import Delay, Evaluation
from .balancing import Effort
from .newton import Newton, State
from .proportion import Sharing
from .stream import Stream

_TAKEN_OVER = (0.1, 0.3, 1.0)  # the streams' part of the trips, in the first iterations
_NEAR = 1e-3  # a gap from which the alternatives change little, and sweeps pay
_SAVED, _FINEST = 0.03, 0.1  # what a balancing may leave: of the gap, and of the target
_BEFORE_ROUTING = 1e-6  # the gap to which a warm start is first balanced
_STILL = 1e-7  # of the largest flow; a nearly empty road costs the same over a range of flows
_PATIENCE = 15  # iterations in which the gap must halve
_CAREFUL_AFTER = 3  # of those
_SETTLED = 1e-8  # a gap from which one more balancing tells ties from near misses


class Ending(NamedTuple):
    weight: float  # the streams' part of the trips; Frank-Wolfe's flows carry the rest
    costs: list[Floats]  # of each stream's pairs


class Finish:
    def __init__(
        self,
        streams: list[Stream],
        delay: Delay,
        convergence: Convergence,
        sharing: Sharing,
        workers: Workers,
    ) -> None:
        self._streams, self._delay, self._workers = streams, delay, workers
        self._convergence, self._sharing = convergence, sharing
        self._rough: Floats = np.zeros(streams[0].roads.links + 1)
        self._weight, self._is_careful = 1.0, False
        self._paid = self._congestion = 0.0  # the total cost, and its part that answers to flow

    def run(self, rough: Floats | None) -> Ending:
        """Improve loaded streams. `rough` starts with Frank-Wolfe's flows and fixed cost."""
        convergence, weights = self._convergence, [] if rough is None else list(_TAKEN_OVER)
        if rough is not None:
            self._rough = rough[: len(self._rough)]
        else:  # much of what a scheme does needs no new route
            self._priced()
            with contextlib.suppress(TooManyChoices, MemoryError):
                self._balance(max(_BEFORE_ROUTING, convergence.target))
        step, progress = math.nan, _Progress()
        while True:
            self._weight = weights.pop(0) if weights else 1.0
            convergence.is_final = self._weight == 1 and not self._sharing.is_due
            routings = self._measure(step)
            costs = [routing.cost for routing in routings]
            if convergence.stopped_by:
                return Ending(self._weight, costs)
            if self._weight == 1 and progress.stalls(convergence.gap, self._streams):
                if not self._sharing.is_due or progress.best > _SETTLED:
                    return self._give_up("stall", progress)
                progress = _Progress(is_patient=False)
                routings = []
            self._is_careful |= progress.waited >= _CAREFUL_AFTER
            try:
                step = self._improve(routings)
            except (TooManyChoices, MemoryError):
                del routings
                return self._give_up("memory", progress)
            if self._sharing.is_due and self._weight == 1 and self._is_settled(progress):
                with contextlib.suppress(TooManyChoices, MemoryError):
                    self._divide()
                progress = _Progress()

    def _state(self) -> Floats:
        own = sum(np.append(s.link_flow, s.fixed_paid) for s in self._streams)
        return (1 - self._weight) * self._rough + self._weight * own

    def _priced(self) -> tuple[Floats, Evaluation]:
        state = self._state()
        links = self._delay.at(state)
        self._paid = self._convergence.paid(state, links.cost)
        self._congestion = float((state[:-1] ** 2 * links.slope).sum()) / (self._paid or 1.0)
        return state, links

    def _measure(self, step: float) -> list[Routing]:
        state, links = self._priced()
        routings = [stream.route(links.cost) for stream in self._streams]
        least = sum(s.least_cost(routing) for s, routing in zip(self._streams, routings))
        self._convergence.reached(state, links, least, [each.cost for each in routings], step)
        return routings

    def _improve(self, routings: list[Routing]) -> float:
        for stream in self._streams[: len(routings)]:
            stream.choices = stream.extended(routings.pop(0))
        gap = self._convergence.gap
        return self._balance(_SAVED * gap, is_near=self._weight == 1 and gap < _NEAR)

    def _balance(self, gap: float, is_near: bool = True, still: float = math.inf) -> float:
        """On nearly empty roads flows are right only at a gap that is smaller in proportion."""
        finest = _FINEST * self._convergence.target * min(self._congestion, 1.0)
        size = sum(s.choices.alternatives + len(s.trips) // 4 for s in self._streams)
        work = 20 * size + 3 * 10**6 if is_near else 8 * size
        enough = self._paid * max(gap, finest, 1e-16)
        effort = Effort(enough, work, self._sharing.indifferent, still, self._is_careful)
        others = (1 - self._weight) * self._rough[:-1]
        return Newton(self._streams, others, self._weight, self._delay, self._workers).step(effort)

    def _is_settled(self, progress: _Progress) -> bool:
        target = max(self._convergence.target, _SETTLED)
        return self._convergence.gap <= target or not progress.is_patient

    def _divide(self) -> None:
        """The division misses the links' flows by a little, which one more balancing mends."""
        gap = min(self._convergence.gap, self._convergence.target)
        self._sharing.is_due = False
        self._balance(_SAVED * gap, still=_STILL * float(self._state()[:-1].max()))
        flow = self._state()[:-1]
        self._sharing.divide(self._streams, flow, self._delay.at(flow).cost, self._paid, gap)
        self._balance(_SAVED * gap)

    def _give_up(self, reason: str, progress: _Progress) -> Ending:
        """End with the best flows so far, measured once more."""
        for stream, (choices, units) in zip(self._streams, progress.state):
            stream.choices, stream.units = choices, units
        costs = [routing.cost for routing in self._measure(0.0)]
        self._convergence.stopped_by = self._convergence.stopped_by or reason
        return Ending(self._weight, costs)


class _Progress:
    def __init__(self, is_patient: bool = True) -> None:
        self.best, self.is_patient = math.inf, is_patient
        self.state: State = []
        self._mark, self.waited = math.inf, 0

    def stalls(self, gap: float, streams: list[Stream]) -> bool:
        if gap < self.best:
            self.best, self.state = gap, [(s.choices, s.units) for s in streams]
        self.waited += 1
        if gap < self._mark / 2:
            self._mark, self.waited = gap, 0
        return self.waited >= _PATIENCE
