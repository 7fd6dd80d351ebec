"""Finds the roads that leave the area, and guesses their traffic."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Flags, Floats, Indices, Longs
from ...model import Connectivity, Network, only_neighbours

_LEAST_CAPACITY = 850.0  # vehicles an hour: a tertiary road
_OPEN_ANGLE = np.radians(100)  # with no roads in it, as seen from the edge of the area
_NEARBY = 0.02  # of the area's width; what is nearer does not hide the edge
_SAMPLE = 5000
# By a road's capacity in an hour: how full it is in the peak, and how much of that passes through.
_CAPACITIES = (700, 1400, 3600)
_LOADS = (0.03, 0.25, 0.5)
_THROUGH = (0.05, 0.3, 0.7)


class Gates(NamedTuple):
    node: Longs
    entering: Floats  # vehicles in the peak hour
    leaving: Floats
    through: Floats  # the share of them that neither starts nor ends in the area


def find_gates(network: Network, capacity: Floats, taken: Flags) -> Gates:
    """Return the loose ends of main roads at the edge, and the centroids that are no zone's.

    `capacity` is for an hour, and `taken` marks the nodes that zones have.
    """
    links = np.flatnonzero(~network.closed)
    tail, head = network.tail[links], network.head[links]
    size = _with_connectors(network, tail, head, capacity[links])
    parts = Connectivity(network)
    way_in, way_out = np.zeros((2, network.node_count))
    np.maximum.at(way_in, tail, size * parts.to_main[parts.leaving[tail]])
    np.maximum.at(way_out, head, size * parts.from_main[parts.entering[head]])
    largest = np.maximum(way_in, way_out)
    is_gate = ~network.crossable & ~taken & (largest > 0)
    if is_gate.any():  # a modeller makes no station on a lane
        way_in, way_out = (
            np.maximum(way, _LEAST_CAPACITY) * (way > 0) for way in (way_in, way_out)
        )
    else:
        loose = only_neighbours(network.node_count, tail, head) >= 0
        # Two carriageways may also part at the last node, or meet there.
        for end in (tail, head):
            loose |= np.bincount(end, minlength=network.node_count) == 0
        ends = np.flatnonzero(loose & ~taken & (largest >= _LEAST_CAPACITY) & ~np.isnan(network.x))
        is_gate[ends] = _at_edge(network, ends)
    node = np.flatnonzero(is_gate)
    entering, leaving = (
        each[node] * np.interp(each[node], _CAPACITIES, _LOADS) for each in (way_in, way_out)
    )
    return Gates(node, entering, leaving, np.interp(largest[node], _CAPACITIES, _THROUGH))


def _with_connectors(network: Network, tail: Indices, head: Indices, capacity: Floats) -> Floats:
    """A model's connector has no true capacity, so it takes that of the roads that it joins."""
    is_road = np.isfinite(capacity) & network.crossable[tail] & network.crossable[head]
    largest = np.zeros(network.node_count)
    for end in (tail, head):
        np.maximum.at(largest, end[is_road], capacity[is_road])
    return np.where(is_road, capacity, np.maximum(largest[tail], largest[head]))


def _at_edge(network: Network, nodes: Longs) -> Flags:
    if not len(nodes):
        return np.zeros(0, bool)
    across, up = network.ground.least_scale(network.x[nodes], network.y[nodes])
    places = across * network.x + 1j * up * network.y
    others = np.sort(places[~np.isnan(places)])
    others = others[:: len(others) // _SAMPLE + 1]
    nearby = _NEARBY * max(np.ptp(others.real), np.ptp(others.imag))
    widest = np.zeros(len(nodes))
    for position, place in enumerate(places[nodes]):
        angles = np.sort(np.angle((others - place)[np.abs(others - place) > nearby]))
        widest[position] = np.diff(angles, append=angles[:1] + 2 * np.pi).max(initial=0)
    return widest >= _OPEN_ANGLE
