"""The gravity model: trips in proportion to both ends, and to cost^power × exp(−decay × cost)."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from ...core import Floats
from .balancing import Ends, balance

_LEAST_LOGARITHM = -200.0  # below it, factors that make up for it would overflow
_MOST_DOUBLINGS = 7


def deterrence(cost: Floats, decay: float, power: float) -> Floats:
    """Return the function's values, scaled so that each row's largest is 1; 0 with no route."""
    with np.errstate(divide="ignore", invalid="ignore"):
        value = cost * -decay
        if power:
            value += power * np.log(cost)
    unused = ~np.isfinite(value)
    value[unused] = -np.inf
    value -= np.nan_to_num(value.max(axis=1, keepdims=True), neginf=0.0)
    np.exp(np.maximum(value, _LEAST_LOGARITHM, out=value), out=value)
    value[unused] = 0
    return value


def mean_cost(trips: Floats, cost: Floats) -> float:
    return float(np.vdot(trips, np.where(trips > 0, cost, 0.0)) / trips.sum())


class Gravity:
    """Distributes the same trip ends on any costs, each time starting from the last."""

    def __init__(
        self, ends: Ends, pull: Floats, decay: float, power: float, poll: Callable[[], None]
    ) -> None:
        """`pull` is each destination's attraction, whether or not it is a total to be met."""
        self.decay = decay
        self._ends, self._pull, self._power, self._poll = ends, pull, power, poll
        self._column: Floats | None = None

    def trips(self, cost: Floats, mean: float | None = None) -> Floats:
        """With `mean`, first set the decay that gives this mean cost, or comes nearest to it."""
        if mean is not None:
            self.decay = self._decay_for(cost, mean)
        return self._at(cost, self.decay)

    def _at(self, cost: Floats, decay: float) -> Floats:
        seed = deterrence(cost, decay, self._power)
        if self._ends.attractions is None:
            seed *= self._pull
        factors = balance(seed, self._ends, self._poll, self._column)
        self._column = factors.column / factors.column.max()
        return factors.of(seed)

    def _decay_for(self, cost: Floats, mean: float) -> float:
        known: dict[float, float] = {}

        def excess(decay: float) -> float:
            if decay not in known:
                known[decay] = mean_cost(self._at(cost, decay), cost) - mean
            return known[decay]

        if excess(0.0) <= 0:
            return 0.0
        low, high = 0.0, 1 / (excess(0.0) + mean)
        for _ in range(_MOST_DOUBLINGS):
            if excess(high) <= 0:
                return float(brentq(excess, low, high, xtol=1e-14, rtol=1e-9))
            low, high = high, 2 * high
        return low
