"""Where people live and work, judged by the streets and by buildings and land use."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...analysis import in_crs
from ...core import Array, Flags, Floats, Notes, Table, amount, tr
from ...model import Job, Network
from ...network.geometry import NodeFinder, connectable, read_shapes
from ...sources import read_table
from ...sources.osm import land_use, polygon_layer

_LOCAL_CAPACITY = 650.0  # vehicles an hour
_LONGEST_BLOCK = 0.3  # km; a longer link runs through open country
_MAIN_ROAD_WEIGHT = 0.15
_PEOPLE_PER_KM = 150.0  # of streets, weighed as above
_FARTHEST = 1000.0  # metres from a road
_LARGEST_PIECE = 10_000.0  # square metres of land that go to one node
_ENOUGH_ROOF, _ENOUGH_LAND = 25.0, 100.0  # square metres a person, where the map is complete
_JOBS_AMONG_HOMES = 0.4


class Activity(NamedTuple):
    """Each node's share of the homes and of the jobs."""

    homes: Floats
    jobs: Floats


def street_lengths(network: Network, capacity: Floats) -> Floats:
    """Return the kilometres of built-up street at each node; `capacity` is for an hour."""
    links = np.flatnonzero((network.row >= 0) & ~network.closed)
    local = capacity[links] <= _LOCAL_CAPACITY
    weight = np.where(local, 1.0, _MAIN_ROAD_WEIGHT if local.mean() > 0.1 else 1.0)
    km = weight * np.minimum(np.nan_to_num(network.length[links], nan=0.1), _LONGEST_BLOCK) / 4
    at = sum(
        np.bincount(end[links], km, network.node_count) for end in (network.tail, network.head)
    )
    return np.where(connectable(network), at, 0.0)


def guess_population(streets: Floats, notes: Notes) -> float:
    population = float(f"{_PEOPLE_PER_KM * streets.sum():.2g}")
    message = tr(
        "The population was guessed from the length of the streets: {count}. It may be several "
        "times too high or too low, so give the true one.",
        count=amount(population),
    )
    notes.assume("guessed_population", 1, message)
    notes.warn(message)
    return population


def activity(job: Job, network: Network, streets: Floats, people: float, notes: Notes) -> Activity:
    """Streets are mapped everywhere and buildings are not, so the polygons get half the say."""
    homes, sources = streets / streets.sum(), [tr("local streets")]
    work = np.zeros(network.node_count)
    if (table := _polygons(job)) is not None:
        table = in_crs(table, network.crs, notes)
        areas = _Areas(table, network, streets > 0)
        roofs, land, workplaces, work_land = map(areas.at_nodes, land_use(table))
        if roofs.sum() >= _ENOUGH_ROOF * people:
            homes, sources = (homes + roofs / roofs.sum()) / 2, [*sources, tr("buildings")]
        elif land.sum() >= _ENOUGH_LAND * people:
            homes, sources = (homes + land / land.sum()) / 2, [*sources, tr("residential land")]
        work = workplaces + work_land
    # One mapped shop must not get a town's jobs: each job needs about 100 weighted square metres.
    mapped = min(1 - _JOBS_AMONG_HOMES, work.sum() / (50 * people))
    if mapped:
        sources.append(tr("workplaces"))
    message = tr("People and jobs were placed by: {sources}.", sources=", ".join(sources))
    notes.assume("placed_activity", 1, message)
    return Activity(homes, (1 - mapped) * homes + mapped * work / (work.sum() or 1))


def _polygons(job: Job) -> Table | None:
    table = job.tables.get("land_use", job.tables["roads"])
    if layer := polygon_layer(table):
        return read_table(table.path or "", layer=layer, progress=job.progress)
    return job.tables.get("land_use")


class _Areas:
    """The polygons' areas, gathered at the nearest nodes."""

    def __init__(self, table: Table, network: Network, among: Flags) -> None:
        self._network = network
        self._shapes, self._finder = read_shapes(table), NodeFinder(network, among)
        middle = np.nanmedian([network.x], axis=1), np.nanmedian([network.y], axis=1)
        self._square_metres = float(np.prod(network.ground.least_scale(*middle)))

    def at_nodes(self, weight: Floats) -> Floats:
        area = np.nan_to_num(shapely.area(self._shapes)) * self._square_metres
        rows = np.flatnonzero(weight * area > 0)
        row, x, y = _spread(self._shapes[rows], area[rows])
        share = (weight * area)[rows][row] / np.bincount(row)[row]
        node, metres = (each[:, 0] for each in self._finder.nearest(x, y))
        near = metres <= _FARTHEST
        return np.bincount(node[near], share[near], self._network.node_count).astype(np.float64)


def _spread(shapes: Array, area: Floats) -> tuple[Array, Floats, Floats]:
    """Return points that cover the shapes evenly, each with its shape's position."""
    extra = np.minimum(area // _LARGEST_PIECE, 2000).astype(np.int64)
    row = np.repeat(np.arange(len(shapes)), 2 * extra)
    west, south, east, north = shapely.bounds(shapes).reshape(-1, 4)[row].T
    across, up = np.random.default_rng(1).random((2, len(row)))
    x, y = west + across * (east - west), south + up * (north - south)
    inside = shapely.contains_xy(shapes[row], x, y)
    middle = shapely.centroid(shapes)
    return (
        np.append(np.arange(len(shapes)), row[inside]),
        np.append(shapely.get_x(middle), x[inside]),
        np.append(shapely.get_y(middle), y[inside]),
    )
