"""Joins the lines that end within the tolerance of another, and finds those that just miss."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...core import Flags, Floats, Longs, Monitor, least_of_each
from ...model import Ground, groups, only_neighbours
from .contacts import MARGIN, near_nodes
from .pieces import Pieces, Places, attach, merge

NEAR_MISS = 10.0  # metres beyond the tolerance


class Touches(NamedTuple):
    """What joining by tolerance did, and what it left."""

    pieces: Pieces
    gaps: Floats  # the distance that each join bridged
    missed_x: Floats  # the dead ends that stop just short of another road
    missed_y: Floats
    missed_part: Longs
    missed_by: Floats


def join_touching(
    pieces: Pieces, is_end: Flags, level: Longs, ground: Ground, tolerance: float, monitor: Monitor
) -> Touches:
    """Join the nodes that are a line's end to other ends, and then to the lines beside them.

    `level` has a number for each line. With a negative tolerance, nothing is joined.
    """
    count, scale = pieces.node_count, ground.least_scale(pieces.lines.x, pieces.lines.y)
    was_loose = only_neighbours(count, pieces.tail, pieces.head) >= 0
    pieces, end_gaps = _join_ends(pieces, np.flatnonzero(is_end), ground, scale, tolerance)
    monitor.report(0.4)
    neighbour = only_neighbours(count, pieces.tail, pieces.head)
    vertex = pieces.node_vertices()
    wanted = is_end if tolerance >= 0 else neighbour >= 0
    nodes = np.flatnonzero(wanted[: len(vertex)] & (vertex >= 0))
    limit = max(tolerance, 0) + NEAR_MISS * ground.known
    reach = np.where(neighbour[nodes] >= 0, limit, tolerance)
    node, places = near_nodes(pieces, nodes, reach, scale, monitor)
    foreign = ~_leads_there(pieces, node, places, tolerance)
    node, places = node[foreign], places.take(foreign)
    x, y = pieces.lines.x[vertex[node]], pieces.lines.y[vertex[node]]
    gap = ground.between(ground.space(x, y), ground.space(*places.points(pieces.lines)))
    # The joint of two lines may lie right above or below another road.
    same_level = _node_levels(pieces, level, count)[node] == level[pieces.part[places.piece]]
    joins = _nearest(node, gap, (gap <= tolerance) & (was_loose[node] | same_level))
    own = np.searchsorted(pieces.lines.start, vertex[node], side="right") - 1
    missed = (gap <= limit) & (neighbour[node] >= 0) & ~np.isin(node, node[joins])
    missed &= (places.piece != own) & ~_is_stub(pieces, node, places, joins, own, neighbour, limit)
    near = np.flatnonzero(missed)[least_of_each(node[missed], gap[missed])]
    joined = attach(pieces, places.take(joins), node[joins], tolerance)
    gaps = np.concatenate([end_gaps, gap[joins]])
    return Touches(joined, gaps, x[near], y[near], pieces.part[own[near]], gap[near])


def _is_stub(
    pieces: Pieces,
    node: Longs,
    places: Places,
    joins: Longs,
    own: Longs,
    neighbour: Longs,
    limit: float,
) -> Flags:
    """Tell the dead ends that are near a road only because they have just branched off it."""
    root, count = neighbour[node], len(pieces.tail)
    at_end = (pieces.tail[places.piece] == root) | (pieces.head[places.piece] == root)
    attached = np.isin(root * count + places.piece, (node * count + places.piece)[joins])
    return (at_end | attached) & (pieces.lengths[own] <= 3 * limit)


def _join_ends(
    pieces: Pieces, ends: Longs, ground: Ground, scale: tuple[float, float], tolerance: float
) -> tuple[Pieces, Floats]:
    if tolerance < 0:
        return pieces, np.zeros(0)
    vertex = pieces.node_vertices()
    x, y = pieces.lines.x[vertex], pieces.lines.y[vertex]
    points = np.column_stack([x[ends], y[ends]]) * scale
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
    first, second = ends[tree.query_pairs(MARGIN * tolerance, output_type="ndarray")].T
    gap = ground.between(ground.space(x[first], y[first]), ground.space(x[second], y[second]))
    cluster = _clusters(pieces, tolerance)
    joins = (gap <= tolerance) & (cluster[first] != cluster[second])
    return merge(pieces, first[joins], second[joins]), gap[joins]


def _clusters(pieces: Pieces, tolerance: float) -> Longs:
    """Group the nodes that very short roads join already, so that those roads do not collapse."""
    short = pieces.lengths <= 1.5 * tolerance
    return groups(pieces.node_count, pieces.tail[short], pieces.head[short])


def _leads_there(pieces: Pieces, node: Longs, places: Places, tolerance: float) -> Flags:
    """Tell the places that are only a few steps from the node along the roads."""
    cluster = _clusters(pieces, tolerance)
    from_tail, to_head = places.from_ends(pieces)
    few_steps = 3 * max(tolerance, 0)
    by_tail = (cluster[pieces.tail[places.piece]] == cluster[node]) & (from_tail <= few_steps)
    by_head = (cluster[pieces.head[places.piece]] == cluster[node]) & (to_head <= few_steps)
    return by_tail | by_head


def _node_levels(pieces: Pieces, level: Longs, count: int) -> Longs:
    """Return the level of each node's lines, or -1 where they differ."""
    nodes, levels = np.concatenate([pieces.tail, pieces.head]), np.tile(level[pieces.part], 2)
    of_node = np.full(count, -1)
    of_node[nodes] = levels
    of_node[nodes[of_node[nodes] != levels]] = -1
    return of_node


def _nearest(node: Longs, gap: Floats, allowed: Flags) -> Longs:
    """Return each node's nearest contact, and any that tie with it, as lines drawn twice do."""
    contacts = np.flatnonzero(allowed)
    best = contacts[least_of_each(node[contacts], gap[contacts])]
    least = gap[best][np.searchsorted(node[best], node[contacts])]
    return contacts[gap[contacts] <= least * 1.001 + 1e-6]
