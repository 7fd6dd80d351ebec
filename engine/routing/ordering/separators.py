"""Small, balanced node separators by inertial flow.

The nodes are lined up along an axis, and a maximum flow finds the fewest nodes that part the two
ends of the line. Axes come from hop distances, so the order needs no coordinates.

Each node carries one unit of flow at most, so the flow is one array: `feeder[w]` is the node that
sends flow into `w`, or `w` itself if it is unused. A search that enters `w` goes on from there.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import group_by, inner, kernel, u32
from ...core import Array, Indices
from .neighbours import Neighbours, breadth_first

AXES = 4

# No hierarchy is of use beyond this, so the search for a larger separator is given up.
LARGEST_SEPARATOR = 4096

# The share of the nodes at each end of the line. Each flow starts from the one before.
_END_SHARES = (0.15, 0.3, 0.42)

_SOURCE = -1


class _Search(NamedTuple):
    feeder: Indices
    place: Indices  # of each node along the axis
    seen: Indices  # the phase in which a search last went on from the node
    came_from: Indices
    entered: Indices  # the node whose feeder it was
    stack: Indices


@kernel
def landmark_hops(graph: Neighbours) -> Indices:
    """Return the hops from four nodes at the rim: two opposite pairs. The last node is one."""
    nodes = len(graph.first) - 1
    hops, queue = np.empty((4, nodes), np.int32), np.empty(nodes, np.int32)
    landmark = nodes - 1
    for row in range(4):
        if row == 2:
            furthest = -1
            for v in range(nodes):
                away = min(hops[0, v], hops[1, v])
                if away > furthest:
                    furthest, landmark = away, v
        for v in range(nodes):
            hops[row, v] = -1
        queue[0] = landmark
        breadth_first(graph, hops[row], queue, u32(1))
        landmark = queue[nodes - 1]
    return hops


@kernel
def best_separator(
    graph: Neighbours, hops: Indices, axis: int, bound: float
) -> tuple[float, Array]:
    """Return a score below `bound` and the separator's mask, or else `bound`. Lower is better."""
    nodes = len(graph.first) - 1
    line = _line_up(hops, axis)
    work = np.empty((7, nodes), np.int32)
    search, starts = _Search(work[0], work[1], work[2], work[3], work[4], work[5]), work[6]
    separator = np.empty(nodes, np.bool_)
    for place in range(nodes):
        v = line[place]
        search.feeder[v], search.place[v], search.seen[v] = v, place, 0
    flow = phase = u32(0)
    for share in _END_SHARES:
        end = max(int(share * nodes), 1)
        count = _frontier(graph, search, line[:end], starts)
        found = 1
        while found:
            phase += 1
            found = _augment(graph, search, starts[:count], end, phase)
            flow += found
            if flow > LARGEST_SEPARATOR or _score(flow, nodes // 2, nodes // 2) >= bound:
                return bound, separator
        near = 0
        for v in range(nodes):
            near += search.seen[v] == phase or (search.place[v] < end and search.feeder[v] == v)
        score = _score(flow, near, nodes - near - flow)
        if score < bound:
            bound = score
            _mark_cut(graph, search, end, phase, separator)
    return bound, separator


@inner
def _score(cut: int, one_side: int, other_side: int) -> float:
    return cut / (max(one_side, 0.5) * max(other_side, 0.5))


@kernel
def _line_up(hops: Indices, axis: int) -> Indices:
    first, second = ((1, 0), (0, 1), (1, 1), (1, -1))[axis]
    key = np.empty(hops.shape[1], np.int32)
    low = high = 0
    for v in range(len(key)):
        key[v] = first * (hops[0, v] - hops[1, v]) + second * (hops[2, v] - hops[3, v])
        low, high = min(low, key[v]), max(high, key[v])
    for v in range(len(key)):
        key[v] -= low
    return group_by(key, high - low + 1)[1]


@inner
def _frontier(graph: Neighbours, search: _Search, sources: Indices, starts: Indices) -> int:
    """List the sources from which a search can get anywhere, the furthest along first."""
    count = 0
    for place in range(len(sources) - 1, -1, -1):
        v = sources[place]
        useful = search.feeder[v] != v
        for edge in range(graph.first[v], graph.first[v + 1]):
            useful |= search.place[graph.node[edge]] >= len(sources)
        starts[count] = v
        count += useful
    return count


@inner
def _augment(graph: Neighbours, search: _Search, starts: Indices, end: int, phase: int) -> int:
    """Push flow along disjoint paths, each search heading for the far end; return how many."""
    feeder, place, seen, came_from, entered, stack = search
    found = 0
    for start in starts:
        v = feeder[start]
        if v == _SOURCE or seen[v] == phase:
            continue
        seen[v], came_from[v], entered[v], stack[0], size = phase, _SOURCE, start, v, 1
        while size:
            size -= 1
            v = stack[size]
            if place[v] >= len(place) - end:
                while v != _SOURCE:
                    feeder[entered[v]] = came_from[v]
                    v = came_from[v]
                for waiting in range(size):
                    seen[stack[waiting]] = 0
                found += 1
                break
            bottom = size
            # The turn before the first neighbour enters `v` itself, which withdraws its flow.
            for edge in range(graph.first[v] - 1, graph.first[v + 1]):
                w = v if edge < graph.first[v] else graph.node[edge]
                onward = feeder[w]
                if place[w] < end or onward == _SOURCE or seen[onward] == phase:
                    continue
                seen[onward], came_from[onward], entered[onward] = phase, v, w
                stack[size] = onward
                if size > bottom and place[stack[size - 1]] > place[onward]:
                    stack[size], stack[size - 1] = stack[size - 1], onward
                size += 1
    return found


@inner
def _mark_cut(graph: Neighbours, search: _Search, end: int, phase: int, cut: Array) -> None:
    """The cut is the nodes with flow that the last search entered, but could not go on from."""
    for v in range(len(cut)):
        cut[v] = False
        if search.feeder[v] != v and search.seen[v] != phase:
            cut[v] = search.place[v] < end
            for edge in range(graph.first[v], graph.first[v + 1]):
                cut[v] |= search.seen[graph.node[edge]] == phase
