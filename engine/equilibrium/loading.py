"""The all-or-nothing step: every class of vehicles takes its cheapest routes."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ..compiled import Grain, Workers
from ..core import Flags, Floats, Longs
from ..model import Demand, Network, Selection
from ..routing import Expansion, Pairs, Router, in_units, units_per_trip
from ..settings import Settings
from .costs import cost_floor, fixed_cost, routing_cost
from .state import Layout
from .vectors import from_units

_FINER = 64  # the exact method tells smaller differences in cost


class Cheapest(NamedTuple):
    state: Floats  # see Layout
    costs: list[Floats]  # for each group of classes, of the pairs that it routes


class Group(NamedTuple):
    """Classes with equal costs, which share their routes."""

    classes: list[int]
    fixed: Floats
    pairs: Pairs
    columns: Longs  # the demand's pairs, in the router's order
    trips: list[Longs]  # for each class
    ends_selected: Flags | None


class _Routed(NamedTuple):
    """A group's cheapest routes. Flows are in units, for each of its classes."""

    cost: Floats
    flows: list[Longs]
    selected_flows: list[Longs]
    selected_pairs: Longs


class Loader:
    def __init__(
        self,
        network: Network,
        demand: Demand,
        settings: Settings,
        expansion: Expansion,
        router: Router,
        workers: Workers,
        select: Selection | None = None,
    ) -> None:
        self._demand, self._expansion = demand, expansion
        self._router, self._workers, self._grain = router, workers, Grain(workers)
        self.floor = cost_floor(network) / (_FINER if settings.method == "exact" else 1)
        self._scales = [units_per_trip(float(trips.sum())) for trips in demand.trips]
        self._selected_arcs = _selected_arcs(network, expansion, select)
        arcs, (class_count, pairs) = len(expansion.graph.tail), demand.trips.shape
        self.layout = Layout(network.link_count, arcs, class_count, pairs, select is not None)
        self.groups: list[Group] = []
        for classes, fixed in _equal_costs(network, demand, settings, expansion):
            self.groups.append(self._group(classes, fixed, select))

    def load(self, link_cost: Floats) -> Cheapest:
        state, costs = self.layout.blank(), []
        arc_time = self._expansion.on_arcs(link_cost)
        for group, routed in self._grain.map(partial(self._route, arc_time), self.groups):
            costs.append(routed.cost)
            for vehicle, units in zip(group.classes, routed.flows):
                self._add_flow(state, vehicle, units, group.fixed)
            for vehicle, units in zip(group.classes, routed.selected_flows):
                self._add_selected(state, vehicle, units, routed.selected_pairs)
        return Cheapest(state, costs)

    def state_of(self, arc_flow: Floats) -> Floats:
        """Return the state with these class flows. It pays infinity if they use a barred arc."""
        state = self.layout.blank()
        self.layout.flow(state)[:] = 0
        for group in self.groups:
            for vehicle in group.classes:
                used = arc_flow[vehicle] > 0
                car_units = arc_flow[vehicle] * self._demand.classes[vehicle].car_units
                self.layout.flow(state)[:] += self._expansion.on_links(car_units)
                state[self.layout.fixed] += (car_units[used] * group.fixed[used]).sum()
        if self.layout.by_class:
            self.layout.arc_flow(state)[:] = arc_flow
        return state

    def pair_cost(self, costs: list[Floats]) -> Floats:
        """Return each class's cost for the demand's pairs; NaN where it was not routed."""
        cost = np.full(self._demand.trips.shape, np.nan)
        cost[:, self._demand.origin == self._demand.destination] = 0
        for group, routed in zip(self.groups, costs):
            for vehicle in group.classes:
                cost[vehicle, group.columns] = routed
        return cost

    def _group(self, classes: list[int], fixed: Floats, select: Selection | None) -> Group:
        demand = self._demand
        travelled = np.logical_or.reduce([demand.trips[vehicle] > 0 for vehicle in classes])
        columns = np.flatnonzero(travelled & (demand.origin != demand.destination))
        for other in self.groups:
            if np.array_equal(np.sort(other.columns), columns):
                pairs, columns = other.pairs, other.columns
                break
        else:
            origin = demand.origin[columns].astype(np.int32, copy=False)
            pairs = self._router.arrange(
                origin, self._expansion.arrival[demand.destination[columns]]
            )
            columns = columns[pairs.order]
        trips = [in_units(demand.trips[k, columns], self._scales[k]) for k in classes]
        ends = None
        if select is not None and select.nodes is not None:
            ends = np.isin(demand.origin[columns], select.nodes)
            ends |= np.isin(demand.destination[columns], select.nodes)
        if select is not None and select.pairs is not None:
            ends = select.pairs[columns] if ends is None else ends | select.pairs[columns]
        return Group(classes, fixed, pairs, columns, trips, ends)

    def _route(self, arc_time: Floats, group: Group) -> tuple[Group, _Routed]:
        cost = routing_cost(arc_time, group.fixed, self.floor, self._workers)
        routes = self._router.route(group.pairs, cost, group.trips[0])
        flows = [routes.flow, *map(routes.load, group.trips[1:])]
        if not self.layout.selecting:
            return group, _Routed(routes.cost, flows, [], group.columns[:0])
        chosen = np.zeros(len(group.columns), bool)
        if self._selected_arcs is not None:
            chosen = routes.total(self._selected_arcs) > 0
        if group.ends_selected is not None:
            chosen |= group.ends_selected & np.isfinite(routes.cost)
        selected = [routes.load(trips * chosen) for trips in group.trips]
        return group, _Routed(routes.cost, flows, selected, group.columns[chosen])

    def _add_flow(self, state: Floats, vehicle: int, units: Longs, fixed: Floats) -> None:
        layout, car_units = self.layout, self._demand.classes[vehicle].car_units
        per_unit = 1 / self._scales[vehicle]
        if not layout.by_class:
            arguments = (layout.flow(state), units, per_unit * car_units, fixed)
            (state[layout.fixed],) = self._workers.summed(from_units, len(units), *arguments)
            return
        flow = layout.arc_flow(state)[vehicle]
        (paid,) = self._workers.summed(from_units, len(units), flow, units, per_unit, fixed)
        state[layout.fixed] += car_units * paid
        layout.flow(state)[:] += car_units * self._expansion.on_links(flow)

    def _add_selected(self, state: Floats, vehicle: int, units: Longs, pairs: Longs) -> None:
        factor = self._demand.classes[vehicle].car_units / self._scales[vehicle]
        self.layout.selected_flow(state)[:] += self._expansion.on_links(units * factor)
        self.layout.selected_trips(state)[vehicle, pairs] = self._demand.trips[vehicle, pairs]


def _equal_costs(
    network: Network, demand: Demand, settings: Settings, expansion: Expansion
) -> list[tuple[list[int], Floats]]:
    groups: list[tuple[list[int], Floats]] = []
    for number, vehicle in enumerate(demand.classes):
        fixed = fixed_cost(network, expansion, vehicle, settings)
        for classes, other in groups:
            if np.array_equal(fixed, other):
                classes.append(number)
                break
        else:
            groups.append(([number], fixed))
    return groups


def _selected_arcs(
    network: Network, expansion: Expansion, select: Selection | None
) -> Floats | None:
    if select is None or select.links is None:
        return None
    selected = np.zeros(network.link_count)
    selected[select.links] = 1
    return expansion.on_arcs(selected)
