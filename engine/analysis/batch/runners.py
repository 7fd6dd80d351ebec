"""Runs many scenarios at once on this machine's threads."""

from __future__ import annotations

import threading
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import replace

import numpy as np

from ...compiled import POLL_SECONDS, available_cores
from ...core import Command, Progress, Status, free_memory
from ...model import Result
from ..scenarios import Plan, appraise
from .store import Finished

Keep = Callable[[str, Finished], None]

_BYTES_PER_LINK, _BYTES_PER_PAIR, _BYTES_PER_ALTERNATIVE = 1000, 150, 120
_KEPT_COLUMNS = (
    "from_node",
    "to_node",
    "road_id",
    "direction",
    "effect",
    "flow_base",
    "flow",
    "change",
)


def finish(base: Result, plan: Plan, progress: Progress | None = None) -> Finished:
    """Solve one scenario, and return what a batch keeps of it."""
    found = appraise(base, plan, progress)
    measures, difference = found.measures, found.difference
    figures = {
        "hours": measures["vehicle_hours"].scenario,
        "km": measures["vehicle_km"].scenario,
        "delay": measures["delay_hours"].scenario,
        "hours_diff": measures["vehicle_hours"].change,
        "km_diff": measures["vehicle_km"].change,
        "delay_diff": measures["delay_hours"].change,
        "harm": found.harm,
        "cut_off": found.cut_off,
        "connected": found.connected,
        "noise": found.noise.hours,
        "flow_noise": found.noise.flow,
        "converged": int(base.converged and found.result.converged),
        "gap": found.result.relative_gap,
        "iterations": found.result.iterations,
    }
    if plan.elasticity is not None:
        figures.update(induced=measures["trips"].change, benefit=measures["benefit_hours"].change)
    changed = difference.take(difference.columns["effect"] != "none")
    links = {name: changed.columns[name] for name in _KEPT_COLUMNS}
    links = {
        name: cells.astype(str) if cells.dtype == object else cells for name, cells in links.items()
    }
    if changed.geometry is not None:
        links["wkb"] = np.array(" ".join((line or b"").hex() for line in changed.geometry), bytes)
    return Finished(figures, links)


def _room_for(base: Result) -> int:
    """Return how many scenarios the free memory can hold at once; one is always tried."""
    classes = len(base.demand.classes)
    each = (
        _BYTES_PER_LINK * base.network.link_count * classes
        + _BYTES_PER_PAIR * base.demand.trips.size
    )
    each += 0 if base.splits is None else _BYTES_PER_ALTERNATIVE * base.splits.alternatives
    free = free_memory()
    return available_cores() if free is None else max(free // each, 1)


def on_threads(
    base: Result, plans: Mapping[str, Plan], keep: Keep, poll: Callable[[], None]
) -> None:
    """Call `keep` and `poll` on this thread. If either raises, the running scenarios stop."""
    cores = base.settings.threads or available_cores()
    at_once = min(cores, len(plans), _room_for(base))
    memory = max(base.settings.memory // at_once, 1)
    base = replace(base, settings=replace(base.settings, threads=cores // at_once, memory=memory))
    abandoned = threading.Event()

    def progress(_status: Status) -> Command | None:
        return Command.CANCEL if abandoned.is_set() else None

    pool = ThreadPoolExecutor(at_once, "wardrop-scenario")
    try:
        keys = {pool.submit(finish, base, plan, progress): key for key, plan in plans.items()}
        while keys:
            for future in wait(keys, POLL_SECONDS, FIRST_COMPLETED).done:
                keep(keys.pop(future), future.result())
            poll()
    finally:
        abandoned.set()
        pool.shutdown(wait=True, cancel_futures=True)
