"""Cuts an area into zones, and finds the zone that each node lies in."""

from __future__ import annotations

import heapq

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core import Array, Floats, Longs
from ...model import Network

_NODES_PER_ZONE = 6
_MOST_ZONES = 1000
_SMOOTHING_ROUNDS = 5
_GATE_RADIUS = 0.006  # of the area's width


class Plane:
    """The network's nodes on a flat map whose scale is the same both ways."""

    def __init__(self, network: Network) -> None:
        middle = np.nanmedian([network.x], axis=1), np.nanmedian([network.y], axis=1)
        self._scale = np.array(network.ground.least_scale(*middle))
        self.points = np.column_stack([network.x, network.y]) * self._scale
        self.width = float((np.nanmax(self.points, axis=0) - np.nanmin(self.points, axis=0)).max())

    def flat(self, shapes: Array) -> Array:
        return shapely.transform(shapes, lambda points: points * self._scale)

    def back(self, shapes: Array) -> Array:
        return shapely.transform(shapes, lambda points: points / self._scale)

    def discs(self, nodes: Longs) -> Array:
        """Return a small polygon around each node, so that a layer of polygons can hold it."""
        centres = shapely.points(self.points[nodes])
        return self.back(shapely.buffer(centres, _GATE_RADIUS * self.width, quad_segs=4))


def usual_zone_count(population: float, nodes: int) -> int:
    return int(np.clip(min(np.sqrt(population) / 2, nodes / _NODES_PER_ZONE), 2, _MOST_ZONES))


def make_zones(plane: Plane, weight: Floats, count: int) -> Array:
    """Return about `count` polygons, each around a like share of the nodes' weight."""
    points, weight = plane.points[weight > 0], weight[weight > 0]
    # Partly by number of nodes, or the countryside would be one zone.
    weight = 0.6 * weight / weight.sum() + 0.4 / len(weight)
    centres = _halved(points, weight, count)
    for _ in range(_SMOOTHING_ROUNDS):
        zone = np.unique(cKDTree(centres).query(points)[1], return_inverse=True)[1]
        sums = [np.bincount(zone, weight * axis) for axis in points.T]
        centres = np.column_stack(sums) / np.bincount(zone, weight)[:, None]
    outline = shapely.buffer(shapely.convex_hull(shapely.multipoints(points)), plane.width / 100)
    cells = shapely.get_parts(
        shapely.voronoi_polygons(shapely.multipoints(centres), extend_to=outline)
    )
    cells = shapely.intersection(cells, outline) if len(cells) else np.array([outline])
    middle = shapely.get_coordinates(shapely.centroid(cells))
    return plane.back(cells[np.lexsort((middle[:, 0], -middle[:, 1]))])


def _halved(points: Floats, weight: Floats, count: int) -> Floats:
    """Return the centres of groups that come of halving the heaviest across its longer side."""
    groups = [(-weight.sum(), 0, np.arange(len(points)))]
    done: list[Array] = []
    while groups and len(groups) + len(done) < count:
        members = heapq.heappop(groups)[2]
        spread = np.ptp(points[members], axis=0)
        if not spread.any():
            done.append(members)
            continue
        members = members[np.argsort(points[members, spread.argmax()], kind="stable")]
        middle = np.searchsorted(np.cumsum(weight[members]), weight[members].sum() / 2)
        for half in np.split(members, [int(np.clip(middle, 1, len(members) - 1))]):
            heapq.heappush(groups, (-weight[half].sum(), int(half.min()), half))
    every = done + [group[2] for group in groups]
    return np.array([np.average(points[members], 0, weight[members]) for members in every])


def gathered(plane: Plane, shapes: Array, *weights: Floats) -> list[Floats]:
    """Return each zone's share of the weights. A node outside all polygons counts for none."""
    nodes = np.flatnonzero(np.any(weights, axis=0))
    tree, points = shapely.STRtree(plane.flat(shapes)), shapely.points(plane.points[nodes])
    reach = plane.width / 1000 if (shapely.get_dimensions(shapes) == 2).any() else None
    node, zone = tree.query_nearest(points, max_distance=reach, all_matches=False)
    sums = [np.bincount(zone, weight[nodes[node]], len(shapes)) for weight in weights]
    return [each / (each.sum() or 1) for each in sums]
