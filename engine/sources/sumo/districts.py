"""SUMO's zones. Each becomes the node "taz:ID", with connectors to the edges that it names."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core import Array, InputError, Longs, Notes, Table, listed, match, objects, texts, tr
from ...formats.kinds import files_beside
from ...formats.markup import PARENT
from ...formats.records import Places

CENTROID = "taz:"
_ENDS = ("taz/tazSource", "taz/tazSink")
ELEMENTS = {"taz": "id edges", **dict.fromkeys(_ENDS, f"id weight {PARENT}")}


def zone_file(network: Path) -> Path | None:
    """Return the file of zones that has the network's name, or else the folder's only one."""
    beside = files_beside(network)
    files = beside.get("sumo zones", [])
    alone = len(beside.get("sumo", [])) == 1
    files = [file for file in files if _stem(file) == _stem(network)] or files * alone
    return files[0] if len(files) == 1 else None


def network_of(zones: Path) -> Path:
    networks = files_beside(zones).get("sumo", [])
    found = [each for each in networks if (own := zone_file(each)) and own.name == zones.name]
    if len(found) != 1:
        message = tr(
            "{file} names edges, and so is read with its network. Put it beside the network under "
            "the same name, as town.taz.xml beside town.net.xml.",
            file=zones.name,
        )
        raise InputError(message, "zones")
    return found[0]


def _stem(path: Path) -> str:
    return path.name.partition(".")[0].lower()


def connectors(
    parts: dict[str, Table], edges: Table, nodes: Places, notes: Notes
) -> tuple[Table, Places]:
    """Return links to where sources start and from where sinks end, and the centroids."""
    zones = parts["taz"]
    centroid = CENTROID + texts(zones, "id")
    sides, unknown = [], []
    for tag, end in (("tazSource", "from"), ("tazSink", "to")):
        zone, names = _edges_of(zones, parts[f"taz/{tag}"])
        edge = match(names, texts(edges, "id"))
        unknown += names[edge < 0].tolist()
        sides.append(sorted(set(zip(zone[edge >= 0].tolist(), texts(edges, end)[edge[edge >= 0]]))))
    if unknown:
        message = tr(
            "{file} names edges that are not in the network: {ids}.",
            file=zones.name,
            ids=listed(dict.fromkeys(unknown)),
        )
        notes.warn(message)
    _warn_of_weights(parts, notes)
    zone = np.array([each for side in sides for each, _ in side], np.int64)
    node = objects(each for side in sides for _, each in side)
    leaves = np.arange(len(zone)) < len(sides[0])
    tail, head = np.where(leaves, centroid[zone], node), np.where(leaves, node, centroid[zone])
    columns = {"id": tail + ">" + head, "from": tail, "to": head, "length": np.zeros(len(zone))}
    at, count = match(node, nodes.owner), np.bincount(zone, minlength=len(zones))
    x, y = (
        np.bincount(zone, np.append(axis, np.nan)[at], len(zones)) / np.where(count, count, np.nan)
        for axis in (nodes.x, nodes.y)
    )
    return replace(zones.take(zone), columns=columns), Places(centroid, x, y)


def _warn_of_weights(parts: dict[str, Table], notes: Notes) -> None:
    weighted = [parts[end].columns[PARENT][texts(parts[end], "weight") != ""] for end in _ENDS]
    divided = {zone for side in weighted for zone in np.flatnonzero(np.bincount(side) > 1)}
    if divided:
        message = tr(
            "Zones whose trips SUMO divides among their edges by weights: {count}. Here each trip "
            "takes its cheapest edge.",
            count=len(divided),
        )
        notes.warn(message)


def _edges_of(zones: Table, own: Table) -> tuple[Longs, Array]:
    shared = [text.split() for text in texts(zones, "edges")]
    zone = [row for row, names in enumerate(shared) for _ in names]
    names = [name for each in shared for name in each]
    return np.array([*zone, *own.columns[PARENT]], np.int64), objects([*names, *texts(own, "id")])
