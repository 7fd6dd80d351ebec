"""Surgery on a copy of a network: new nodes, links cut in pieces, and new links."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.ops import substring

from ...core import Array, Floats, Longs, offsets
from ...equilibrium.delay import parameters
from ...model import Network, Turns
from ...settings import DELAY_FUNCTIONS, Settings

_SHARED = ("free_time", "length", "weighed_length", "toll")  # among a link's pieces
_COPIED = (
    "tail",
    "head",
    "capacity",
    "delay",
    "alpha",
    "beta",
    "preload",
    "closed",
    "row",
    "backward",
)
_AKCELIK = list(DELAY_FUNCTIONS).index("akcelik")


class Origins(NamedTuple):
    """Where each link of an altered network came from."""

    parent: Longs  # -1 for a new link
    part: Floats  # of the parent's length

    def copied(self, values: Array, new: object = 0) -> Array:
        """Return the parents' values, in the last axis, with `new` for the new links."""
        values = values[..., self.parent]
        values[..., self.parent < 0] = new
        return values

    def shared(self, values: Floats, new: Floats | float = 0.0) -> Floats:
        return self.copied(values, new) * self.part

    def then(self, later: Origins) -> Origins:
        """Return the origins after a further alteration."""
        part = later.copied(self.part, 1.0) * later.part
        return Origins(later.copied(self.parent, -1), part)


def renumbered(nodes: Array, network: Network, added: int) -> Array:
    """Return the nodes' numbers once some are added, which go before the centroids we made."""
    return np.where(nodes < len(network.node_ids), nodes, nodes + added).astype(np.int32)


def with_nodes(network: Network, ids: Array, x: Floats, y: Floats) -> Network:
    at, zones = len(network.node_ids), network.zones
    return replace(
        network,
        crossable=np.insert(network.crossable, at, np.ones(len(ids), dtype=bool)),
        x=np.insert(network.x, at, x),
        y=np.insert(network.y, at, y),
        node_ids=_joined_ids(network.node_ids, ids),
        tail=renumbered(network.tail, network, len(ids)),
        head=renumbered(network.head, network, len(ids)),
        zones=zones and zones._replace(node=renumbered(zones.node, network, len(ids))),
    )


def cut(
    network: Network, link: Longs, along: Floats, node: Longs, settings: Settings
) -> tuple[Network, Origins]:
    """Cut each of the roads' links at a share of its length, and let the pieces meet at a node.

    Together, the pieces take the same time as the link did at any flow.
    """
    order = np.lexsort((along, link))
    link, along, node = link[order], along[order], node[order]
    parent = np.repeat(
        np.arange(network.link_count), 1 + np.bincount(link, minlength=network.link_count)
    )
    ending = link + np.arange(len(link))  # the piece that ends at each cut
    start, end = np.zeros(len(parent)), np.ones(len(parent))
    end[ending], start[ending + 1] = along, along
    origins = Origins(parent, end - start)
    arrays: dict[str, Any] = {name: getattr(network, name)[parent] for name in _COPIED}
    arrays.update({name: origins.shared(getattr(network, name)) for name in _SHARED})
    arrays["head"][ending], arrays["tail"][ending + 1] = node, node
    pieces = np.union1d(ending, ending + 1)
    _share_queues(network, arrays, origins, pieces, settings)
    roads = slice(network.road_link_count + len(link))
    share = np.ones(network.road_link_count) if network.share is None else network.share
    if network.geometry is not None:
        arrays["geometry"] = lines = network.geometry[parent]
        for piece in pieces.tolist():
            line = shapely.from_wkb(lines[piece])
            lines[piece] = substring(line, start[piece], end[piece], normalized=True).wkb
    first = offsets(np.bincount(parent))
    turns = network.turns
    if turns is not None:
        turns = _renumbered_turns(turns, first[turns.from_link + 1] - 1, first[turns.to_link])
    shares = share[parent[roads]] * origins.part[roads]
    road_ids = network.road_ids[parent[roads]]
    return replace(network, **arrays, road_ids=road_ids, share=shares, turns=turns), origins


def with_links(network: Network, new: Network, origins: Origins) -> tuple[Network, Origins]:
    """Put the links of `new`, whose ends are nodes of `network`, after those of the roads."""
    at, count = network.road_link_count, new.link_count

    def inserted(old: Array, added: object) -> Array:
        return np.concatenate([old[:at], np.full(count, added, dtype=old.dtype), old[at:]])

    arrays: dict[str, Any] = {
        name: inserted(getattr(network, name), getattr(new, name)) for name in _SHARED + _COPIED
    }
    if network.geometry is not None:
        arrays["geometry"] = inserted(network.geometry, new.geometry)
    if network.share is not None:
        arrays["share"] = inserted(network.share, 1.0 if new.share is None else new.share)
    turns = network.turns
    if turns is not None:
        ends = (np.where(links < at, links, links + count) for links in turns[:2])
        turns = _renumbered_turns(turns, *ends)
    joined = replace(
        network, **arrays, road_ids=_joined_ids(network.road_ids, new.road_ids), turns=turns
    )
    return joined, Origins(inserted(origins.parent, -1), inserted(origins.part, 1.0))


def unused_ids(known: Array, count: int) -> Array:
    """Return ids of the same kind as the known ones, and different from them."""
    if known.dtype != object:
        return int(known.max(initial=0)) + 1 + np.arange(count, dtype=np.int64)
    taken = set(known.tolist())
    names = (f"new {number}" for number in range(1, count + len(taken) + 1))
    return np.fromiter((name for name in names if name not in taken), object, count)


def _joined_ids(first: Array, second: Array) -> Array:
    ids = np.concatenate([first, second])
    return ids if first.dtype.kind == second.dtype.kind else ids.astype(str).astype(object)


def _renumbered_turns(turns: Turns, from_link: Array, to_link: Array) -> Turns:
    return Turns(from_link.astype(np.int32), to_link.astype(np.int32), turns.penalty)


def _share_queues(
    network: Network, arrays: dict[str, Array], origins: Origins, pieces: Longs, settings: Settings
) -> None:
    """Akçelik's delay does not depend on length, but is proportional to its period, beta."""
    function, alpha, beta = parameters(network, settings)
    pieces = pieces[function[origins.parent[pieces]] == _AKCELIK]
    arrays["delay"][pieces] = _AKCELIK
    arrays["alpha"][pieces] = origins.copied(alpha)[pieces]
    arrays["beta"][pieces] = origins.shared(beta)[pieces]
