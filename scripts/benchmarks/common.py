"""What all benchmarks share: the public data, a stopwatch, and a table of targets.

With WARDROP_TINY set, each runs in seconds on a tiny problem. That shows only that it still works.
"""

from __future__ import annotations

import os
import resource
import time
from collections.abc import Callable
from typing import Any, TypeVar

from .. import ROOT

DATA = ROOT.parent / "shared" / "data"
THREADS = 2
TINY = bool(os.environ.get("WARDROP_TINY"))

T = TypeVar("T")
Timed = TypeVar("Timed", bound=tuple[Any, ...])


def sized(full: T, tiny: T) -> T:
    """Return the size, count or problem for a measurement, or else that for a tiny run."""
    return tiny if TINY else full


def timed(work: Callable[[], T], repeats: int = 1) -> tuple[float, T]:
    """Return the shortest wall time in seconds, and the last value."""
    best = float("inf")
    for _ in range(repeats):
        start = time.perf_counter()
        value = work()
        best = min(best, time.perf_counter() - start)
    return best, value


def in_turns(
    work: Callable[[], Timed], other: Callable[[], Timed], *, times: int = 7
) -> tuple[float, Timed, Timed]:
    """Return the median ratio of two works' seconds, and the two runs that gave it.

    Each returns its seconds first. They take turns, because a machine's speed drifts.
    """
    rounds = [(work(), other()) for _ in range(sized(times, 1))]
    first, second = sorted(rounds, key=lambda runs: runs[0][0] / runs[1][0])[len(rounds) // 2]
    return first[0] / second[0], first, second


def peak_gib() -> float:
    """Return the most memory that this process has held (on Linux)."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def report(
    work: str, value: float, *, at_least: float = 0, at_most: float = 0, detail: str = ""
) -> None:
    """Print one row of a Markdown table: what was measured, its target, and whether it is met."""
    met = value >= at_least if at_least else value <= at_most
    target = f"at least {at_least:g}" if at_least else f"at most {at_most:g}"
    verdict = "met" if met else "MISSED"
    print(f"| {work} | {value:.3g} | {target} | {verdict} | {detail} |", flush=True)
