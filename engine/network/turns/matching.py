"""Finds the movements that the rows of a table name."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Array, Longs, match
from ...model import Network, all_matches


class Matches(NamedTuple):
    """A row may have any number of movements."""

    row: Longs
    from_link: Longs
    to_link: Longs

    def take(self, kept: Array) -> Matches:
        return Matches(*(array[kept] for array in self))

    def unmatched(self, rows: int) -> Longs:
        return np.flatnonzero(np.bincount(self.row, minlength=rows) == 0)


def by_nodes(network: Network, before: Longs, via: Longs, after: Longs) -> Matches:
    """Match triples of nodes, where -1 is a node that does not exist."""
    count = network.node_count
    links = network.tail.astype(np.int64) * count + network.head
    known = (before >= 0) & (via >= 0) & (after >= 0)
    row, from_link = all_matches(np.where(known, before * count + via, -1), links)
    position, to_link = all_matches((via * count + after)[row], links)
    return Matches(row[position], from_link[position], to_link)


def by_roads(network: Network, from_ids: Array, to_ids: Array, link_ids: Array) -> Matches:
    """Match pairs of ids wherever the roads meet. `link_ids` has the id of each road link."""
    road = match(link_ids, link_ids)
    road[road < 0] = len(road)  # a road with no id must not pass for one that was not found
    leaving = road * network.node_count + network.tail[: len(road)]
    row, from_link = all_matches(match(from_ids, link_ids), road)
    to_road = match(to_ids, link_ids)[row]
    wanted = np.where(to_road >= 0, to_road * network.node_count + network.head[from_link], -1)
    position, to_link = all_matches(wanted, leaving)
    found = Matches(row[position], from_link[position], to_link)
    # From a road into itself means turning back, not going on into its next piece.
    goes_on = road[found.from_link] == road[found.to_link]
    goes_on &= network.head[found.to_link] != network.tail[found.from_link]
    return found.take(~goes_on)
