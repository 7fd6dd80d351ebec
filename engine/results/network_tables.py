"""The network as tables, so that the user can see what was made of the roads."""

from __future__ import annotations

import numpy as np

from ..core import Table, objects
from ..formats import points
from ..model import Network


def link_table(network: Network) -> Table:
    """Return the directed links, and then the connectors; what is not known or limited is NULL."""
    connectors = network.link_count - network.road_link_count
    road_ids = network.road_ids
    if connectors:
        road_ids = np.concatenate([road_ids.astype(str).astype(object), np.full(connectors, None)])
    timed = network.free_time > 0
    columns = {
        "from_node": network.node_labels(network.tail),
        "to_node": network.node_labels(network.head),
        "road_id": road_ids,
        "direction": objects(["AB", "BA"])[network.backward.astype(int)],
        "kind": objects(["road", "closed", "connector"])[network.closed + 2 * (network.row < 0)],
        "capacity": np.where(np.isfinite(network.capacity), network.capacity, np.nan),
        "free_time": network.free_time,
        "length": network.length,
        "speed": 60 * network.length / np.where(timed, network.free_time, np.nan),
    }
    return Table("links", columns, network.geometry, network.crs)


def node_table(network: Network) -> Table:
    """Return the nodes, and then the centroids that we made, which carry their zones' ids."""
    nodes = np.arange(network.node_count)
    is_centroid = ~network.crossable
    if network.zones is not None:
        is_centroid[network.zones.node] = True
    columns = {"node_id": network.node_labels(nodes), "centroid": is_centroid.astype(np.int64)}
    return Table("nodes", columns, points(network.x, network.y), network.crs)
