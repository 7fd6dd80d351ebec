"""Swaps: pairs of stretches of road between which flow can move.

Each arc has a random 64-bit number, and each choice the sum along its main alternatives, those with
most flow. Any other alternative differs from its main one by two stretches, which the difference of
their sums names. Very many differ by the same detour: they are the members of one swap.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import Workers, inlined, kernel, lean_kernel, pieces, u32
from ...core import Array, Floats, Indices, Longs
from ...routing.hierarchy.choices import Choices, Layer, TooManyChoices
from .passes import on_choices, upward

_SWAPS_PER_TASK = 2000
_LEAF = -1


class Roads(NamedTuple):
    """What one class of traffic knows of the graph's arcs."""

    link: Indices  # -1 for an arc that only ends a trip
    fixed: Floats  # the cost besides the link's time
    name: Longs  # random
    links: int  # their number


class Members(NamedTuple):
    """Of one layer."""

    main: Indices  # for each choice
    alternative: Indices  # the others: for each member
    rival: Indices  # its main alternative
    difference: Longs
    swap: Indices

    def first(self, count: int) -> Members:
        rivals = self.alternative[:count], self.rival[:count]
        return Members(self.main, *rivals, self.difference[:count], self.swap[:count])


class Stretches(NamedTuple):
    """A swap moves flow onto the links `start[2s]:start[2s+1]`, and off those that follow."""

    start: Longs
    link: Indices
    fixed: Floats  # what it adds to the fixed cost


class Swaps(NamedTuple):
    stretches: Stretches
    low: Floats  # the bounds of each swap's shift, in units of trips
    high: Floats
    members: list[Members]
    halves: Indices  # of each choice's main alternative


