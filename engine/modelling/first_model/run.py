"""The tool `first-model`."""

from __future__ import annotations

import numpy as np

from ...checks import note_synthetic
from ...core import (
    Array,
    Floats,
    InputError,
    Monitor,
    Notes,
    amount,
    require_count,
    tr,
    translatable,
)
from ...model import Job, Network, Outcome
from ...network import draft_roads
from ...network.turns import add_turns
from ...network.zones import add_zones
from ...results import plain, record_of
from ..distribution import RoadCosts
from ..tables import trip_table
from .places import zone_table
from .rates import PURPOSES, rates_table, read_rates
from .trips import make_trips

_MADE = {
    "am": translatable("SYNTHETIC: {trips} trips by car in the morning peak hour."),
    "pm": translatable("SYNTHETIC: {trips} trips by car in the evening peak hour."),
    "day": translatable("SYNTHETIC: {trips} trips by car on a weekday."),
}


def first_model(job: Job) -> Outcome:
    settings, tables, notes = job.settings, job.tables, Notes()
    for key in ("zones", "land_use", "rates"):
        notes += tables[key].notes if key in tables else Notes()
    purposes = read_rates(tables["rates"]) if "rates" in tables else PURPOSES
    roads = draft_roads(tables["roads"], settings, job.progress).complete()
    zones = zone_table(job, roads, notes)
    require_count("matrix", len(zones), zones.name)
    # The zones join the roads just as they will when the trips are assigned.
    plain_ids = settings.study(zone_id_field="", centroid_field="")
    network = add_zones(roads, zones, plain_ids, Monitor(job.progress, "network"))
    add_turns(network, tables.get("turns"), settings, progress=job.progress)
    nodes = np.zeros(0, np.int32) if network.zones is None else network.zones.node
    cost = RoadCosts(network, nodes, plain_ids, job.progress).free_flow()
    made = make_trips(
        *(zones.columns, cost, _apart(network, nodes, cost), purposes),
        *(settings.period, settings.gate_factor, Monitor(job.progress, "generate").report, notes),
    )
    internal, external, through = (settings.demand_factor * each for each in made)
    trips = internal + external + through
    if not trips.sum() > trips.trace():
        message = tr("No trips lead from one zone to another. Check the network and the rates.")
        raise InputError(message, "roads")
    notes = network.notes + notes
    note_synthetic(zones, notes)
    gates = int(zones.columns["gate"].sum())
    figures = {
        "trips": trips.sum(),
        "zone_count": len(zones) - gates,
        "gate_count": gates,
        "population": zones.columns["people"].sum(),
        "jobs": zones.columns["jobs"].sum(),
        "external_trips": external.sum(),
        "through_trips": through.sum(),
        "mean_cost": (trips[trips > 0] @ cost[trips > 0]) / trips.sum(),
    }
    outputs = {"output": trip_table(zones.columns["zone_id"], trips, True), "model_zones": zones}
    if "rates_used" in job.wanted:
        outputs["rates_used"] = rates_table(purposes)
    rates = [each._asdict() for each in purposes]
    summary = {"synthetic": True, "first_model": figures, "rates": rates}
    return Outcome(
        outputs,
        plain(figures),
        _verdict(figures, settings.period, "rates" in tables),
        plain({**summary, **record_of(settings, notes)}),
        notes,
    )


def _apart(network: Network, nodes: Array, cost: Floats) -> Floats:
    """Return the straight distances or, for roads without coordinates, the costs."""
    if np.isnan(network.x).all():
        return np.where(np.isfinite(cost), cost, 0.0)
    points = network.ground.space(network.x[nodes], network.y[nodes])
    return np.nan_to_num(np.sqrt(sum((axis[:, None] - axis) ** 2 for axis in points.T)))


def _verdict(figures: dict[str, float], period: str, own_rates: bool) -> list[str]:
    shown = {key: amount(round(value)) for key, value in figures.items()}
    sentences = [
        tr(_MADE[period], **shown),
        tr("Zones: {zone_count}, with {population} people and {jobs} jobs.", **shown),
        tr(
            "Gates: {gate_count}. {external_trips} trips enter or leave the area by them, and "
            "{through_trips} pass through.",
            **shown,
        ),
        tr(
            "The trips come from rates, not from a survey. Fit them to counts before you quote "
            "a figure."
        ),
    ]
    if not own_rates:
        text = tr(
            "The built-in rates are American. Where people drive less, set “Factor on all trips”."
        )
        sentences.append(text)
    return sentences
