"""Solves one scenario and measures it against the base."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core import Flags, Floats, Notes, Progress, Table
from ...equilibrium import assign
from ...model import Job, Result
from ...results import Noise, flow_table, noise_in, totals
from ...settings import Settings
from ..base import Study
from ..compare import Measure, difference_table
from .edits import Edit, apply, resolve
from .induced import induced_measures, with_induced_trips
from .new_roads import Addition, add_roads, addition_of
from .scenario import Scenario
from .splice import Origins


class Plan(NamedTuple):
    """A scenario whose roads have been found, so that running it needs no table and cannot fail."""

    name: str
    edits: tuple[Edit, ...] = ()
    addition: Addition | None = None
    elasticity: float | None = None  # None leaves the trips fixed


class Appraisal(NamedTuple):
    result: Result
    difference: Table
    measures: dict[str, Measure]
    noise: Noise
    cut_off: float  # trips that had a route and have none now
    connected: float  # trips that had no route and have one now
    harm: float  # hours of cost added to the trips that have a route in both runs; NaN if unknown


def make_plan(
    scenario: Scenario, study: Study, job: Job, notes: Notes, new_roads: Table | None = None
) -> Plan:
    """`new_roads` stands in for the layer that the scenario names."""
    edits = resolve(scenario.changes, study, notes)
    return Plan(scenario.name, edits, addition_of(scenario, study, job, notes, new_roads))


def appraise(base: Result, plan: Plan, progress: Progress | None = None) -> Appraisal:
    """Solve the scenario with the base's settings, starting from its splits or its flows."""
    network, demand = apply(plan.edits, base.network, base.demand)
    edited = np.zeros(network.link_count, dtype=bool)
    for edit in plan.edits:
        edited[edit.links] = True
    before = base
    if plan.addition is not None:
        network, demand, origins = add_roads(Study(network, demand, base.settings), plan.addition)
        before = _on_larger_network(base, plan.addition, origins)
        edited = origins.copied(edited, True)
    result = base
    if plan.edits or plan.addition is not None:
        # Without rows, the trips that the base cuts off are not listed again for each scenario.
        result = assign(network, replace(demand, rows=None), base.settings, progress, start=before)
        result = with_induced_trips(base, result, plan.elasticity, progress)
    found = _measured(base, before, result, edited[: network.road_link_count])
    if plan.elasticity is None:
        return found
    found.measures.update(induced_measures(base, result, found.noise.hours))
    return found._replace(harm=-found.measures["benefit_hours"].change)


def has_trip_costs(settings: Settings) -> bool:
    """Only in a user equilibrium do all trips of a pair pay the cost of its cheapest route."""
    return settings.optimum == "user" and settings.method != "aon"


def _on_larger_network(base: Result, addition: Addition, origins: Origins) -> Result:
    """Return the base's links' flows on the scenario's topology, with the new roads closed."""
    network, demand, _ = add_roads(Study(base.network, base.demand, base.settings), addition)
    return replace(
        base,
        network=replace(network, closed=network.closed | (origins.parent < 0)),
        demand=demand,
        flow=origins.copied(base.flow),
        class_flow=origins.copied(base.class_flow),
        time=origins.shared(base.time),
        marginal_toll=None if base.marginal_toll is None else origins.shared(base.marginal_toll),
        arc_flow=base.arc_flow[:, :0],  # the arcs are those of another graph
    )


def _measured(base: Result, before: Result, result: Result, edited: Flags) -> Appraisal:
    old, new = flow_table(before), flow_table(result)
    noise = noise_in(base) + noise_in(result)
    rows = np.arange(len(new))
    limits = (noise.hours, noise.km, noise.hours)
    measures = dict(zip(totals(base)._fields, map(Measure, totals(base), totals(result), limits)))
    car_units = np.array([[vehicle.car_units] for vehicle in base.demand.classes])
    units, new_units = car_units * base.demand.trips, car_units * result.demand.trips
    travelled = (base.demand.origin != base.demand.destination) & (units > 0)
    had, has = (travelled & np.isfinite(each.pair_cost) for each in (base, result))
    costs = base.total_cost, result.total_cost
    served = float(units[had].sum()) or np.nan, float(new_units[has].sum()) or np.nan
    means = costs[0] / served[0], costs[1] / served[1]
    measures["trip_cost"] = Measure(*means, 60 * noise.hours / served[0])
    measures["cost_hours"] = Measure(costs[0] / 60, costs[1] / 60, noise.hours)
    measures["unreachable_trips"] = Measure(base.trips.unreachable, result.trips.unreachable, 0.0)
    harm = _cost_without(result, units, has & ~had) - _cost_without(base, units, had & ~has)
    return Appraisal(
        result,
        difference_table(old, new, (rows, rows), noise, edited),
        measures,
        noise,
        float(base.demand.trips[had & ~has].sum()),
        float(base.demand.trips[has & ~had].sum()),
        harm / 60,
    )


def _cost_without(result: Result, units: Floats, left_out: Flags) -> float:
    if not left_out.any():
        return result.total_cost
    if not has_trip_costs(result.settings):
        return np.nan
    return result.total_cost - float(units[left_out] @ result.pair_cost[left_out])
