"""Runs long work on a thread of its own, so that Cancel need not wait for the work to notice."""

from __future__ import annotations

import contextlib
import gc
import queue
import sys
import threading
import time
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from qgis.PyQt.QtCore import QCoreApplication

from ...engine.core import Cancelled, Command, Progress, Status

T = TypeVar("T")

_POLL_SECONDS = 0.01
_QUEUED_CALL = 43  # QEvent.MetaCall
# The window needs the GIL back after each of its calls into QGIS, and waits this long each time.
_SWITCH_SECONDS = 0.0002

_lock = threading.Lock()
_workers: set[Worker] = set()
_tuning = contextlib.ExitStack()


class Worker(Generic[T]):
    """One piece of work. Once cancelled it is left behind, and ends at its next report."""

    def __init__(self, work: Callable[[Progress], T]) -> None:
        self._work = work
        self._command: Command | None = None
        self._news: queue.SimpleQueue[Status | None] = queue.SimpleQueue()
        self._values: list[T] = []
        self._errors: list[BaseException] = []
        self._thread = threading.Thread(target=self._run, name="wardrop", daemon=True)

    def run(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> T:
        """Do the work and return its value. Both callbacks are called on the calling thread."""
        self._enter()
        self._thread.start()
        try:
            while not cancelled() and self._command is not Command.CANCEL:
                try:
                    status = self._news.get(timeout=_POLL_SECONDS)
                except queue.Empty:
                    _serve_calls()
                    continue
                if status is not None:
                    report(status)
                elif self._errors:
                    raise self._errors.pop()
                else:
                    return self._values.pop()
            raise Cancelled
        finally:
            self.cancel()

    def stop(self) -> None:
        """Ask for the iterations to end, and for their flows to be kept."""
        self._command = self._command or Command.STOP

    def cancel(self) -> None:
        self._command = Command.CANCEL

    def _progress(self, status: Status) -> Command | None:
        self._news.put(status)
        return self._command

    def _run(self) -> None:
        try:
            self._values.append(self._work(self._progress))
        except BaseException as error:
            self._errors.append(error)
        finally:
            del self._work
            self._news.put(None)
            self._leave()

    def _enter(self) -> None:
        with _lock:
            if not _workers:
                _tuning.enter_context(_window_first())
            _workers.add(self)

    def _leave(self) -> None:
        with _lock:
            _workers.discard(self)
            if not _workers:
                _tuning.close()


@contextlib.contextmanager
def _window_first() -> Iterator[None]:
    """Keep Python from holding the window up while work runs."""
    interval, thresholds = sys.getswitchinterval(), gc.get_threshold()
    sys.setswitchinterval(_SWITCH_SECONDS)
    # The compiler's objects would set off many full collections, each of a quarter of a second.
    gc.set_threshold(*thresholds[:2], 2**30)
    try:
        yield
    finally:
        sys.setswitchinterval(interval)
        # This resets the collector's counts, so that it does not strike just as the map appears.
        gc.freeze()
        gc.unfreeze()
        gc.set_threshold(*thresholds)


def end_workers(seconds: float) -> None:
    """Cancel all work and wait for it, so that none is inside QGIS while QGIS shuts down."""
    deadline = time.monotonic() + seconds
    with _lock:
        workers = list(_workers)
    for worker in workers:
        worker.cancel()
    while _workers and time.monotonic() < deadline:
        _serve_calls()
        time.sleep(_POLL_SECONDS)


def _serve_calls() -> None:
    """An expression that looks at another layer waits for the main thread, so that must answer."""
    if threading.current_thread() is threading.main_thread():
        QCoreApplication.sendPostedEvents(None, _QUEUED_CALL)
