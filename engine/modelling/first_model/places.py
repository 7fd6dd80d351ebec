"""The table of zones and gates, with the people and jobs in each."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import (
    Array,
    Floats,
    InputError,
    Monitor,
    Notes,
    Table,
    amount,
    as_identifiers,
    find_column,
    match,
    objects,
    tr,
)
from ...model import Job, Network, missing_crs
from ...network.geometry import roads_name
from ...network.zones import ZoneTable, add_zones, read_zones
from ..tables import marked, zone_values
from .gates import find_gates
from .land_use import activity, guess_population, street_lengths
from .rates import JOBS_PER_PERSON, PEOPLE_PER_HOUSEHOLD, RETAIL_SHARE, SERVICE_SHARE
from .zoning import Plane, gathered, make_zones, usual_zone_count

_NAMES = {
    "people": ("people", "population", "pop", "residents", "inhabitants", "einwohner", "poblacion"),
    "households": ("households", "hh", "hhs", "tothh", "dwellings", "haushalte", "hogares"),
    "jobs": ("jobs", "employment", "emp", "totemp", "employees", "arbeitsplaetze", "empleos"),
    "retail": ("retail", "retail_jobs", "ret"),
    "service": ("service", "service_jobs", "ser"),
}
_OF_GATES = ("gate", "entering", "leaving", "through")


def zone_table(job: Job, network: Network, notes: Notes) -> Table:
    """Return the zones in the roads' CRS, and then the gates, for a network that has neither."""
    settings = job.settings
    capacity = network.capacity / settings.capacity_factor
    own = (
        read_zones(job.tables["zones"], network, settings, notes) if "zones" in job.tables else None
    )
    values = {} if own is None else _stated(own.table, job, notes)
    shapes = np.zeros(0, object) if own is None else own.shapes
    if own is None or not {"people", "households"} & set(values):
        shapes = _guess(job, network, capacity, own, values, notes)
    _complete(values, settings.population, notes)
    columns = {"zone_id": np.arange(1, len(shapes) + 1) if own is None else own.ids, **values}
    if own is not None and (own.node >= 0).any():
        columns["node_id"] = np.append(network.node_ids.astype(object), "")[own.node]
    if own is not None and all(find_column(own.table, [name]) for name in _OF_GATES):
        columns.update({name: zone_values(own.table, name, "zones", Notes()) for name in _OF_GATES})
    else:
        columns.update({name: np.zeros(len(shapes)) for name in _OF_GATES})
        if settings.gate_factor:
            columns, shapes = _with_gates(job, network, capacity, own, columns, shapes)
    columns["gate"] = (columns["gate"] > 0).astype(np.int64)
    if "node_id" in columns:
        columns["node_id"] = as_identifiers(columns["node_id"])
    if own is not None and own.flagged:
        columns["is_centroid"] = np.ones(len(shapes), np.int64)
    geometry = None if shapely.is_missing(shapes).all() else shapely.to_wkb(shapes)
    return marked(Table("zones", columns, geometry, network.crs), True)


def _stated(zones: Table, job: Job, notes: Notes) -> dict[str, Floats]:
    values = {}
    for key, names in _NAMES.items():
        if text := getattr(job.settings, f"{key}_field") or find_column(zones, names):
            values[key] = zone_values(zones, text, f"{key}_field", notes)
    return {key: each for key, each in values.items() if each.any() or key in ("retail", "service")}


def _guess(
    job: Job,
    network: Network,
    capacity: Floats,
    own: ZoneTable | None,
    values: dict[str, Floats],
    notes: Notes,
) -> Array:
    """Add people, and jobs if there are none, to `values`. Return the zones' shapes."""
    streets = street_lengths(network, capacity)
    if not streets.any():
        message = tr(
            "{table} has no lines to make zones from. Give zones with their people or households.",
            table=roads_name(network),
        )
        raise InputError(message, "zones")
    if not network.ground.known:
        raise missing_crs(roads_name(network))
    population = job.settings.population or guess_population(streets, notes)
    found, plane = activity(job, network, streets, population, notes), Plane(network)
    if own is None:
        count = job.settings.zone_count or usual_zone_count(population, np.count_nonzero(streets))
        shapes = places = make_zones(plane, 2 * found.homes + found.jobs, count)
    else:
        shapes = own.shapes
        at_nodes = shapely.points(network.x[own.node], network.y[own.node])
        places = np.where(shapely.is_missing(shapes) & (own.node >= 0), at_nodes, shapes)
    homes, jobs = gathered(plane, places, *found)
    if not homes.any():
        raise InputError(tr("No street lies in any of the zones."), "zones")
    values["people"] = population * homes
    values.setdefault("jobs", JOBS_PER_PERSON * population * jobs)
    return shapes


