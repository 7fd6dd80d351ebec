"""Calls the engine where it runs: inside QGIS if it can, and else in a process of its own."""

from __future__ import annotations

import contextlib
import sys
import threading
import time
from collections.abc import Callable
from typing import Any, TypeVar

from qgis.core import Qgis, QgsMessageLog

from ...engine.core import Cancelled, InputError, tr
from ...engine.remote import EngineProcess, NotStarted, Python
from . import choice, pythons, trial
from .causes import InstallError
from .choice import APART, BARRED, BESIDE, INSIDE, Choice
from .host import Host, this_host

T = TypeVar("T")

_TRIAL_SECONDS = 120
# Once this is loaded, the engine is at work inside QGIS and stays there.
_KERNELS = __name__.rsplit(".", 3)[0] + ".engine.compiled.decorators"

_lock = threading.Lock()
_process: EngineProcess | None = None


def in_engine(function: Callable[..., T], *arguments: Any) -> T:
    """Call a function that may load numba. Its file must not import QGIS.

    Call this in the background. A `Result` may come back as a handle, which can only be passed on.
    """
    host = this_host()
    try:
        process = _engine_process(host)
        if process is not None:
            return process.call(function, *arguments)
    except (NotStarted, InstallError) as error:
        raise _given_up(host, error) from error
    return function(*arguments)


def end_engine() -> None:
    """End the engine's process, if it has one. The next call starts another."""
    if _process is not None:
        _process.end()


def _engine_process(host: Host) -> EngineProcess | None:
    global _process
    with _lock:
        if _process is not None and _process.alive:
            return _process
        if _KERNELS in sys.modules and not choice.is_forced():
            return None
        chosen = choice.current(host)
        chosen = chosen if chosen.way else _find_out(host)
        if chosen.way == INSIDE:
            return None
        python = _python_for(host, chosen)
        _process = EngineProcess(python)
        note = tr("The engine runs outside QGIS, in {python}.", python=python.program)
        QgsMessageLog.logMessage(note, "Wardrop", Qgis.MessageLevel.Info, False)
        return _process


def _find_out(host: Host) -> Choice:
    deadline = time.monotonic() + _TRIAL_SECONDS

    def overdue() -> bool:
        return time.monotonic() > deadline

    fails = False
    with contextlib.suppress(InstallError, Cancelled, OSError):
        fails = trial.fails_in_qgis(pythons.own_python(host, overdue), host.folder, overdue)
    # Should QGIS crash although the trial has passed, its next start finds this.
    choice.try_to_keep(host, Choice(BESIDE))
    if fails or not _compiles_here():
        return Choice(BESIDE)
    choice.try_to_keep(host, Choice(INSIDE))
    return Choice(INSIDE)


def _compiles_here() -> bool:
    try:
        import numba  # loads numba

        numba.njit(lambda x: x + 1)(1)
    except Exception:
        return False
    return True


def _python_for(host: Host, chosen: Choice) -> Python:
    if chosen.python:
        python = pythons.other_python(chosen.python)
    else:
        python = pythons.own_python(host, lambda: False)
    if chosen.way == APART:
        return python._replace(folders=[chosen.folder] if chosen.folder else [])
    return python._replace(folders=[*host.own_paths(), str(host.folder)])


def _given_up(host: Host, error: Exception) -> InputError:
    """Forget a Python that does not work, so that the panel offers to install again."""
    log = error.log if isinstance(error, InstallError) else str(error.__cause__)
    QgsMessageLog.logMessage(log, "Wardrop", Qgis.MessageLevel.Critical)
    if choice.is_forced():
        remedy = tr("Correct or remove the environment variable {name}.", name=choice.VARIABLE)
    else:
        choice.try_to_keep(host, Choice() if choice.current(host).way == APART else Choice(BARRED))
        remedy = tr("Restart QGIS and open the Wardrop panel, which will set the engine up again.")
    return InputError(f"{error} {remedy}")
