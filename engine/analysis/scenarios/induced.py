"""Trips that a change in cost induces or suppresses, and the users' benefit by the rule of half."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core import Array, Flags, Floats, Notes, Progress, Table, amount, precise, tr
from ...equilibrium import assign
from ...formats import points
from ...model import Job, Network, Result, zone_labels
from ...network.zones import read_zones
from ..compare import Measure, change_text
from ..settling import LEAST_COST, settle

_TIGHTEST_GAP = 1e-8
_NEAR_ENOUGH = 100  # times the gap, where the assignment's own noise allows no better


def with_induced_trips(
    base: Result, fixed: Result, elasticity: float | None, progress: Progress | None
) -> Result:
    """Return the scenario in which trips are base trips × (cost ÷ base cost)^elasticity.

    `fixed` is the scenario with the base's trips. A pair that lacks a route in either keeps them.
    """
    cells = _in_both(base, fixed) & (base.pair_cost > LEAST_COST)
    if not elasticity or not cells.any() or fixed.stopped_by == "user":
        return fixed
    old_trips, old_cost = base.demand.trips[cells], base.pair_cost[cells]

    def trips_at(cost: Floats) -> Floats:
        return old_trips * (np.maximum(cost, LEAST_COST) / old_cost) ** elasticity

    def solve(trips: Floats, start: Result | None) -> tuple[Result, Floats]:
        demand = replace(fixed.demand, trips=fixed.demand.trips.copy())
        demand.trips[cells] = trips
        result = assign(fixed.network, demand, fixed.settings, progress, start=start)
        return result, result.pair_cost[cells]

    target = max(fixed.settings.gap, _TIGHTEST_GAP)
    result, _, gap, _ = settle(trips_at, solve, old_cost, target, fixed)
    if gap > _NEAR_ENOUGH * target and result.converged:
        message = tr(
            "The induced trips have not settled: {share}% of all trips would still change.",
            share=precise(100 * gap, 2),
        )
        result.notes.warn(message)
        result.converged, result.stopped_by = False, "iterations"
    return result


def induced_measures(base: Result, result: Result, noise_hours: float) -> dict[str, Measure]:
    return {
        "trips": Measure(base.trips.total, result.trips.total, 0.0),
        "benefit_hours": Measure(0.0, float(_benefit(base, result).sum()), noise_hours),
    }


def induced_sentences(measures: dict[str, Measure]) -> list[str]:
    if "benefit_hours" not in measures:
        return []
    trips, benefit = measures["trips"], measures["benefit_hours"]
    if trips.change < 0:
        text = tr("Trips that are no longer made: {count}.", count=amount(-trips.change))
    else:
        text = tr("Trips induced: {count}.", count=amount(trips.change))
    hours = change_text(benefit.change, benefit.noise)
    return [text, tr("The users' benefit by the rule of half, in hours: {hours}.", hours=hours)]


def benefit_table(job: Job, base: Result, result: Result) -> Table:
    """Return a row for each zone, with the trips that start there and the benefit at both ends."""
    demand, network = base.demand, base.network
    nodes = np.union1d(demand.origin, demand.destination)

    def at(ends: Array, values: Floats) -> Floats:
        return np.bincount(ends, values.sum(axis=0), network.node_count)[nodes].astype(np.float64)

    before, after = (at(demand.origin, run.demand.trips) for run in (base, result))
    benefit = _benefit(base, result)
    columns = {
        "zone_id": zone_labels(network, nodes),
        "trips_base": before,
        "trips": after,
        "induced": after - before,
        "benefit": at(demand.origin, benefit),
        "benefit_to": at(demand.destination, benefit),
    }
    return Table("benefits", columns, _shapes(job, network, nodes), network.crs)


def _in_both(base: Result, result: Result) -> Flags:
    return (base.demand.trips > 0) & np.isfinite(base.pair_cost) & np.isfinite(result.pair_cost)


def _benefit(base: Result, result: Result) -> Floats:
    """Return vehicle-hours of cost for each class and pair."""
    cells, hours = _in_both(base, result), np.zeros_like(base.demand.trips)
    trips = (base.demand.trips[cells] + result.demand.trips[cells]) / 2
    hours[cells] = trips * (base.pair_cost[cells] - result.pair_cost[cells]) / 60
    return hours


def _shapes(job: Job, network: Network, nodes: Array) -> Array | None:
    """Return the zones' own polygons if they have any, and else points."""
    if np.isnan(network.x).all():
        return None
    zones = network.zones
    if zones is not None and "zones" in job.tables and np.isin(nodes, zones.node).all():
        zone = np.zeros(network.node_count, np.int64)
        zone[zones.node] = np.arange(len(zones.node))
        shapes = read_zones(job.tables["zones"], network, job.settings, Notes()).shapes[zone[nodes]]
        is_area = shapely.get_dimensions(shapes) == 2
        if is_area.any():
            return shapely.to_wkb(np.where(is_area, shapes, np.array(None)))  # a gate is no area
    return points(network.x[nodes], network.y[nodes])
