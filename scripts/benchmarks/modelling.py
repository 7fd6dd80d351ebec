"""Making demand: estimation against a base run, and distribution against its skims."""

from __future__ import annotations

from typing import Any

import numpy as np
from wardrop.engine import Table, read_table
from wardrop.engine.model import Job, Outcome
from wardrop.engine.tools import all_tools

from .common import DATA, THREADS, report, sized, timed

PROBLEM = sized("Philadelphia", "SiouxFalls")
COUNTS = sized(2000, 20)
ZONES = sized(5000, 10)
ERROR = 0.4


def run(name: str, tables: dict[str, Table], **settings: Any) -> tuple[float, Outcome]:
    tool = all_tools()[name]
    job = Job(tables, tool.settings(threads=THREADS, toll_factor=0.055, **settings))
    return timed(lambda: tool.run(job))


def estimation(roads: Table, random: np.random.Generator) -> None:
    true = read_table(DATA / "tntp" / PROBLEM, role="demand")
    flows = run("assign", {"roads": roads, "demand": true})[1].tables["output"]
    used = flows.take(random.choice(np.flatnonzero(flows.columns["flow"] > 1), COUNTS, False))
    counts = Table("counts", {key: used.columns[key] for key in ("from_node", "to_node", "flow")})
    origin, destination, trips = (true.columns[key] for key in ("origin", "destination", "trips"))
    by_end = random.normal(0, ERROR / 2, (2, max(origin.max(), destination.max()) + 1))
    error = random.normal(0, ERROR, len(trips)) + by_end[0, origin] + by_end[1, destination]
    wrong = trips * np.exp(error) * trips.sum() / (trips @ np.exp(error))
    prior = Table("prior", {**true.columns, "trips": wrong})
    base, _ = run("assign", {"roads": roads, "demand": prior})
    seconds, found = run("estimate", {"roads": roads, "demand": prior, "counts": counts})
    fit = found.summary["estimation"]
    shares = (fit["fitted"][when]["geh_under_5"] for when in ("before", "after"))
    detail = "{:.1f} s, {} rounds; GEH under 5 from {:.0f}% to {:.0f}%"
    work = f"estimate on {PROBLEM} with {COUNTS:,} counts, in base runs"
    report(work, seconds / base, at_most=10, detail=detail.format(seconds, fit["rounds"], *shares))


def distribution(roads: Table, random: np.random.Generator) -> None:
    tail, head = list(roads.columns.values())[:2]
    ids = np.sort(random.choice(np.intersect1d(tail, head), ZONES, False))
    ends = dict(zip(("productions", "attractions"), random.uniform(50, 500, (2, ZONES))))
    tables = {"roads": roads, "zones": Table("zones", {"zone_id": ids, **ends})}
    one = Table("one", {"origin": ids[:1], "destination": ids[1:2], "trips": np.ones(1)})
    # An assignment of one trip, whose skims are then the free-flow cost, time and distance.
    tool = all_tools()["assign"]
    job = Job({**tables, "demand": one}, tool.settings(threads=THREADS), frozenset({"skims"}))
    skims = timed(lambda: len(tool.run(job).tables))[0]
    seconds, _ = run("distribute", tables, decay=0.1)
    work = f"distribute on {ZONES:,} zones, against their skims"
    report(work, seconds / skims, at_most=2, detail=f"{seconds:.1f} s")


def main() -> None:
    roads = read_table(DATA / "tntp" / PROBLEM, role="roads")
    estimation(roads, np.random.default_rng(1))
    distribution(roads, np.random.default_rng(1))


if __name__ == "__main__":
    main()
