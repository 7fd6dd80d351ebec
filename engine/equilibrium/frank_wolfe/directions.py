"""Where each iteration heads: the all-or-nothing flows, or a conjugate mix with earlier targets.

The weights are those of Mitradjieva and Lindberg's conjugate and bi-conjugate Frank-Wolfe.
"""

from __future__ import annotations

import math

import numpy as np

from ...compiled import Workers, summing_kernel
from ...core import Floats
from ..vectors import blend

_REMEMBERED = {"bfw": 2, "cfw": 1}

# A target with less of the new routes than this is too like the last to make progress.
_LEAST_NEW_SHARE = 1e-5


class Directions:
    def __init__(self, method: str, workers: Workers) -> None:
        self._remembered = _REMEMBERED.get(method, 0)
        self._workers = workers
        self._targets: list[Floats] = []  # the latest first
        self._step = 0.0

    def target(self, state: Floats, cheapest: Floats, slope: Floats) -> Floats:
        if not self._targets:
            return cheapest
        last, before = self._targets[0], self._targets[-1]
        nu, mu = self._weights(state, cheapest, last, before, slope)
        share = 1 / (1 + nu + mu)
        if not share >= _LEAST_NEW_SHARE:
            return cheapest
        mixed = np.empty(len(state))
        terms = (share, cheapest, nu * share, last, mu * share, before)
        self._workers.chunked(blend, len(state), mixed, *terms)
        return mixed

    def moved(self, target: Floats, step: float) -> None:
        """A full step leaves no earlier direction to be conjugate to."""
        self._targets = [target, *self._targets][: self._remembered] if step < 1 else []
        self._step = step

    def forget(self) -> None:
        self._targets = []

    def _weights(
        self, state: Floats, cheapest: Floats, last: Floats, before: Floats, slope: Floats
    ) -> tuple[float, float]:
        """Return the weights of the last target and the one before, where the new one has 1."""
        new_last, new_before, last_last, last_before, before_before = self._workers.summed(
            _products, len(slope), state, cheapest, last, before, slope
        )
        step, mu = self._step, 0.0
        if len(self._targets) == 2:
            mu = _ratio(
                -(step * new_last + (1 - step) * new_before),
                step * (last_before - last_last) + (1 - step) * (before_before - last_before),
            )
        return max(_ratio(-new_last, last_last) + max(mu, 0) * step / (1 - step), 0), max(mu, 0)


def _ratio(a: float, b: float) -> float:
    return a / b if b and math.isfinite(a / b) else 0.0


@summing_kernel
def _products(
    flow: Floats, new: Floats, last: Floats, before: Floats, slope: Floats, start: int, stop: int
) -> tuple[float, float, float, float, float]:
    """Return products, weighted by the slopes, of the directions to three targets."""
    nl = nb = ll = lb = bb = 0.0
    for i in range(np.uint64(start), np.uint64(stop)):
        to_new, to_last, to_before = new[i] - flow[i], last[i] - flow[i], before[i] - flow[i]
        nl += slope[i] * to_new * to_last
        nb += slope[i] * to_new * to_before
        ll += slope[i] * to_last * to_last
        lb += slope[i] * to_last * to_before
        bb += slope[i] * to_before * to_before
    return nl, nb, ll, lb, bb
