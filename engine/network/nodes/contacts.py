"""Finds where pieces of road come near a node or cross one another."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...core import Array, Flags, Floats, Longs, Monitor, spans
from ..geometry import BATCH, Lines
from .pieces import Pieces, Places

MARGIN = 1.25  # for a search by a map's scale, which is only known at a few places


def near_nodes(
    pieces: Pieces, nodes: Longs, reach: Floats, scale: tuple[float, float], monitor: Monitor
) -> tuple[Longs, Places]:
    """Return nodes, and the nearest place on each segment that may be within their `reach`.

    `scale` is the fewest metres in a unit of x and of y.
    """
    lines, vertex = pieces.lines, pieces.node_vertices()[nodes]
    x, y = lines.x[vertex], lines.y[vertex]
    across, up = MARGIN * reach / scale[0], MARGIN * reach / scale[1]
    tree = shapely.STRtree(_boxes(x - across, y - up, x + across, y + up))
    monitor.report()
    piece, first = _segments(lines, np.flatnonzero(_worth_a_look(pieces, tree, nodes, monitor)))
    segment, found = _all(_overlaps(tree, _segment_bounds(lines, first), monitor))
    first = first[segment]
    along_x = (lines.x[first + 1] - lines.x[first]) * scale[0]
    along_y = (lines.y[first + 1] - lines.y[first]) * scale[1]
    ahead = along_x * (x[found] - lines.x[first]) * scale[0]
    ahead += along_y * (y[found] - lines.y[first]) * scale[1]
    fraction = np.clip(ahead / np.maximum(along_x**2 + along_y**2, 1e-300), 0, 1)
    return nodes[found], Places(piece[segment], first, fraction)


def _worth_a_look(pieces: Pieces, tree: shapely.STRtree, nodes: Longs, monitor: Monitor) -> Flags:
    """Most pieces have no node near them but their own two, which one box each can tell."""
    lines = pieces.lines
    bounds = [
        extreme.reduceat(axis, lines.first)
        for extreme in (np.minimum, np.maximum)
        for axis in (lines.x, lines.y)
    ]
    worth = np.zeros(len(pieces.tail), dtype=bool)
    for piece, found in _overlaps(tree, bounds, monitor):
        node = nodes[found]
        worth[piece[(node != pieces.tail[piece]) & (node != pieces.head[piece])]] = True
    # A line that ends on itself, like the letter P, is much longer than its box is wide.
    steps = np.append(np.abs(np.diff(lines.x)), 0), np.append(np.abs(np.diff(lines.y)), 0)
    winding = lines.sizes > 3
    for axis, step in enumerate(steps):
        step[lines.last] = 0
        winding &= np.add.reduceat(step, lines.first) > 1.001 * (bounds[axis + 2] - bounds[axis])
    return worth | winding


def crossings(pieces: Pieces, level: Longs, monitor: Monitor) -> tuple[Places, Places]:
    """Return both sides of each point where pieces of one level cross; level -1 crosses nothing."""
    lines = pieces.lines
    piece, first = _segments(lines, np.flatnonzero(level >= 0))
    bounds = _segment_bounds(lines, first)
    found = [(piece[:0], piece[:0], np.zeros(0), np.zeros(0))]
    for one, other in _overlaps(shapely.STRtree(_boxes(*bounds)), bounds, monitor):
        apart = (first[one] + 1 < first[other]) & (level[piece[one]] == level[piece[other]])
        one, other = one[apart], other[apart]
        along_one, along_other = _intersect(lines, first[one], first[other])
        cross = (np.abs(along_one - 0.5) <= 0.5) & (np.abs(along_other - 0.5) <= 0.5)
        found.append((one[cross], other[cross], along_one[cross], along_other[cross]))
    one, other, along_one, along_other = (np.concatenate(column) for column in zip(*found))
    return Places(piece[one], first[one], along_one), Places(
        piece[other], first[other], along_other
    )


def _intersect(lines: Lines, one: Longs, other: Longs) -> tuple[Floats, Floats]:
    """Return how far along each of two segments their lines meet; not finite if parallel."""
    x, y = lines.x, lines.y
    one_x, one_y = x[one + 1] - x[one], y[one + 1] - y[one]
    other_x, other_y = x[other + 1] - x[other], y[other + 1] - y[other]
    gap_x, gap_y = x[other] - x[one], y[other] - y[one]
    turn = one_x * other_y - one_y * other_x
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return (gap_x * other_y - gap_y * other_x) / turn, (gap_x * one_y - gap_y * one_x) / turn


def _segments(lines: Lines, pieces: Longs) -> tuple[Longs, Longs]:
    """Return the piece and the first vertex of each segment of these pieces."""
    counts = lines.sizes[pieces] - 1
    return np.repeat(pieces, counts), spans(lines.first[pieces], counts)


def _segment_bounds(lines: Lines, first: Longs) -> list[Floats]:
    return [
        extreme(axis[first], axis[first + 1])
        for extreme in (np.minimum, np.maximum)
        for axis in (lines.x, lines.y)
    ]


def _boxes(left: Floats, bottom: Floats, right: Floats, top: Floats) -> Array:
    """A tree looks only at envelopes, and a diagonal is quicker to make than a polygon."""
    return shapely.linestrings(np.column_stack([left, bottom, right, top]).reshape(-1, 2, 2))


def _overlaps(
    tree: shapely.STRtree, bounds: list[Floats], monitor: Monitor
) -> Iterator[tuple[Longs, Longs]]:
    """Yield, batch by batch, the boxes and the items of the tree that overlap them."""
    for begin in range(0, len(bounds[0]), BATCH):
        box, item = tree.query(_boxes(*(side[begin : begin + BATCH] for side in bounds)))
        monitor.report()
        yield box + begin, item


def _all(batches: Iterator[tuple[Longs, Longs]]) -> Array:
    return np.concatenate([np.zeros((2, 0), dtype=np.int64), *map(np.array, batches)], axis=1)
