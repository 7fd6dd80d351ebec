"""Decides where new roads meet the network."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...core import (
    Array,
    Floats,
    InputError,
    Longs,
    Notes,
    Problem,
    amount,
    least_of_each,
    precise,
    tr,
)
from ...model import Connectivity, Network, find_nodes, groups, link_place, only_neighbours
from ...network.geometry import NodeFinder, roads_name
from ...network.turns import streets
from ...settings import Settings
from ..nearby import LineFinder, Near
from .splice import cut, unused_ids, with_nodes

SAME_PLACE = 0.05  # metres
_NO_CUTS = (np.empty(0, dtype=np.int64), np.empty(0), np.empty(0, dtype=np.int64))


class Joins(NamedTuple):
    """The new roads, and for each of their nodes the network's node that it is, or -1."""

    new: Network
    node: Longs
    cuts: tuple[Longs, Floats, Longs]  # a link of the network, how far along, the new roads' node


def join(network: Network, new: Network, metres: float, settings: Settings, notes: Notes) -> Joins:
    """Join by node ids if both have their own, and otherwise by position."""
    if not (network.made_node_ids or new.made_node_ids):
        joins = Joins(new, find_nodes(network, new.node_ids), _NO_CUTS)
        _warn_of_distant_nodes(network, joins, metres, notes)
    elif np.isnan(network.x).all() or np.isnan(new.x).all():
        message = tr(
            "{table} cannot be joined to the roads. Both need lines, or both need node ids.",
            table=roads_name(new),
        )
        raise InputError(message, "new_roads")
    else:
        joins = _by_position(network, new, metres, settings)
    _report(joins, metres, notes)
    _warn_of_islands(network, joins, notes)
    return joins


def _by_position(network: Network, new: Network, metres: float, settings: Settings) -> Joins:
    on_street = streets(network) & ~network.closed
    among = np.zeros(network.node_count, dtype=bool)
    among[network.tail[on_street]] = among[network.head[on_street]] = True
    nodes = NodeFinder(network, among)
    new = _cut_at_junctions(new, nodes, settings)
    nearest, distance = nodes.nearest(new.x, new.y)
    node = np.where(distance <= metres, nearest, -1)[:, 0]
    lines, points = shapely.from_wkb(network.geometry), shapely.points(new.x, new.y)
    lines[~on_street], points[node >= 0] = None, None
    near = _on_nearest_road(network, LineFinder(lines, network.ground).within(points, metres))
    return Joins(new, node, (near.line, near.along.clip(1e-6, 1 - 1e-6), near.point))


def _on_nearest_road(network: Network, near: Near) -> Near:
    """Keep each point's nearest link, and the way back on the same line."""
    first = near.take(least_of_each(near.point, near.metres))
    own = first.take(np.searchsorted(first.point, near.point))
    back = network.tail[near.line] == network.head[own.line]
    back &= network.head[near.line] == network.tail[own.line]
    return near.take((near.line == own.line) | (back & (near.metres - own.metres < SAME_PLACE)))


def _cut_at_junctions(new: Network, nodes: NodeFinder, settings: Settings) -> Network:
    """A line with a vertex on a junction meets it there, as it would in the roads' own layer."""
    lines = shapely.from_wkb(new.geometry)
    vertices, link = shapely.get_coordinates(lines, return_index=True)
    along = shapely.line_locate_point(lines[link], shapely.points(vertices), normalized=True)
    node, distance = (found[:, 0] for found in nodes.nearest(*vertices.T.copy()))
    inner = np.flatnonzero((distance <= SAME_PLACE) & (along > 1e-6) & (along < 1 - 1e-6))
    inner = inner[np.unique(np.column_stack([link, node])[inner], axis=0, return_index=True)[1]]
    _, first, added = np.unique(node[inner], return_index=True, return_inverse=True)
    x, y = vertices[inner[first]].T
    grown = with_nodes(new, unused_ids(new.node_ids, len(first)), x, y)
    return cut(grown, link[inner], along[inner], new.node_count + added, settings)[0]


def _warn_of_distant_nodes(network: Network, joins: Joins, metres: float, notes: Notes) -> None:
    """A line that was copied and redrawn keeps the node ids of its original."""
    new, ground = joins.new, network.ground
    named = ground.space(network.x[joins.node], network.y[joins.node])
    far = (joins.node >= 0) & (ground.between(named, ground.space(new.x, new.y)) > metres)
    if far.any() and ground.known:
        message = tr(
            "{place} was joined by its node ids, but its line ends far from these nodes. To join "
            "it where it is drawn, empty the ids.",
            place=_place(new, far[new.tail] | far[new.head]),
        )
        notes.warn(message)


def _report(joins: Joins, metres: float, notes: Notes) -> None:
    new = joins.new
    joined = joins.node >= 0
    joined[joins.cuts[2]] = True
    group = groups(new.node_count, new.tail, new.head)
    apart = ~np.isin(group, group[joined])[new.tail]
    if apart.any():
        message = tr(
            "{place} does not meet the network. Draw its ends within {metres} m of a road, or "
            "give it the ids of the nodes that it joins.",
            place=_place(new, apart),
            metres=precise(metres),
        )
        raise InputError(message, "join_distance")
    message = tr(
        "Links added from {table}: {count}. Joins at existing nodes: {nodes}; at new junctions on "
        "existing roads: {cuts}.",
        table=roads_name(new),
        count=amount(new.link_count),
        nodes=amount(len(np.unique(joins.node[joins.node >= 0]))),
        cuts=amount(len(np.unique(joins.cuts[2]))),
    )
    notes.assume("new_links", new.link_count, message)
    loose = ~joined & (only_neighbours(new.node_count, new.tail, new.head) >= 0)
    for node in np.flatnonzero(loose).tolist():
        place = _place(new, (new.tail == node) | (new.head == node))
        message = tr("{place} has an end that meets no road, so it is a dead end.", place=place)
        notes.warn(message)
        notes.problems.append(
            Problem("near_miss", "warning", message, "", new.x[node], new.y[node])
        )
    looped = (joins.node[new.tail] == joins.node[new.head]) & (joins.node[new.tail] >= 0)
    if looped.any():
        notes.warn(tr("Both ends of {place} join the same junction.", place=_place(new, looped)))


def _warn_of_islands(network: Network, joins: Joins, notes: Notes) -> None:
    new, (link, _, at) = joins.new, joins.cuts
    beside = joins.node.copy()
    beside[at] = network.tail[link]
    parts = Connectivity(network)
    stranded = (beside >= 0) & (parts.island[parts.leaving[beside]] != parts.main_island)
    if stranded.any():
        message = tr(
            "{place} joins roads that are apart from the main network. Check the network to see "
            "whether they should be.",
            place=_place(new, stranded[new.tail] | stranded[new.head]),
        )
        notes.warn(message)


def _place(new: Network, links: Array) -> str:
    return link_place(new, int(links.argmax()))
