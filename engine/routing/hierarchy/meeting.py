"""Finds a pair's hub: the depth of the common ancestor at which its cheapest route turns downward.

It is the last place at which the sum of the two labels is least. The place rides in the sum's last
bits, so sums within 4 parts in 10^12 count as equal, or fewer with a narrower `tag_mask`.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...compiled import LANES, inlined, lanes, u32
from ...core import Array, Floats, Indices

NO_HUB = 2**14 - 1  # what a tag of zero, as in infinity, stands for

_AHEAD = 6  # pairs whose labels are fetched early
_CACHED = 1 << 17  # stored label entries that need no early fetching
_FIRST_PLACES = -np.arange(LANES, dtype=np.int64)
_TAG_STEP = np.full(LANES, -LANES, np.int64)
_CUT_OFF = np.repeat([0.0, np.inf], LANES)


class Meeting(NamedTuple):
    """For each pair."""

    shared: Array  # uint16: the number of common ancestors
    slot: Indices  # where its destination's label is stored, in LANES
    tag_mask: int = NO_HUB  # the bits of a sum that its place takes


@inlined
def meet_next(
    label: Floats, row: int, store: Floats, meeting: Meeting, hub: Array, pair: int, last: int
) -> int:
    """Set the hubs of one or more of an origin's pairs, and return the first that is left."""
    shared, size = meeting.shared, meeting.shared[pair]
    if pair + 4 <= last and (
        (shared[pair + 1] == size) & (shared[pair + 2] == size) & (shared[pair + 3] == size)
    ):
        _meet_four(label, row, store, meeting, hub, pair)
        following = pair + 4
    else:
        _meet_one(label, row, store, meeting, hub, pair)
        following = pair + 1
    if len(store) > _CACHED:
        for coming in range(pair + _AHEAD, min(following + _AHEAD, len(hub))):
            for i in range(0, shared[u32(coming)], LANES):
                lanes.prefetch(store, meeting.slot[u32(coming)] * LANES + i)
    return following


@inlined
def _meet_one(
    label: Floats, row: int, store: Floats, meeting: Meeting, hub: Array, pair: int
) -> None:
    size, slot = meeting.shared[pair], meeting.slot[pair]
    best, (kept, tags) = lanes.spread(np.inf), _first_tags(meeting)
    for i in range(0, size, LANES):
        best = _lowered(best, _forward(label, row, i, size), store, slot * LANES + i, kept, tags)
        tags = lanes.add_whole(tags, lanes.load(_TAG_STEP, 0))
    hub[pair] = _place(best, meeting)


@inlined
def _meet_four(
    label: Floats, row: int, store: Floats, meeting: Meeting, hub: Array, pair: int
) -> None:
    """Neighbouring destinations mostly share the same ancestors with an origin, and so a loop."""
    size, slot = meeting.shared[pair], meeting.slot
    a = b = c = d = lanes.spread(np.inf)
    kept, tags = _first_tags(meeting)
    for i in range(0, size, LANES):
        forward = _forward(label, row, i, size)
        a = _lowered(a, forward, store, slot[pair] * LANES + i, kept, tags)
        b = _lowered(b, forward, store, slot[pair + 1] * LANES + i, kept, tags)
        c = _lowered(c, forward, store, slot[pair + 2] * LANES + i, kept, tags)
        d = _lowered(d, forward, store, slot[pair + 3] * LANES + i, kept, tags)
        tags = lanes.add_whole(tags, lanes.load(_TAG_STEP, 0))
    hub[pair], hub[pair + 1], hub[pair + 2], hub[pair + 3] = (
        _place(a, meeting),
        _place(b, meeting),
        _place(c, meeting),
        _place(d, meeting),
    )


@inlined
def _forward(label: Floats, row: int, i: int, size: int) -> Any:
    """Return the origin's entries from `i`, and infinity in place of those from `size`."""
    return lanes.add(lanes.load(label, row + i), lanes.load(_CUT_OFF, max(LANES - (size - i), 0)))


@inlined
def _first_tags(meeting: Meeting) -> tuple[Any, Any]:
    mask = np.int64(meeting.tag_mask)
    tags = lanes.add_whole(lanes.spread_whole(mask), lanes.load(_FIRST_PLACES, 0))
    return lanes.spread_whole(~mask), tags


@inlined
def _lowered(best: Any, forward: Any, store: Floats, start: int, kept: Any, tags: Any) -> Any:
    total = lanes.add(forward, lanes.load(store, start))
    return lanes.minimum(lanes.tagged(total, kept, tags), best)


@inlined
def _place(best: Any, meeting: Meeting) -> int:
    place = ~np.float64(lanes.least(best)).view(np.int64) & meeting.tag_mask
    return NO_HUB if place == meeting.tag_mask else int(place)
