"""Counts the trips that have no route, without assigning them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Indices
from ..network.connectivity import Connectivity
from ..network.model import Network
from ..routing.expansion import expand
from .model import Demand


def trips_without_route(network: Network, demand: Demand) -> float:
    """Return the trips that no route serves, given their class's barred roads and the bans."""
    travels = demand.origin != demand.destination
    origin, destination, lost = demand.origin[travels], demand.destination[travels], 0.0
    for vehicle, trips in zip(demand.classes, demand.trips[:, travels]):
        closed = network.closed if vehicle.barred is None else network.closed | vehicle.barred
        open_roads, arrival = _without_bans(replace(network, closed=closed), destination)
        lost += trips[Connectivity(open_roads).unreachable(origin, arrival)].sum()
    return float(lost)


def _without_bans(network: Network, destination: Indices) -> tuple[Network, Indices]:
    """Return the links that a router would see, and the node at which each trip ends there."""
    if network.turns is None or not np.isinf(network.turns.penalty).any():
        return network, destination
    expansion = expand(network, destination)
    nodes, tail, head = expansion.graph
    closed = expansion.on_arcs(network.closed)
    plain = replace(network, crossable=np.ones(nodes, bool), tail=tail, head=head, closed=closed)
    return plain, expansion.arrival[destination]
