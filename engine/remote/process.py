"""Starts the engine in another Python, and tells what became of it."""

from __future__ import annotations

import contextlib
import subprocess  # nosec B404
import tempfile
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..core import tr
from . import server
from .link import Elsewhere, Ended, Link
from .packing import PACKAGE

_LOG_BYTES = 20_000
_EXIT_SECONDS = 2


class Python(NamedTuple):
    """A Python, and how to start it."""

    program: Path
    environment: Mapping[str, str]
    folders: Sequence[str] = ()  # searched before its own packages


class EngineCrash(Exception):  # noqa: N818 - the word that users know
    """The engine's process has ended under a call. The cause holds its last words."""


class NotStarted(EngineCrash):
    """The Python has gone, or numba does not work in it."""


class EngineProcess:
    """It serves calls from any number of threads, and ends with this process at the latest."""

    def __init__(self, python: Python) -> None:
        self._program = python.program
        self._settled = threading.Event()
        self._link: Link | None = None
        self._dismissed = False
        self._last_words = ""
        log = tempfile.TemporaryFile()  # noqa: SIM115 - closed by the thread
        try:
            # No shell is involved, and the arguments are our own.
            self._process = subprocess.Popen(  # nosec B603
                [str(python.program), server.__file__, PACKAGE, *python.folders],
                env={**python.environment, "PYTHONIOENCODING": "utf-8"},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            log.close()
            raise self._not_started() from error
        self._watcher = threading.Thread(target=self._watch, args=(log,), daemon=True)
        self._watcher.start()

    @property
    def pid(self) -> int:
        return self._process.pid

    @property
    def alive(self) -> bool:
        return self._process.poll() is None and not (self._link and self._link.ended.is_set())

    def call(self, function: Any, *arguments: Any) -> Any:
        """Return or raise what a function of Wardrop does there, or raise EngineCrash."""
        self._settled.wait()
        if self._link is not None:
            with contextlib.suppress(Ended):
                return self._link.call(function, *arguments)
        if not self.alive:
            self._watcher.join(2 * _EXIT_SECONDS)
        status = self._process.returncode
        crash = _crashed() if self._link or self._dismissed else self._not_started()
        raise crash from Elsewhere(f"exit status {status}\n{self._last_words}")

    def end(self) -> None:
        """End the process now, whatever it is doing."""
        self._dismissed = True
        self._kill()

    def _kill(self) -> None:
        if self._link is not None:
            self._link.close()  # this also reaches a Python behind a launcher
        self._process.kill()
        self._process.wait()

    def _watch(self, log: Any) -> None:
        incoming: Any = self._process.stdout
        outgoing: Any = self._process.stdin
        try:
            # A launcher or a site's own start-up code may print first.
            if any(line.endswith(server.READY) for line in incoming):
                self._link = Link(incoming, outgoing)
                self._settled.set()
                self._link.listen()
            else:
                incoming.close()
                outgoing.close()
        finally:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(_EXIT_SECONDS)
            self._kill()
            with log:
                log.seek(max(0, log.seek(0, 2) - _LOG_BYTES))
                self._last_words = log.read().decode("utf-8", "replace")
            self._settled.set()

    def _not_started(self) -> NotStarted:
        return NotStarted(
            tr(
                "Wardrop's engine cannot start in {python}: that Python has gone, or its package "
                "numba does not work.",
                python=self._program,
            )
        )


def _crashed() -> EngineCrash:
    return EngineCrash(
        tr(
            "Wardrop's engine ended unexpectedly, perhaps for lack of memory. Your layers and "
            "earlier results are unchanged. The next run starts the engine again."
        )
    )
