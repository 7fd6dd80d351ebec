"""Which parts of a network can reach which."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..core import Array, Flags, Longs
from .graphs import graph, groups, reached
from .network import Network

_SEARCH_BUDGET = 2e8  # nodes visited by the searches from places outside the main network


class Connectivity:
    """The open links, reduced to components within which every node reaches every other.

    A node that may not be crossed is two: one that links leave and one that they enter.
    """

    def __init__(self, network: Network) -> None:
        blocked = np.flatnonzero(~network.crossable)
        arrival = np.arange(network.node_count, dtype=np.int32)
        arrival[blocked] = network.node_count + np.arange(len(blocked))
        self.links = np.flatnonzero(~network.closed)
        tail, head = network.tail[self.links], arrival[network.head[self.links]]
        arcs = graph(network.node_count + len(blocked), tail, head)
        self.count, component = connected_components(arcs, connection="strong")
        self.leaving = component[: network.node_count]  # the component of each node
        self.entering = component[arrival]
        self.tail, self.head = component[tail], component[head]  # of each of `links`
        between = self.tail != self.head
        self._arcs = graph(self.count, self.tail[between], self.head[between])
        self.island = groups(self.count, self.tail[between], self.head[between])  # by component
        self.main_island = int(np.argmax(np.bincount(self.island[component])))
        self.sizes = np.bincount(component)
        self.main = int(np.argmax(self.sizes * (self.island == self.main_island)))

    @cached_property
    def from_main(self) -> Flags:
        return reached(self._arcs, self.main)

    @cached_property
    def to_main(self) -> Flags:
        return reached(self._arcs.T.tocsr(), self.main)

    def main_nodes(self) -> Flags:
        """Return the nodes of the main network, where trips can both start and end."""
        on_island = self.island[self.leaving] == self.main_island
        # A small example may be one-way throughout, and then has no core to speak of.
        return self.leaving == self.main if self.sizes[self.main] > 1 else on_island

    def dead_ends(self) -> tuple[Flags, Flags]:
        """Return the components that no link leaves, and those that none enters."""
        leaves = np.diff(self._arcs.indptr) > 0
        enters = np.bincount(self._arcs.indices, minlength=self.count) > 0
        return enters & ~leaves, leaves & ~enters

    def unreachable(self, origin: Array, destination: Array) -> Longs:
        """Return the pairs of nodes that have no route.

        On a network in very many one-way fragments, some may be missed; none is named wrongly.
        """
        leaves, enters = self.to_main[self.leaving], self.from_main[self.entering]
        pairs = np.flatnonzero(~(leaves[origin] & enters[destination]))
        pairs = pairs[origin[pairs] != destination[pairs]]
        start, end = self.leaving[origin[pairs]], self.entering[destination[pairs]]
        lost = self.island[start] != self.island[end]
        unsure = np.flatnonzero(~lost & (start != end))
        unsure = unsure[np.argsort(start[unsure], kind="stable")]
        batches = (
            np.split(unsure, np.flatnonzero(np.diff(start[unsure])) + 1) if len(unsure) else []
        )
        for batch in batches[: int(_SEARCH_BUDGET / (self.count + 10_000))]:
            lost[batch] = ~reached(self._arcs, start[batch[0]])[end[batch]]
        return pairs[lost]
