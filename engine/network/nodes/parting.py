"""Parts the roads that meet on the map but not for drivers: at other levels, or at a barrier."""

from __future__ import annotations

import numpy as np

from ...core import Flags, Floats, Longs, amount, distinct, equal_rows, objects, run_starts, tr
from ...sources.standard import RoadTable
from .levels import end_levels
from .topology import Topology


def part_levels(topology: Topology, roads: RoadTable, rows: Longs) -> Topology:
    """Give the ends at each level of a node a node of their own."""
    levels = end_levels(roads, rows)
    if levels is None:
        return topology
    start, end = (level[topology.row] for level in levels)
    first, between = run_starts(topology.row), np.where(start == end, start, 0)
    last = np.append(first[1:], True)
    keys = np.concatenate([np.where(first, start, between), np.where(last, end, between)])
    parted, count = _parted(topology, keys)
    message = tr(
        "Nodes at which roads end on different levels, and do not meet: {count}.",
        count=amount(count),
    )
    roads.notes.assume("parted_levels", count, message)
    return parted


def part_barriers(
    topology: Topology, barriers: tuple[Floats, Floats], roads: RoadTable
) -> Topology:
    """Make a dead end of each road at a barrier."""
    barred = are_among(topology.x, topology.y, barriers)[
        np.concatenate([topology.tail, topology.head])
    ]
    parted, count = _parted(topology, np.where(barred, np.arange(len(barred)), 0))
    message = tr(
        "Bollards, shut gates and other barriers that cars cannot pass: {count}.",
        count=amount(count),
    )
    roads.notes.assume("barrier", count, message)
    return parted


def are_among(x: Floats, y: Floats, points: tuple[Floats, Floats]) -> Flags:
    """Return which of the places are exactly one of the points."""
    found = np.isin(x, points[0])
    found[found] = np.isin(x[found] + 1j * y[found], points[0] + 1j * points[1])
    return found


def _parted(topology: Topology, key: Longs) -> tuple[Topology, int]:
    """`key` is for all tails and then all heads. Those with a node's lowest key keep the node."""
    node, ids = np.concatenate([topology.tail, topology.head]), topology.node_ids
    lowest = np.full(len(ids), key.max())
    np.minimum.at(lowest, node, key)
    moved = np.flatnonzero(key != lowest[node])
    if not len(moved):
        return topology, 0
    new, first_at = equal_rows(node[moved], key[moved])
    parent = node[moved][first_at]
    if ids.dtype == object:
        added = objects(
            f"{name} ({level})" for name, level in zip(ids[parent], key[moved][first_at])
        )
    else:
        added = ids.max() + 1 + np.arange(len(parent))
    node[moved] = len(ids) + new
    tail, head = np.split(node, 2)
    x, y = (np.append(axis, axis[parent]) for axis in (topology.x, topology.y))
    parted = topology._replace(tail=tail, head=head, node_ids=np.append(ids, added), x=x, y=y)
    return parted, len(distinct(parent)[0])
