"""Forks: the distinct decisions that very many choices have in common.

Two choices are the same fork if their alternatives differ from the main one by the same swaps, and
by the same forks further down. Sums of random names find those, as they find the swaps. A pass over
the forks then gives the swaps' flows at any weights, at a small part of the cost of the choices.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....compiled import inlined, inner, lean_kernel, u32
from ....core import Floats, Indices, Longs
from ....routing.hierarchy.choices import Choices, Layer, TooManyChoices
from ..swaps import Members, Swaps

_FORKS, _BRANCHES, _NESTED = range(3)


class Forks(NamedTuple):
    """A fork comes after those that lie on its branches. Its main alternative is no branch.

    Swaps and nested forks are given as twice their number, plus one where they count negatively.
    """

    first: Indices  # of each fork's branches
    main: Floats  # the main alternative's share
    flow: Floats  # through it, less what the branches of other forks add to that
    swap: Indices  # of each branch
    share: Floats
    first_nested: Indices
    nested: Indices  # the forks on a branch, and those on the main alternative that it misses


class Flows(NamedTuple):
    """At some weights."""

    share: Floats  # of each branch
    through: Floats  # each fork
    shift: Floats  # on each swap, from its second stretch to its first
    variance: Floats  # how fast that grows with its weight, were the forks independent
    first: Floats  # the flow of each swap's members on its first stretch
    second: Floats


class _Work(NamedTuple):
    halves: Indices
    name: Longs  # for each choice: the sum over the forks on its main route
    fork: Indices  # for each choice, or -1
    slots: Indices
    names: Longs  # of the forks
    net: Indices  # for each fork
    stack: Indices
    sizes: Longs
    first_swap: int
    per_unit: float


def find_forks(streams: list[tuple[Choices, list[Floats], Swaps, float]], most: int) -> Forks:
    """Take each stream's choices, their shares, their swaps, and its units for one trip."""
    count = sum(len(members.swap) for _, _, swaps, _ in streams for members in swaps.members)
    room = 4 * count + 1000
    while (forks := _attempt(streams, count, room)) is None:
        if room > most:
            raise TooManyChoices
        room *= 4
    _subtract_nested(forks)
    return forks


def _attempt(
    streams: list[tuple[Choices, list[Floats], Swaps, float]], count: int, room: int
) -> Forks | None:
    first, first_nested, swap, net = (np.zeros(count + 1, np.int32) for _ in range(4))
    main, flow, share = (np.zeros(count) for _ in range(3))
    forks = Forks(first, main, flow, swap, share, first_nested, np.empty(room, np.int32))
    sizes, names, first_swap = np.zeros(3, np.int64), np.empty(count, np.int64), 0
    for choices, shares, swaps, scale in streams:
        size, slots = choices.pairs.end, np.zeros(2 ** (2 * count).bit_length(), np.int32)
        known = np.zeros(size, np.int64), np.full(size, -1, np.int32), slots, names, net
        work = _Work(swaps.halves, *known, np.empty(room, np.int32), sizes, first_swap, 1 / scale)
        for layer, members, own in zip(choices.layers, swaps.members, shares):
            if not _find(layer, members, own, work, forks):
                return None
        first_swap += len(swaps.low)
    size, branches, _ = sizes
    of_forks = first[: size + 1], main[:size], flow[:size]
    return Forks(*of_forks, swap[:branches], share[:branches], first_nested, forks.nested)


@lean_kernel
def _find(layer: Layer, members: Members, share: Floats, work: _Work, forks: Forks) -> bool:
    """Say whether there was room. The members are in the order of this pass."""
    name, member, mask = work.name, 0, len(work.slots) - 1
    for choice in range(len(layer.first) - 2, -1, -1):
        start, stop = u32(layer.first[u32(choice)]), u32(layer.first[u32(choice + 1)])
        if start == stop:
            continue
        number = u32(layer.base + choice)
        below = name[number] = name[u32(work.halves[number, 0])] + name[u32(work.halves[number, 1])]
        begin, own = member, 0
        while member < len(members.swap) and members.rival[member] >= start:
            each = u32(members.alternative[member])
            nested = name[u32(layer.left[each])] + name[u32(layer.right[each])] - below
            own += _mixed(members.difference[member] + _mixed(nested))
            member += 1
        if member == begin:
            continue
        own = _mixed(own)  # or two branches would have the name of two forks in a row
        slot = u32(own >> 8 & mask)
        while work.slots[slot] and work.names[u32(work.slots[slot] - 1)] != own:
            slot = u32(slot + 1 & mask)
        if not work.slots[slot]:
            work.names[work.sizes[_FORKS]] = own
            if not _add_fork(layer, members, share, work, forks, begin, member):
                return False
            work.slots[slot] = work.sizes[_FORKS]
        fork = work.fork[number] = work.slots[slot] - 1
        name[number] += own
        for each in range(start, stop):
            forks.flow[u32(fork)] += layer.flow[each] * work.per_unit
    return True


@inlined
def _mixed(name: int) -> int:
    name = (name ^ name >> 31) * 0x2545F4914F6CDD1D
    return name ^ name >> 29


