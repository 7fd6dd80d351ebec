"""Random trips on a network, for trying it out when there is no demand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core import Table, amount, tr
from ..model import Demand, Job, Network, Outcome
from ..modelling import marked
from ..settings import GenerateSettings, RoadSettings, Settings, ZoneSettings
from .declare import Figure, Input, Tool
from .questions import STUDY_INPUTS, TRIPS


@dataclass(frozen=True)
class GenerateToolSettings(GenerateSettings, RoadSettings, ZoneSettings):
    """How to draw the trips, and how to read the network."""


def run(job: Job) -> Outcome:
    from ..modelling.random_trips import as_demand, generate_pairs  # loads numba

    settings, network = job.settings, _network(job)
    pairs = generate_pairs(
        network,
        *(settings.trip_count, settings.mean_length, settings.seed),
        *(settings.exact, settings.threads, job.progress),
    )
    demand, notes = as_demand(pairs), network.notes + pairs.notes
    figures = {
        "trips": settings.trip_count,
        "pairs": len(demand.origin),
        "drawn_length": float(pairs.length.mean()),
        "redrawn_trips": pairs.redrawn,
    }
    verdict = tr(
        "Random trips generated: {count}, with a mean drawn length of {mean} km. They stand for "
        "no real travel.",
        count=amount(settings.trip_count),
        mean=amount(figures["drawn_length"]),
    )
    summary = {
        "format": 1,
        **figures,
        "seed": settings.seed,
        "exact": pairs.exact,
        "assumptions": [assumption._asdict() for assumption in notes.assumptions],
        "warnings": notes.warnings,
    }
    trips = marked(_table(network, demand), synthetic=True)
    return Outcome({"output": trips}, figures, [verdict], summary, notes)


def _network(job: Job) -> Network:
    """Only lengths matter here, so missing capacities and speeds are no error."""
    from ..network import draft_network  # loads scipy

    names = [item.name for group in (RoadSettings, ZoneSettings) for item in group.declared()]
    settings = Settings(**{name: getattr(job.settings, name) for name in names})
    roads, zones = job.tables["roads"], job.tables.get("zones")
    return draft_network(roads, settings, zones, job.progress).network


def _table(network: Network, demand: Demand) -> Table:
    ids = network.node_ids
    if network.zones is not None:
        ids = np.zeros(network.node_count, network.zones.ids.dtype)
        ids[network.zones.node] = network.zones.ids
    ends = {"origin": demand.origin, "destination": demand.destination}
    columns = {name: ids[nodes] for name, nodes in ends.items()}
    columns["trips"] = demand.trips[0].astype(np.int64)
    if network.zones is None and network.made_node_ids:
        # Our own numbers change when the roads are edited; the places do not.
        for name, nodes in ends.items():
            columns.update({f"{name}_x": network.x[nodes], f"{name}_y": network.y[nodes]})
    return Table("trips", columns)


TOOL = Tool(
    name="generate",
    label="Generate random trips",
    help="Draws trips for trying out a network. Every node is as likely an origin as any other, "
    "lengths are geometrically distributed, and each trip ends at the first node that is that far "
    "away by road.",
    inputs=(
        STUDY_INPUTS[0],
        Input("zones", "Zones", "With zones, trips run between them instead of between all nodes."),
    ),
    settings=GenerateToolSettings,
    outputs=(TRIPS,),
    figures=(
        Figure("trips", "Trips", int),
        Figure("pairs", "Origin-destination pairs", int),
        Figure("drawn_length", "Mean length drawn (km)", float),
        Figure("redrawn_trips", "Trips whose length was drawn again", int),
    ),
    run=run,
)
