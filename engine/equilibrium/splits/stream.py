"""A stream: the classes of vehicles that see the same costs, and so share one graph of choices."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import Workers
from ...core import Floats, Longs
from ...model import Demand
from ...routing import Expansion, in_units, units_per_trip
from ...routing.hierarchy.choices import ChoiceRouter, Choices, Routing
from ..loading import Group
from ..vectors import served_cost
from .passes import shares_of, spread
from .solved import Solved
from .swaps import Roads


class Room(NamedTuple):
    """How much of each a stream may have in memory."""

    alternatives: int
    links: int  # in all its swaps


class Stream:
    """Its trips and flows are in car units. Choices and `units` count `scale` for each."""

    def __init__(
        self,
        group: Group,
        demand: Demand,
        expansion: Expansion,
        roads: Roads,
        room: Room,
        router: ChoiceRouter,
        workers: Workers,
    ) -> None:
        self.classes, self.roads, self.room = group.classes, roads, room
        self._expansion, self._router, self._workers = expansion, router, workers
        origin = demand.origin[group.columns].astype(np.int32, copy=False)
        destination = expansion.arrival[demand.destination[group.columns]]
        self._pairs = pairs = router.choice_pairs(group.pairs, origin, destination)
        self.columns = pairs.ordered(group.columns)
        self.trips: Floats = np.zeros(len(self.columns))
        for k in group.classes:
            self.trips += demand.classes[k].car_units * demand.trips[k, self.columns]
        self.scale = units_per_trip(float(self.trips.sum()))
        supply = in_units(self.trips, self.scale)
        self._supply = supply, supply[pairs.sides[1].pair]
        self.choices: Choices = router.no_choices(pairs)
        self.units: Longs = np.zeros(len(roads.link), np.int64)  # on each arc

    @property
    def link_flow(self) -> Floats:
        return self.on_links(self.units)

    @property
    def fixed_paid(self) -> float:
        return self.fixed_cost(self.units)

    def on_links(self, units: Longs) -> Floats:
        return self._expansion.on_links(units / self.scale)

    def on_arcs(self, link_value: Floats) -> Floats:
        return self._expansion.on_arcs(link_value)

    def fixed_cost(self, units: Longs) -> float:
        used = np.flatnonzero(units)
        return float((units[used] * self.roads.fixed[used]).sum()) / self.scale

    def route(self, link_cost: Floats, slack: float = 0.0) -> Routing:
        cost, most = self.arc_cost(link_cost), self.room.alternatives
        return self._router.cheapest(self._pairs, cost, slack, most)

    def arc_cost(self, link_cost: Floats) -> Floats:
        return self.on_arcs(link_cost) + self.roads.fixed

    def least_cost(self, routing: Routing) -> float:
        """Return what the trips would pay on their cheapest routes."""
        cost = self._pairs.ordered(routing.cost)
        return self._workers.summed(served_cost, len(cost), self.trips, cost)[0]

    def extended(self, routing: Routing) -> Choices:
        most = self.room.alternatives
        return self._router.extend(self.choices, self._pairs, self._supply, routing, most)

    def reload(self, routing: Routing) -> None:
        """Keep every choice's split, but with this stream's trips and on its open roads."""
        choices = self.extended(routing)
        shares = shares_of(choices, np.isfinite(self.roads.fixed), self._workers)
        self.choices, self.units = spread(choices, shares, self._workers)

    def adopt(self, solved: Solved, link_cost: Floats) -> None:
        """Start from choices that `takes` accepts."""
        self.choices, self.units = solved.choices, solved.units
        same_roads = np.array_equal(solved.is_open, np.isfinite(self.roads.fixed))
        if not (same_roads and np.array_equal(solved.trips, self.trips)):
            self.reload(self.route(link_cost))

    def takes(self, solved: Solved) -> bool:
        """Say whether these choices were made for the same pairs."""
        same_ends = all(map(np.array_equal, self._pairs.ends, solved.ends))
        same_pairs = same_ends and np.array_equal(self.columns, solved.columns)
        return same_pairs and self.classes[0] in solved.classes

    def solved(self) -> Solved:
        is_open = np.isfinite(self.roads.fixed)
        pairs = self.columns, self._pairs.ends, self.trips
        return Solved(self.classes, *pairs, self.choices, self.scale, self.units, is_open)
