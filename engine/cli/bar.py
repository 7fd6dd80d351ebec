"""The progress bar."""

from __future__ import annotations

import shutil
import time
from typing import TextIO

from ..core import STAGES, Command, Iteration, Status, precise, tr

_WIDTH = 20
_SECONDS_BETWEEN = {True: 0.1, False: 5.0}  # on a terminal, and in a log


class Bar:
    """A progress callback: one line that is redrawn on a terminal, and a few lines in a log."""

    def __init__(self, stream: TextIO | None) -> None:
        self.interrupted = False
        self._stream = stream
        self._redraws = stream is not None and stream.isatty()
        self._stages: list[str] = []
        self._iteration: Iteration | None = None
        self._shown_at = 0.0
        self._length = 0

    def __call__(self, status: Status) -> Command | None:
        self._iteration = status.iteration or self._iteration
        finished = status.fraction == 1 and status.iteration is not None
        due = time.monotonic() - self._shown_at >= _SECONDS_BETWEEN[self._redraws]
        if status.stage not in self._stages or finished or due:
            self._stages.append(status.stage)
            self._show(self._line(status))
        return Command.CANCEL if self.interrupted else None

    def clear(self) -> None:
        """Make way for other text."""
        if self._length:
            self._write("\r" + " " * self._length + "\r")
            self._length = 0

    def _line(self, status: Status) -> str:
        done = int(status.fraction * _WIDTH)
        text = tr(STAGES.get(status.stage, status.stage))
        if status.stage == "solve" and self._iteration:
            number, gap = self._iteration.number, precise(self._iteration.gap, 3)
            text = tr("Iteration {number}, relative gap {gap}", number=number, gap=gap)
        if not self._redraws and not status.fraction:
            return text
        return f"[{'#' * done:-<{_WIDTH}}] {status.fraction:4.0%} {text}"

    def _show(self, line: str) -> None:
        self._shown_at = time.monotonic()
        if not self._redraws:
            self._write(line + "\n")
            return
        line = line[: shutil.get_terminal_size().columns - 1]
        self._write("\r" + line.ljust(self._length))
        self._length = len(line)

    def _write(self, text: str) -> None:
        if self._stream is not None:
            self._stream.write(text)
            self._stream.flush()
