"""Finds the nodes and links nearest to points, which are in the roads' CRS."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core import Flags, Floats, Indices, InputError, Longs, least_of_each, tr
from ...model import Connectivity, Network, missing_crs
from .lines import BATCH


class NodeFinder:
    """Finds the nearest of some of a network's nodes, by distance on the ground."""

    def __init__(self, network: Network, among: Flags) -> None:
        self._ground = network.ground
        self.nodes = np.flatnonzero(among & ~np.isnan(network.x))
        if not len(self.nodes):
            raise _no_lines(network)
        self._points = self._ground.space(network.x[self.nodes], network.y[self.nodes])
        if np.isnan(self._points).any():
            raise missing_crs(roads_name(network))
        self._tree = cKDTree(self._points, balanced_tree=False)

    def nearest(self, x: Floats, y: Floats, count: int = 1) -> tuple[Longs, Floats]:
        """Return a row of nodes and of metres for each point; -1 and NaN if it is no place."""
        points = self._ground.space(x, y)
        placed = np.isfinite(points).all(axis=1)
        ranks = list(range(1, min(count, len(self.nodes)) + 1))
        nodes = np.full((len(points), len(ranks)), -1)
        metres = np.full(nodes.shape, np.nan)
        metres[placed], found = self._tree.query(points[placed], ranks, workers=-1)
        nodes[placed] = self.nodes[found]
        return nodes, metres


def connectable(network: Network) -> Flags:
    """Return the nodes at which trips may join the roads: on the main network, off motorways."""
    main = Connectivity(network).main_nodes() & network.crossable & ~np.isnan(network.x)
    main[len(network.node_ids) :] = False
    if network.motorway_rows is None or not network.motorway_rows.any():
        return main
    on_road = network.row >= 0
    motorway = on_road & network.motorway_rows[network.row]
    for allowed in (~_touched(network, motorway), _touched(network, on_road & ~motorway)):
        if (main & allowed).any():
            return main & allowed
    return main


def _touched(network: Network, links: Flags) -> Flags:
    touched = np.zeros(network.node_count, dtype=bool)
    touched[network.tail[links]] = touched[network.head[links]] = True
    return touched


def snap_points(network: Network, x: Floats, y: Floats) -> tuple[Indices, Floats]:
    """Return each point's nearest connectable node and the metres to it.

    A point that is no place gets -1 and NaN. Without a CRS, distances are in the coordinates' unit.
    """
    nodes, metres = NodeFinder(network, connectable(network)).nearest(x, y)
    return nodes[:, 0].astype(np.int32), metres[:, 0]


def nearest_nodes(network: Network, x: Floats, y: Floats) -> Indices:
    """Return the nodes of `snap_points`."""
    return snap_points(network, x, y)[0]


def nearest_links(network: Network, x: Floats, y: Floats) -> tuple[Indices, Floats]:
    """Return each point's nearest link of the roads and the metres to it, or -1 and NaN.

    Of the two directions on one line, it is the first.
    """
    if network.geometry is None or np.isnan(network.x).all():
        raise _no_lines(network)
    links, metres = np.full(len(x), -1, dtype=np.int32), np.full(len(x), np.nan)
    placed = np.flatnonzero(np.isfinite(network.ground.space(x, y)).all(axis=1))
    if not len(placed):
        return links, metres
    # Degrees of longitude are shorter than those of latitude.
    middle = np.nanmedian([network.x], axis=1), np.nanmedian([network.y], axis=1)
    scale = np.array(network.ground.least_scale(*middle))
    lines = network.geometry[: network.road_link_count].copy()
    for begin in range(0, len(lines), BATCH):  # one long call would freeze the window
        batch = slice(begin, begin + BATCH)
        lines[batch] = shapely.transform(shapely.from_wkb(lines[batch]), lambda xy: xy * scale)
    points = shapely.points(x[placed] * scale[0], y[placed] * scale[1])
    tree = shapely.STRtree(lines)
    _, distance = tree.query_nearest(points, return_distance=True, all_matches=False)
    point, line = tree.query(points, predicate="dwithin", distance=distance * (1 + 1e-9) + 1e-6)
    first = least_of_each(point, line)
    links[placed] = line[first]
    foot = shapely.get_coordinates(shapely.shortest_line(lines[line[first]], points))[::2] / scale
    here = network.ground.space(x[placed], y[placed])
    metres[placed] = network.ground.between(here, network.ground.space(foot[:, 0], foot[:, 1]))
    return links, metres


def roads_name(network: Network) -> str:
    return tr("The roads") if network.roads is None else network.roads.name


def _no_lines(network: Network) -> InputError:
    message = tr(
        "{table} has no lines, so nothing can be placed on it by position. Use roads with "
        "geometry, or refer to nodes by their ids.",
        table=roads_name(network),
    )
    return InputError(message, "roads")
