"""Movements: pairs of a link and one that leaves its end."""

from __future__ import annotations

import numpy as np

from ...core import Array, Flags, Floats, Longs
from ...model import Network, Turns, all_matches

Movements = tuple[Longs, Longs]  # the links from and to which they lead


def movements_from(network: Network, links: Array) -> Movements:
    position, to_link = all_matches(network.head[links], network.tail)
    return links[position].astype(np.int64), to_link


def movements_at(network: Network, nodes: Array) -> Movements:
    """Return all movements through those of the nodes that may be crossed."""
    wanted = np.zeros(network.node_count, dtype=bool)
    wanted[nodes] = True
    return movements_from(network, np.flatnonzero((wanted & network.crossable)[network.head]))


def keys(network: Network, from_link: Array, to_link: Array) -> Longs:
    """Return one number for each movement."""
    return from_link.astype(np.int64) * network.link_count + to_link


def as_turns(from_link: Array, to_link: Array, penalty: float | Floats = np.nan) -> Turns:
    """While rules are gathered, a penalty of NaN leaves the movement to the general rules."""
    penalties = np.broadcast_to(penalty, len(from_link)).astype(np.float64)
    return Turns(from_link.astype(np.int32), to_link.astype(np.int32), penalties)


def merged(network: Network, *parts: Turns) -> Turns:
    """List each movement once, with the strictest of its rules."""
    from_link, to_link, penalty = (np.concatenate(arrays) for arrays in zip(*parts))
    _, first, position = np.unique(
        keys(network, from_link, to_link), return_index=True, return_inverse=True
    )
    strictest = np.full(len(first), np.nan)
    given = ~np.isnan(penalty)
    np.fmax.at(strictest, position[given], penalty[given])
    return Turns(from_link[first], to_link[first], strictest)


def others_banned(network: Network, approaches: Array, allowed: Movements) -> Turns:
    """Ban every other way on from these links, except into connectors that we made."""
    from_link, to_link = movements_from(network, approaches[network.row[approaches] >= 0])
    other = ~np.isin(keys(network, from_link, to_link), keys(network, *allowed))
    other &= network.row[to_link] >= 0
    return as_turns(from_link[other], to_link[other], np.inf)


def streets(network: Network) -> Flags:
    """Return which links are real roads: general rules leave zones' connectors alone."""
    return (network.row >= 0) & network.crossable[network.tail] & network.crossable[network.head]


def junction_nodes(network: Network) -> Longs:
    """Return the nodes at which three or more roads meet, whatever their directions."""
    links, count = streets(network), network.node_count
    tail, head = network.tail[links].astype(np.int64), network.head[links].astype(np.int64)
    joined = np.unique(np.minimum(tail, head) * count + np.maximum(tail, head))
    neighbours = np.bincount(np.concatenate(np.divmod(joined, count)), minlength=count)
    entering, leaving = np.bincount(head, minlength=count), np.bincount(tail, minlength=count)
    return np.flatnonzero(np.maximum.reduce([neighbours, entering, leaving]) >= 3)
