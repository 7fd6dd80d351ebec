"""Trips that depend on their costs, in equilibrium with the congestion that they cause."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..core import Floats, InputError, tr
from ..model import Result
from ..settings import Settings

LEAST_COST = 1e-6  # minutes; less is free
_MOST_ROUNDS = 200
_PATIENCE = 10  # rounds without a better gap
_MEMORY = 5  # rounds
_LONGEST_STEP = 1.0  # in the logarithm of a cost


class Settled(NamedTuple):
    result: Result
    cost: Floats  # from which the result's trips were made
    gap: float  # the share of the trips that would change at the result's own costs
    rounds: int


def settle(
    trips_at: Callable[[Floats], Floats],
    solve: Callable[[Floats, Result | None], tuple[Result, Floats]],
    cost: Floats,
    target: float,
    start: Result | None = None,
) -> Settled:
    """Find the costs that come back when their trips are assigned, by Anderson's mixing.

    Both callables speak of the pairs in `cost`, the first guess. `solve` assigns trips, starting
    from an earlier result, and returns their costs too.
    """
    point, best_size, damping = _log(cost), np.inf, 1.0
    history: list[tuple[Floats, Floats]] = []
    for rounds in range(1, _MOST_ROUNDS + 1):
        trips = trips_at(np.exp(point))
        start, paid = solve(trips, start)
        gap = float(np.abs(trips_at(paid) - trips).sum() / (trips.sum() or 1.0))
        found = Settled(start, np.exp(point), gap, rounds)
        if rounds == 1:
            best, weight = found, np.sqrt(trips + 1e-3 * trips.sum() / max(trips.size, 1))
        best = found if gap < best.gap else best
        if gap <= target or rounds - best.rounds >= _PATIENCE or start.stopped_by == "user":
            break
        residual = _log(paid) - point
        size = float(np.linalg.norm(weight * residual))
        if size > best_size:
            damping = max(damping / 2, 0.02)
        best_size = min(size, best_size)
        history = [*history[-_MEMORY:], (point, residual)]
        point = point + np.clip(_step(history, weight, damping), -_LONGEST_STEP, _LONGEST_STEP)
    return best._replace(rounds=rounds)


def require_trip_costs(settings: Settings) -> None:
    if settings.optimum != "user" or settings.method == "aon":
        message = tr(
            "Trips can only be adjusted in a user equilibrium, not in a system optimum or under "
            "all-or-nothing."
        )
        raise InputError(message, "optimum" if settings.optimum != "user" else "method")


def _log(cost: Floats) -> Floats:
    return np.log(np.maximum(cost, LEAST_COST))


def _step(history: list[tuple[Floats, Floats]], weight: Floats, damping: float) -> Floats:
    """Head for the mixture of the earlier rounds that has the least residual."""
    point, residual = history[-1]
    step = damping * residual
    if len(history) == 1:
        return step
    changes = np.array([weight * (earlier - residual) for _, earlier in history[:-1]])
    shares = np.linalg.lstsq(changes @ changes.T, changes @ (-weight * residual), rcond=1e-10)[0]
    for share, (earlier_point, earlier) in zip(shares, history):
        step += share * (earlier_point - point + damping * (earlier - residual))
    return step
