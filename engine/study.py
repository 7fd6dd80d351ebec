"""From a job's tables to the network and demand that every tool assigns."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .tools.declare import Input, Job

if TYPE_CHECKING:
    from .demand.model import Demand
    from .network.model import Network

STUDY_INPUTS = (
    Input(
        "roads",
        "Roads",
        "Lines, or a table of links with node ids. OpenStreetMap roads need nothing more.",
        required=True,
    ),
    Input(
        "demand",
        "Demand",
        "The trips: a list of origins and destinations, a matrix, coordinates or desire lines.",
        required=True,
    ),
    Input(
        "zones",
        "Zones",
        "Points or polygons with the ids that the demand uses. Without them, the ids are nodes.",
    ),
    Input(
        "turns",
        "Turns",
        "Banned and penalised turns: a table of node triples or of pairs of roads, GMNS "
        "movements, or an OpenStreetMap file with restrictions.",
    ),
    Input(
        "classes",
        "Vehicle classes",
        "A row for each class, with its name and any of: demand, factor, car_units, "
        "value_of_time, toll_field, barred.",
    ),
)


def prepare(job: Job) -> tuple[Network, Demand]:
    """Build the network, read its turns and its demand, and check them."""
    from .demand.build import build_demand
    from .network.build import draft_network
    from .network.checks import check_network
    from .network.turns import add_turns

    tables, settings = job.tables, job.settings
    network = draft_network(tables["roads"], settings, tables.get("zones"), job.progress).complete()
    add_turns(network, tables.get("turns"), settings, "turn_flows" in job.wanted, job.progress)
    demand = build_demand(
        tables["demand"], network, settings, tables.get("classes"), job.find_table, job.progress
    )
    network.notes += check_network(network, demand, settings, job.progress)
    settings.note_departures(network.notes)
    return network, demand
