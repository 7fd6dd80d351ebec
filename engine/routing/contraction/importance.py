"""Contracts nodes from the least important up, as Geisberger, Sanders, Schultes and Delling do."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import inner, lean_kernel, sift_down, sift_up
from ...core import Floats, Indices, Longs
from .overlay import IN, OUT, SIZE, Overlay, add_arc, detach, has_room, span

# A search that gives up early only adds a shortcut that was not needed.
WITNESS_LABELS = 1000
_WORK_PER_CALL = 5_000_000


class Queue(NamedTuple):
    """The nodes that remain, by their importance when it was last worked out."""

    importance: Floats
    node: Indices
    level: Indices  # for each node: the longest chain of contracted nodes below it
    rank: Indices  # for each node: how many were contracted before it


class Witness(NamedTuple):
    """Scratch space for the searches that show a shortcut to be needless."""

    distance: Floats  # infinite between searches
    needed: Floats  # the cost of the shortcut to each node; negative where none is in question
    touched: Indices
    heap_key: Floats
    heap_node: Indices
    shortcuts: Indices  # pairs of pool entries, into and out of the node
    work: Longs


@lean_kernel
def contract(overlay: Overlay, queue: Queue, witness: Witness, done: int) -> tuple[int, bool]:
    """Go on contracting for a short while. Return how many are done, and if room has run out."""
    nodes = len(queue.node)
    witness.work[0] = 0
    while done < nodes and witness.work[0] < _WORK_PER_CALL:
        node, size = queue.node[0], nodes - done - 1
        possible = overlay.blocks[2 * node + OUT, SIZE] * overlay.blocks[2 * node + IN, SIZE]
        if possible > len(witness.shortcuts) or not has_room(overlay, node):
            return done, True
        count = _find_shortcuts(overlay, witness, node)
        importance = queue.level[node] + _growth(overlay, witness, node, count)
        sift_down(queue.importance, queue.node, size)
        # Importance is brought up to date only when a node comes to the top.
        if size and importance > queue.importance[0]:
            sift_up(queue.importance, queue.node, size, importance, node)
            continue
        _bypass(overlay, queue, witness, node, count)
        queue.rank[node] = done
        done += 1
    return done, False


@inner
def _growth(overlay: Overlay, witness: Witness, node: int, count: int) -> float:
    """Weigh the shortcuts that contracting a node adds against the arcs that it removes."""
    removed, removed_hops, added_hops = 1.0, 1.0, 1.0
    for side in range(2):
        low, high = span(overlay, 2 * node + side)
        for entry in range(low, high):
            removed += 1
            removed_hops += overlay.hops[overlay.arc[entry]]
    for shortcut in range(count):
        for side in range(2):
            added_hops += overlay.hops[overlay.arc[witness.shortcuts[shortcut, side]]]
    return 4 * (count + 1) / removed + 2 * added_hops / removed_hops


@inner
def _bypass(overlay: Overlay, queue: Queue, witness: Witness, node: int, count: int) -> None:
    detach(overlay, node)
    for shortcut in range(count):
        entering, leaving = witness.shortcuts[shortcut, 0], witness.shortcuts[shortcut, 1]
        first, second = overlay.arc[entering], overlay.arc[leaving]
        cost = overlay.cost[entering] + overlay.cost[leaving]
        hops = overlay.hops[first] + overlay.hops[second]
        tail, head = overlay.neighbour[entering], overlay.neighbour[leaving]
        add_arc(overlay, tail, head, cost, first, second, hops)
    for side in range(2):
        low, high = span(overlay, 2 * node + side)
        for entry in range(low, high):
            neighbour = overlay.neighbour[entry]
            queue.level[neighbour] = max(queue.level[neighbour], queue.level[node] + 1)


@inner
def _find_shortcuts(overlay: Overlay, witness: Witness, node: int) -> int:
    """List the pairs of neighbours between which no way round the node is as cheap."""
    count = 0
    in_low, in_high = span(overlay, 2 * node + IN)
    low, high = span(overlay, 2 * node + OUT)
    for entering in range(in_low, in_high):
        source, targets, limit = overlay.neighbour[entering], 0, 0.0
        for leaving in range(low, high):
            if overlay.neighbour[leaving] != source:
                through = overlay.cost[entering] + overlay.cost[leaving]
                witness.needed[overlay.neighbour[leaving]] = through
                targets, limit = targets + 1, max(limit, through)
        if targets:
            _search(overlay, witness, source, node, targets, limit)
        for leaving in range(low, high):
            if witness.needed[overlay.neighbour[leaving]] >= 0:
                witness.needed[overlay.neighbour[leaving]] = -1.0
                witness.shortcuts[count, 0], witness.shortcuts[count, 1] = entering, leaving
                count += 1
    witness.work[0] += 1 + count
    return count


@inner
def _search(
    overlay: Overlay, witness: Witness, source: int, avoided: int, targets: int, limit: float
) -> None:
    """Clear `needed` at each target that can be reached as cheaply without the avoided node."""
    distance, keys, nodes = witness.distance, witness.heap_key, witness.heap_node
    distance[source], distance[avoided] = 0.0, -1.0
    keys[0], nodes[0], witness.touched[0] = 0.0, source, source
    size, labels, work = 1, 1, 0
    while size and targets and labels < WITNESS_LABELS:
        so_far, node = keys[0], nodes[0]
        size -= 1
        sift_down(keys, nodes, size)
        if so_far > distance[node]:
            continue
        # A target that is settled while its shortcut is still in question has no witness.
        targets -= witness.needed[node] >= 0
        low, high = span(overlay, 2 * node + OUT)
        work += high - low
        for entry in range(low, high):
            head, further = overlay.neighbour[entry], so_far + overlay.cost[entry]
            if further <= limit and further < distance[head]:
                distance[head], witness.touched[labels] = further, head
                sift_up(keys, nodes, size, further, head)
                size, labels = size + 1, labels + 1
                if further <= witness.needed[head]:
                    witness.needed[head] = -1.0
                    targets -= 1
    for label in range(labels):
        distance[witness.touched[label]] = np.inf
    distance[avoided] = np.inf
    witness.work[0] += work
