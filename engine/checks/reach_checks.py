"""Finds what cannot be reached: zones, islands and one-way traps."""

from __future__ import annotations

import numpy as np

from ..core import Flags, Notes, amount, listed, tr
from ..model import (
    Connectivity,
    Demand,
    Network,
    flag_links,
    flag_nodes,
    groups,
    only_neighbours,
    trip_end_labels,
)
from ..network.geometry import NodeFinder

_FRAGMENTED = 0.2  # the share of links outside the main network
_JOINED = 0.9
_TOLERANCES = (2, 5, 10, 20, 50, 100)  # metres


def check_zones(network: Network, parts: Connectivity, demand: Demand | None, notes: Notes) -> None:
    """Flag the zones that are cut off; with demand, only those that lose trips by it."""
    no_exit, no_entry = ~parts.to_main[parts.leaving], ~parts.from_main[parts.entering]
    if demand is None:
        is_zone = ~network.crossable
        if network.zones is not None:
            is_zone[network.zones.node] = True
        no_exit, no_entry = no_exit & is_zone, no_entry & is_zone
    else:
        lost = parts.unreachable(demand.origin, demand.destination)
        lost = lost[demand.trips[:, lost].any(axis=0)]
        no_exit &= np.bincount(demand.origin[lost], minlength=network.node_count) > 0
        no_entry &= np.bincount(demand.destination[lost], minlength=network.node_count) > 0

    def describe(node: int, label: str) -> str:
        if no_exit[node] and no_entry[node]:
            return tr("Zone {zone} is not joined to the main network.", zone=label)
        if no_exit[node]:
            return tr("No route leads from zone {zone} to the main network.", zone=label)
        return tr("No route leads from the main network to zone {zone}.", zone=label)

    nodes = np.flatnonzero(no_exit | no_entry)
    flag_nodes(network, notes, "unreachable_zone", nodes, describe, "error")
    if len(nodes):
        message = tr(
            "Zones that cannot be reached or left: {count} ({zones}). Look for gaps and one-way "
            "roads near them.",
            count=amount(len(nodes)),
            zones=listed(trip_end_labels(network, nodes[:9])),
        )
        notes.warn(message)


def check_islands(network: Network, parts: Connectivity, notes: Notes) -> None:
    """Flag one link of each group of roads that no road joins to the main network."""
    on_road = parts.links < network.road_link_count
    island = parts.island[parts.tail[on_road]]
    apart = island != parts.main_island
    _, first, size = np.unique(island[apart], return_index=True, return_counts=True)
    order = np.argsort(-size, kind="stable")
    links = parts.links[on_road][apart][first[order]]
    sizes = dict(zip(links.tolist(), size[order].tolist()))

    def describe(link: int) -> str:
        return tr(
            "Road {road} is on an island that is not joined to the main network. Links on it: "
            "{count}.",
            road=network.road_ids[link],
            count=amount(sizes[link]),
        )

    flag_links(network, notes, "island", links, describe)
    count = int(np.count_nonzero(apart))
    message = tr("Links on islands, apart from the main network: {count}.", count=amount(count))
    notes.assume("island", count, message)
    if count <= _FRAGMENTED * len(apart):
        return
    share = f"{count / len(apart):.0%}"
    if network.made_node_ids and (metres := _tolerance_that_joins(network, parts)):
        message = tr(
            "The roads fall into pieces: {share} of the links are not joined to the main network. "
            "Raise “Joining tolerance”: {metres} m would join most of them.",
            share=share,
            metres=metres,
        )
    elif network.made_node_ids:
        message = tr(
            "The roads fall into pieces: {share} of the links are not joined to the main network. "
            "Raise “Joining tolerance”, or turn on “Join lines that cross”.",
            share=share,
        )
    else:
        message = tr(
            "The roads fall into pieces: {share} of the links are not joined to the main network. "
            "Check the fields with the node ids.",
            share=share,
        )
    notes.warn(message)


def _tolerance_that_joins(network: Network, parts: Connectivity) -> int | None:
    """Return a round distance within which dead ends would tie most islands together."""
    roads = slice(network.road_link_count)
    neighbour = only_neighbours(network.node_count, network.tail[roads], network.head[roads])
    ends = np.flatnonzero(neighbour >= 0)
    if not network.ground.known or not len(ends):
        return None
    finder = NodeFinder(network, network.crossable | (neighbour >= 0))
    near, gap = finder.nearest(network.x[ends], network.y[ends], 6)
    island = parts.island[parts.leaving]
    own, other = np.broadcast_to(island[ends, None], near.shape), island[near]
    for metres in _TOLERANCES:
        joined = groups(parts.count, own[gap <= metres], other[gap <= metres])
        if np.bincount(joined[parts.island[parts.tail]]).max() >= _JOINED * len(parts.tail):
            return metres
    return None


def check_traps(network: Network, parts: Connectivity, is_trip_end: Flags, notes: Notes) -> None:
    """Flag the places that one-way roads only lead into, or only out of."""
    no_exit, no_entry = parts.dead_ends()
    trap = (no_exit | no_entry) & (parts.island == parts.main_island)
    trap[parts.main] &= parts.sizes[parts.main] == 1
    ends = np.flatnonzero(is_trip_end)
    for component in (parts.leaving[ends], parts.entering[ends]):
        trap[component[parts.sizes[component] == 1]] = False
    nodes = np.flatnonzero(trap[parts.leaving])
    nodes = np.sort(nodes[np.unique(parts.leaving[nodes], return_index=True)[1]])

    def describe(node: int, label: str) -> str:
        if no_exit[parts.leaving[node]]:
            return tr("Traffic can reach node {node}, but cannot get back.", node=label)
        return tr("Traffic can leave node {node}, but cannot get there.", node=label)

    flag_nodes(network, notes, "one_way_trap", nodes, describe)
    outside = np.count_nonzero((parts.tail != parts.main) & (parts.head != parts.main))
    adrift = outside - np.count_nonzero(parts.island[parts.tail] != parts.main_island)
    if len(nodes) > 2 and adrift > 0.5 * len(parts.links):
        message = tr(
            "Most roads cannot be driven to and from one another, because they are one-way. If "
            "each row stands for both directions, set “One-way or two-way”."
        )
        notes.warn(message)
