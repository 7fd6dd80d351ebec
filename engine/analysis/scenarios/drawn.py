"""The roads that were drawn into a scenario, as a table that says all about them itself."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...core import Array, Notes, Table, objects, precise, tr
from ...model import Network
from ...settings import DELAY_FUNCTIONS, RoadSettings, Settings
from ..base import Study
from ..nearby import LineFinder
from .joins import SAME_PLACE
from .scenario import DrawnRoad

_SHARED_WITH_THE_STUDY = ("capacity_factor", "coordinate_unit")


def drawn_table(roads: Sequence[DrawnRoad], network: Network) -> Table:
    """Return a row for each stretch between the vertices that lie on another road."""
    lines = np.array([shapely.linestrings(road.points) for road in roads], dtype=object)
    stretches = [
        (number, points)
        for number, road in enumerate(roads)
        for points in _stretches(np.array(road.points), np.delete(lines, number), network)
    ]
    numbers = np.array([number for number, _ in stretches], dtype=np.int64)
    of_row = [roads[number] for number in numbers]
    columns = {
        "name": objects([road.name for road in of_row]),
        "oneway": objects(["yes" if road.one_way else "no" for road in of_row]),
        "capacity": np.array([road.capacity for road in of_row], dtype=np.float64),
        "speed": np.array([road.speed for road in of_row], dtype=np.float64),
    }
    if any(road.delay for road in roads):
        columns["delay_function"] = objects([road.delay or None for road in of_row])
    for name in ("alpha", "beta"):
        values = np.array([getattr(road, name) for road in of_row], dtype=np.float64)
        if not np.isnan(values).all():
            columns[name] = values
    pieces = objects([shapely.linestrings(points) for _, points in stretches])
    if any(road.toll for road in roads):
        share = shapely.length(pieces) / shapely.length(lines)[numbers]
        columns["toll"] = share * [road.toll for road in of_row]
    geometry = shapely.to_wkb(pieces)
    return Table(tr("Drawn roads"), columns, geometry, network.crs, numbers + 1)


def drawn_settings(settings: Settings) -> Settings:
    """Forget how the study's own roads are read: their units would change the drawn values."""
    plain = {
        each.name: each.default
        for each in RoadSettings.declared()
        if each.name not in _SHARED_WITH_THE_STUDY
    }
    return replace(settings, **{**plain, "speed_unit": "km/h", "first_through_node": 0})


def with_delay_function(road: DrawnRoad, study: Study, notes: Notes) -> DrawnRoad:
    """Give a road without a curve of its own the commonest among the tenth that are most like it.

    Beside roads with steeper curves, the general one would make it look too good.
    """
    network = study.network
    links = np.flatnonzero(
        (network.row >= 0) & np.isfinite(network.capacity) & (network.alpha != 0)
    )
    if road.delay or road.alpha is not None or road.beta is not None or not len(links):
        return road
    capacity = road.capacity * study.settings.capacity_factor
    with np.errstate(all="ignore"):
        speed = 60 * network.length[links] / network.free_time[links]
        ratios = np.log([network.capacity[links] / capacity, speed / road.speed])
    apart = np.where(np.isfinite(ratios), np.abs(ratios), 0).sum(axis=0).round(6)
    alike = links[apart <= np.quantile(apart, 0.1)]
    values = np.column_stack([network.delay[alike], network.alpha[alike], network.beta[alike]])
    curves, count = np.unique(np.nan_to_num(values, nan=-1), axis=0, return_counts=True)
    commonest = curves[count == count.max()]
    code, alpha, beta = (None if v < 0 else float(v) for v in commonest[len(commonest) // 2])
    if (code, alpha, beta) == (None, None, None):
        return road
    delay = "" if code is None else list(DELAY_FUNCTIONS)[int(code)]
    parts = [tr(DELAY_FUNCTIONS[delay or study.settings.delay])]
    parts += [f"{name} = {precise(v)}" for name, v in (("α", alpha), ("β", beta)) if v is not None]
    message = tr(
        "“{name}” has the delay function of the roads that are most like it in capacity and "
        "speed: {function}.",
        name=road.name,
        function=", ".join(parts),
    )
    notes.assume("drawn_delay", 1, message)
    return replace(road, delay=delay, alpha=alpha, beta=beta)


def _stretches(points: Array, others: Array, network: Network) -> list[Array]:
    if network.geometry is not None:
        others = np.append(others, shapely.from_wkb(network.geometry[network.row >= 0]))
    if len(points) < 3 or shapely.is_missing(others).all():
        return [points]
    near = LineFinder(others, network.ground).within(shapely.points(points[1:-1]), SAME_PLACE)
    ends = [0, *(np.unique(near.point) + 1).tolist(), len(points) - 1]
    return [points[start : end + 1] for start, end in zip(ends, ends[1:])]
