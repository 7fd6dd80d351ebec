"""Hierarchy implosion: trips counted on shortcuts are pushed down once, onto the graph's arcs.

A hierarchy numbers its arcs so that a shortcut comes before both of the arcs that it stands for.
`halves[a]` holds those two, or else the graph's arc and `ORIGINAL`.
"""

from __future__ import annotations

from ...compiled import WORD, lean_kernel, lowest_bit, nonzero, u32
from ...core import Floats, Indices, Longs

ORIGINAL = -1


@lean_kernel
def implode(halves: Indices, count: Longs, flow: Longs, spans: Indices) -> None:
    """Move the counts of the arcs in each (start, stop) span down, leaving zeros behind."""
    for span in range(len(spans)):
        start, stop = u32(spans[span, 0]), u32(spans[span, 1])
        while start < stop:
            size = min(stop - start, WORD)
            bits = nonzero(count, start, size)
            if not bits:  # else look again: an arc may pass trips to its neighbours
                start += size
            while bits:
                arc = u32(start + lowest_bit(bits))
                bits &= bits - 1
                trips, first, second = count[arc], u32(halves[arc, 0]), halves[arc, 1]
                count[arc] = 0
                if second == ORIGINAL:
                    flow[first] += trips
                else:
                    count[first] += trips
                    count[u32(second)] += trips


@lean_kernel
def sum_upward(halves: Indices, value: Floats, total: Floats, spans: Indices) -> None:
    """The reverse of `implode`: give each arc the sum of `value` over the graph's arcs in it.

    An arc that stands for nothing has `ORIGINAL` for both halves.
    """
    for span in range(len(spans) - 1, -1, -1):
        for arc in range(spans[span, 1] - 1, spans[span, 0] - 1, -1):
            first, second = halves[arc, 0], halves[arc, 1]
            if second != ORIGINAL:
                total[arc] = total[first] + total[second]
            else:
                total[arc] = 0.0 if first == ORIGINAL else value[first]
