"""Finds links that are unlikely to be what was meant."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..core import Flags, Longs, Notes, amount, distinct, equal_rows, least_of_each, listed, tr
from ..model import Network, flag_links, flag_nodes, link_place, only_neighbours, trip_end_labels
from ..network.nodes import NEAR_MISS
from ..settings import Units

_USUAL_SPEEDS = (5.0, 150.0)  # km/h, for the middle link
_POSSIBLE_SPEEDS = (1.0, 250.0)
_LONG_CONNECTOR = 5.0  # km


def check_speeds(network: Network, units: Units, notes: Notes) -> None:
    """Warn of speeds that point to a wrong unit, and flag single impossible ones."""
    count = network.road_link_count
    length, time = network.length[:count], network.free_time[:count]
    if np.mean(time == 0) > 0.75:
        message = tr(
            "Nearly all links have a free-flow time of 0, so they never congest. If the field is "
            "not filled in, choose a speed instead."
        )
        notes.warn(message)
    links = np.flatnonzero((length > 0) & (time > 0))
    if not len(links):
        return
    speed = 60 * length[links] / time[links]
    typical = float(np.median(speed))
    if not _USUAL_SPEEDS[0] <= typical <= _USUAL_SPEEDS[1]:
        message = tr(
            "The roads' typical free-flow speed comes out at {speed}. Check the units of "
            "time, speed and length, and the layer's CRS.",
            speed=units.speed_text(typical),
        )
        notes.warn(message)
        return

    def describe(link: int) -> str:
        return tr(
            "{place} has a free-flow speed of {speed}.",
            place=link_place(network, link),
            speed=units.speed_text(60 * length[link] / time[link]),
        )

    # A very short link often stands for the delay at a junction.
    wrong = ((speed < _POSSIBLE_SPEEDS[0]) | (speed > _POSSIBLE_SPEEDS[1])) & (length[links] > 0.05)
    flag_links(network, notes, "impossible_speed", links[wrong], describe)
    # Most large models have a few odd links, for which the layer of problems is enough.
    if wrong.mean() > 0.005 or (speed[wrong] > 4 * _POSSIBLE_SPEEDS[1]).any():
        message = tr(
            "Links with a free-flow speed below {low} or above {high}: {count}. {example}",
            low=units.speed_text(_POSSIBLE_SPEEDS[0]),
            high=units.speed_text(_POSSIBLE_SPEEDS[1]),
            count=amount(np.count_nonzero(wrong)),
            example=describe(links[wrong][0]),
        )
        notes.warn(message)


def check_measurable(network: Network, notes: Notes) -> None:
    """Say so if the lines' CRS gives no metres, which silences every check that needs them."""
    placed = np.flatnonzero(~np.isnan(network.x))
    if network.crs is None or not len(placed):
        return
    sample = placed[:: max(len(placed) // 100, 1)]
    if np.isnan(network.ground.space(network.x[sample], network.y[sample])).all():
        message = tr(
            "Not checked: the unit of length, and gaps between roads. The roads' coordinates "
            "cannot be converted from their CRS: it may be the wrong one, or need a datum grid "
            "that is not installed."
        )
        notes.warn(message)


def check_repeats(network: Network, notes: Notes) -> None:
    """Find roads that are there twice, as copies or by a two-way flag on opposite rows."""
    links, group = _parallel_links(network)
    backward = network.backward[links]
    mirrored = backward & (np.bincount(group, ~backward)[group] > 0)
    two_way = np.count_nonzero(network.backward[: network.road_link_count])
    if np.count_nonzero(mirrored) > 0.5 * two_way:
        message = tr(
            "Rows that are read as two-way but already have an opposite row: {count}. Each of "
            "these roads counts twice, with double its capacity. If each row is one direction, "
            "set “One-way or two-way” accordingly.",
            count=amount(np.count_nonzero(mirrored)),
        )
        notes.warn(message)
    elif network.geometry is not None and len(links) and network.lines_are_drawn:
        _check_copies(network, links, group, notes)


def _parallel_links(network: Network) -> tuple[Longs, Longs]:
    """Return the links that share both nodes with another, and number their groups."""
    count = network.road_link_count
    tail, head = network.tail[:count], network.head[:count]
    key = tail.astype(np.int64) * network.node_count + head
    ordered = np.sort(key)
    repeated = ordered[1:][ordered[1:] == ordered[:-1]]
    at_node = np.zeros(network.node_count, dtype=bool)
    at_node[repeated // network.node_count] = True
    links = np.flatnonzero(at_node[tail] & (tail != head))
    links = links[np.isin(key[links], repeated)]
    return links, equal_rows(key[links])[0]


def _check_copies(network: Network, links: Longs, group: Longs, notes: Notes) -> None:
    shapes = network.geometry[links]  # type: ignore[index]
    same = [group, distinct(shapes)[1]]
    if not network.made_node_ids:  # in a model, a parallel road is often drawn on the same line
        same += [np.nan_to_num(values[links]) for values in (network.free_time, network.capacity)]
    copy, first = equal_rows(*same)
    is_copy = (first[copy] != np.arange(len(links))) & shapes.astype(bool)
    original = dict(zip(links[is_copy].tolist(), links[first[copy]][is_copy].tolist()))

    def describe(link: int) -> str:
        return tr(
            "{place} runs on the same line as {other}.",
            place=link_place(network, link),
            other=link_place(network, original[link]),
        )

    copies = links[is_copy]
    copies = copies[equal_rows(network.row[copies])[1]]
    flag_links(network, notes, "duplicate", copies, describe)
    if len(copies):
        message = tr(
            "Roads that are drawn on top of another: {count}. Both were kept, so their capacities "
            "add up; delete any that are copies. {example}",
            count=amount(len(copies)),
            example=describe(copies[0]),
        )
        notes.warn(message)


def check_near_misses(network: Network, is_trip_end: Flags, notes: Notes) -> None:
    """Among roads with node ids, flag dead ends beside a node of another id."""
    if network.made_node_ids or not network.ground.known or np.isnan(network.x).all():
        return
    count = network.road_link_count
    neighbour = only_neighbours(network.node_count, network.tail[:count], network.head[:count])
    nodes = np.flatnonzero(~is_trip_end & ~np.isnan(network.x))
    if not (neighbour[nodes] >= 0).any():
        return
    points = network.ground.space(network.x[nodes], network.y[nodes])
    nodes, points = nodes[~np.isnan(points[:, 0])], points[~np.isnan(points[:, 0])]
    ends = np.flatnonzero(neighbour[nodes] >= 0)
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
    metres, found = tree.query(points[ends], 3, distance_upper_bound=NEAR_MISS)
    end, rank = np.nonzero(np.isfinite(metres))
    metres, end, other = metres[end, rank], nodes[ends[end]], nodes[found[end, rank]]
    foreign = np.flatnonzero((other != end) & (other != neighbour[end]))
    foreign = foreign[least_of_each(end[foreign], metres[foreign])]
    missed = dict(zip(end[foreign].tolist(), foreign.tolist()))

    def describe(node: int, label: str) -> str:
        return tr(
            "Node {node} is a dead end {metres} m from node {other}, and is not joined to it.",
            node=label,
            metres=amount(metres[missed[node]]),
            other=network.node_ids[other[missed[node]]],
        )

    flag_nodes(network, notes, "near_miss", end[foreign], describe)


def check_connectors(network: Network, units: Units, notes: Notes) -> None:
    """Flag the zones that are much further from the roads than the others."""
    made = slice(network.road_link_count, None, 2)
    centroid, length = network.tail[made], network.length[made]
    if not len(centroid):
        return
    shortest = least_of_each(centroid, length)
    usual = min(float(np.median(length[shortest])), _LONG_CONNECTOR)
    far = shortest[length[shortest] > max(_LONG_CONNECTOR, 5 * usual)]
    km = dict(zip(centroid[far].tolist(), length[far].tolist()))

    def describe(node: int, label: str) -> str:
        return tr(
            "Zone {zone} joins the roads {distance} away.",
            zone=label,
            distance=units.distance_text(km[node]),
        )

    flag_nodes(network, notes, "long_connector", centroid[far], describe)
    if len(far):
        message = tr(
            "Zones that lie more than {distance} from the roads that they were joined to: {count} "
            "({zones}). Check that the roads cover them.",
            distance=units.distance_text(_LONG_CONNECTOR),
            count=amount(len(far)),
            zones=listed(trip_end_labels(network, centroid[far][:9])),
        )
        notes.warn(message)
