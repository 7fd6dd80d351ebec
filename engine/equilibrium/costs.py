"""What a class of vehicles pays on each arc besides the travel time."""

from __future__ import annotations

import numpy as np

from ..compiled import Workers
from ..core import Floats, InputError, tr
from ..model import Network, VehicleClass
from ..routing import Expansion
from ..settings import CostSettings
from .vectors import add_with_floor


def tolls(network: Network, vehicle: VehicleClass) -> Floats:
    return network.toll if vehicle.toll is None else vehicle.toll


def fixed_cost(
    network: Network, expansion: Expansion, vehicle: VehicleClass, settings: CostSettings
) -> Floats:
    """Return weighted toll and length plus turn penalty in minutes; infinite where barred."""
    toll_factor = settings.toll_factor if vehicle.toll_factor is None else vehicle.toll_factor
    cost = toll_factor * np.asarray(tolls(network, vehicle), float)
    if settings.distance_factor:
        _require_lengths(network)
        cost += settings.distance_factor * np.nan_to_num(network.weighed_length)
    cost[network.closed if vehicle.barred is None else network.closed | vehicle.barred] = np.inf
    return expansion.on_arcs(cost) + expansion.penalties()


def cost_floor(network: Network) -> float:
    """Return a cost too small to matter, but above the rounding error of a route's cost.

    No arc is given to a router for less, so that no route runs round a loop of free links.
    """
    sample = network.free_time[:: network.link_count // 1000 + 1]
    positive = sample[sample > 0]
    return 2.0**-36 * (float(np.median(positive)) if len(positive) else 1.0)


def routing_cost(arc_time: Floats, fixed: Floats, floor: float, workers: Workers) -> Floats:
    cost = np.empty(len(fixed))
    workers.chunked(add_with_floor, len(cost), cost, arc_time, fixed, floor)
    return cost


def _require_lengths(network: Network) -> None:
    unknown = np.flatnonzero(np.isnan(network.weighed_length) & (network.row >= 0))
    if len(unknown):
        place = network.roads.place(network.row[unknown[0]]) if network.roads else tr("Roads")
        message = tr(
            "{place}: the length is unknown, so it cannot be weighed. "
            "Give every road a length, or set the minutes per unit of length to 0.",
            place=place,
        )
        raise InputError(message, "distance_factor")
