"""Compiles the kernels, or loads them from the cache, before they are needed."""

from __future__ import annotations

import atexit
import contextlib
import sys
import threading
from concurrent.futures import Future, wait

from ..compiled import POLL_SECONDS
from ..core import Monitor, Progress

_TYPICAL_SECONDS = 40.0

_lock = threading.Lock()
_rehearsals: dict[str, Future[None]] = {}


def warm_up(progress: Progress | None = None, router: str = "hierarchy") -> None:
    """Return once a run with this router needs no more compiling.

    Compiling cannot be interrupted, so it has a thread of its own and goes on after a cancellation.
    """
    with _lock:
        rehearsal = _rehearsals.get(router)
        if rehearsal is None or (rehearsal.done() and rehearsal.exception()):
            rehearsal = _rehearsals[router] = Future()
            threading.Thread(target=_rehearse, args=(router, rehearsal), daemon=True).start()
        elif rehearsal.done():
            return
    monitor, waited = Monitor(progress, "compile"), 0.0
    while not wait([rehearsal], POLL_SECONDS).done:
        waited += POLL_SECONDS
        monitor.report(waited / (waited + _TYPICAL_SECONDS / 2))
    rehearsal.result()


@atexit.register
def end_compiling() -> None:
    """Let the kernel in hand finish, and let no other thread compile again. Call it only to quit.

    A process that exits while LLVM is at work on another thread crashes.
    """
    if _rehearsals or "numba" in sys.modules:
        with contextlib.suppress(ImportError):
            from numba.core.compiler_lock import global_compiler_lock  # loads numba

            global_compiler_lock.acquire()


def _rehearse(router: str, rehearsal: Future[None]) -> None:
    try:
        from .rehearsal import rehearse  # loads numba

        rehearse(router)
    except BaseException as error:
        rehearsal.set_exception(error)
    else:
        rehearsal.set_result(None)
