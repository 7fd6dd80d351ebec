"""From a job's tables to the network and demand that every tool assigns."""

from __future__ import annotations

from ..checks import check_network, note_synthetic
from ..demand import build_demand
from ..model import Demand, Job, Network
from ..network import draft_network
from ..network.turns import add_turns
from .foresight import require_outputs_fit


def prepare(job: Job) -> tuple[Network, Demand]:
    """Build the network, read its turns and its demand, and check them."""
    tables, settings = job.tables, job.settings
    network = draft_network(
        tables["roads"], settings, tables.get("zones"), job.progress, tables.get("classes")
    ).complete()
    add_turns(network, tables.get("turns"), settings, "turn_flows" in job.wanted, job.progress)
    demand = build_demand(
        tables["demand"], network, settings, tables.get("classes"), job.find_table, job.progress
    )
    require_outputs_fit(job, network, demand)
    note_synthetic(tables["demand"], demand.notes)
    network.notes += check_network(network, demand, settings, job.progress)
    settings.note_departures(network.notes)
    return network, demand
