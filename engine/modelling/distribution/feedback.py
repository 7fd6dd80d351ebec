"""Distribution and congestion in one equilibrium (Evans's combined model)."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...analysis import Settled, settle
from ...core import Floats, require_memory, tr
from ...equilibrium import assign
from ...model import Demand, Result
from .costs import RoadCosts, with_own_costs

_TRACE = 1e-12  # trips, so that a pair which has none is routed and has a cost
_BYTES_PER_PAIR = 400


def with_feedback(
    roads: RoadCosts,
    free: Floats,
    productions: Floats,
    gravity: Callable[[Floats], Floats],
    gap: float,
) -> tuple[Floats, Settled]:
    """Return the congested costs, and the equilibrium of the trips that `gravity` makes of them."""
    routed = np.isfinite(free) & (productions > 0)[:, None]
    np.fill_diagonal(routed, False)
    pairs = np.flatnonzero(routed)
    require_memory(_BYTES_PER_PAIR * len(pairs), tr("Allow for congestion"))
    ends = roads.origin[pairs], roads.destination[pairs]

    def matrix(cost: Floats) -> Floats:
        whole = free.copy()
        whole[routed] = cost
        return with_own_costs(whole)

    def solve(trips: Floats, start: Result | None) -> tuple[Result, Floats]:
        demand = Demand(*ends, roads.shares * np.maximum(trips, _TRACE), roads.vehicles)
        result = assign(roads.network, demand, roads.settings, roads.progress, start=start)
        return result, roads.mixed(result.pair_cost)

    settled = settle(lambda cost: gravity(matrix(cost))[routed], solve, free[routed], gap)
    return matrix(settled.cost), settled
