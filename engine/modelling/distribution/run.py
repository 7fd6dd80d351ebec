"""The tool `distribute`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...analysis import Settled, require_trip_costs
from ...checks import note_synthetic
from ...core import (
    Array,
    Floats,
    InputError,
    Monitor,
    Notes,
    Table,
    amount,
    precise,
    require_count,
    require_memory,
    tr,
    translatable,
)
from ...demand import build_demand, read_classes
from ...model import Job, Network, Outcome, Zones, plain_network
from ...network import draft_network
from ...network.turns import add_turns
from ...network.zones import read_zones
from ...results import plain, qualified, record_of, summarise
from ...settings import DistributeSettings
from ..tables import is_synthetic, trip_table, zone_values
from .balancing import Ends, balance
from .costs import RoadCosts, read_costs, without_free_trips
from .feedback import with_feedback
from .gravity import Gravity, mean_cost

_USUAL_DECAY = 0.1
_END_NAMES = {
    "productions": translatable("Trips that start in the zone"),
    "attractions": translatable("Trips that end in the zone"),
}


def distribute(job: Job) -> Outcome:
    _require_one_way(job)
    settings, notes = job.settings, job.tables["zones"].notes + Notes()
    on_roads = "roads" in job.tables and "grow" not in job.tables
    network = _network(job) if on_roads else plain_network(np.zeros(0), np.zeros(0), 1)
    notes = network.notes + notes
    zones = read_zones(job.tables["zones"], network, settings, notes)
    require_count("matrix", len(zones.ids), zones.table.name)
    note_synthetic(zones.table, notes)
    ends, pull = _ends(job, zones.table, zones.ids, notes)
    if "grow" in job.tables:
        return _grow(job, ends, notes)
    if on_roads:
        roads = _road_costs(job, network, notes)
        cost = roads.free_flow()
    else:
        notes += job.tables["costs"].notes
        cost = read_costs(job.tables["costs"], zones.ids, settings.cost_field, notes)
    poll = Monitor(job.progress, "generate").report
    gravity = Gravity(ends, pull, _decay(settings, notes), settings.cost_power, poll)

    def trips_at(cost: Floats, notes: Notes | None = None) -> Floats:
        if settings.cost_power < 0:
            cost = without_free_trips(cost, notes or Notes())
        return gravity.trips(cost, settings.mean_cost)

    settled = None
    if settings.feedback:
        cost, settled = with_feedback(
            roads, cost, ends.productions, trips_at, settings.feedback_gap
        )
    trips = trips_at(cost, notes)
    figures = {"decay": gravity.decay, "mean_cost": mean_cost(trips, cost)}
    _require_mean(figures["mean_cost"], settings)
    sentence = tr(
        "The mean cost of a trip is {mean} minutes, at a decay of {decay}.",
        mean=amount(figures["mean_cost"]),
        decay=precise(gravity.decay, 4),
    )
    outcome = _outcome(job, ends.ids, trips, figures, sentence, notes)
    return outcome if settled is None else _congested(outcome, settled, settings.feedback_gap)


def _require_one_way(job: Job) -> None:
    tables, settings = job.tables, job.settings
    if "grow" not in tables and ("roads" in tables) == ("costs" in tables):
        raise InputError(tr("Give either the roads or a table of costs."), "roads")
    if settings.decay is not None and settings.mean_cost is not None:
        raise InputError(tr("Give either the decay or the mean cost."), "mean_cost")
    if settings.feedback and ("roads" not in tables or "grow" in tables):
        message = tr("Allowing for congestion needs the roads, and no table to grow.")
        raise InputError(message, "feedback")
    if settings.feedback:
        require_trip_costs(settings)


def _network(job: Job) -> Network:
    tables, settings = job.tables, job.settings.study()
    inputs = tables["roads"], settings, tables["zones"], job.progress, tables.get("classes")
    network = draft_network(*inputs).complete()
    add_turns(network, tables.get("turns"), settings, progress=job.progress)
    return network


def _road_costs(job: Job, network: Network, notes: Notes) -> RoadCosts:
    nodes = np.zeros(0, np.int32) if network.zones is None else network.zones.node
    inputs = network, nodes, job.settings.study(), job.progress
    if "classes" not in job.tables:
        return RoadCosts(*inputs)
    rows = read_classes(job.tables["classes"], network, job.settings, notes)
    total = sum(row.factor for row in rows)
    if not 0 < total <= 1.01:
        message = tr(
            "The classes share the distributed trips by their factors, which add up to {total}. "
            "Give each class a factor for its share.",
            total=amount(total),
        )
        raise InputError(message, "classes")
    return RoadCosts(*inputs, [(row.vehicle, row.factor) for row in rows if row.factor])


def _ends(job: Job, zones: Table, ids: Array, notes: Notes) -> tuple[Ends, Floats]:
    """Return the totals to meet, and each zone's attraction."""
    settings = job.settings
    productions = _end(zones, "productions", settings, notes)
    needless = "grow" in job.tables and settings.balance == "origins"
    attractions = np.ones(len(ids)) if needless else _end(zones, "attractions", settings, notes)
    starting, ending = productions.sum(), attractions.sum()
    productions *= settings.demand_factor
    if settings.balance == "origins":
        return Ends(ids, productions, None), attractions
    if abs(ending / starting - 1) > 1e-6:
        message = tr(
            "The trips that end in the zones add up to {ending}, and were scaled to the "
            "{starting} that start.",
            ending=amount(ending),
            starting=amount(starting),
        )
        notes.assume("scaled_attractions", 1, message)
    return Ends(ids, productions, attractions * productions.sum() / ending), attractions


