"""Arithmetic on arrays that hold many runs of values, one after the other."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Flags, Longs


def offsets(sizes: Array) -> Longs:
    """Return where each run starts, and where the last one ends."""
    return np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])


def spans(first: Array, sizes: Array) -> Longs:
    """Return the ranges from `first[i]` up to `first[i] + sizes[i]`, one after the other."""
    start = offsets(sizes)
    return np.arange(start[-1]) + np.repeat(first - start[:-1], sizes)


def run_starts(*columns: Array) -> Flags:
    """Return which rows differ from the one before them."""
    starts = np.zeros(len(columns[0]), dtype=bool)
    starts[:1] = True
    for column in columns:
        starts[1:] |= column[1:] != column[:-1]
    return starts


def least_of_each(group: Array, value: Array) -> Longs:
    """Return the position of each group's least value, in the order of the groups."""
    order = np.lexsort((value, group))
    return order[run_starts(group[order])]


def equal_rows(*columns: Array) -> tuple[Longs, Longs]:
    """Number the different rows of numbers in order of appearance.

    Return each row's number, and the first row that has each number.
    """
    # One sort of a hash is several times faster than sorting by each column.
    key = row_hashes(*columns)
    order = np.argsort(key)
    starts = run_starts(*(column[order] for column in columns))
    if np.count_nonzero(starts) != np.count_nonzero(run_starts(key[order])):
        order = np.lexsort(columns)
        starts = run_starts(*(column[order] for column in columns))
    if not len(order):
        return order, order
    leader = np.empty(len(order), dtype=np.int64)
    leader[order] = np.minimum.reduceat(order, np.flatnonzero(starts))[np.cumsum(starts) - 1]
    leads = leader == np.arange(len(leader))
    return (np.cumsum(leads, dtype=np.int64) - 1)[leader], np.flatnonzero(leads)


def row_hashes(*columns: Array) -> Array:
    """Return 64 well-mixed bits for each row of numbers."""
    key = np.zeros(len(columns[0]), dtype=np.uint64)
    for column in columns:
        is_float = column.dtype.kind == "f"
        key ^= (column + 0.0).view(np.uint64) if is_float else column.astype(np.uint64)
        for multiplier in (0xBF58476D1CE4E5B9, 0x94D049BB133111EB):
            key ^= key >> np.uint64(31)
            key *= np.uint64(multiplier)
        key += np.uint64(0x9E3779B97F4A7C15)
    return key
