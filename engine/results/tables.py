"""A result as tables: the flows on roads and on connectors, and the problems found."""

from __future__ import annotations

import re
import unicodedata

import numpy as np

from ..core import Array, Crs, Floats, Notes, Table, objects
from ..formats import points
from ..model import Result

_CLASS_LETTERS = 6  # after "veh_", in the ten that a shapefile allows
_MINUTES_PER_HOUR = 60


def flow_table(result: Result) -> Table:
    """Return a row for each directed link of the roads, in input order."""
    network = result.network
    links = slice(network.road_link_count)
    time, length = _finite(result.time[links]), network.length[links]
    columns = {
        "from_node": network.node_labels(network.tail[links]),
        "to_node": network.node_labels(network.head[links]),
        "flow": result.flow[links],
        "road_id": network.road_ids,
        "direction": objects(["AB", "BA"])[network.backward[links].astype(int)],
        "capacity": np.where(network.closed[links], 0.0, _finite(network.capacity[links])),
        "vc_ratio": volume_over_capacity(result)[links],
        "free_time": _finite(network.free_time[links]),
        "time": np.where(network.closed[links], np.nan, time),
        "delay": np.where(network.closed[links], np.nan, link_delay(result)[links]),
        "length": length,
    }
    with np.errstate(divide="ignore", invalid="ignore"):
        columns["speed"] = _finite(_MINUTES_PER_HOUR * length / columns["time"])
    columns.update(_parts_of_flow(result, links))
    if network.preload.any():
        columns["preload"] = network.preload[links]
    if result.marginal_toll is not None:
        columns["mc_toll"] = result.marginal_toll[links]
    if (names := network.road_names()) is not None:
        columns["name"] = names[links]
    table = _drawn("flows", columns, result, links)
    table.hints["relative_gap"] = repr(float(result.relative_gap))  # a comparison's noise
    table.hints["capacity_factor"] = repr(float(result.settings.capacity_factor))  # the period
    return table


def connector_table(result: Result) -> Table:
    """Return a row for each direction of the connectors that we made."""
    network = result.network
    links = slice(network.road_link_count, None)
    tail, head = network.tail[links], network.head[links]
    columns = {
        "from_node": network.node_labels(tail),
        "to_node": network.node_labels(head),
        "flow": result.flow[links],
        "zone_id": network.node_labels(np.maximum(tail, head)),  # centroids are numbered last
        "direction": objects(["in", "out"])[(tail > head).astype(int)],
        "time": result.time[links],
        "length": network.length[links],
    }
    return _drawn("connectors", {**columns, **_parts_of_flow(result, links)}, result, links)


def problem_table(notes: Notes, crs: Crs | None) -> Table:
    """Return the problems as points, the errors first."""
    problems = sorted(notes.problems, key=lambda problem: problem.severity != "error")
    columns = {
        name: objects(getattr(problem, name) for problem in problems)
        for name in ("kind", "severity", "subject", "message")
    }
    x = np.array([problem.x for problem in problems], dtype=np.float64)
    y = np.array([problem.y for problem in problems], dtype=np.float64)
    return Table("problems", {**columns, "x": x, "y": y}, points(x, y), crs)


def volume_over_capacity(result: Result) -> Floats:
    """Return each link's load, the preload included; it is 0 where nothing congests."""
    network = result.network
    return np.where(network.closed, 0.0, (result.flow + network.preload) / network.capacity)


def link_delay(result: Result) -> Floats:
    """Return the minutes by which each link is slower than when it is empty."""
    with np.errstate(invalid="ignore"):
        return _finite(result.time - result.network.free_time)


def class_suffixes(result: Result) -> list[str]:
    """Return a different short name for each class, or none for a run without classes."""
    suffixes: list[str] = []
    for number, vehicle in enumerate(result.demand.classes, 1):
        if not vehicle.name:
            continue
        letters = unicodedata.normalize("NFKD", vehicle.name).encode("ascii", "ignore").decode()
        stem = re.sub("[^a-z0-9]+", "_", letters.lower()).strip("_")
        suffix = stem[:_CLASS_LETTERS].rstrip("_") or str(number)
        while suffix in suffixes:
            suffix = stem[: _CLASS_LETTERS - len(str(number))] + str(number)
            number += 1
        suffixes.append(suffix)
    return suffixes


def _parts_of_flow(result: Result, links: slice) -> dict[str, Array]:
    columns = {}
    if result.selected is not None:
        columns["sel_flow"] = result.selected.flow[links]
    for suffix, vehicle, flow in zip(
        class_suffixes(result), result.demand.classes, result.class_flow
    ):
        columns[f"veh_{suffix}"] = flow[links]
        columns[f"pcu_{suffix}"] = flow[links] * vehicle.car_units
    return columns


def _drawn(name: str, columns: dict[str, Array], result: Result, links: slice) -> Table:
    geometry = result.network.geometry
    return Table(name, columns, None if geometry is None else geometry[links], result.network.crs)


def _finite(values: Floats) -> Floats:
    return np.where(np.isfinite(values), values, np.nan)
