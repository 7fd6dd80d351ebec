"""Cost, time, distance and toll between all zones."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core import (
    MAX_MATRIX_ZONES,
    Array,
    Floats,
    InputError,
    Longs,
    Progress,
    Table,
    amount,
    objects,
    require_memory,
    tr,
)
from ...equilibrium import Paths, cheapest_paths
from ...formats import Scratch, write_table, writing
from ...model import Job, Outcome, Result, zone_labels
from ...results import qualified, summarise
from ..base import base_result, study_of
from ..choose import all_zones

_CONGESTED = ("cost", "time", "distance", "toll")
_FREE = ("free_cost", "free_time", "free_dist", "free_toll")
_BYTES_PER_PAIR = 200


def skims(job: Job) -> Outcome:
    study = study_of(job)
    _require_room(all_zones(study.network, study.demand), len(study.demand.classes))
    result = base_result(job, study)
    table = skim_table(result, job.progress, full=True)
    zones = len(all_zones(result.network, result.demand))
    sentences = [tr("Zones in the skims: {count}.", count=amount(zones))]
    if missing := int(np.isnan(table.columns["cost"]).sum()):
        sentences.append(tr("Pairs with no route are left empty: {count}.", count=amount(missing)))
    return Outcome(
        {"output": table},
        {"zone_count": zones, "converged": result.converged},
        qualified(sentences, result),
        summarise(result, job.read_seconds),
        result.notes,
        result.converged,
        result,
        files={"omx": _as_omx(table)} if "omx" in job.wanted else {},
    )


def skim_table(result: Result, progress: Progress | None = None, *, full: bool = False) -> Table:
    """Return cost, time and distance for each class and pair of zones; NaN if there is no route.

    `full` adds the toll, and all four on the empty network.
    """
    network, classes = result.network, result.demand.classes
    zones = all_zones(network, result.demand)
    _require_room(zones, len(classes))
    size, labels = len(zones), zone_labels(network, zones)
    ends = np.repeat(zones, size).astype(np.int32), np.tile(zones, size).astype(np.int32)

    def measured(names: tuple[str, ...], time: Floats) -> dict[str, Array]:
        paths = [
            cheapest_paths(network, *ends, time, result.settings, vehicle, progress)
            for vehicle in classes
        ]
        return {name: _joined(paths, position) for position, name in enumerate(names)}

    columns = {
        "origin": np.tile(np.repeat(labels, size), len(classes)),
        "destination": np.tile(labels, size * len(classes)),
        **measured(_CONGESTED if full else _CONGESTED[:3], result.time),
        **(measured(_FREE, network.free_time) if full else {}),
    }
    if classes[0].name:
        columns["class"] = np.repeat(objects(vehicle.name for vehicle in classes), size**2)
    return Table("skims", columns)


def _joined(paths: list[Paths], position: int) -> Floats:
    values = np.concatenate([each[position] for each in paths])
    values[np.isinf(values)] = np.nan
    return values


def _require_room(zones: Longs, classes: int) -> None:
    if len(zones) > MAX_MATRIX_ZONES:
        message = tr(
            "Skims are limited to {limit} zones, and the trips have {count} different ends. "
            "Group them into zones.",
            limit=amount(MAX_MATRIX_ZONES),
            count=amount(len(zones)),
        )
        raise InputError(message, "zones")
    require_memory(_BYTES_PER_PAIR * len(zones) ** 2 * classes, tr("Skims"))


def _as_omx(table: Table) -> bytes:
    with writing(Path("skims.omx")), Scratch() as scratch:
        path = scratch.path / "skims.omx"
        write_table(table, path)
        return path.read_bytes()
