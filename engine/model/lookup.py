"""Finds nodes and links by the ids that the user knows them by."""

from __future__ import annotations

import numpy as np

from ..core import Array, Longs, as_identifiers, match, spans
from .network import Network


def find_nodes(network: Network, ids: Array) -> Longs:
    """Return the roads' node with each id, or -1."""
    return match(as_identifiers(ids), network.node_ids)


def find_links(network: Network, from_ids: Array, to_ids: Array) -> tuple[Longs, Longs]:
    """Return `(query, link)` for every link that leads from a `from_ids` to its `to_ids` node.

    A query occurs once for each of several parallel links, and not at all if there is none.
    """
    tail, head = find_nodes(network, from_ids), find_nodes(network, to_ids)
    wanted = np.where((tail < 0) | (head < 0), -1, tail * network.node_count + head)
    return all_matches(wanted, network.tail.astype(np.int64) * network.node_count + network.head)


def find_road_links(network: Network, road_ids: Array) -> tuple[Longs, Longs]:
    """Return `(query, link)` for every link of these roads: both directions, and all pieces."""
    wanted = match(as_identifiers(road_ids), network.road_ids)
    # An unknown id and a blank one are both -1, and must not find each other.
    return all_matches(np.where(wanted < 0, -2, wanted), match(network.road_ids, network.road_ids))


def all_matches(wanted: Array, keys: Array) -> tuple[Longs, Longs]:
    """Return every pair of positions at which `wanted` and `keys` hold the same number."""
    order = np.argsort(keys, kind="stable")
    first = np.searchsorted(keys[order], wanted, side="left")
    count = np.searchsorted(keys[order], wanted, side="right") - first
    return np.repeat(np.arange(len(wanted)), count), order[spans(first, count)]


def zone_labels(network: Network, nodes: Array) -> Array:
    """Return what the demand calls each of these trip ends."""
    if network.zones is None:
        return network.node_labels(nodes)
    zone = np.full(network.node_count, -1)
    zone[network.zones.node] = np.arange(len(network.zones.node))
    if (zone[nodes] < 0).any():  # trips that were given by their coordinates
        return network.node_labels(nodes)
    return network.zones.ids[zone[nodes]]
