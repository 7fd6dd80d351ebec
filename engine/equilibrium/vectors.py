"""Arithmetic on long vectors, one chunk at a time; see `Workers.chunked`.

Loops run over unsigned indices, without which the compiler cannot vectorise them. No loop both
writes and sums: the order of its sum would depend on where the arrays happen to lie in memory.
"""

from __future__ import annotations

import numpy as np

from ..compiled import lean_kernel, summing_kernel
from ..core import Floats, Longs

STABLE_CHANGE = 0.01


@summing_kernel
def dot(a: Floats, b: Floats, start: int, stop: int) -> tuple[float]:
    total = 0.0
    for i in range(np.uint64(start), np.uint64(stop)):
        total += a[i] * b[i]
    return (total,)


@summing_kernel
def served_cost(trips: Floats, cost: Floats, start: int, stop: int) -> tuple[float]:
    """Return what the trips pay that have a route."""
    total = 0.0
    for i in range(np.uint64(start), np.uint64(stop)):
        total += trips[i] * (cost[i] if cost[i] < np.inf else 0.0)
    return (total,)


@lean_kernel
def blend(
    out: Floats,
    p: float,
    a: Floats,
    q: float,
    b: Floats,
    r: float,
    c: Floats,
    start: int,
    stop: int,
) -> None:
    for i in range(np.uint64(start), np.uint64(stop)):
        out[i] = p * a[i] + q * b[i] + r * c[i]


@lean_kernel
def add_with_floor(out: Floats, a: Floats, b: Floats, floor: float, start: int, stop: int) -> None:
    for i in range(np.uint64(start), np.uint64(stop)):
        out[i] = max(a[i] + b[i], floor)


@summing_kernel
def from_units(
    out: Floats, units: Longs, factor: float, price: Floats, start: int, stop: int
) -> tuple[float]:
    """Scale integer flows into `out`, and return what they pay; unused arcs may cost infinity."""
    paid = 0.0
    for i in range(np.uint64(start), np.uint64(stop)):
        out[i] = units[i] * factor
    for i in range(np.uint64(start), np.uint64(stop)):
        paid += out[i] * (price[i] if out[i] > 0 else 0.0)
    return (paid,)


@lean_kernel
def count_stable(old: Floats, new: Floats, start: int, stop: int) -> tuple[int]:
    count = 0
    for i in range(np.uint64(start), np.uint64(stop)):
        count += (abs(new[i] - old[i]) < STABLE_CHANGE * old[i]) | (new[i] == old[i])
    return (count,)


@summing_kernel
def relative_changes(old: Floats, new: Floats, start: int, stop: int) -> tuple[float, float, int]:
    """Return the largest, the sum and the number of the changes in finite, positive values."""
    total, count, largest_bits = 0.0, 0, 0
    for i in range(np.uint64(start), np.uint64(stop)):
        finite = old[i] < np.inf
        change = abs(new[i] - old[i]) / old[i] if finite else 0.0
        total += change
        count += finite
        # Positive floats sort like their bits, and a maximum of integers vectorises.
        largest_bits = max(largest_bits, int(np.float64(change).view(np.int64)))
    return float(np.int64(largest_bits).view(np.float64)), total, count
