"""Chooses, by trying both, between sharing each short step among threads and running jobs whole.

Waking a thread can cost more than a step of a millisecond saves, above all on a virtual machine.
Results are the same either way.
"""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from .workers import Workers

J = TypeVar("J")
T = TypeVar("T")

_LONGEST_SECONDS = 0.25  # of all threads together; longer jobs have steps that are worth sharing
_REMEMBERED = 2
# The rounds in which the slower way gets another try, in case the machine was just busy.
_TRIALS = frozenset(2 * 4**power for power in range(10))


class Grain:
    """For jobs that are run again and again, and take about as long each time."""

    def __init__(self, workers: Workers) -> None:
        self._workers = workers
        self._rounds = 0
        self._seconds = {whole: deque([float("inf")], _REMEMBERED) for whole in (False, True)}

    def map(self, work: Callable[[J], T], jobs: Sequence[J]) -> Iterator[T]:
        """Yield `work(job)` for each job. Jobs may run side by side."""
        self._rounds += 1
        whole, started = self._runs_whole(), time.perf_counter()
        yield from self._workers.run(work, zip(jobs)) if whole else map(work, jobs)
        self._seconds[whole].append(time.perf_counter() - started)

    def _runs_whole(self) -> bool:
        shared, whole = (min(self._seconds[each]) for each in (False, True))
        if self._workers.threads == 1 or shared * self._workers.threads > _LONGEST_SECONDS:
            return False
        return (whole < shared) != (self._rounds in _TRIALS)
