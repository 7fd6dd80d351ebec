"""Threads for kernels, with the caller kept free to hear of a cancellation."""

from __future__ import annotations

import os
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, TypeVar

T = TypeVar("T")

POLL_SECONDS = 0.1
CHUNK = 1 << 16
_CHUNKS_NOT_WORTH_A_THREAD = 4
_SMALL, _LONG = 30_000, 5_000_000  # steps: not worth a thread, and too long to go without polling


def available_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def pieces(size: int, piece: int) -> list[tuple[int, int]]:
    """Cut `range(size)` into (start, stop) pairs of `piece` items."""
    return [(start, min(start + piece, size)) for start in range(0, size, piece)]


class Workers:
    """A pool of threads. `poll` is called often on the caller's thread, and may raise."""

    def __init__(self, threads: int = 0, poll: Callable[[], None] = lambda: None) -> None:
        self.threads = threads or available_cores()
        self.poll = poll
        self._pool = ThreadPoolExecutor(self.threads, "wardrop")
        self._polled = time.monotonic()
        self._working: set[int] = set()  # the threads that are in a task of `run`

    def __enter__(self) -> Workers:
        return self

    def __exit__(self, *_error: object) -> None:
        # A kernel that is still running holds its own arrays, so nobody need wait for it.
        self._pool.shutdown(wait=False, cancel_futures=True)

    def run(self, work: Callable[..., T], tasks: Iterable[Sequence[Any]]) -> list[T]:
        """Return `work(*task)` for each task. The caller works too, so tasks must be short.

        A task that uses `run` or `call` does that work alone, as the other threads have their own.
        """
        if threading.get_ident() in self._working:
            return [work(*task) for task in tasks]
        queue = deque(enumerate(tasks))
        results: list[Any] = [None] * len(queue)

        def drain(after_each: Callable[[], None] = lambda: None) -> None:
            while True:
                try:
                    position, task = queue.popleft()
                except IndexError:
                    return
                self._working.add(threading.get_ident())
                try:
                    results[position] = work(*task)
                finally:
                    self._working.discard(threading.get_ident())
                after_each()

        others = [self._pool.submit(drain) for _ in range(min(self.threads, len(queue)) - 1)]
        try:
            drain(self._poll_if_due)
        finally:
            queue.clear()
        for other in others:
            if not other.cancel():
                other.result()
        return results

    def sized(self, size: int, work: Callable[..., T], tasks: Iterable[Sequence[Any]]) -> list[T]:
        """Like `run`, for tasks that take about `size` steps together, however many that is."""
        if size < _SMALL or threading.get_ident() in self._working:
            return [work(*task) for task in tasks]
        if size < _LONG:
            return self.run(work, tasks)
        return [self.result(future) for future in [self.submit(work, *task) for task in tasks]]

    def chunked(self, work: Callable[..., T], size: int, *arguments: Any) -> list[T]:
        """Return `work(*arguments, start, stop)` for chunks that are the same on any machine."""
        spans = pieces(size, CHUNK) or [(0, 0)]
        if len(spans) <= _CHUNKS_NOT_WORTH_A_THREAD:
            return [work(*arguments, *span) for span in spans]
        return self.run(work, (arguments + span for span in spans))

    def summed(
        self, work: Callable[..., Sequence[float]], size: int, *arguments: Any
    ) -> list[float]:
        """Add up, in a fixed order, each of the numbers that `work` returns for a chunk."""
        return [sum(terms) for terms in zip(*self.chunked(work, size, *arguments))]

    def submit(self, work: Callable[..., T], *arguments: Any) -> Future[T]:
        """Start work that may take long; collect it with `result`."""
        return self._pool.submit(work, *arguments)

    def result(self, future: Future[T]) -> T:
        while not wait([future], POLL_SECONDS).done:
            self.poll()
        self._poll_if_due()
        return future.result()

    def call(self, work: Callable[..., T], *arguments: Any) -> T:
        """Return `work(*arguments)`, however long it takes, polling meanwhile."""
        if threading.get_ident() in self._working:
            return work(*arguments)
        return self.result(self.submit(work, *arguments))

    def _poll_if_due(self) -> None:
        if time.monotonic() - self._polled >= POLL_SECONDS:
            self.poll()
            self._polled = time.monotonic()