def find_swaps(choices: Choices, roads: Roads, workers: Workers, most_links: int) -> Swaps:
    members = [_blank_members(layer) for layer in choices.layers]
    halves = np.empty((choices.pairs.end, 2), np.int32)
    halves[: choices.arcs + 1] = _LEAF
    counts = upward(choices, _survey, members, workers, on_choices(choices, roads.name), halves)
    members = [each.first(count) for each, count in zip(members, counts)]
    size = sum(counts)
    slots = np.zeros(2 ** (size + size // 2).bit_length(), np.int32)
    names, ends, bounds = (
        np.empty(size, np.int64),
        np.empty((size, 4), np.int32),
        np.empty((size, 2)),
    )
    count = 0
    for layer, own in zip(choices.layers, members):
        (count,) = workers.sized(size, _group, [(layer, own, slots, names, ends, bounds, count)])
    unpacked = 0

    def unpack(start: int, stop: int) -> Stretches:
        nonlocal unpacked
        part = Stretches(*_unpack(ends[start:stop], halves, roads))
        unpacked += len(part.link)
        if unpacked > most_links:
            raise TooManyChoices
        return part

    parts = workers.sized(min(100 * count, 10**6), unpack, pieces(count, _SWAPS_PER_TASK))
    low, high = bounds[:count].T.copy()
    return Swaps(joined(parts), low, high, members, halves)


def joined(parts: list[Stretches]) -> Stretches:
    if len(parts) == 1:
        return parts[0]
    offsets = np.cumsum([0, *(len(part.link) for part in parts)])
    starts = [part.start[:-1] + offset for part, offset in zip(parts, offsets)]
    return Stretches(
        np.concatenate([*starts, offsets[-1:]]).astype(np.int64, copy=False),
        np.concatenate([np.empty(0, np.int32), *(part.link for part in parts)]),
        np.concatenate([np.empty(0), *(part.fixed for part in parts)]),
    )


def _blank_members(layer: Layer) -> Members:
    size = len(layer.flow)  # of which few are ever written
    alternative, rival, swap = (np.empty(size, np.int32) for _ in range(3))
    main = np.empty(len(layer.first) - 1, np.int32)
    return Members(main, alternative, rival, np.empty(size, np.int64), swap)


@lean_kernel
def _survey(layer: Layer, members: Members, name: Longs, halves: Indices) -> int:
    """Find each choice's main alternative and its sum, and list the others."""
    count = 0
    for choice in range(len(members.main) - 1, -1, -1):
        start, stop = u32(layer.first[u32(choice)]), u32(layer.first[u32(choice + 1)])
        number, main = u32(layer.base + choice), start
        if start == stop:
            name[number], halves[number, 0], halves[number, 1] = 0, _LEAF, _LEAF
            continue
        for each in range(u32(start + 1), stop):
            if layer.flow[each] > layer.flow[main]:
                main = each
        left, right = layer.left[main], layer.right[main]
        own = name[number] = name[u32(left)] + name[u32(right)]
        halves[number, 0], halves[number, 1] = left, right
        if stop - start == 1:
            continue
        members.main[u32(choice)] = main
        for each in range(start, stop if layer.flow[main] else start):
            difference = name[u32(layer.left[each])] + name[u32(layer.right[each])] - own
            if difference:
                members.alternative[count], members.rival[count] = each, main
                members.difference[count] = difference
                count += 1
    return count


@lean_kernel
def _group(
    layer: Layer,
    members: Members,
    slots: Indices,
    names: Longs,
    ends: Indices,
    bounds: Floats,
    count: int,
) -> int:
    """Give each member its swap. A positive shift goes to the side with the greater sum."""
    mask = len(slots) - 1
    for member in range(len(members.swap)):
        onto, off = u32(members.alternative[member]), u32(members.rival[member])
        name = members.difference[member]
        if name < 0:
            onto, off, name = off, onto, -name
        slot = u32(name >> 8 & mask)
        while slots[slot] and names[u32(slots[slot] - 1)] != name:
            slot = u32(slot + 1 & mask)
        if not slots[slot]:
            names[count], bounds[count, 0], bounds[count, 1] = name, 0.0, 0.0
            ends[count, 0], ends[count, 1] = layer.left[onto], layer.right[onto]
            ends[count, 2], ends[count, 3] = layer.left[off], layer.right[off]
            count += 1
            slots[slot] = count
        swap = members.swap[member] = slots[slot] - 1
        bounds[u32(swap), 0] -= layer.flow[onto]
        bounds[u32(swap), 1] += layer.flow[off]
    return count


@kernel
def _unpack(ends: Indices, halves: Indices, roads: Roads) -> tuple[Longs, Indices, Floats]:
    start, fixed = np.zeros(2 * len(ends) + 1, np.int64), np.empty(len(ends))
    link, work = np.empty(80 * len(ends), np.int32), np.empty((2, 4096), np.int32)
    net = np.zeros(roads.links + len(roads.link) + 1, np.int8)
    done = 0
    while True:
        done, wanted = _unpack_from(done, ends, halves, roads, start, link, fixed, work, net)
        if done == len(ends):
            return start, link[: start[-1]], fixed
        if wanted:
            link = np.concatenate((link, np.empty(len(link) + wanted, np.int32)))
        else:
            work = np.empty((2, 4 * work.shape[1]), np.int32)


@lean_kernel
def _unpack_from(
    first: int,
    ends: Indices,
    halves: Indices,
    roads: Roads,
    start: Longs,
    link: Indices,
    fixed: Floats,
    work: Indices,
    net: Array,
) -> tuple[int, int]:
    """Return the swap at which room ran out, and the links it needs, or 0 if `work` is short."""
    stack, arcs = work[0], work[1]
    net_arc, net_link = net[roads.links + 1 :], net  # a link's place is one above its number
    for swap in range(first, len(ends)):
        onto = _arcs_of(ends[swap, 0], ends[swap, 1], halves, len(roads.link), stack, arcs, 0)
        size = _arcs_of(ends[swap, 2], ends[swap, 3], halves, len(roads.link), stack, arcs, onto)
        at = start[2 * swap]
        if size < 0 or at + size >= len(link):
            return swap, max(size + 1, 0)
        for i in range(size):
            net_arc[u32(arcs[i])] += 1 if i < onto else -1
        cost, kept = 0.0, 0
        for i in range(size):
            arc = u32(arcs[i])
            if net_arc[arc]:
                cost += net_arc[arc] * roads.fixed[arc]
                arcs[kept] = roads.link[arc] + 1
                net_link[u32(arcs[kept])] += net_arc[arc]
                net_arc[arc] = 0
                kept += 1
        fixed[swap], net_link[0] = cost, 0
        for side, sign in ((1, 1), (2, -1)):
            for i in range(kept):
                while sign * net_link[u32(arcs[i])] > 0:
                    net_link[u32(arcs[i])] -= sign
                    link[at] = arcs[i] - 1
                    at += 1
            start[2 * swap + side] = at
    return len(ends), 0


@inlined
def _arcs_of(
    choice: int, other: int, halves: Indices, leaves: int, stack: Indices, arcs: Indices, size: int
) -> int:
    """Append the arcs along two choices' main alternatives. A negative size means no room."""
    stack[0], top = other, 1
    while 0 <= size < len(arcs) and top < len(stack):
        left = halves[u32(choice), 0]
        if left != _LEAF:
            right = stack[u32(top)] = halves[u32(choice), 1]
            top += right != leaves
            choice = left
            continue
        arcs[u32(size)] = choice
        size += choice < leaves
        if top == 0:
            return size
        top -= 1
        choice = stack[u32(top)]
    return -1


def shifted(choices: Choices, members: list[Members], part: Floats, workers: Workers) -> Choices:
    """Share each swap's shift, a signed part of its bound, among its members in proportion.

    The main alternatives are left for the implosion to settle.
    """
    tasks = [(layer.flow, own, part) for layer, own in zip(choices.layers, members)]
    return choices.with_flows(workers.sized(choices.alternatives, _shifted, tasks))


@kernel
def _shifted(flow: Longs, members: Members, part: Floats) -> Longs:
    new = flow.copy()
    for member in range(len(members.swap)):
        each, own = u32(members.alternative[member]), part[u32(members.swap[member])]
        if members.difference[member] < 0:
            own = -own
        if own > 0:
            new[each] += np.int64(own * flow[u32(members.rival[member])])
        else:
            new[each] = 0 if own <= -1 else max(flow[each] + np.int64(own * flow[each]), 0)
    return new


@kernel
def compact(link: Indices, links: int) -> Indices:
    """Number the links in place by their first use, and return their old numbers."""
    new, old, count = np.zeros(links, np.int32), np.empty(min(links, len(link)), np.int32), 0
    for i in range(len(link)):
        own = u32(link[i])
        if not new[own]:
            old[count] = own
            count += 1
            new[own] = count
        link[i] = new[own] - 1
    return old[:count]
