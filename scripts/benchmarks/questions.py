"""How long a planner waits for an answer on BerlinCenter, against the base run."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from wardrop.engine.compiled.warm import warm_up
from wardrop.engine.formats.read import read_table
from wardrop.engine.hierarchy.library import forget_hierarchies
from wardrop.engine.settings.analysis import SCHEME_GAP
from wardrop.engine.tools import all_tools
from wardrop.engine.tools.declare import Job, Outcome

from .common import DATA, THREADS, report, timed

FOLDER = DATA / "tntp" / "BerlinCenter"
FILES = {"roads": "BerlinCenter_net.tntp", "demand": "BerlinCenter_trips.tntp"}
RANKS = (1, 30, 300)  # of the links that are changed, by flow
REPEATS = 3


def run(name: str, base: Outcome | None = None, read: bool = True, **settings: Any) -> Outcome:
    """Run a tool from its files or, without `read`, on the base's own network and demand."""
    tool = all_tools()[name]
    tables = {key: read_table(FOLDER / file) for key, file in FILES.items() if read}
    earlier = base.result if base else None
    return tool.run(Job(tables, tool.settings(threads=THREADS, **settings), base=earlier))


def first_run(name: str, **settings: Any) -> Outcome:
    forget_hierarchies()
    return run(name, **settings)


def busy_roads(base: Outcome) -> list[str]:
    """Return the ids of the links of these ranks, leaving out the zones' connectors."""
    flows = base.tables["output"].columns
    order = np.argsort(-flows["flow"] * (flows["free_time"] > 0))
    return [str(flows["road_id"][order[rank - 1]]) for rank in RANKS]


def what_if(work: str, road: str, base: Outcome, base_seconds: float, read: bool = False) -> None:
    change = {"changed_roads": road, "action": "capacity", "factor": 0.5}
    seconds, outcome = timed(partial(run, "whatif", base, read, **change), REPEATS)
    detail = (
        f"{seconds:.2f} s and {outcome.summary['iterations']} iterations against "
        f"{base_seconds:.2f} s and {base.summary['iterations']}"
    )
    report(work, seconds / base_seconds, at_most=1, detail=detail)


def main() -> None:
    warm_up()
    base_seconds, base = timed(partial(first_run, "assign", gap=SCHEME_GAP), REPEATS)
    usual_seconds, usual = timed(partial(first_run, "assign"), REPEATS)
    roads = busy_roads(base)
    for rank, road in zip(RANKS, roads):
        work = f"Half the capacity on the link ranked {rank}, over the base run, both to 1e-5"
        what_if(work, road, base, base_seconds)
    work = "The link ranked 1, with the input read and built again"
    what_if(work, roads[0], base, base_seconds, read=True)
    work = "The link ranked 1, over a base run to 1e-4 that must first be tightened"
    what_if(work, roads[0], usual, usual_seconds)
    select = partial(first_run, "select_link", select_road=roads[0], gap=SCHEME_GAP)
    seconds, selected = timed(select, REPEATS)
    solving = selected.summary["seconds"]["solve"] / base.summary["seconds"]["solve"]
    report(
        "Select link on the busiest link, over a plain run, both to 1e-5",
        seconds / base_seconds,
        at_most=2,
        detail=f"{seconds:.2f} s against {base_seconds:.2f} s; solving alone: {solving:.2f}",
    )


if __name__ == "__main__":
    main()
