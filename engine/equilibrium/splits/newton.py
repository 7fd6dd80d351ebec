"""One step of the finish: find the swaps, balance them, and move the choices' flows to match."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...compiled import Workers
from ...core import Floats, Longs
from ...routing.hierarchy.choices import Choices
from ..delay import Delay
from .balancing import Effort, balance
from .passes import implode
from .stream import Stream
from .swaps import find_swaps, joined, shifted

_SHORTER = (0.5, 0.2, 0.05, 0.01)
_GAUSS = (0.211325, 0.788675)

State = list[tuple[Choices, Longs]]  # of each stream, with the units on its arcs


class Newton(NamedTuple):
    """The links' flows are `others` and `weight` times those of the streams."""

    streams: list[Stream]
    others: Floats
    weight: float
    delay: Delay
    workers: Workers

    def step(self, effort: Effort) -> float:
        """Improve the streams' flows, and return the part of the balancing that was taken.

        The swaps foresee their effect only as long as no main alternative runs dry. What that
        spoils a second balancing mostly mends; if not, a shorter step does not spoil it.
        """
        before = [(s.choices, s.units) for s in self.streams]
        moved = self._balanced(before, effort)
        if moved is None:
            return 0.0
        whole = moved(1.0)
        if self._taken(before, whole):
            return 1.0
        mended = self._balanced(whole, effort)
        if mended is not None and self._taken(before, mended(1.0)):
            return 1.0
        return next((step for step in _SHORTER if self._taken(before, moved(step))), 0.0)

    def _flow(self, state: State) -> Floats:
        own = sum(s.on_links(units) for s, (_, units) in zip(self.streams, state))
        return self.others + self.weight * own

    def _balanced(self, state: State, effort: Effort) -> Callable[[float], State] | None:
        """Return the state after any part of a balancing, or None if nothing moves."""
        streams, workers = self.streams, self.workers
        swaps = [
            find_swaps(choices, s.roads, workers, s.room.links)
            for s, (choices, _) in zip(streams, state)
        ]
        low = np.concatenate([own.low * (self.weight / s.scale) for s, own in zip(streams, swaps)])
        high = np.concatenate(
            [own.high * (self.weight / s.scale) for s, own in zip(streams, swaps)]
        )
        stretches, flow = joined([own.stretches for own in swaps]), self._flow(state)
        shift = balance(stretches, low, high, flow, self.delay.curves, effort, workers)
        if not shift.any():
            return None
        shift /= np.where(shift > 0, high, np.where(shift < 0, -low, 1.0))
        parts = np.split(shift, np.cumsum([len(own.low) for own in swaps[:-1]], dtype=int))
        members = [own.members for own in swaps]

        def moved(step: float) -> State:
            new = [
                shifted(choices, own, step * part, workers)
                for (choices, _), own, part in zip(state, members, parts)
            ]
            mains = ([each.main for each in own] for own in members)
            return [(choices, implode(choices, own, workers)) for choices, own in zip(new, mains)]

        return moved

    def _taken(self, before: State, after: State) -> bool:
        """Take the new state if the objective falls, going by its slope at two points between."""
        changes = [(s, new[1] - old[1]) for s, old, new in zip(self.streams, before, after)]
        change = self.weight * sum(s.on_links(units) for s, units in changes)
        fixed = self.weight * sum(s.fixed_cost(units) for s, units in changes)
        flow = self._flow(before)
        cost = sum(self.delay.at(np.maximum(flow + at * change, 0)).cost for at in _GAUSS) / 2
        if not float(np.sum(cost * change)) + fixed <= 0:
            return False
        for stream, (choices, units) in zip(self.streams, after):
            stream.choices, stream.units = choices, units
        return True
