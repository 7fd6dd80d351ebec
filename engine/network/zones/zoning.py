"""Adds the zones to a network: as nodes that it has, or as centroids with connectors."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Monitor,
    Table,
    amount,
    listed,
    match,
    tr,
)
from ...model import Network, Zones, missing_crs
from ...settings import Settings
from ..geometry import Lines, NodeFinder, connectable, roads_name, to_wkb
from .connectors import centres, choose_nodes
from .zone_table import ZoneTable, read_zones

_ON_NODE = 1.0  # metres, unless the joining tolerance is set
_FAR = 50_000.0  # metres
_CONNECTOR = {
    "capacity": np.inf,
    "toll": 0.0,
    "delay": 0,
    "alpha": 0.0,
    "beta": 1.0,
    "preload": 0.0,
    "closed": False,
    "row": -1,
}


def add_zones(network: Network, table: Table, settings: Settings, monitor: Monitor) -> Network:
    """Return the network with its zones. No route passes through a centroid."""
    network = replace(network, notes=network.notes + table.notes)
    zones = read_zones(table, network, settings, network.notes)
    x, y = centres(zones.shapes)
    node = _nodes_beneath(network, zones, x, y, settings)
    network = replace(network, crossable=_crossable(network, zones, node, settings))
    # A zone is its node where that is a centroid already; two zones cannot both be.
    is_node = (node >= 0) & (~network.crossable[node] | (zones.node >= 0) | zones.flagged)
    is_node &= match(node, node) == np.arange(len(node))
    _require_own_centroids(zones, node, (node >= 0) & ~is_node & ~network.crossable[node])
    zone = np.flatnonzero((node >= 0) & ~is_node)
    end = node[zone]
    x[node >= 0], y[node >= 0] = network.x[node[node >= 0]], network.y[node[node >= 0]]
    if len(loose := np.flatnonzero((node < 0) & ~np.isnan(x) & ~np.isnan(network.x).all())):
        finder = NodeFinder(network, connectable(network))
        _require_near(network, zones, finder, x[loose], y[loose])
        shapes = zones.shapes[loose]
        chosen = choose_nodes(network, finder, shapes, (x[loose], y[loose]), settings, monitor)
        zone, end = np.concatenate([zone, loose[chosen[0]]]), np.concatenate([end, chosen[1]])
    is_free = np.zeros(len(zone), dtype=bool)
    if zones.access is not None:
        _place_among_nodes(network, *zones.access, x, y)
        is_free = np.append(is_free, np.ones(len(zones.access[0]), dtype=bool))
        zone, end = np.append(zone, zones.access[0]), np.append(end, zones.access[1])
    _note_unplaced(network, zones, ~is_node & (np.bincount(zone, minlength=len(node)) == 0))
    centroid = np.where(is_node, node, network.node_count + np.cumsum(~is_node) - 1)
    network = replace(
        network,
        crossable=np.concatenate([network.crossable, np.zeros((~is_node).sum(), dtype=bool)]),
        x=np.concatenate([network.x, x[~is_node]]),
        y=np.concatenate([network.y, y[~is_node]]),
        zones=Zones(zones.ids, centroid.astype(np.int32)),
    )
    order = np.argsort(zone, kind="stable")
    return _with_connectors(network, centroid[zone[order]], end[order], is_free[order], settings)


def _place_among_nodes(network: Network, zone: Longs, node: Longs, x: Floats, y: Floats) -> None:
    own, count = np.unique(zone, return_counts=True)
    for middle, axis in ((x, network.x), (y, network.y)):
        middle[own] = np.bincount(zone, axis[node], len(x))[own] / count
    message = tr(
        "Zones of several nodes, whose trips start and end at whichever suits them best: {count}.",
        count=amount(len(own)),
    )
    network.notes.assume("zone_of_nodes", len(own), message)


def _nodes_beneath(
    network: Network, zones: ZoneTable, x: Floats, y: Floats, settings: Settings
) -> Longs:
    """Return the node that each zone names or that its point lies on, or -1."""
    node = zones.node.copy()
    points = np.flatnonzero((node < 0) & (shapely.get_dimensions(zones.shapes) == 0))
    if not len(points) or np.isnan(network.x).all():
        return node
    finder = NodeFinder(network, np.ones(network.node_count, dtype=bool))
    nearest, distance = finder.nearest(x[points], y[points], 4)
    within = _ON_NODE if settings.tolerance is None else max(settings.tolerance, 1e-3)
    if not network.ground.known:
        within = 1e-7 * _extent(network, finder.nodes)
    # A centroid is often drawn on top of a junction, and is then the node that is meant.
    merit = (distance <= within) * (1.0 + ~network.crossable[nearest])
    if not network.made_node_ids:
        merit *= 1 + 2 * (nearest == match(zones.ids[points], network.node_ids)[:, None])
    best = nearest[np.arange(len(points)), np.argmax(merit, axis=1)]
    node[points] = np.where(merit.any(axis=1), best, -1)
    return node


def _crossable(network: Network, zones: ZoneTable, node: Longs, settings: Settings) -> Flags:
    is_zone = np.zeros(network.node_count, dtype=bool)
    is_zone[node[node >= 0]] = True
    if settings.through_centroids != "auto":
        return network.crossable & ~(is_zone & (settings.through_centroids == "block"))
    open_zones = is_zone & network.crossable
    beside_road = np.zeros(network.node_count, dtype=bool)
    beside_road[network.tail[~is_zone[network.head]]] = True
    beside_road[network.head[~is_zone[network.tail]]] = True
    are_junctions = 2 * np.count_nonzero(open_zones & beside_road) < np.count_nonzero(open_zones)
    if zones.flagged and not are_junctions:
        return network.crossable & ~is_zone
    count = int(np.count_nonzero(open_zones))
    message = tr(
        "Zones at nodes of the roads, which routes may pass through: {count}. If these nodes are "
        "centroids, set “Routes through nodes that are zones” to Block.",
        count=amount(count),
    )
    network.notes.assume("crossable_zone", count, message)
    has_same_ids = not network.made_node_ids and (match(zones.ids, network.node_ids) == node).all()
    in_doubt = not are_junctions and "first_through_node" not in network.notes.chosen
    if count and in_doubt and (has_same_ids or (zones.node >= 0).any()):
        network.notes.warn(message)
    return network.crossable


def _require_own_centroids(zones: ZoneTable, node: Longs, shares: Flags) -> None:
    if shares.any():
        row = int(np.argmax(shares))
        message = tr(
            "{place} lies on the same centroid as {other}. Move one of them, or merge the zones.",
            place=zones.table.place(row),
            other=zones.table.place(int(np.argmax(node == node[row]))),
        )
        raise InputError(message, "zones")


def _require_near(
    network: Network, zones: ZoneTable, finder: NodeFinder, x: Floats, y: Floats
) -> None:
    if not network.ground.known:
        raise missing_crs(roads_name(network))
    metres = np.nan_to_num(finder.nearest(x, y)[1][:, 0], nan=np.inf)
    if len(x) == len(zones.ids) and metres.min() > max(_FAR, _extent(network, finder.nodes)):
        message = tr(
            "No zone of {table} lies near the roads. Check the coordinate reference systems of "
            "both layers, and that x and y are not swapped.",
            table=zones.table.name,
        )
        raise InputError(message, "zones")


def _extent(network: Network, nodes: Longs) -> float:
    x, y = network.x[nodes], network.y[nodes]
    corners = network.ground.space(np.array([x.min(), x.max()]), np.array([y.min(), y.max()]))
    return float(network.ground.between(corners[:1], corners[1:])[0])


def _note_unplaced(network: Network, zones: ZoneTable, unplaced: Flags) -> None:
    if unplaced.all():
        message = tr(
            "The zones in {zones} cannot be joined to {roads}. Both need geometry, or else the "
            "zones need a field node_id with ids of the roads' nodes.",
            zones=zones.table.name,
            roads=roads_name(network),
        )
        raise InputError(message, "zones")
    count = int(np.count_nonzero(unplaced))
    message = tr(
        "Zones that have no position and name no node, so that no trip reaches them: {count} "
        "({zones}).",
        count=amount(count),
        zones=listed(zones.ids[unplaced]),
    )
    network.notes.assume("unplaced_zone", count, message)
    if count:
        network.notes.warn(message)


def _with_connectors(
    network: Network, centroid: Longs, node: Longs, is_free: Flags, settings: Settings
) -> Network:
    """Add a link from each centroid to its node, and one back. A free one has no length."""
    tail = np.column_stack([centroid, node]).ravel().astype(np.int32)
    head = np.column_stack([node, centroid]).ravel().astype(np.int32)
    ends = np.column_stack([tail, head]).ravel()
    points = network.ground.space(network.x[ends], network.y[ends])
    length = np.nan_to_num(network.ground.between(points[0::2], points[1::2])) / 1000
    length[np.repeat(is_free, 2)] = 0
    added: dict[str, Array] = {
        **{name: np.full(len(tail), value) for name, value in _CONNECTOR.items()},
        "tail": tail,
        "head": head,
        "free_time": 60 * length / settings.connector_speed,
        "length": length,
        "weighed_length": length * _units_per_km(network),
        "backward": np.arange(len(tail)) % 2 == 1,
    }
    if network.geometry is not None:
        added["geometry"] = to_wkb(
            Lines(network.x[ends], network.y[ends], 2 * np.arange(len(tail) + 1))
        )
        added["geometry"][np.isnan(network.x[tail])] = None
    message = tr(
        "Connectors made between zones and the roads, at {speed}: {count}.",
        speed=settings.shown_units.speed_text(settings.connector_speed),
        count=amount(np.count_nonzero(~is_free)),
    )
    network.notes.assume("connector", int(np.count_nonzero(~is_free)), message)
    joined = {
        name: np.concatenate([old := getattr(network, name), values.astype(old.dtype)])
        for name, values in added.items()
    }
    return replace(network, **joined)


def _units_per_km(network: Network) -> float:
    known = (network.length > 0) & (network.weighed_length > 0)
    if not known.any():
        return 1.0
    return float(network.weighed_length[known].sum() / network.length[known].sum())
