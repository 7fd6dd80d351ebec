"""Finds demand that does not suit the network."""

from __future__ import annotations

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..core import Array, Flags, Floats, Longs, Notes, amount, least_of_each, tr
from ..model import Demand, Network, flag_nodes, graph
from ..settings import Settings
from .load import mean_load, working_capacity

_OVERLOADED = 2.0  # volume over capacity, for the network as a whole
_ZONE_OVERLOADED = 3.0
_SAMPLED_ORIGINS = 8
_MOST_LINKS_TO_SEARCH = 200_000
_SAMPLED_PAIRS = 20_000


def check_tolls(network: Network, demand: Demand, settings: Settings, notes: Notes) -> None:
    """Warn of tolls that no driver takes notice of."""
    if settings.toll_factor or any(vehicle.toll_factor for vehicle in demand.classes):
        return
    tolls = [network.toll if vehicle.toll is None else vehicle.toll for vehicle in demand.classes]
    if count := max(np.count_nonzero(toll) for toll in tolls):
        message = tr(
            "Links with a toll, which is ignored: {count}. To let tolls count, set “Minutes per "
            "unit of toll”.",
            count=amount(count),
        )
        notes.warn(message)


def check_centroids(network: Network, is_trip_end: Flags, settings: Settings, notes: Notes) -> None:
    """Models number their centroids first, and routes through them would be short cuts."""
    ids = network.node_ids
    stated = settings.first_through_node is not None or "first_through_node" in network.notes.chosen
    if stated or network.zones is not None or ids.dtype == object or network.made_node_ids:
        return
    low = ids <= ids[is_trip_end].max()
    count = int(np.count_nonzero(low))
    joined = np.count_nonzero(low[network.tail] & low[network.head])
    if count < 3 or low.mean() > 0.5 or is_trip_end[low].mean() < 0.7 or joined > 0.1 * count:
        return
    if network.crossable[low].all():
        message = tr(
            "All trips start and end at the lowest node ids, up to {last}, and routes may pass "
            "through these nodes. If they are zone centroids, set “First through node” to {first}.",
            last=ids[low].max(),
            first=ids[low].max() + 1,
        )
        notes.warn(message)


def check_load(network: Network, demand: Demand, notes: Notes) -> None:
    """Warn of far more traffic than the roads can take, as with daily trips on hourly roads."""
    units = np.array([vehicle.car_units for vehicle in demand.classes]) @ demand.trips
    units[demand.origin == demand.destination] = 0
    if not units.any():
        return
    capacity = working_capacity(network)
    ratio = max(
        _network_load(network, demand, units, capacity),
        _zone_load(network, demand, units, capacity, notes),
    )
    if ratio > _OVERLOADED:
        message = tr(
            "The trips would fill the roads about {ratio} times over. If they are for a day and "
            "the capacities for an hour, set “Capacity factor for the period”, or scale the trips.",
            ratio=amount(ratio),
        )
        notes.warn(message)


def check_flow(network: Network, flow: Floats, notes: Notes) -> None:
    """Warn if the average vehicle is on an overloaded link, which empty side roads cannot hide."""
    ratio = mean_load(network, flow)
    if ratio > _OVERLOADED:
        message = tr(
            "The average trip is on roads that carry {ratio} times their capacity. Check that the "
            "trips and the capacities are for the same period.",
            ratio=amount(ratio),
        )
        notes.warn(message)


def _network_load(network: Network, demand: Demand, units: Floats, capacity: Floats) -> float:
    """Return the mean ratio of volume to capacity that the shortest routes would give."""
    limited = np.isfinite(capacity) & (capacity > 0) & ~np.isnan(network.free_time)
    if not limited.any():
        return 0.0
    # Connectors are given huge capacities, which are no room for traffic.
    limited &= capacity <= 10 * np.median(capacity[limited])
    if network.link_count <= _MOST_LINKS_TO_SEARCH:
        time = np.nan_to_num(network.free_time)
        mean = _mean_by_search(network, demand, units, time, limited)
        room = capacity[limited] @ time[limited]
    else:
        mean = _mean_crow_flight(network, demand, units)
        room = np.nansum(capacity[limited] * network.length[limited])
    return float(units.sum() * mean / room) if room > 0 else 0.0


def _sample(weights: Array, count: int) -> Longs:
    """Pick evenly along the sum of the weights, so that the check is the same each time."""
    total = np.cumsum(weights)
    return np.searchsorted(total, (np.arange(count) + 0.5) / count * total[-1])


def _mean_by_search(
    network: Network, demand: Demand, units: Floats, time: Floats, limited: Flags
) -> float:
    """Return the least time on limited links of an average trip, from a few origins."""
    links = np.flatnonzero(~network.closed)
    cost = np.where(limited, time, 0)[links] + 1e-9
    key = network.tail[links].astype(np.int64) * network.node_count + network.head[links]
    best = least_of_each(key, cost)
    arcs = graph(
        network.node_count, network.tail[links[best]], network.head[links[best]], cost[best]
    )
    sources = _sample(np.bincount(demand.origin, units), _SAMPLED_ORIGINS)
    means = []
    for source, minutes in zip(sources, dijkstra(arcs, indices=sources)):
        pairs = demand.origin == source
        reached = np.nan_to_num(minutes[demand.destination[pairs]], posinf=0)
        means.append(np.average(reached, weights=units[pairs]))
    return float(np.mean(means))


def _mean_crow_flight(network: Network, demand: Demand, units: Floats) -> float:
    if not network.ground.known:
        return 0.0
    pairs = _sample(units, _SAMPLED_PAIRS)
    ends = (demand.origin[pairs], demand.destination[pairs])
    points = (network.ground.space(network.x[nodes], network.y[nodes]) for nodes in ends)
    return float(np.nan_to_num(network.ground.between(*points)).mean()) / 1000


def _zone_load(
    network: Network, demand: Demand, units: Floats, capacity: Floats, notes: Notes
) -> float:
    """Flag overloaded zones, and return the ratio that half of all trips meet as they set out."""
    ratio, weight = np.zeros((2, network.node_count))
    sides = (
        (demand.origin, network.tail, network.head),
        (demand.destination, network.head, network.tail),
    )
    for ends, near, far in sides:
        trips = np.bincount(ends, units, network.node_count)
        # Beyond a connector, there is only as much room as on the roads that it meets.
        on_road = network.crossable[near] & network.crossable[far]
        onward = np.bincount(near[on_road], capacity[on_road], network.node_count)
        feeds = ~network.crossable[near] & network.crossable[far] & (onward[far] > 0)
        room = np.where(feeds, np.minimum(capacity, onward[far]), capacity)
        room = np.bincount(near, room, network.node_count)
        ratio = np.maximum(ratio, trips / np.where(room > 0, room, np.inf))
        weight += trips

    def describe(node: int, label: str) -> str:
        return tr(
            "Zone {zone} has {ratio} times as many trips as the roads at it can take.",
            zone=label,
            ratio=amount(ratio[node]),
        )

    flag_nodes(
        network, notes, "overloaded_zone", np.flatnonzero(ratio > _ZONE_OVERLOADED), describe
    )
    ends = np.flatnonzero(weight)
    ends = ends[np.argsort(ratio[ends])]
    return float(ratio[ends[_sample(weight[ends], 1)[0]]])
