"""Balls of nodes grown by road distance, in whole metres, with a bucket for each metre."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy import uint32  # an unsigned index spares numba its test for negative ones

from ...compiled import inlined, inner, lean_kernel, prefetch
from ...core import Flags, Indices, Longs

NONE = -1
LONGEST_LINK = 2**22 - 1  # metres; it bounds the ring of buckets

_WORK_PER_CALL = 2_000_000
_EPOCH = 2**36  # longer than any route, in metres


class Roads(NamedTuple):
    first_out: Indices
    out: Indices  # the head and the metres of each link, sorted by tail
    crossable: Flags
    is_end: Flags  # true where trips may start and end


class Ball(NamedTuple):
    """One thread's scratch space."""

    label: Longs  # distance plus `floor`, which falls with each ball so that no reset is needed
    floor: Longs
    ring: Indices  # the first entry of each bucket
    entries: Indices  # a node and the next entry
    ends: Indices  # the ends reached, nearest first
    distance: Longs  # of those ends


class Trips(NamedTuple):
    """Trips grouped by the node that their ball grows from."""

    sources: Indices
    first: Indices  # for each source and one more: its first position in `members`
    members: Indices
    metres: Longs  # for each trip: the length drawn
    destination: Indices  # for each trip


def new_ball(roads: Roads) -> Ball:
    nodes = len(roads.is_end)
    return Ball(
        np.full(nodes, 2**63 - 1, np.int64),
        np.array([2**63 - 1], np.int64),
        np.full(1 << int(roads.out[:, 1].max(initial=0)).bit_length(), NONE, np.int32),
        np.empty((len(roads.out) + 2, 2), np.int32),
        np.empty(nodes, np.int32),
        np.empty(nodes, np.int64),
    )


@inlined
def geometric(uniform: float, mean: float, below: float) -> int:
    """Turn a uniform number into a geometric one from 1, given that it is less than `below`."""
    rate = math.log1p(-1 / mean)
    drawn = math.ceil(math.log1p(uniform * math.expm1(rate * (below - 1))) / rate)
    return int(max(1, min(drawn, below - 1)))


@lean_kernel
def draw_lengths(seed: int, mean: float, metres: Longs) -> None:
    for trip in range(len(metres)):
        metres[trip] = geometric(_uniform(seed, trip, 0), mean, math.inf)


@lean_kernel
def draw_origins(seed: int, nodes: Indices, origin: Indices) -> None:
    for trip in range(len(origin)):
        origin[trip] = nodes[int(_uniform(seed, trip, -1) * len(nodes))]


@lean_kernel
def cover(
    roads: Roads,
    ball: Ball,
    origin: Indices,
    radius: int,
    component: Indices,
    centre: Indices,
    nearest: Longs,
    start: int,
) -> int:
    """Give each origin from `start` a centre within `radius`; return where to go on.

    An origin reaches all that its centre reaches, since both lie in one strong component.
    """
    work = 0
    for trip in range(start, len(origin)):
        source = origin[trip]
        if centre[source] != NONE:
            continue
        if work > _WORK_PER_CALL:
            return trip
        reached, effort = _grow(roads, ball, source, radius)
        work += effort
        for position in range(reached):
            node = ball.ends[position]
            if ball.distance[position] < nearest[node] and component[node] == component[source]:
                nearest[node], centre[node] = ball.distance[position], source
        nearest[source], centre[source] = 0, source
    return len(origin)


@lean_kernel
def find_destinations(
    roads: Roads,
    ball: Ball,
    trips: Trips,
    seed: int,
    mean: float,
    shortest: int,
    start: int,
    stride: int,
) -> int:
    """End the trips of every `stride`-th source from `start`; return where to go on.

    A length that no end is as far as is drawn again, below the one that failed. A trip that
    thereby becomes shorter than `shortest` is left for a later call.
    """
    work = 0
    for group in range(start, len(trips.sources), stride):
        if work > _WORK_PER_CALL:
            return group
        members = trips.members[trips.first[group] : trips.first[group + 1]]
        radius = 0
        for trip in members:
            radius = max(radius, trips.metres[trip])
        reached, effort = _grow(roads, ball, trips.sources[group], radius)
        work += effort + len(members)
        farthest = ball.distance[reached - 1]
        for trip in members:
            metres = trips.metres[trip]
            while metres > max(farthest, 1) and metres >= shortest:
                metres = geometric(_uniform(seed, trip, metres), mean, float(metres))
            trips.metres[trip] = metres
            if shortest <= metres <= farthest:
                trips.destination[trip] = ball.ends[_first_as_far(ball.distance, reached, metres)]
    return len(trips.sources)


@inner
def _grow(roads: Roads, ball: Ball, source: int, radius: int) -> tuple[int, int]:
    """List the ends up to the first that is `radius` away; return their number and the effort."""
    label, ring, entries, mask = ball.label, ball.ring, ball.entries, len(ball.ring) - 1
    if ball.floor[0] < _EPOCH:
        for stale in range(len(label)):
            label[stale] = 2**63 - 1
        ball.floor[0] = 2**63 - 1
    ball.floor[0] -= _EPOCH
    floor = at = label[source] = ball.floor[0]
    ring[at & mask], entries[0, 0], entries[0, 1] = 0, source, NONE
    used, taken, reached, done = 1, 0, 0, False
    while taken < used:
        entry = ring[at & mask]
        if entry == NONE:
            at += 1
            continue
        node, ring[at & mask] = uint32(entries[uint32(entry), 0]), entries[uint32(entry), 1]
        taken += 1
        if done or label[node] != at:
            continue
        if roads.is_end[node]:
            ball.ends[uint32(reached)], ball.distance[uint32(reached)] = node, at - floor
            reached += 1
            done = at - floor >= radius
        if done or not (roads.crossable[node] or node == source):
            continue
        for link in range(uint32(roads.first_out[node]), uint32(roads.first_out[node + 1])):
            head, further = uint32(roads.out[link, 0]), at + roads.out[link, 1]
            prefetch(roads.out, 2 * roads.first_out[head])
            # The entry is written whether or not it is kept: a branch here cannot be predicted.
            bucket, known = uint32(further & mask), label[head]
            nearer, behind = further < known, ring[bucket]
            entries[uint32(used), 0], entries[uint32(used), 1] = head, behind
            ring[bucket] = behind + nearer * (used - behind)
            label[head] = min(known, further)
            used += nearer
    return reached, taken + (at - floor) // 16


@inlined
def _first_as_far(distance: Longs, count: int, metres: int) -> int:
    low, high = 0, count - 1
    while low < high:
        middle = (low + high) >> 1
        if distance[middle] < metres:
            low = middle + 1
        else:
            high = middle
    return low


@inlined
def _uniform(seed: int, trip: int, draw: int) -> float:
    """Hash to a number in [0, 1), so that no draw depends on the order of the work."""
    mixed = _mix(_mix(_mix(np.uint64(seed)) ^ np.uint64(trip)) ^ np.uint64(draw + 1))
    return float(mixed >> np.uint64(11)) * 2.0**-53


@inlined
def _mix(value: np.uint64) -> np.uint64:
    """The output function of SplitMix64."""
    value += np.uint64(0x9E3779B97F4A7C15)
    value = (value ^ (value >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    value = (value ^ (value >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return value ^ (value >> np.uint64(31))
