"""The junctions at which the user asks for turning volumes."""

from __future__ import annotations

import re

import numpy as np

from ...core import Floats, InputError, Longs, listed, objects, tr
from ...model import Network, find_nodes
from ...settings import TurnSettings
from .movements import junction_nodes


def chosen_junctions(network: Network, settings: TurnSettings) -> Longs | None:
    """Return the nodes that the settings name or point at, or None if they choose none."""
    ids, points = settings.junctions.strip(), settings.junction_points.strip()
    if not ids and not points:
        return None
    named = junction_nodes(network) if ids.casefold() == "all" else _named(network, ids)
    return np.union1d(named, _nearest(network, _points(points)))


def _named(network: Network, text: str) -> Longs:
    ids = objects(part.strip() for part in re.split(r"[,;\n]", text) if part.strip())
    nodes = find_nodes(network, ids)
    if (nodes < 0).any():
        message = tr(
            "The junctions for turning volumes name nodes that are not in the network: {nodes}. "
            "Give node ids with commas between them.",
            nodes=listed(ids[nodes < 0]),
        )
        raise InputError(message, "junctions")
    if not network.crossable[nodes].all():
        message = tr(
            "These nodes have no turning volumes, because they are zones that traffic may not "
            "cross: {nodes}.",
            nodes=listed(ids[~network.crossable[nodes]]),
        )
        raise InputError(message, "junctions")
    return nodes


def _points(text: str) -> Floats:
    points = []
    for part in filter(str.strip, text.split(";")):
        try:
            x, y = map(float, re.split(r"[\s,]+", part.strip()))
        except ValueError:
            x = y = np.nan
        if not np.isfinite([x, y]).all():
            message = tr(
                "“{text}” is not a position. Give each as two numbers with decimal points, such "
                "as “451200 312950.5”, with semicolons between positions.",
                text=part.strip(),
            )
            raise InputError(message, "junction_points")
        points.append((x, y))
    return np.array(points, dtype=np.float64).reshape(-1, 2)


def _nearest(network: Network, points: Floats) -> Longs:
    if not len(points):
        return np.empty(0, np.int64)
    from scipy.spatial import cKDTree  # loads scipy

    ground, nodes = network.ground, junction_nodes(network)
    places = ground.space(network.x[nodes], network.y[nodes])
    placed = ~np.isnan(places).any(axis=1)
    if not placed.any():
        message = tr("No junction has a known position. Choose junctions by node id instead.")
        raise InputError(message, "junction_points")
    places, targets = places[placed], ground.space(*points.T.copy())
    distance, nearest = cKDTree(places).query(np.nan_to_num(targets))
    # A point in another CRS would otherwise quietly pick some junction at the edge.
    reach = max(float(np.ptp(places, axis=0).max()), 1000.0 * ground.known)
    astray = np.isnan(targets).any(axis=1) | (distance > (reach or np.inf))
    if astray.any():
        x, y = points[np.argmax(astray)]
        message = tr(
            "The position {x} {y} is far from every junction. Give it in the roads' coordinates.",
            x=x,
            y=y,
        )
        raise InputError(message, "junction_points")
    return nodes[placed][nearest]
