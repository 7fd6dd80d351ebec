"""Runs a Python as a process of its own, which can be stopped at any moment."""

from __future__ import annotations

import contextlib
import subprocess  # nosec B404
import tempfile
from collections.abc import Callable
from typing import NamedTuple

from ...engine.core import Cancelled
from ...engine.remote import Python

POLL_SECONDS = 0.1


class Finished(NamedTuple):
    ok: bool
    output: str


def run(python: Python, arguments: list[str], cancelled: Callable[[], bool]) -> Finished:
    try:
        return _run(python, arguments, cancelled)
    except OSError as error:
        return Finished(False, str(error))


def _run(python: Python, arguments: list[str], cancelled: Callable[[], bool]) -> Finished:
    with tempfile.TemporaryFile() as output:
        # No shell is involved, and the arguments are our own.
        process = subprocess.Popen(  # nosec B603
            [str(python.program), *arguments],
            # Python imports from the folder in which it starts, and QGIS's may hold anything.
            cwd=python.program.parent,
            env={**python.environment, "PYTHONIOENCODING": "utf-8"},
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        while process.poll() is None:
            if cancelled():
                process.kill()
                process.wait()
                raise Cancelled
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(POLL_SECONDS)
        output.seek(0)
        return Finished(process.returncode == 0, output.read().decode("utf-8", "replace"))
