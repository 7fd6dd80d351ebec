"""Frank-Wolfe: load the cheapest routes, find a direction, find a step, move."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...compiled import Workers
from ...core import Floats
from ..convergence import Convergence
from ..delay import Delay
from ..loading import Cheapest, Loader
from ..vectors import blend
from .directions import Directions
from .line_search import TOLERANCE, line_search


def equilibrate(
    state: Floats,
    cheapest: Cheapest,
    method: str,
    delay: Delay,
    loader: Loader,
    convergence: Convergence,
    workers: Workers,
    hands_over: Callable[[], bool] = lambda: False,
) -> tuple[Floats, Cheapest]:
    """Improve feasible flows. `cheapest` is at their costs, both as given and as returned."""
    directions = Directions(method, workers)
    step, links = math.nan, delay.at(state)
    while True:
        least = convergence.paid(cheapest.state, links.cost)
        if convergence.reached(state, links, least, cheapest.costs, step) or hands_over():
            return state, cheapest
        target = directions.target(state, cheapest.state, links.slope)
        if method == "msa":
            step = 1 / (len(convergence.history) + 1)
        else:
            step = _best_step(delay, state, target, loader.layout.fixed)
        if step <= TOLERANCE and target is not cheapest.state:
            directions.forget()
            target = cheapest.state
            step = _best_step(delay, state, target, loader.layout.fixed)
        directions.moved(target, step)
        state = _moved(state, target, step, workers)
        links = delay.at(state)
        cheapest = loader.load(links.cost)


def _best_step(delay: Delay, state: Floats, target: Floats, fixed: int) -> float:
    fixed_change = float(target[fixed] - state[fixed])

    def derivatives(step: float) -> tuple[float, float]:
        first, second = delay.along(state, target, step)
        return first + fixed_change, second

    return line_search(derivatives)


def _moved(state: Floats, target: Floats, step: float, workers: Workers) -> Floats:
    moved = np.empty(len(state))
    workers.chunked(blend, len(state), moved, 1 - step, state, step, target, 0.0, target)
    return moved
