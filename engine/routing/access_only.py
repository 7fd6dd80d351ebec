"""Keeps through traffic off the roads that are for access only.

An area is what hangs on the public network by such roads. It is in the graph twice: once for
trips that start in it, with no way in, and once for trips that end in it, with no way out.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import Flags, Indices, Longs
from ..model import Connectivity, Network, groups
from .router import Graph


def without_through_traffic(
    network: Network, graph: Graph, link: Indices, arrival: Indices, destination: Indices
) -> tuple[Graph, Indices, Longs]:
    """Return the graph and the arrivals, and the arc that each added arc copies, or -1.

    `link` is that of each arc, or -1.
    """
    count, tail, head = graph
    local = network.for_access_only()
    place = np.arange(count)  # the network's node at which each of the graph's lies
    place[head[link >= 0]] = network.head[link[link >= 0]]
    place[arrival] = np.arange(len(arrival))
    inside = _areas(network, local)[place]
    twin = np.where(inside, count + np.cumsum(inside) - 1, np.arange(count))
    nowhere = count + int(inside.sum())
    onward = np.where(inside[tail], head, twin[head])
    onward[(link >= 0) & local[link] & ~inside[tail] & ~inside[head]] = nowhere
    copied = np.flatnonzero(inside[tail] & inside[head])
    ends = np.unique(arrival[destination])
    ends = ends[inside[ends]]  # for trips that never leave their area
    tails = np.concatenate([tail, twin[tail[copied]], ends]).astype(np.int32)
    heads = np.concatenate([onward, twin[head[copied]], twin[ends]]).astype(np.int32)
    copies = np.append(copied, np.full(len(ends), -1))
    return Graph(nowhere + 1, tails, heads), twin[arrival].astype(np.int32), copies


def _areas(network: Network, local: Flags) -> Flags:
    """Return the nodes off the public main network that are joined to one of these links."""
    off = ~Connectivity(replace(network, closed=network.closed | local)).main_nodes()
    tail, head = network.tail, network.head
    within = off[tail] & off[head]
    group = groups(network.node_count, tail[within], head[within])
    return off & np.isin(group, group[np.concatenate([tail[local], head[local]])])