def _complete(values: dict[str, Floats], population: float | None, notes: Notes) -> None:
    """Fill in what is not known from what is."""
    if "people" not in values:
        values["people"] = PEOPLE_PER_HOUSEHOLD * values["households"]
    factor = population / values["people"].sum() if population else 1.0
    if abs(factor - 1) > 1e-9:
        message = tr(
            "The zones hold {stated} people, and were scaled to the population of {population}.",
            stated=amount(values["people"].sum()),
            population=amount(population or 0),
        )
        notes.assume("scaled_population", 1, message)
        values.update({key: factor * each for key, each in values.items()})
    if "households" not in values:
        values["households"] = values["people"] / PEOPLE_PER_HOUSEHOLD
        message = tr(
            "A household was taken to be {count} people.", count=amount(PEOPLE_PER_HOUSEHOLD)
        )
        notes.assume("household_size", 1, message)
    if "jobs" not in values:
        values["jobs"] = JOBS_PER_PERSON * values["people"]
        notes.warn(tr("The zones state no jobs, so these were placed where the people live."))
    if not {"retail", "service"} <= set(values):
        message = tr(
            "Where not stated, a fifth of the jobs are in shops and two fifths in services."
        )
        notes.assume("kinds_of_jobs", 1, message)
    values.setdefault("retail", RETAIL_SHARE * values["jobs"])
    values.setdefault("service", SERVICE_SHARE * values["jobs"])
    for key in _NAMES:  # in a fixed order
        values[key] = values.pop(key)


def _with_gates(
    job: Job,
    network: Network,
    capacity: Floats,
    own: ZoneTable | None,
    columns: dict[str, Array],
    shapes: Array,
) -> tuple[dict[str, Array], Array]:
    taken = np.zeros(network.node_count, bool)
    if own is not None:
        zoned = add_zones(
            network, job.tables["zones"], job.settings, Monitor(job.progress, "network")
        )
        nodes = np.zeros(0, int) if zoned.zones is None else zoned.zones.node
        taken[nodes[nodes < network.node_count]] = True
    gates = find_gates(network, capacity, taken)
    count = len(gates.node)
    added = {
        "zone_id": _gate_ids(columns["zone_id"], network, gates.node),
        "node_id": network.node_ids[gates.node],
        "gate": np.ones(count),
        **gates._asdict(),
    }
    columns = {
        name: np.concatenate([cells, added.get(name, np.zeros(count))])
        for name, cells in columns.items()
    }
    if shapely.is_missing(shapes).all():
        places = np.full(count, None)
    elif (shapely.get_dimensions(shapes) == 2).any():
        places = Plane(network).discs(gates.node)
    else:
        places = shapely.points(network.x[gates.node], network.y[gates.node])
    return columns, np.concatenate([shapes, places])


def _gate_ids(ids: Array, network: Network, nodes: Array) -> Array:
    """A model's centroids keep their ids. Other gates are numbered from the next round number."""
    stated = network.node_ids[nodes]
    is_own = not network.crossable[nodes].any() and stated.dtype.kind == ids.dtype.kind
    if is_own and (match(stated, ids) < 0).all():
        return stated
    if ids.dtype != object:
        largest = int(np.abs(ids).max())
        return (
            (10 ** len(str(largest)) if largest < 10**17 else largest) + 1 + np.arange(len(nodes))
        )
    names = objects(f"gate {number}" for number in range(1, len(nodes) + len(ids) + 1))
    return names[match(names, ids) < 0][: len(nodes)]
