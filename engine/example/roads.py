"""Cuts the town's roads into two-way links between numbered junctions."""

from __future__ import annotations

import numpy as np
import shapely
from numpy.random import RandomState
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..core import Array, Flags, Longs
from .plan import Road

# Capacity in vehicles an hour each way, speed in km/h, and BPR's alpha, which in town is far above
# the usual 0.15 because it stands for the junctions too.
KINDS = {
    "ring road": (2000, 85, 0.4),
    "main road": (1400, 42, 1.2),
    "old town road": (900, 38, 0.5),
    "secondary road": (1000, 40, 1.2),
    "collector": (700, 32, 1.2),
    "street": (400, 22, 1.2),
}
BRIDGES = ("West Viaduct", "Abbey Bridge", "Old Bridge", "Corn Bridge", "East Viaduct")
OLD_TOWN_RADIUS = 520.0
SHORTEST_LINK = 28.0  # junctions that are closer along a road become one
UNBUILT_SHARE = 0.16  # of residential links, which leaves T-junctions and closes


def road_links(
    roads: list[Road], water: shapely.Geometry, chance: RandomState
) -> tuple[dict[str, Array], Array]:
    """Return the columns and the lines of the road layer."""
    lines, road = _cut(roads)
    kind = np.array([each.kind for each in roads], dtype=object)[road]
    name = np.array([each.name for each in roads], dtype=object)[road]
    lines, ends = _join_close_junctions(lines)
    unbuilt = (kind == "street") & (chance.uniform(size=len(lines)) < UNBUILT_SHARE)
    kept = _connected(ends, (ends[:, 0] != ends[:, 1]) & ~unbuilt)
    lines, kind, name = lines[kept], kind[kept], name[kept]
    nodes = np.unique(ends[kept].ravel(), return_inverse=True)[1].reshape(-1, 2) + 1
    bridges = np.flatnonzero(shapely.intersects(lines, water))
    name[bridges[np.argsort(shapely.get_x(shapely.centroid(lines[bridges])))]] = BRIDGES
    central = shapely.distance(lines, shapely.Point(0, 0)) < OLD_TOWN_RADIUS
    kind[central & (kind == "main road") & ~np.isin(name, BRIDGES)] = "old town road"
    capacity, speed, alpha = np.array([KINDS[each] for each in kind]).T
    columns = {
        "road_id": np.arange(1, len(lines) + 1, dtype=np.int64),
        "name": name,
        "kind": kind,
        "from_node": nodes[:, 0].astype(np.int64),
        "to_node": nodes[:, 1].astype(np.int64),
        "oneway": np.full(len(lines), "no", dtype=object),
        "capacity": capacity.astype(np.int64),
        "speed": speed.astype(np.int64),
        "alpha": alpha.copy(),
    }
    return columns, lines


def _cut(roads: list[Road]) -> tuple[Array, Longs]:
    """Return the pieces between crossings, road by road, and the road of each."""
    whole = np.array([road.line for road in roads])
    pieces = shapely.normalize(shapely.get_parts(shapely.line_merge(shapely.union_all(whole))))
    middles = shapely.line_interpolate_point(pieces, 0.5, normalized=True)
    road = shapely.STRtree(whole).nearest(middles)
    order = np.lexsort((shapely.get_x(middles), road))
    return pieces[order], road[order]


def _join_close_junctions(lines: Array) -> tuple[Array, Longs]:
    """Return the lines with their ends moved onto the junctions, and the two junctions of each."""
    points, line = shapely.get_coordinates(lines, return_index=True)
    last = np.cumsum(np.bincount(line)) - 1
    tips = np.column_stack([np.append(0, last[:-1] + 1), last]).ravel()
    place = np.unique(points[tips].round(3), axis=0, return_inverse=True)[1].reshape(-1, 2)
    junction = _components(place, shapely.length(lines) < SHORTEST_LINK)[place].ravel()
    for axis in (0, 1):
        middle = np.bincount(junction, points[tips, axis]) / np.bincount(junction)
        points[tips, axis] = middle[junction]
    # A bend right beside a junction that has moved would leave a kink.
    first_tip, last_tip = points[tips[::2]][line], points[tips[1::2]][line]
    clearance = np.minimum(np.hypot(*(points - first_tip).T), np.hypot(*(points - last_tip).T))
    kept = clearance > SHORTEST_LINK
    kept[tips] = True
    return shapely.linestrings(points[kept], indices=line[kept]), junction.reshape(-1, 2)


def _connected(ends: Longs, built: Flags) -> Flags:
    component = _components(ends, built)[ends[:, 0]]
    return built & (component == np.bincount(component).argmax())


def _components(ends: Longs, used: Flags) -> Longs:
    size = ends.max() + 1
    graph = coo_matrix((np.ones(used.sum()), tuple(ends[used].T)), shape=(size, size))
    return connected_components(graph, directed=False)[1]
