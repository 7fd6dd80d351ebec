"""The travel time from one place to all others, or from all others to it."""

from __future__ import annotations

import numpy as np

from ...core import Floats, InputError, Table, amount, listed, tr
from ...equilibrium import cheapest_paths
from ...formats import points
from ...model import Demand, Job, Network, Outcome, Result, VehicleClass, zone_labels
from ...network.geometry import snap_points
from ...results import flow_table, qualified, summarise
from ...settings import ReachSettings
from ..base import base_result, study_of
from ..choose import all_zones, split_place, zone_nodes
from ..compare import LABELS

_FAR = 0.97  # the share of links that are nearer


def reach(job: Job) -> Outcome:
    study = study_of(job)
    node, heading = _start(study.network, job.settings)
    vehicle = _vehicle(study.demand, job.settings.vehicle_class)
    result = base_result(job, study)
    network = result.network
    ends = [
        np.full(network.node_count, node, np.int32),
        np.arange(network.node_count, dtype=np.int32),
    ]
    origin, destination = ends[::-1] if job.settings.towards else ends
    congested, free = (
        cheapest_paths(network, origin, destination, time, result.settings, vehicle, job.progress)
        for time in (result.time, network.free_time)
    )
    measures = np.array([congested.time, free.time, congested.distance])
    measures[np.isinf(measures)] = np.nan
    links = _link_table(result, measures, vehicle)
    zones = _zone_table(result, measures)
    _share_scale(links, zones)
    sentences = [f"{heading} {_findings(links.columns['minutes'])}"]
    if len(result.demand.classes) > 1:
        sentences.append(tr("The times are those of the class “{name}”.", name=vehicle.name))
    return Outcome(
        {"output": links, "zone_times": zones},
        {"converged": result.converged},
        qualified(sentences, result),
        summarise(result, job.read_seconds),
        result.notes,
        result.converged,
        result,
    )


def _start(network: Network, settings: ReachSettings) -> tuple[int, str]:
    if bool(settings.zone.strip()) == bool(settings.place.strip()):
        raise InputError(tr("Give either a place or a zone to measure the time from."), "place")
    if settings.zone.strip():
        zone = settings.zone.strip()
        return int(zone_nodes(network, [zone])[0]), tr("The place is zone {zone}.", zone=zone)
    nodes, metres = snap_points(network, *split_place(settings.place, network))
    if nodes[0] < 0:
        raise InputError(tr("The place is not on the roads' map."), "place")
    text = tr("The place is node {node}, {metres} m from the point that was given.")
    return int(nodes[0]), text.format(node=network.node_labels(nodes)[0], metres=amount(metres[0]))


def _vehicle(demand: Demand, name: str) -> VehicleClass:
    for vehicle in demand.classes:
        if name.strip().casefold() in ("", vehicle.name.casefold()):
            return vehicle
    message = tr(
        "There is no vehicle class “{name}”. The classes are: {names}.",
        name=name,
        names=listed(vehicle.name or "–" for vehicle in demand.classes),
    )
    raise InputError(message, "vehicle_class")


def _columns(measures: Floats) -> dict[str, Floats]:
    minutes, free, distance = measures
    return {"minutes": minutes, "free_mins": free, "delay": minutes - free, "distance": distance}


def _link_table(result: Result, measures: Floats, vehicle: VehicleClass) -> Table:
    """A link takes the values of its further end, so that its two directions agree."""
    network, flows = result.network, flow_table(result)
    links = slice(network.road_link_count)
    tail, head = measures[:, network.tail[links]], measures[:, network.head[links]]
    further = np.where((tail[0] > head[0]) | np.isnan(tail[0]), tail, head)
    further[:, network.closed[links]] = np.nan
    if vehicle.barred is not None:
        further[:, vehicle.barred[links]] = np.nan
    labels = {name: flows.columns[name] for name in LABELS}
    return Table("reach", {**labels, **_columns(further)}, flows.geometry, flows.crs)


def _zone_table(result: Result, measures: Floats) -> Table:
    network = result.network
    zones = all_zones(network, result.demand)
    columns = {"zone_id": zone_labels(network, zones), **_columns(measures[:, zones])}
    return Table("zone_times", columns, points(network.x[zones], network.y[zones]), network.crs)


def _share_scale(links: Table, zones: Table) -> None:
    """State one far time in both tables, so that a colour means the same on roads and zones."""
    minutes = links.columns["minutes"]
    if (minutes > 0).any():
        far = np.quantile(minutes[minutes > 0], _FAR, method="inverted_cdf")
        links.hints["far_minutes"] = zones.hints["far_minutes"] = str(far)


def _findings(minutes: Floats) -> str:
    reached = minutes[~np.isnan(minutes)]
    if not len(reached):
        return tr("No road can be reached.")
    return tr(
        "Half of the links are within {median} minutes, and the furthest is {most} minutes away. "
        "Links with no route: {count}.",
        median=amount(float(np.median(reached))),
        most=amount(reached.max()),
        count=amount(len(minutes) - len(reached)),
    )
