"""Cuts the elimination tree into waves of tasks, so that a sweep over it can use any threads.

A task's nodes have all their descendants in the same task or an earlier wave.
"""

from __future__ import annotations

import numpy as np

from ...compiled import lean_kernel
from ...core import Indices, Longs
from .structure import Hierarchy

# In steps of customization: less is not worth a hand-over, and more would delay a cancellation.
_LEAST_WORK, _MOST_WORK = 150_000, 50_000_000
_TASKS_PER_THREAD = 16

Waves = list[list[Indices]]  # leaves first; a task is rising (start, stop) spans of nodes


def schedule(hierarchy: Hierarchy, threads: int) -> Waves:
    total = int(hierarchy.work.sum())
    share = total // (_TASKS_PER_THREAD * threads) if threads > 1 else total
    limit = min(max(share, _LEAST_WORK), _MOST_WORK)
    parent = hierarchy.tree.parent
    wave, piece = np.zeros((2, len(parent)), np.int32)
    _assign_waves(parent, hierarchy.work, limit, wave, np.zeros(len(parent), np.int64), piece)
    waves = []
    for number in range(wave.max(initial=-1) + 1):
        nodes = np.flatnonzero(wave == number)
        nodes = nodes[np.argsort(piece[nodes], kind="stable")]
        # Neighbouring pieces are bundled by the work that comes before each.
        before = np.cumsum(hierarchy.work[nodes]) - hierarchy.work[nodes]
        starts = np.flatnonzero(np.diff(piece[nodes], prepend=-1))
        cuts = starts[1:][np.diff(before[starts] // (limit // 2)) > 0]
        tasks = sorted(np.split(nodes, cuts), key=lambda task: -hierarchy.work[task].sum())
        waves.append([_spans(task) for task in tasks])
    return waves


def _spans(nodes: Longs) -> Indices:
    breaks = np.flatnonzero(np.diff(nodes) != 1)
    starts, stops = nodes[np.append(0, breaks + 1)], nodes[np.append(breaks, -1)] + 1
    return np.column_stack([starts, stops]).astype(np.int32)


@lean_kernel
def _assign_waves(
    parent: Indices, work: Longs, limit: int, wave: Indices, below: Longs, piece: Indices
) -> None:
    """A node joins its children's latest wave while their piece stays within the limit."""
    for v in range(len(parent) - 1, -1, -1):
        if below[v] and below[v] + work[v] > limit:
            wave[v], below[v] = wave[v] + 1, 0
        below[v] += work[v]
        up = parent[v]
        if up >= 0 and wave[v] >= wave[up]:
            below[up] = below[v] + (below[up] if wave[v] == wave[up] else 0)
            wave[up] = wave[v]
    for v in range(len(parent)):
        piece[v] = piece[parent[v]] if parent[v] >= 0 and wave[parent[v]] == wave[v] else v
