"""Checks classes against AequilibraE and turns against pytraf: `python -m scripts.compare_peers`.

Wardrop gets tables, as from a user. The peers get arrays that the referee read by itself.
"""

from __future__ import annotations

import runpy
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from wardrop.engine import Table, read_table
from wardrop.engine.core.arrays import Array
from wardrop.engine.core.values import objects
from wardrop.engine.model.job import Job
from wardrop.engine.tools.assign import TOOL

from .benchmarks.common import DATA, THREADS, report
from .benchmarks.peers import run_peer

# Anaheim's quiet streets hardly slow down, so their flows settle only at a very small gap.
GAPS = {"AequilibraE": 1e-7, "pytraf": 1e-10}
TOLERANCE = 0.5  # per cent of the mean flow

CLASSES = ("car", "motorcycle", "trucks")
CAR_UNITS = np.array([1.0, 0.5, 2.5])
VALUE_OF_TIME = np.array([20.0, 12.0, 45.0])  # for an hour
TOLL_SHARE = np.array([1.0, 0.5, 3.0])
DEMAND_SHARE = np.array([0.7, 0.2, 0.1])  # where the data has no classes


def compare_classes(name: str, matrices: Path | None, barred_share: float) -> bool:
    """Toll a fifth of the streets, and bar some to lorries."""
    roads, demand, problem = _read(name)
    rng, streets = np.random.default_rng(1), _streets(problem)
    toll = np.outer(TOLL_SHARE, streets * (rng.random(len(streets)) < 0.2) * 0.5)
    barred = np.zeros(toll.shape, dtype=bool)
    barred[2] = streets & (rng.random(len(streets)) < barred_share) & _has_choice(problem)
    added = {f"toll_{vehicle}": row for vehicle, row in zip(CLASSES, toll)}
    roads = replace(roads, columns={**roads.columns, **added, "no_hgv": barred[2].astype(int)})
    columns = {
        "name": objects(CLASSES),
        "car_units": CAR_UNITS,
        "value_of_time": VALUE_OF_TIME,
        "toll_field": objects(added),
        "barred": objects(["", "", "no_hgv"]),
    }
    if matrices is None:
        trips = np.zeros((problem["zones"],) * 2)
        trips[problem["origin"], problem["destination"]] = problem["trips"]
        class_trips = np.multiply.outer(DEMAND_SHARE, trips)
        columns.update(demand=objects(["trips"] * 3), factor=DEMAND_SHARE)
    else:
        demand, class_trips = read_table(matrices), _matrices(matrices)
    problem.update(class_trips=class_trips, class_toll=toll, class_barred=barred)
    problem.update(car_units=CAR_UNITS, value_of_time=VALUE_OF_TIME)
    tables = {"roads": roads, "demand": demand, "classes": Table("classes", columns)}
    work = f"{name}, three classes, {np.count_nonzero(toll[0])} tolls, {barred.sum()} barred links"
    return _compare(work, tables, {}, "AequilibraE", problem)


def compare_turns(u_turns: str) -> bool:
    """Ban a twentieth of the turns between streets, and delay a fifth by up to a minute."""
    roads, demand, problem = _read("Anaheim")
    tail, head, streets = problem["tail"], problem["head"], _streets(problem)
    onward = (head[:, None] == tail) & (tail[:, None] != head) & streets[:, None] & streets
    first, second = np.nonzero(onward)
    rng = np.random.default_rng(1)
    draw = rng.random(len(first))
    penalty = np.where((draw < 0.05) & _has_choice(problem)[second], np.inf, rng.random(len(draw)))
    first, second, penalty = first[draw < 0.25], second[draw < 0.25], penalty[draw < 0.25]
    columns = {
        "from_node": tail[first] + 1,
        "via_node": head[first] + 1,
        "to_node": head[second] + 1,
        "penalty": objects("ban" if value == np.inf else value for value in penalty.tolist()),
    }
    problem.update(from_link=first, to_link=second, penalty=penalty, u_turns=u_turns == "allowed")
    tables = {"roads": roads, "demand": demand, "turns": Table("turns", columns)}
    bans = np.isinf(penalty).sum()
    work = f"Anaheim, {bans} bans, {len(penalty) - bans} penalties, U-turns {u_turns}"
    return _compare(work, tables, {"u_turns": u_turns}, "pytraf", problem)


def _compare(
    work: str, tables: dict[str, Table], options: dict[str, str], peer: str, problem: dict[str, Any]
) -> bool:
    settings = TOOL.settings(gap=GAPS[peer], max_iterations=20_000, threads=THREADS, **options)
    outcome = TOOL.run(Job(tables, settings))
    answer = run_peer(peer, problem, GAPS[peer], Path(__file__).with_name("peer_models.py"))[1]
    ours, theirs, their_gap = outcome.tables["output"].columns["flow"], answer[:-1], answer[-1]
    difference = 100 * np.abs(ours - theirs) / theirs.mean()
    detail = (
        f"mean {difference.mean():.2g}%; our gap {outcome.figures['relative_gap']:.1e}, the "
        f"peer's {their_gap:.1e}; {outcome.figures['unassigned_trips']:g} trips unassigned"
    )
    title = f"{work}: largest difference from {peer}, % of mean flow"
    report(title, difference.max(), at_most=TOLERANCE, detail=detail)
    return bool(difference.max() <= TOLERANCE)


def _read(name: str) -> tuple[Table, Table, dict[str, Any]]:
    files = [DATA / "tntp" / name / f"{name}_{part}.tntp" for part in ("net", "trips")]
    referee = runpy.run_path(str(DATA.parent / "tools" / "referee.py"))
    problem = dict(vars(referee["read_problem"](*files, 0.0, 0.0)))
    return read_table(files[0]), read_table(files[1]), problem


def _matrices(path: Path) -> Array:
    """Read with GDAL directly, so that the peer does not depend on our reader."""
    from osgeo import gdal

    file = gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER)
    group = file.GetRootGroup().OpenGroup("data")
    return np.array([group.OpenMDArray(name).ReadAsArray() for name in CLASSES])


def _streets(problem: dict[str, Any]) -> Array:
    return np.minimum(problem["tail"], problem["head"]) >= problem["first_through"]


def _has_choice(problem: dict[str, Any]) -> Array:
    """Return links that have neighbours at both ends, so that closing one cuts nobody off."""
    tail, head = problem["tail"], problem["head"]
    return (np.bincount(tail)[tail] > 2) & (np.bincount(head)[head] > 2)


def main() -> int:
    met = [
        compare_classes("SiouxFalls", DATA / "sioux-falls-gis" / "demand_mc.omx", 0.15),
        compare_classes("Anaheim", None, 0.05),
        compare_turns("allowed"),
        compare_turns("banned"),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    raise SystemExit(main())