def _end(zones: Table, name: str, settings: DistributeSettings, notes: Notes) -> Floats:
    values = zone_values(zones, getattr(settings, name) or name, name, notes)
    if not (values.any() and settings.demand_factor):
        message = tr("“{label}” is 0 for every zone.", label=tr(_END_NAMES[name]))
        raise InputError(message, name if settings.demand_factor else "demand_factor")
    return values


def _decay(settings: DistributeSettings, notes: Notes) -> float:
    if settings.decay is None and settings.mean_cost is None:
        message = tr(
            "A decay of 0.1 per minute was assumed. Give the mean cost of a trip, if you know it."
        )
        notes.assume("assumed_decay", 1, message)
    return _USUAL_DECAY if settings.decay is None else settings.decay


def _require_mean(found: float, settings: DistributeSettings) -> None:
    if settings.mean_cost is not None and abs(found - settings.mean_cost) > 1e-4 * found:
        message = tr(
            "No decay gives a mean cost of {wanted} minutes between these zones. The nearest is "
            "{found}.",
            wanted=amount(settings.mean_cost),
            found=amount(found),
        )
        raise InputError(message, "mean_cost")


def _grow(job: Job, ends: Ends, notes: Notes) -> Outcome:
    size, table = len(ends.ids), job.tables["grow"]
    require_memory(24 * size**2, table.name)
    network = plain_network(np.zeros(0), np.zeros(0), size)
    network.zones = Zones(ends.ids, np.arange(size, dtype=np.int32))
    old = build_demand(table, network, job.settings.study(demand_factor=1.0), progress=job.progress)
    notes += old.notes
    note_synthetic(table, notes)
    seed = np.zeros((size, size))
    seed[old.origin, old.destination] = old.trips[0]
    trips = balance(seed, ends, Monitor(job.progress, "generate").report).of(seed)
    sentence = tr("Before, the table held {count}.", count=amount(seed.sum()))
    return _outcome(job, ends.ids, trips, {"trips_before": seed.sum()}, sentence, notes)


def _outcome(
    job: Job, ids: Array, trips: Floats, figures: dict[str, Any], sentence: str, notes: Notes
) -> Outcome:
    figures = {"trips": trips.sum(), "intrazonal_trips": trips.trace(), **figures}
    first = tr(
        "Trips between {zones} zones: {count}, of which {within} stay within their zone.",
        zones=amount(len(ids)),
        count=amount(trips.sum()),
        within=amount(trips.trace()),
    )
    synthetic = is_synthetic(notes)
    summary = {"distribution": figures, "converged": True, "synthetic": synthetic}
    return Outcome(
        {"output": trip_table(ids, trips, synthetic)},
        plain({**figures, "converged": True}),
        [first, sentence],
        plain({**summary, **record_of(job.settings, notes)}),
        notes,
    )


def _congested(outcome: Outcome, settled: Settled, target: float) -> Outcome:
    result = settled.result
    values = {"rounds": settled.rounds, "gap": precise(settled.gap, 3), "target": precise(target)}
    if settled.gap <= target:
        text = tr("Trips and congestion agree after {rounds} rounds, to a gap of {gap}.", **values)
        sentences = [*outcome.verdict, text]
    else:
        text = tr(
            "NOT CONVERGED: trips and congestion agree only to a gap of {gap} after {rounds} "
            "rounds, and the target is {target}. A smaller relative gap may help.",
            **values,
        )
        sentences = [text, *outcome.verdict]
    converged, notes = result.converged and settled.gap <= target, outcome.notes + result.notes
    feedback = {"gap": settled.gap, "rounds": settled.rounds}
    summary = {**summarise(result), **outcome.summary, "feedback": feedback, "converged": converged}
    return replace(
        outcome,
        figures={**outcome.figures, "converged": converged},
        verdict=qualified(sentences, result),
        summary={**summary, "warnings": notes.warnings},
        notes=notes,
        converged=converged,
    )
