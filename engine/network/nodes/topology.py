"""The roads as pieces between nodes, and how node ids give them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import (
    Array,
    Flags,
    Floats,
    Longs,
    Monitor,
    Notes,
    Table,
    amount,
    as_identifiers,
    distinct,
    equal_rows,
    identifiers,
    offsets,
    run_starts,
    tr,
)
from ...model import Ground
from ..geometry import Lines, read_lines, step_lengths


class Topology(NamedTuple):
    """Pieces of road, in the order of their rows, and the nodes at their ends."""

    row: Longs
    tail: Longs
    head: Longs
    metres: Floats  # along the line; NaN where unknown
    share: Floats | None  # of the row's length; None if each row is one piece
    lines: Lines | None  # from tail to head
    node_ids: Array
    x: Floats
    y: Floats


def join_by_ids(
    table: Table, columns: tuple[str, str], ground: Ground, notes: Notes, monitor: Monitor
) -> Topology:
    """Return one piece for each row, between the nodes that it names."""
    ends = [identifiers(table, column) for column in columns]
    both = np.concatenate(ends)
    node_ids, node = distinct(as_identifiers(both) if ends[0].dtype != ends[1].dtype else both)
    tail, head = node[: len(table)], node[len(table) :]
    x, y = np.full((2, len(node_ids)), np.nan)
    metres, lines = np.full(len(table), np.nan), None
    monitor.report(0.2)
    if table.geometry is not None:
        parts, row = read_lines(table, monitor, merge=True)
        drawn = row[run_starts(row)]
        if ground.known and len(row):
            lengths = np.add.reduceat(step_lengths(parts, ground, monitor), parts.first)
            metres[drawn] = np.bincount(row, lengths)[drawn]
        sizes = np.bincount(row, parts.sizes, len(table)).astype(np.int64)
        lines = Lines(parts.x, parts.y, offsets(sizes))
        lines = _from_tail_to_head(lines, tail, head, notes)
        for nodes, vertices in ((head, lines.last), (tail, lines.first)):
            x[nodes[drawn]], y[nodes[drawn]] = lines.x[vertices[drawn]], lines.y[vertices[drawn]]
    return Topology(np.arange(len(table)), tail, head, metres, None, lines, node_ids, x, y)


def _from_tail_to_head(lines: Lines, tail: Longs, head: Longs, notes: Notes) -> Lines:
    """Turn round the lines that are drawn from their to-node to their from-node."""
    drawn = np.flatnonzero(lines.sizes)
    reverse = np.zeros(len(tail), dtype=bool)
    vertices = np.concatenate([lines.first[drawn], lines.last[drawn]])
    reverse[drawn] = _drawn_backwards(
        lines.x[vertices], lines.y[vertices], tail[drawn], head[drawn]
    )
    count = int(reverse.sum())
    message = tr(
        "Lines drawn from their to-node to their from-node, and turned round: {count}.",
        count=amount(count),
    )
    notes.assume("reversed_line", count, message)
    return lines.take(np.arange(len(tail)), reverse) if count else lines


def _drawn_backwards(x: Floats, y: Floats, tail: Longs, head: Longs) -> Flags:
    """A node lies at the one point that all its lines have in common, at either of their ends."""
    nodes = np.concatenate([tail, head])
    node_x, node_y = np.empty((2, int(nodes.max(initial=0)) + 1))
    node_x[nodes], node_y[nodes] = x, y
    if np.array_equal(node_x[nodes], x) and np.array_equal(node_y[nodes], y):
        return np.zeros(len(tail), dtype=bool)
    claims, _ = equal_rows(np.concatenate([nodes, head, tail]), np.tile(x, 2), np.tile(y, 2))
    votes = np.bincount(claims)[claims].reshape(2, 2, -1).sum(axis=1)
    return votes[1] > votes[0]
