"""Runs many scenarios on the workers of a Dask cluster, each of which has Wardrop installed."""

from __future__ import annotations

import copy
import functools
import logging
import time
import warnings
from collections.abc import Callable, Mapping
from concurrent.futures import CancelledError
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...compiled import POLL_SECONDS
from ...core import InputError, tr
from ...model import Result
from ..scenarios import Plan
from .runners import Keep, finish
from .store import fingerprint

_CONNECT_SECONDS = 15
_UNSTAFFED_SECONDS = 300  # time enough for a cluster that starts its workers on demand


def connect(address: str) -> Any:
    """Return a client of the scheduler, or raise InputError."""
    try:
        from distributed import Client  # loads distributed
        from distributed.comm import get_address_host_port  # loads distributed
    except ImportError:
        message = tr("A scheduler needs the package “distributed”: install wardrop[dask].")
        raise InputError(message, "scheduler") from None
    for handler in logging.getLogger("distributed").handlers:
        handler.setLevel(logging.CRITICAL)  # we report a failure ourselves, without a traceback
    try:
        # A client with a malformed address is left half made, and hangs when Python exits.
        get_address_host_port(address)
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError, NotImplementedError) as error:
        message = tr("No scheduler answers at {address}: {reason}", address=address, reason=error)
        raise InputError(message, "scheduler") from None


def on_cluster(
    client: Any, base: Result, plans: Mapping[str, Plan], keep: Keep, poll: Callable[[], None]
) -> None:
    """Like `on_threads`. Dask runs again on another worker whatever a lost one was doing."""
    import distributed  # loads distributed

    # Each of a worker's threads takes a scenario of its own.
    light = replace(base.network, roads=None)
    demand, settings = replace(base.demand, rows=None), replace(base.settings, threads=1)
    base = replace(base, network=light, demand=demand, settings=settings)
    with warnings.catch_warnings():
        # Unlike data that is scattered, a task's argument survives the loss of a worker.
        warnings.filterwarnings("ignore", "Sending large graph")
        shared = client.submit(copy.copy, _Parcel(base), pure=False)
    keys = {
        client.submit(_finish_remotely, shared, _Parcel(plan), engine_version(), pure=False): key
        for key, plan in plans.items()
    }
    staffed = time.monotonic()
    try:
        while keys:
            for future in [future for future in keys if future.done()]:
                keep(keys.pop(future), future.result().content)
            if client.status != "running":
                raise OSError(tr("The connection to the scheduler was lost."))
            if client.nthreads():
                staffed = time.monotonic()
            elif time.monotonic() - staffed > _UNSTAFFED_SECONDS:
                raise OSError(tr("The scheduler has no workers."))
            time.sleep(POLL_SECONDS)
            poll()
    except (OSError, ImportError, RuntimeError, CancelledError, distributed.KilledWorker) as error:
        message = tr(
            "The cluster failed. Its scheduler and workers all need Wardrop installed. The "
            "scenarios that ended are saved, so run the same command to go on. Cause: {reason}",
            reason=str(error) or type(error).__name__,
        )
        raise InputError(message, "scheduler") from None


@functools.cache
def engine_version() -> str:
    """Return a hash of the engine's sources, since another version may give other numbers."""
    paths = sorted(Path(__file__).parents[2].rglob("*.py"), key=Path.as_posix)
    return fingerprint(*(path.read_bytes().replace(b"\r\n", b"\n") for path in paths))


class _Parcel:
    """Dask takes apart the tuples and data classes that it is given, but not this."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _finish_remotely(base: _Parcel, plan: _Parcel, version: str) -> _Parcel:
    if version != engine_version():
        raise InputError(tr("A worker has another version of Wardrop. Install the same on all."))
    return _Parcel(finish(base.content, plan.content))
