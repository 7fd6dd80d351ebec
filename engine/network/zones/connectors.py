"""Chooses the nodes at which each zone's trips join the roads."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import Array, Floats, Longs, Monitor, equal_rows, least_of_each, offsets
from ...model import Network, only_neighbours
from ...settings import Settings
from ..geometry import NodeFinder

_ZONE_BATCH = 2000


def centres(shapes: Array) -> tuple[Floats, Floats]:
    """Return a point for each zone, which for a polygon lies inside it; NaN for no shape."""
    points = shapely.centroid(shapes)
    points[shapely.is_empty(points)] = None
    x, y = shapely.get_x(points), shapely.get_y(points)
    outside = (shapely.area(shapes) > 0) & ~shapely.contains_xy(shapes, x, y)
    points[outside] = shapely.point_on_surface(shapely.make_valid(shapes[outside]))
    return shapely.get_x(points), shapely.get_y(points)


def choose_nodes(
    network: Network,
    finder: NodeFinder,
    shapes: Array,
    centre: tuple[Floats, Floats],
    settings: Settings,
    monitor: Monitor,
) -> tuple[Longs, Longs]:
    """Return a zone and a node for each connector."""
    is_polygon = shapely.get_dimensions(shapes) == 2
    zone, node = _inside(
        network, finder.nodes, np.where(is_polygon, shapes, np.array(None)), monitor
    )
    zone, node = _spread(network, *_prefer_junctions(network, zone, node, settings), settings)
    # A polygon with hardly a node in it is joined to the nearest outside.
    wanted = np.where(is_polygon, min(2, settings.polygon_connectors), settings.point_connectors)
    short = np.flatnonzero(np.bincount(zone, minlength=len(shapes)) < wanted)
    nearest, _ = finder.nearest(centre[0][short], centre[1][short], int(wanted.max()))
    zone = np.concatenate([zone, np.repeat(short, nearest.shape[1])])
    node = np.concatenate([node, nearest.ravel()])
    kept = equal_rows(zone, node)[1]
    kept = kept[np.argsort(zone[kept], kind="stable")]
    zone, node = zone[kept], node[kept]
    most = np.full(len(shapes), settings.polygon_connectors)
    most[short] = wanted[short]
    kept = (_ranks(zone) < most[zone]) & (node >= 0)
    return zone[kept], node[kept]


def _ranks(zone: Longs) -> Longs:
    """Count from 0 within each zone; the zones are in order."""
    return np.arange(len(zone)) - offsets(np.bincount(zone))[zone]


def _inside(network: Network, nodes: Longs, polygons: Array, monitor: Monitor) -> Array:
    found = [np.zeros((2, 0), dtype=np.int64)]
    if not shapely.is_missing(polygons).all():
        x, y = network.x[nodes], network.y[nodes]
        tree = shapely.STRtree(shapely.points(x, y))
        for begin in range(0, len(polygons), _ZONE_BATCH):
            zone, at = tree.query(polygons[begin : begin + _ZONE_BATCH], predicate="intersects")
            found.append(np.array([zone + begin, nodes[at]]))
            monitor.report()
    return np.concatenate(found, axis=1)


def _prefer_junctions(
    network: Network, zone: Longs, node: Longs, settings: Settings
) -> tuple[Longs, Longs]:
    """A quarter of a zone's trips would swamp a cul-de-sac, so pass over the smallest roads."""
    if not len(zone):
        return zone, node
    on_road = np.isfinite(network.capacity) & ~network.closed
    outflow = np.bincount(network.tail[on_road], network.capacity[on_road], network.node_count)
    outflow[only_neighbours(network.node_count, network.tail, network.head) >= 0] = 0
    order = np.lexsort((-outflow[node], zone))
    zone, node = zone[order], node[order]
    size = np.bincount(zone)
    enough = np.minimum(size, np.maximum(size // 4, 2 * settings.polygon_connectors))
    enough = np.minimum(enough, np.maximum(np.bincount(zone, outflow[node] > 0), 2).astype(int))
    least = outflow[node[offsets(size)[zone] + enough[zone] - 1]]
    return zone[outflow[node] >= least], node[outflow[node] >= least]


def _spread(network: Network, zone: Longs, node: Longs, settings: Settings) -> tuple[Longs, Longs]:
    """Cut each zone's nodes into sectors of equal numbers, and take the middle one of each."""
    if not len(zone):
        return zone, node
    x, y = network.x[node], network.y[node]
    across, up = network.ground.least_scale(x, y)
    x, y = x * across, y * up
    order = np.lexsort((node, np.arctan2(_from_mean(zone, y), _from_mean(zone, x)), zone))
    zone, node, x, y = zone[order], node[order], x[order], y[order]
    sectors = settings.polygon_connectors
    sector, _ = equal_rows(zone, _ranks(zone) * sectors // np.bincount(zone)[zone])
    middle = least_of_each(sector, np.hypot(_from_mean(sector, x), _from_mean(sector, y)))
    return zone[middle], node[middle]


def _from_mean(group: Longs, values: Floats) -> Floats:
    return values - np.bincount(group, values)[group] / np.bincount(group)[group]
