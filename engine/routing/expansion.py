"""Turns a network into a plain graph, settling zones that may not be crossed and turn rules.

A zone that may not be crossed is split: links leave from the node and arrive at a copy. A link
with a turn rule ends at a node of its own, from which leave copies of the links that it may enter.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import group_by
from ..core import Array, Floats, Indices, Longs
from ..model import Network, Turns
from .access_only import without_through_traffic
from .router import Graph

NONE = -1


class Expansion(NamedTuple):
    """The graph's first arcs are the network's links. The extra arcs follow."""

    graph: Graph
    arrival: Indices  # for each node of the network, where trips to it end; they start at itself
    extra_link: Indices  # the link that each extra arc copies, or NONE if it only ends a trip
    extra_turn: Indices  # its row of the turns, or NONE
    extra_penalty: Floats

    def on_arcs(self, link_value: Array) -> Array:
        """Give each arc its link's value, and zero if it has no link."""
        if not len(self.extra_link):
            return link_value
        extra = link_value[self.extra_link]
        extra[self.extra_link == NONE] = 0
        return np.concatenate([link_value, extra])

    def on_links(self, arc_flow: Floats) -> Floats:
        """Add up the flows of each link's arcs."""
        links = len(arc_flow) - len(self.extra_link)
        if links == len(arc_flow):
            return arc_flow
        return arc_flow[:links] + np.bincount(self.extra_link + 1, arc_flow[links:], links + 1)[1:]

    def on_turns(self, arc_flow: Floats, turn_count: int) -> Floats:
        extra = arc_flow[len(arc_flow) - len(self.extra_link) :]
        return np.bincount(self.extra_turn + 1, extra, turn_count + 1)[1:].astype(float)

    def penalties(self) -> Floats:
        """Return the turn penalty of every arc."""
        links = len(self.graph.tail) - len(self.extra_link)
        return np.concatenate([np.zeros(links), self.extra_penalty])


def expand(network: Network, destination: Indices) -> Expansion:
    plain = _expand(network, destination)
    if network.access_only_rows is None:
        return plain
    links = np.arange(network.link_count)
    link, turn = _joined(links, plain.extra_link), _joined(links * 0 + NONE, plain.extra_turn)
    graph, arrival, copies = without_through_traffic(
        network, plain.graph, link, plain.arrival, destination
    )
    return Expansion(
        graph,
        arrival,
        _joined(plain.extra_link, np.append(link, NONE)[copies]),
        _joined(plain.extra_turn, np.append(turn, NONE)[copies]),
        np.append(plain.extra_penalty, np.append(plain.penalties(), 0.0)[copies]),
    )


def _expand(network: Network, destination: Indices) -> Expansion:
    nodes = network.node_count
    tail = np.ascontiguousarray(network.tail, np.int32)
    arrival = np.arange(nodes, dtype=np.int32)
    zones = np.flatnonzero(~network.crossable)
    arrival[zones] = nodes + np.arange(len(zones))
    head = arrival[network.head]
    nodes += len(zones)
    if network.turns is None:
        nothing = np.empty(0, np.int32)
        return Expansion(Graph(nodes, tail, head), arrival, nothing, nothing, np.empty(0))

    ruled = np.unique(network.turns.from_link)
    ruled = ruled[network.crossable[network.head[ruled]]]
    head[ruled] = nodes + np.arange(len(ruled))
    nodes += len(ruled)
    from_link, to_link = _movements(network, tail, ruled)
    turn = _rows(network.turns, from_link, to_link, network.link_count)
    penalty = np.append(network.turns.penalty, 0.0)[turn]
    allowed = np.isfinite(penalty)
    from_link, to_link = from_link[allowed], to_link[allowed]

    # A trip to an expanded junction may end at any of the junction's nodes.
    is_destination = np.zeros(network.node_count, bool)
    is_destination[destination] = True
    ending = ruled[is_destination[network.head[ruled]]]
    junctions = np.unique(network.head[ending])
    arrival[junctions] = nodes + np.arange(len(junctions))
    nodes += len(junctions)
    no_link = np.full(len(ending) + len(junctions), NONE)

    graph = Graph(
        nodes,
        _joined(tail, head[from_link], head[ending], junctions),
        _joined(head, head[to_link], arrival[network.head[ending]], arrival[junctions]),
    )
    penalty = np.concatenate([penalty[allowed], np.zeros(len(no_link))])
    return Expansion(
        graph, arrival, _joined(to_link, no_link), _joined(turn[allowed], no_link), penalty
    )


def _joined(*parts: Array) -> Indices:
    return np.concatenate(parts).astype(np.int32)


def _movements(network: Network, tail: Indices, links: Indices) -> tuple[Indices, Indices]:
    """Return every pair of one of the links and a link that leaves its end."""
    first_out, leaving = group_by(tail, network.node_count)
    junction = network.head[links]
    count = np.diff(first_out)[junction]
    offset = np.repeat(first_out[junction] - (np.cumsum(count) - count), count)
    return np.repeat(links, count), leaving[offset + np.arange(count.sum())]


def _rows(turns: Turns, from_link: Indices, to_link: Indices, link_count: int) -> Longs:
    known = turns.from_link.astype(np.int64) * link_count + turns.to_link
    wanted = from_link.astype(np.int64) * link_count + to_link
    order = np.argsort(known)
    row = order[np.searchsorted(known[order], wanted).clip(max=len(known) - 1)]
    return np.where(known[row] == wanted, row, NONE)
