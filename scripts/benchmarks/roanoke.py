"""Roanoke from its zones' households and jobs and half of its counts, judged on the other half."""

from __future__ import annotations

from typing import Any

import numpy as np
from wardrop.engine import Table, read_table
from wardrop.engine.model import Job, Outcome
from wardrop.engine.tools import all_tools

from .common import DATA, THREADS, report, sized

SEED = 1
ROAD_CLASSES = (
    "class,capacity; interstate_principal_freeway,2000; minor_freeway,1800; "
    "principal_arterial,900; major_arterial,800; minor_arterial,700; major_collector,600; "
    "minor_collector,550; local,500; highspeed_ramp,1500; lowspeed_ramp,1000"
)
STUDY = {
    "directions": "one-way",
    "first_through_node": 1000,
    "speed_unit": "mph",
    "length_unit": "mi",
    "road_classes": ROAD_CLASSES,
    "default_capacity": 10_000,  # the connectors
    "capacity_factor": 10,
    "threads": THREADS,
}
ZONES = {"zone_id_field": "Z", "retail_field": "RET + HTRET", "service_field": "SER + OFF"}


def run(name: str, tables: dict[str, Table], **settings: Any) -> Outcome:
    tool = all_tools()[name]
    return tool.run(Job(tables, tool.settings(**STUDY, **settings)))


def inputs() -> dict[str, Table]:
    """Return the roads, the counts, and the zones and trips of a first model."""
    roads, zones, counts = (
        read_table(DATA / "roanoke" / f"{name}.csv") for name in ("link", "zones", "links_vol")
    )
    made = run("first_model", {"roads": roads, "zones": zones}, period="day", **ZONES).tables
    return {
        "roads": roads,
        "counts": counts,
        "zones": made["model_zones"],
        "demand": made["output"],
    }


def main() -> None:
    tables = inputs()
    settings = {"hold_out": 0.5, "seed": SEED, "hours": 24, "site_field": "link_id"}
    sites = run("estimate", tables, **settings, **sized({}, {"rounds": 1, "gap": 1e-2})).tables[
        "fit"
    ]
    held = sites.take(sites.columns["held_out"] > 0).columns
    agency = dict(zip(*(tables["counts"].columns[key] for key in ("link_id", "mpo_vol_total"))))
    theirs = np.array([float(agency[type(next(iter(agency)))(site)]) for site in held["site"]])
    ours, prior, agencys = (
        100 * np.sqrt(np.mean((flow - held["count"]) ** 2)) / held["count"].mean()
        for flow in (held["flow"], held["flow_prior"], theirs)
    )
    work = f"Roanoke, percent RMSE on {len(theirs)} held-out counts, against the agency's model"
    report(work, ours, at_most=round(agencys, 1), detail=f"{prior:.1f} before the estimation")


if __name__ == "__main__":
    main()
