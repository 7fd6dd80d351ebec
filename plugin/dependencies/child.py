"""Runs QGIS's Python as a process of its own, which can be stopped at any moment."""

from __future__ import annotations

import contextlib
import os
import subprocess  # nosec B404
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from ...engine.core import Cancelled

POLL_SECONDS = 0.1


class Finished(NamedTuple):
    ok: bool
    output: str


def run(
    python: Path,
    arguments: list[str],
    environment: Mapping[str, str],
    cancelled: Callable[[], bool],
) -> Finished:
    with tempfile.TemporaryFile() as output:
        # No shell is involved, and the arguments are our own.
        process = subprocess.Popen(  # nosec B603
            [str(python), *arguments],
            # Python imports from the folder in which it starts, and QGIS's may hold anything.
            cwd=python.parent,
            env={**os.environ, **environment, "PYTHONIOENCODING": "utf-8"},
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
