"""Looks for faults and likely blunders in a network and its demand."""

from __future__ import annotations

import numpy as np

from ..core import Floats, Monitor, Notes, Progress
from ..model import Connectivity, Demand, Network
from ..settings import Settings
from . import demand_checks, link_checks, reach_checks


def check_network(
    network: Network,
    demand: Demand | None = None,
    settings: Settings | None = None,
    progress: Progress | None = None,
) -> Notes:
    """Return what the checks find, which is in addition to `network.notes`."""
    monitor, notes, settings = Monitor(progress, "check"), Notes(), settings or Settings()
    connectivity = Connectivity(network)
    monitor.report(0.3)
    is_trip_end = ~network.crossable
    if network.zones is not None:
        is_trip_end[network.zones.node] = True
    elif demand is not None:
        is_trip_end[demand.origin] = is_trip_end[demand.destination] = True
    reach_checks.check_zones(network, connectivity, demand, notes)
    reach_checks.check_islands(network, connectivity, notes)
    reach_checks.check_traps(network, connectivity, is_trip_end, notes)
    monitor.report(0.5)
    link_checks.check_near_misses(network, is_trip_end, notes)
    link_checks.check_connectors(network, settings.shown_units, notes)
    link_checks.check_speeds(network, settings.shown_units, notes)
    link_checks.check_measurable(network, notes)
    monitor.report(0.7)
    link_checks.check_repeats(network, notes)
    monitor.report(0.8)
    if demand is not None and np.any(demand.trips):
        demand_checks.check_tolls(network, demand, settings, notes)
        demand_checks.check_centroids(network, is_trip_end, settings, notes)
        demand_checks.check_load(network, demand, notes)
    monitor.report(1.0)
    return notes


def check_flows(network: Network, flow: Floats) -> Notes:
    """Return a warning if the assigned car units are far more than the roads can take."""
    notes = Notes()
    demand_checks.check_flow(network, flow, notes)
    return notes
