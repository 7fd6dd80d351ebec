"""Nested dissection: a separator goes last, and the parts that it leaves are ordered likewise."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...compiled import Workers
from ...core import Indices
from .cells import Dissection, cell_graph, dissect, split
from .neighbours import Neighbours
from .peeling import peel
from .separators import AXES, best_separator, landmark_hops

# A larger cell has its axes tried side by side; a smaller one is one thread's job.
_LARGE = 20_000
_SMALL_CELLS_PER_TASK = 2_000  # in nodes


class NoSmallSeparators(Exception):  # noqa: N818 - the caller has another way
    """The graph is too unlike a road network for a hierarchy."""


def nested_dissection(
    graph: Neighbours, workers: Workers, report: Callable[[float], None]
) -> Indices:
    """Return the nodes, least important first. The order is the same for any number of threads."""
    order, peeled, core = workers.call(peel, graph)
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    dissection = Dissection(core, order, rank)
    whole = workers.call(cell_graph, dissection, peeled, len(order))
    nothing = np.zeros(len(order) - peeled, bool)
    cells = _as_cells(workers.call(split, dissection, peeled, whole, nothing))
    del whole
    total, done = _work(cells), 0.0
    small = []
    while len(cells):
        large = cells[:, 1] - cells[:, 0] > min(_LARGE, max(len(order) // 2, 100))
        small.append(cells[~large])
        parts = [cells[:0]]
        for batch in np.array_split(cells[large], large.sum() // (2 * workers.threads) + 1):
            parts.append(_split_large(dissection, batch, workers))
            done += _work(batch) - _work(parts[-1])
            report(done / total)
        cells = np.concatenate(parts)
    tasks = [(task, workers.submit(dissect, dissection, task)) for task in _tasks(small)]
    for task, future in tasks:
        if not workers.result(future):
            raise NoSmallSeparators
        done += _work(task)
        report(done / total)
    return order


def _split_large(dissection: Dissection, cells: Indices, workers: Workers) -> Indices:
    def prepare(start: int, stop: int) -> tuple[Neighbours, Indices]:
        cell = cell_graph(dissection, start, stop)
        return cell, landmark_hops(cell)

    prepared = [workers.submit(prepare, start, stop) for start, stop in cells.tolist()]
    searches = []
    for future in prepared:
        cell, hops = workers.result(future)
        axes = [workers.submit(best_separator, cell, hops, axis, np.inf) for axis in range(AXES)]
        searches.append((cell, axes))
    splits = []
    for start, (cell, axes) in zip(cells[:, 0].tolist(), searches):
        score, separator = min(map(workers.result, axes), key=lambda found: found[0])
        if score == np.inf:
            raise NoSmallSeparators
        splits.append(workers.submit(split, dissection, start, cell, separator))
    return np.concatenate([cells[:0], *(_as_cells(workers.result(future)) for future in splits)])


def _as_cells(bounds: Indices) -> Indices:
    return np.column_stack([bounds[:-1], bounds[1:]])


def _tasks(groups: list[Indices]) -> list[Indices]:
    """Bundle the small cells, the largest first so that the threads finish together."""
    cells = np.concatenate([np.empty((0, 2), np.int32), *groups])
    cells = cells[np.argsort(cells[:, 0] - cells[:, 1], kind="stable")]
    task = np.cumsum(cells[:, 1] - cells[:, 0]) // _SMALL_CELLS_PER_TASK
    return np.split(cells, np.flatnonzero(np.diff(task)) + 1)


def _work(cells: Indices) -> float:
    size = cells[:, 1] - cells[:, 0]
    return float((size * np.log2(size + 1.0)).sum()) + 1e-9
