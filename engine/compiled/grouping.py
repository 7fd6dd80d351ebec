"""Sorting by small integer keys, in linear time."""

from __future__ import annotations

import numpy as np

from ..core import Indices
from .decorators import kernel


@kernel
def group_by(key: Indices, key_count: int) -> tuple[Indices, Indices]:
    """Return `first` and `items`: `items[first[k] : first[k + 1]]` have key k, in their order."""
    first = np.empty(key_count + 2, np.int32)
    first[:] = 0
    for item in range(len(key)):
        first[key[item] + 2] += 1
    for k in range(2, key_count + 2):
        first[k] += first[k - 1]
    items = np.empty(len(key), np.int32)
    for item in range(len(key)):
        items[first[key[item] + 1]] = item
        first[key[item] + 1] += 1
    return first[:-1], items
