"""The pairs' layer: which hubs each pair uses, and which are the cheapest."""

from __future__ import annotations

import numpy as np

from ....compiled import LANES, inlined, lanes, lean_kernel, u32
from ....core import Array, Floats, Indices, Longs
from ..labels import Path, Side, descend, shared_depth
from ..meeting import NO_HUB, Meeting, meet_next
from ..structure import Tree
from .layers import NO_ROUTE, Hubs, Layer

_AHEAD = 96  # how many pairs early their numbers are fetched
HUB_BITS = 16  # a tie is a pair's number with a hub in its last bits


@lean_kernel
def meet(
    tree: Tree,
    cost: Floats,
    side: Side,
    meeting: Meeting,
    store: Floats,
    pair_cost: Floats,
    hub: Array,
    slack: float,
    ties: Longs,
    path: Path,
    task: tuple[int, int],
) -> int:
    """Find each pair's cost and hub. With a slack, count its other hubs that are as cheap.

    They are listed in `ties` as far as it has room.
    """
    length, count = u32(0), 0
    for end in range(u32(task[0]), task[1]):
        v = u32(side.ends[end])
        length = descend(tree, cost, side, path, shared_depth(tree, path, length, v), v, False)
        first = u32(side.pair[side.first_pair[end]])
        last = first + side.first_pair[end + 1] - side.first_pair[end]
        row = u32((length - 1) * path.stride)
        unmet = first
        while unmet < last:
            lanes.prefetch(pair_cost, unmet)
            lanes.prefetch(meeting.slot, unmet + _AHEAD)
            unmet = meet_next(path.label, row, store, meeting, hub, u32(unmet), last)
        for pair in range(first, last):
            depth, slot = u32(hub[u32(pair)]), u32(meeting.slot[u32(pair)]) * LANES
            if depth == NO_HUB:
                pair_cost[u32(pair)] = np.inf
                continue
            least = pair_cost[u32(pair)] = path.label[row + depth] + store[slot + depth]
            size = meeting.shared[u32(pair)] if slack > 0 else 0
            for i in range(0, size, LANES):
                sums = lanes.add(lanes.load(path.label, row + i), lanes.load(store, slot + i))
                bits = lanes.below(sums, lanes.spread(least + slack))
                while bits:
                    other = i + lanes.lowest_bit(bits)
                    bits &= bits - 1
                    if other < size and other != depth:
                        if count < len(ties):
                            ties[count] = pair << HUB_BITS | other
                        count += 1
    return count


@lean_kernel
def merge_hubs(
    old: Layer, used: Hubs, trips: Longs, cheapest: Array, ties: Longs, new: Layer, hubs: Hubs
) -> int:
    """Keep the used hubs, and add the cheapest and the sorted ties.

    Return the number of choices, or -1 if there is no room for them.
    """
    choices = size = tie = 0
    for pair in range(len(trips)):
        best, pick = u32(cheapest[pair]), used.pick[pair]
        if best == NO_HUB:
            hubs.pick[pair] = NO_ROUTE
            continue
        ties_end = tie
        while ties_end < len(ties) and ties[ties_end] >> HUB_BITS == pair:
            ties_end += 1
        hubs.pick[pair] = best
        if ((pick == best) | (pick == NO_ROUTE)) and tie == ties_end:
            continue
        begin, end = (old.first[-2 - pick], old.first[-1 - pick]) if pick < NO_ROUTE else (0, 0)
        if size + end - begin + ties_end - tie + 2 > len(new.flow) or choices == len(new.supply):
            return -1
        start = size
        if pick >= 0:
            hubs.hub[size], new.flow[size] = pick, trips[pair]
            size += 1
        for other in range(begin, end):
            hubs.hub[size], new.flow[size] = used.hub[other], old.flow[other]
            size += old.flow[other] > 0
        size = _with_hub(new, hubs, start, size, best)
        for each in range(tie, ties_end):
            size = _with_hub(new, hubs, start, size, ties[each] & (1 << HUB_BITS) - 1)
        tie = ties_end
        if size == start + 1:
            size = start
            continue
        hubs.pick[pair], hubs.pair[choices], new.supply[choices] = -2 - choices, pair, trips[pair]
        choices += 1
        new.first[choices] = size
    return choices


@inlined
def _with_hub(layer: Layer, hubs: Hubs, start: int, size: int, hub: int) -> int:
    for known in range(start, size):
        if hubs.hub[known] == hub:
            return size
    hubs.hub[size], layer.flow[size] = hub, 0
    return size + 1


@lean_kernel
def link_hubs(
    layer: Layer, hubs: Hubs, end: Indices, span: Indices, hub: Array, side: Layer, out: Indices
) -> None:
    """Give each of the pairs' alternatives its entry on one side."""
    for choice in range(len(hubs.pair)):
        v = u32(end[hubs.pair[choice]])
        for each in range(u32(layer.first[choice]), u32(layer.first[choice + 1])):
            out[each] = side.base + _entry(span, hub, v, hubs.hub[each])


@lean_kernel
def link_pairs(
    pick: Indices, end: Indices, span: Indices, hub: Array, base: int, out: Indices
) -> None:
    """Give each pair that has one hub its entry on one side."""
    for pair in range(len(pick)):
        if pick[pair] >= 0:
            out[pair] = base + _entry(span, hub, u32(end[pair]), pick[pair])


@inlined
def _entry(span: Indices, hub: Array, v: int, wanted: int) -> int:
    """A node has no entry for itself: the layer's last choice stands for that."""
    low, size = span[v, 0], span[v, 1] - span[v, 0]
    if size == 0:
        return len(hub)
    while size > 1:
        half = size >> 1
        low += half * (hub[u32(low + half)] <= wanted)
        size -= half
    return low if hub[u32(low)] == wanted else len(hub)
