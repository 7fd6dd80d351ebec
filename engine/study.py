"""From a job's tables to the network and demand that every tool assigns."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .notes import Notes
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
    from .formats.gmns import centroid_table, warn_of_movements
    from .network.build import build_network
    from .network.checks import check_network
    from .network.turns import read_turns

    tables, settings = job.tables, job.settings
    found = Notes()
    zones = tables["zones"] if "zones" in tables else centroid_table(tables["roads"], found)
    network = build_network(tables["roads"], settings, zones, job.progress)
    volumes = "turn_flows" in job.wanted
    network.turns, notes = read_turns(network, tables.get("turns"), settings, volumes, job.progress)
    network.notes += found + notes
    if "turns" not in tables:
        warn_of_movements(tables["roads"], network.notes)
    demand = build_demand(
        tables["demand"], network, settings, tables.get("classes"), job.find_table, job.progress
    )
    network.notes += check_network(network, demand, settings, job.progress)
    return network, demand
