"""Lines that end at nodes, and how they are cut and joined."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Array, Flags, Floats, Longs, offsets, run_starts, spans
from ...model import groups
from ..geometry import Lines


class Pieces(NamedTuple):
    """Stretches of the lines between nodes, in the order of the lines."""

    lines: Lines
    steps: Floats  # the distance from each vertex to the next; 0 for the last of a piece
    part: Longs  # the line that each piece was cut from
    tail: Longs
    head: Longs

    @property
    def lengths(self) -> Floats:
        return np.add.reduceat(self.steps, self.lines.first)

    @property
    def node_count(self) -> int:
        return int(max(self.tail.max(), self.head.max())) + 1

    def node_vertices(self) -> Longs:
        """Return a vertex at each node, or -1 for a node that was merged into another."""
        vertex = np.full(self.node_count, -1)
        vertex[self.head], vertex[self.tail] = self.lines.last, self.lines.first
        return vertex


class Places(NamedTuple):
    """Points on pieces, each a `fraction` of the way from a vertex to the next."""

    piece: Longs
    vertex: Longs
    fraction: Floats

    def take(self, picked: Array) -> Places:
        return Places(self.piece[picked], self.vertex[picked], self.fraction[picked])

    def points(self, lines: Lines) -> tuple[Floats, Floats]:
        x, y, vertex = lines.x, lines.y, self.vertex
        return (
            x[vertex] + self.fraction * (x[vertex + 1] - x[vertex]),
            y[vertex] + self.fraction * (y[vertex + 1] - y[vertex]),
        )

    def from_ends(self, pieces: Pieces) -> tuple[Floats, Floats]:
        """Return the distances along the piece from its tail and to its head."""
        before = np.cumsum(pieces.steps) - pieces.steps
        here = before[self.vertex] + self.fraction * pieces.steps[self.vertex]
        start = pieces.lines.start
        return here - before[start[self.piece]], before[start[self.piece + 1] - 1] - here


def cut(lines: Lines, steps: Floats, part: Longs, node: Longs) -> Pieces:
    """Cut the lines at each vertex whose `node` is not -1; the ends of every line have one."""
    stops = np.flatnonzero(node >= 0)
    owner = np.searchsorted(lines.start, stops, side="right") - 1
    inner = owner[:-1] == owner[1:]
    first, last = stops[:-1][inner], stops[1:][inner]
    if len(first) > len(part):
        vertices = spans(first, last - first + 1)
        lines = Lines(lines.x[vertices], lines.y[vertices], offsets(last - first + 1))
        steps = steps[vertices]
        steps[lines.last] = 0
    return Pieces(lines, steps, part[owner[:-1][inner]], node[first], node[last])


def merge(pieces: Pieces, first: Longs, second: Longs) -> Pieces:
    """Make each pair of nodes one, under the lowest of their numbers."""
    if not len(first):
        return pieces
    count = int(max(pieces.node_count, first.max() + 1, second.max() + 1))
    group = groups(count, first, second)
    lowest = np.empty(count, dtype=np.int64)
    lowest[group[::-1]] = np.arange(count)[::-1]
    return pieces._replace(tail=lowest[group[pieces.tail]], head=lowest[group[pieces.head]])


def attach(pieces: Pieces, places: Places, node: Longs, tolerance: float) -> Pieces:
    """Put a node at each place. Within the tolerance of another node, the two become one."""
    if not len(node):
        return pieces
    from_tail, to_head = places.from_ends(pieces)
    at_end = np.minimum(from_tail, to_head) <= tolerance
    end = np.where(from_tail <= to_head, pieces.tail[places.piece], pieces.head[places.piece])
    inner = np.flatnonzero(~at_end)
    inner = inner[np.lexsort((from_tail[inner], places.piece[inner]))]
    leads = run_starts(places.piece[inner])
    leads[1:] |= np.diff(from_tail[inner]) > tolerance
    leader = inner[leads][np.cumsum(leads) - 1]
    split = _split(pieces, places.take(inner[leads]), node[inner[leads]])
    first = np.concatenate([node[at_end], node[inner]])
    return merge(split, first, np.concatenate([end[at_end], node[leader]]))


def _split(pieces: Pieces, places: Places, new_node: Longs) -> Pieces:
    """Cut at places that are in order along the pieces."""
    lines, after = pieces.lines, places.vertex + 1
    node = np.full(len(lines.x), -1)
    node[lines.first], node[lines.last] = pieces.tail, pieces.head
    # Each step is shared out by where its new vertices lie on it.
    begins = np.insert(np.zeros(len(node)), after, places.fraction)
    continued: Flags = np.insert(np.zeros(len(node), dtype=bool), after, True)
    ends = np.append(np.where(continued, begins, 1)[1:], 1)
    steps = np.insert(pieces.steps, after, pieces.steps[places.vertex]) * (ends - begins)
    x, y = places.points(lines)
    start = lines.start + np.searchsorted(after, lines.start)
    lines = Lines(np.insert(lines.x, after, x), np.insert(lines.y, after, y), start)
    return cut(lines, steps, pieces.part, np.insert(node, after, new_node))
