"""The call that every router answers.

Trips are counted in whole units of a tiny fraction of a vehicle. Sums of integers do not depend on
their order, so flows are the same for any number of threads, and are conserved exactly.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from ..compiled import Workers
from ..core import Floats, Indices, Longs


class Graph(NamedTuple):
    """Directed arcs between nodes. Parallel arcs and self-loops may occur."""

    node_count: int
    tail: Indices
    head: Indices


class Routes(NamedTuple):
    """One cheapest route for each pair. They hold until this thread next asks for routes.

    Arrays over pairs are in the order of `Pairs.order`.
    """

    cost: Floats  # for each pair; infinite where there is no route
    flow: Longs  # for each arc: the trips that `route` was given
    load: Callable[[Longs], Longs]  # the flow on each arc if other trips take the same routes
    total: Callable[[Floats], Floats]  # each route's sum of a value of the arcs; 0 with no route


class Pairs(Protocol):
    """Origins and destinations, arranged as one router likes them."""

    @property
    def order(self) -> Longs:
        """The positions that the pairs had when they were given."""


class Router(Protocol):
    def __init__(self, graph: Graph, workers: Workers, memory: int) -> None:
        """Do all that does not depend on costs. `memory` is the working budget in bytes."""

    def arrange(self, origin: Indices, destination: Indices) -> Pairs:
        """Prepare pairs of different nodes for many calls of `route`."""

    def route(self, pairs: Pairs, cost: Floats, trips: Longs) -> Routes:
        """Load the trips all-or-nothing. Costs are positive, and infinite on unusable arcs.

        Several threads may call this at once. A router may keep what it derived from an array for
        as long as it is given that same object, so `cost` and `trips` must not be changed in place.
        """


def units_per_trip(total_trips: float) -> float:
    """Return the power of two that scales trips to integers, with room to spare in an int64."""
    return 2.0 ** min(58 - math.frexp(total_trips)[1], 1000)


def in_units(trips: Floats, scale: float) -> Longs:
    return np.rint(trips * scale).astype(np.int64)
