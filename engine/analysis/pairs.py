"""Tables of origins and destinations, drawn as straight lines."""

from __future__ import annotations

import numpy as np

from ..core import Array, Table
from ..formats import straight_lines
from ..model import Network, zone_labels


def pair_lines(
    name: str, network: Network, origin: Array, destination: Array, columns: dict[str, Array]
) -> Table:
    """Return a row for each pair of nodes, with a line if the network has coordinates."""
    labels = zone_labels(network, np.concatenate([origin, destination]))
    ends = {"origin": labels[: len(origin)], "destination": labels[len(origin) :]}
    lines = None
    if not np.isnan(network.x).all():
        nodes = np.arange(network.node_count)
        lines = straight_lines(origin, destination, nodes, network.x, network.y)
    return Table(name, {**ends, **columns}, lines, network.crs)
