"""The exact method on the largest standard problems. Name problems to run only those.

It is set against bi-conjugate Frank-Wolfe and pytraf, and then the questions against its own run.
"""

from __future__ import annotations

import runpy
import subprocess
import sys
from functools import partial
from typing import Any

import numpy as np
from wardrop.engine import Result, Table, read_table
from wardrop.engine.equilibrium import warm_up
from wardrop.engine.model import Job, Outcome
from wardrop.engine.routing.hierarchy.library import forget_hierarchies
from wardrop.engine.tools import all_tools

from .common import DATA, THREADS, in_turns, report, sized, timed
from .peers import at_hand, run_peer
from .standard import FACTORS

PROBLEMS = sized(["BerlinCenter", "Austin", "Philadelphia"], ["SiouxFalls"])
GAP = 1e-10
TIMES_PYTRAF = 50
_PEER_START = 5  # seconds that the peer may need for its imports and to load the problem
RANKS = sized([30, 300], [3])  # of the links that are changed, by flow


def run(
    name: str, tables: dict[str, Table], base: Result | None = None, **settings: Any
) -> tuple[float, Outcome]:
    """Without a base, the network is built and ordered anew."""
    if base is None:
        forget_hierarchies()
    tool = all_tools()[name]
    job = Job(tables, tool.settings(threads=THREADS, **settings), base=base)
    return timed(partial(tool.run, job))


def against_pytraf(name: str, seconds: float, problem: Any) -> None:
    limit = 1.02 * TIMES_PYTRAF * seconds
    try:
        theirs = run_peer("pytraf", vars(problem), GAP, limit=limit + _PEER_START)[0]
        detail = f"{theirs:.3g} s"
    except subprocess.TimeoutExpired:
        theirs, detail = limit, f"stopped after {limit:.3g} s"
    report(f"{name}, times pytraf", theirs / seconds, at_least=TIMES_PYTRAF, detail=detail)


def questions(name: str, assign: Any) -> None:
    outcome = assign()[1]
    flows = outcome.tables["output"].columns
    roads = flows["road_id"][np.argsort(-flows["flow"] * (flows["free_time"] > 0))]
    asked: dict[str, tuple[str, dict[str, Any], float]] = {}
    for rank in RANKS:
        change = {"changed_roads": str(roads[rank - 1]), "action": "capacity", "factor": 0.5}
        asked[f"half the capacity on link {rank} by flow"] = "whatif", change, 1 / 3
    asked["closing the last of these"] = "whatif", {"changed_roads": change["changed_roads"]}, 1 / 3
    asked["select link on the busiest"] = "select_link", {"select_road": str(roads[0])}, 1 / 20
    rounds: dict[str, list[tuple[float, float]]] = {work: [] for work in asked}
    for _ in range(sized(3, 1)):
        whole, outcome = assign()
        for work, (tool, settings, _most) in asked.items():
            seconds = run(tool, {}, outcome.result, **settings)[0]
            rounds[work].append((seconds / whole, seconds))
    for work, times in rounds.items():
        ratio, seconds = sorted(times)[len(times) // 2]
        report(f"{name}, {work}", ratio, at_most=asked[work][2], detail=f"{seconds:.3g} s")


def measure(name: str, referee: dict[str, Any]) -> None:
    folder = DATA / "tntp" / name
    files = folder / f"{name}_net.tntp", next(folder.glob("*_trips.*"))
    toll, distance = FACTORS.get(name, (0.0, 0.0))
    tables = dict(zip(("roads", "demand"), map(read_table, files)))
    assign = partial(run, "assign", tables, toll_factor=toll, distance_factor=distance)
    ratio, exact, rough = in_turns(partial(assign, gap=GAP), partial(assign, method="bfw"), times=3)
    problem = referee["read_problem"](*files, toll, distance)
    flow, iterations = exact[1].tables["output"].columns["flow"], exact[1].figures["iterations"]
    gap, _, imbalance = referee["judge"](problem, flow)
    if abs(gap) > GAP or imbalance > 1e-9:
        raise SystemExit(f"{name}: the referee finds gap {gap:.3e}, imbalance {imbalance:.1e}")
    detail = f"{exact[0]:.3g} s, {iterations} iterations, gap {gap:.0e}; {rough[0]:.3g} s"
    report(f"{name} to {GAP:g}, against bfw to 1e-4", ratio, at_most=2, detail=detail)
    if name != "BerlinCenter":
        questions(name, assign)
    if at_hand("pytraf") and "--alone" not in sys.argv:
        against_pytraf(name, exact[0], problem)


def main() -> None:
    referee = runpy.run_path(str(DATA.parent / "tools" / "referee.py"))
    warm_up()
    for name in [name for name in PROBLEMS if name in sys.argv] or PROBLEMS:
        measure(name, referee)


if __name__ == "__main__":
    main()