@inner
def _add_fork(
    layer: Layer, members: Members, share: Floats, work: _Work, forks: Forks, begin: int, end: int
) -> bool:
    fork, branch, size = work.sizes[_FORKS], work.sizes[_BRANCHES], work.sizes[_NESTED]
    main, name = members.rival[begin], work.name
    for member in range(begin, end):
        each, first, last = members.alternative[member], size, size
        forks.swap[branch] = 2 * (work.first_swap + members.swap[member]) + (
            members.difference[member] < 0
        )
        forks.share[branch] = share[each]
        own = name[layer.left[each]] + name[layer.right[each]]
        if own != name[layer.left[main]] + name[layer.right[main]]:
            last = _count_forks(layer.left[each], layer.right[each], 1, work, forks.nested, last)
            last = _count_forks(layer.left[main], layer.right[main], -1, work, forks.nested, last)
        if last < 0:
            return False
        for i in range(first, last):
            other = forks.nested[i]
            if work.net[other]:
                forks.nested[size] = 2 * other + (work.net[other] < 0)
                work.net[other] += 1 if work.net[other] < 0 else -1
                size += 1
        branch += 1
        forks.first_nested[branch] = size
    forks.main[fork], forks.first[fork + 1] = share[main], branch
    work.sizes[_FORKS], work.sizes[_BRANCHES], work.sizes[_NESTED] = fork + 1, branch, size
    return True


@inner
def _count_forks(left: int, right: int, sign: int, work: _Work, found: Indices, size: int) -> int:
    """Append the forks along two choices' main routes. A negative size means no room."""
    stack, top = work.stack, 2
    stack[0], stack[1] = left, right
    while top and 0 <= size < len(found) and top < len(stack):
        top -= 1
        choice = u32(stack[u32(top)])
        if work.name[choice]:
            if work.fork[choice] >= 0:
                found[size] = work.fork[choice]
                work.net[u32(found[size])] += sign
                size += 1
            stack[u32(top)], stack[u32(top + 1)] = work.halves[choice, 0], work.halves[choice, 1]
            top += 2
    return -1 if top else size


@inlined
def _signed(values: Floats, place: int) -> float:
    return values[u32(place >> 1)] * (1 - 2 * (place & 1))


@inlined
def _add_signed(values: Floats, place: int, amount: float) -> None:
    values[u32(place >> 1)] += amount * (1 - 2 * (place & 1))


@inlined
def _along(forks: Forks, branch: int, on_swaps: Floats, on_forks: Floats) -> float:
    total = _signed(on_swaps, forks.swap[branch])
    for i in range(u32(forks.first_nested[branch]), u32(forks.first_nested[branch + 1])):
        total += _signed(on_forks, forks.nested[i])
    return total


@inlined
def _send(forks: Forks, branch: int, amount: float, on_swaps: Floats, on_forks: Floats) -> None:
    _add_signed(on_swaps, forks.swap[branch], amount)
    for i in range(u32(forks.first_nested[branch]), u32(forks.first_nested[branch + 1])):
        _add_signed(on_forks, forks.nested[i], amount)


@lean_kernel
def _subtract_nested(forks: Forks) -> None:
    for fork in range(len(forks.main)):
        for branch in range(forks.first[fork], forks.first[fork + 1]):
            for i in range(forks.first_nested[branch], forks.first_nested[branch + 1]):
                _add_signed(forks.flow, forks.nested[i], -forks.flow[fork] * forks.share[branch])


def flows_at(forks: Forks, weight: Floats) -> Flows:
    """`weight` is the change in each swap's, since the forks were found."""
    flows = Flows(np.empty(len(forks.share)), forks.flow.copy(), *np.zeros((4, len(weight))))
    _flows(forks, weight, np.empty((2, len(forks.main))), flows)
    return flows


@lean_kernel
def _flows(forks: Forks, weight: Floats, work: Floats, flows: Flows) -> None:
    share, total, main = flows.share, work[0], work[1]
    for fork in range(len(total)):
        start, stop, most = u32(forks.first[fork]), u32(forks.first[fork + 1]), 0.0
        for branch in range(start, stop):
            share[branch] = _along(forks, branch, weight, total)
            most = max(most, share[branch])
        whole = main[fork] = forks.main[fork] * math.exp(-most) + 1e-300
        for branch in range(start, stop):
            share[branch] = forks.share[branch] * math.exp(share[branch] - most)
            whole += share[branch]
        for branch in range(start, stop):
            share[branch] /= whole
        total[fork], main[fork] = most + math.log(whole), main[fork] / whole
    for fork in range(len(total) - 1, -1, -1):
        through = flows.through[fork] = max(flows.through[fork], 0.0)
        for branch in range(u32(forks.first[fork]), u32(forks.first[fork + 1])):
            own, swap = share[branch], forks.swap[branch]
            _send(forks, branch, through * own, flows.shift, flows.through)
            flows.variance[swap >> 1] += through * own * max(1 - own, main[fork])
            flows.first[swap >> 1] += through * (main[fork] if swap & 1 else own)
            flows.second[swap >> 1] += through * (own if swap & 1 else main[fork])


@inner
def respond(forks: Forks, flows: Flows, weight: Floats, shift: Floats, work: Floats) -> None:
    """Add to `shift` its derivative along a change of weights. `work` has two rows for forks."""
    total, through = work[0], work[1]
    for fork in range(len(total)):
        total[fork] = through[fork] = 0.0
        for branch in range(u32(forks.first[fork]), u32(forks.first[fork + 1])):
            total[fork] += flows.share[branch] * _along(forks, branch, weight, total)
    for fork in range(len(total) - 1, -1, -1):
        for branch in range(u32(forks.first[fork]), u32(forks.first[fork + 1])):
            gain = flows.through[fork] * (_along(forks, branch, weight, total) - total[fork])
            _send(forks, branch, flows.share[branch] * (through[fork] + gain), shift, through)
