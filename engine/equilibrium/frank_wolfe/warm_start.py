"""Decides whether an earlier result's flows are feasible flows of a new problem."""

from __future__ import annotations

import numpy as np

from ...core import Array, Floats
from ...model import Demand, Network, Result


def earlier_arc_flow(start: Result, network: Network, demand: Demand) -> Floats | None:
    """Return the start's class flows on the new graph's arcs, or None if they do not fit.

    The caller must still check that they avoid barred links and serve every reachable pair.
    """
    old = start.network
    same_routes = (
        _begins_with(network.tail, old.tail)
        and _begins_with(network.head, old.head)
        and _begins_with(network.crossable, old.crossable)
        and np.array_equal(demand.origin, start.demand.origin)
        and np.array_equal(demand.destination, start.demand.destination)
        and np.array_equal(demand.trips, start.demand.trips)
    )
    # Any closure may change which nodes lie behind roads for access only, and so the graph.
    if not same_routes or network.access_only_rows is not None:
        return None
    if network.turns is None:
        return np.pad(start.class_flow, ((0, 0), (0, network.link_count - old.link_count)))
    same_turns = (
        old.turns is not None
        and start.arc_flow.size > 0
        and old.link_count == network.link_count
        and np.array_equal(old.turns.from_link, network.turns.from_link)
        and np.array_equal(old.turns.to_link, network.turns.to_link)
        and np.array_equal(np.isinf(old.turns.penalty), np.isinf(network.turns.penalty))
    )
    return start.arc_flow if same_turns else None


def serves_same_pairs(start: Result, pair_cost: Floats) -> bool:
    """A new road may connect trips that the earlier flows do not carry."""
    travelled = start.demand.trips > 0
    return np.array_equal(np.isinf(start.pair_cost) & travelled, np.isinf(pair_cost) & travelled)


def _begins_with(new: Array, old: Array) -> bool:
    return np.array_equal(new[: len(old)], old)
