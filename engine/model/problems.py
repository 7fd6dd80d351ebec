"""Puts problems on the map."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

from ..core import Array, Notes, Problem, amount, tr, translatable
from .network import Network

MOST_OF_A_KIND = 5000

KINDS = {
    "unreachable_zone": translatable("Zones that cannot be reached or left"),
    "no_capacity": translatable("Links with no capacity"),
    "no_speed": translatable("Links with no time or speed"),
    "default_capacity": translatable("Links with an assumed capacity"),
    "default_speed": translatable("Links with an assumed speed"),
    "island": translatable("Islands"),
    "near_miss": translatable("Ends that just miss another road"),
    "one_way_trap": translatable("One-way traps"),
    "unknown_turn": translatable("Turns that are not in the network"),
    "no_way_on": translatable("Roads from which every turn is banned"),
    "duplicate": translatable("Links drawn twice"),
    "impossible_speed": translatable("Links with an impossible speed"),
    "length_mismatch": translatable("Lengths that disagree with the line"),
    "node_apart": translatable("Lines that end far from their node"),
    "long_connector": translatable("Zones far from the roads"),
    "overloaded_zone": translatable("Zones with more trips than their roads can take"),
    "no_route": translatable("Pairs whose trips have no route"),
}


def listable(items: Array, kind: str, notes: Notes) -> list[int]:
    """Return as many of the items as a layer of problems shows, and note the rest."""
    note_unlisted(max(len(items) - MOST_OF_A_KIND, 0), kind, notes)
    return list(items[:MOST_OF_A_KIND].tolist())


def note_unlisted(left: int, kind: str, notes: Notes) -> None:
    message = tr("{kind}: {count} more than are listed.", kind=tr(KINDS[kind]), count=amount(left))
    notes.assume(f"unlisted_{kind}", left, message)


def flag_links(
    network: Network,
    notes: Notes,
    kind: str,
    links: Array,
    describe: Callable[[int], str],
    severity: str = "warning",
) -> None:
    """Add a problem halfway along each of these links of the roads."""
    shown = listable(links, kind, notes)
    points = np.full(len(shown), None)
    if network.geometry is not None and shown:
        lines = shapely.from_wkb(network.geometry[shown])
        points = shapely.line_interpolate_point(lines, 0.5, normalized=True)
    for link, x, y in zip(shown, shapely.get_x(points).tolist(), shapely.get_y(points).tolist()):
        subject = str(network.road_ids[link])
        notes.problems.append(Problem(kind, severity, describe(link), subject, x, y))


def flag_nodes(
    network: Network,
    notes: Notes,
    kind: str,
    nodes: Array,
    describe: Callable[[int, str], str],
    severity: str = "warning",
) -> None:
    """Add a problem at each node; `describe` gets the node and what the user calls it."""
    shown = listable(nodes, kind, notes)
    for node, label in zip(shown, trip_end_labels(network, np.array(shown, dtype=np.int64))):
        x, y = float(network.x[node]), float(network.y[node])
        notes.problems.append(Problem(kind, severity, describe(node, label), label, x, y))


def trip_end_labels(network: Network, nodes: Array) -> list[str]:
    """Return the zone's id where a node is a zone's, and else the node's."""
    labels = network.node_labels(nodes).astype(object)
    if network.zones is not None:
        zone = np.full(network.node_count, -1)
        zone[network.zones.node] = np.arange(len(network.zones.node))
        labels[zone[nodes] >= 0] = network.zones.ids[zone[nodes][zone[nodes] >= 0]]
    return [str(label) for label in labels]


def link_place(network: Network, link: int) -> str:
    """Name the row that a link of the roads came from."""
    if network.roads is None:
        return tr("Road {road}", road=network.road_ids[link])
    return network.roads.place(int(network.row[link]))
