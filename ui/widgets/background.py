"""Quiet work beside the window, too slight or too routine for QGIS's task list."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer

from ...engine.core import Progress
from ...plugin.core import Worker

_POLL_MILLISECONDS = 30


class Background(QObject):
    """One piece of work at a time; starting another abandons it.

    The end is polled for, so that no thread ever signals to a widget that has been deleted.
    """

    def __init__(self, parent: QObject, done: Callable[[Future[Any]], None]) -> None:
        super().__init__(parent)
        self._done = done
        self._worker: Worker[Any] | None = None
        self._future: Future[Any] | None = None
        self._timer = QTimer(self, interval=_POLL_MILLISECONDS, timeout=self._poll)

    @property
    def busy(self) -> bool:
        return self._future is not None

    def start(self, work: Callable[[Progress], Any]) -> None:
        self.abandon()
        self._worker, self._future = Worker(work), Future()
        threading.Thread(target=_await, args=(self._worker, self._future), daemon=True).start()
        self._timer.start()

    def abandon(self) -> None:
        if self._worker is not None:
            self._worker.cancel()
        self._worker = self._future = None
        self._timer.stop()

    def _poll(self) -> None:
        future = self._future
        if future is not None and future.done():
            self.abandon()
            self._done(future)


def _await(worker: Worker[Any], future: Future[Any]) -> None:
    try:
        future.set_result(worker.run(lambda _status: None, lambda: False))
    except Exception as error:
        future.set_exception(error)
