"""Chooses, by trying both, between sharing each short step among threads and running jobs whole.

Waking a thread can cost more than a step of a millisecond saves, above all on a virtual machine.
Results are the same either way.
"""

from __future__ import annotations

import math
import time
from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from .workers import Workers, pieces

J = TypeVar("J")
T = TypeVar("T")

_LONGEST_SECONDS = 0.25  # for a job on one thread, which cannot be cancelled
_REMEMBERED = 2
# The rounds in which the slower way gets another try, in case the machine was just busy.
_TRIALS = frozenset(2 * 4**power for power in range(10))


class Grain:
    """For jobs that are run again and again, and take about as long each time."""

    def __init__(self, workers: Workers) -> None:
        self._workers = workers
        self._rounds = 0
        self._seconds: dict[tuple[int, bool], deque[float]] = defaultdict(
            lambda: deque([math.inf], _REMEMBERED)
        )

    def map(self, work: Callable[[J], T], jobs: Sequence[J]) -> Iterator[T]:
        """Yield `work(job)` for each job. As many jobs as there are threads may run at once."""
        self._rounds += 1
        for start, stop in pieces(len(jobs), self._workers.threads):
            batch, started = jobs[start:stop], time.perf_counter()
            whole = self._runs_whole(start, len(batch))
            yield from self._workers.run(work, zip(batch)) if whole else map(work, batch)
            self._seconds[start, whole].append(time.perf_counter() - started)

    def _runs_whole(self, start: int, count: int) -> bool:
        shared, whole = (min(self._seconds[start, each]) for each in (False, True))
        threads = self._workers.threads
        if threads == 1 or shared * threads / count > _LONGEST_SECONDS:
            return False
        return (whole < shared) != (self._rounds in _TRIALS)
