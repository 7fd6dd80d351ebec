"""Finds the links and zones that a user names by ids or by a place."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..core import (
    Array,
    Floats,
    InputError,
    Longs,
    Table,
    as_identifiers,
    find_column,
    listed,
    match,
    objects,
    texts,
    tr,
)
from ..model import Demand, Network, find_links, find_nodes, find_road_links


def split_ids(text: str) -> tuple[str, ...]:
    return tuple(part.strip() for part in re.split("[,;]", text) if part.strip())


def split_links(text: str, setting: str) -> tuple[tuple[str, str], ...]:
    """Read "1,2; 5,6" as two links."""
    links = []
    for part in filter(str.strip, text.split(";")):
        ends = split_ids(part)
        if len(ends) != 2:
            message = tr(
                "“{text}” is not a link. Give the ids of its two nodes as FROM,TO, and separate "
                "several links with semicolons.",
                text=part.strip(),
            )
            raise InputError(message, setting)
        links.append((ends[0], ends[1]))
    return tuple(links)


def split_place(text: str, network: Network) -> tuple[Floats, Floats]:
    """Read "X,Y" as arrays of one coordinate each."""
    try:
        x, y = map(float, split_ids(text))
    except ValueError:
        x = y = math.nan
    if not math.isfinite(x + y):
        message = tr(
            "“{text}” is not a place. Give X,Y in the roads' coordinates, with decimal points.",
            text=text,
        )
        raise InputError(message, "place")
    if np.isnan(network.x).all():
        raise InputError(tr("The roads have no coordinates, so give ids and not a place."), "place")
    _require_near(network, x, y)
    return np.array([x]), np.array([y])


def _require_near(network: Network, x: float, y: float) -> None:
    """Refuse a place far outside the network, which means other coordinates or swapped ones."""
    spans = [(np.nanmin(axis), np.nanmax(axis)) for axis in (network.x, network.y)]
    margin = max(high - low for low, high in spans) / 2
    if not all(low - margin <= at <= high + margin for at, (low, high) in zip((x, y), spans)):
        message = tr(
            "The place is far from all roads, which have X from {left} to {right} and Y from "
            "{bottom} to {top}. Give it in the roads' coordinates.",
            **dict(zip(("left", "right", "bottom", "top"), (f"{v:.8g}" for v in np.ravel(spans)))),
        )
        raise InputError(message, "place")


def links_of_roads(
    network: Network, roads: Sequence[str], direction: str, setting: str | None = None
) -> Longs:
    """Return all pieces of the roads in that direction; every road must have some."""
    if not roads:
        return np.empty(0, dtype=np.int64)
    query, link = find_road_links(network, objects(roads))
    if missing := _unanswered(roads, query):
        message = tr(
            "There is no road with the id {ids} in the network, which holds only roads that cars "
            "can use. Give values of the flows' road_id.",
            ids=missing,
        )
        raise InputError(message, setting)
    wanted = (network.backward[link] == (direction == "BA")) | (direction == "both")
    if missing := _unanswered(roads, query[wanted]):
        message = tr(
            "The road {ids} is one-way and has no direction {direction}.",
            ids=missing,
            direction=direction,
        )
        raise InputError(message, setting and "direction")
    return np.unique(link[wanted])


def links_between(
    network: Network, links: Sequence[tuple[str, str]], setting: str | None = None
) -> Longs:
    """Return the links between these pairs of nodes, parallel ones included."""
    if not links:
        return np.empty(0, dtype=np.int64)
    query, link = find_links(network, *map(objects, zip(*links)))
    if missing := _unanswered([" → ".join(ends) for ends in links], query):
        message = tr(
            "There is no link {links} in the network. Use a from_node and a to_node of the flows, "
            "in that order.",
            links=missing,
        )
        raise InputError(message, setting)
    return np.unique(link)


def roads_in(selection: Table, network: Network) -> tuple[str, ...]:
    """Return the road ids of some features of the roads, or of a result."""
    if not len(selection):
        raise InputError(tr("{table} has no selected roads.", table=selection.name), "selection")
    id_field = network.notes.chosen.get("road_id_field")
    if column := find_column(selection, [id_field, "road_id"] if id_field else ["road_id"]):
        return tuple(dict.fromkeys(texts(selection, column)))
    roads = network.roads
    same_layer = roads and (selection.name, selection.path) == (roads.name, roads.path)
    if same_layer and not id_field and selection.row_numbers is not None:
        return tuple(map(str, selection.row_numbers))
    message = tr(
        "{table} has no field road_id. Select features of the roads, or of the flows.",
        table=selection.name,
    )
    raise InputError(message, "selection")


def zone_nodes(network: Network, zones: Sequence[str]) -> Longs:
    """Return the node of each zone. Without zones, the ids are those of nodes."""
    ids = objects(zones)
    found = (
        find_nodes(network, ids)
        if network.zones is None
        else match(as_identifiers(ids), network.zones.ids)
    )
    if missing := _unanswered(zones, np.flatnonzero(found >= 0)):
        raise InputError(tr("There is no zone with the id {ids}.", ids=missing), "zone")
    if network.zones is None:
        return found
    return network.zones.node[found].astype(np.int64)


def all_zones(network: Network, demand: Demand) -> Longs:
    """Return the zones' nodes or, without zones, the centroids and all that the demand names."""
    if network.zones is not None:
        return network.zones.node.astype(np.int64)
    stated = int(network.roads.hints.get("zones", 0)) if network.roads else 0
    numbered = find_nodes(network, np.arange(1, min(stated, network.node_count) + 1))
    is_zone = ~network.crossable
    for nodes in (numbered[numbered >= 0], demand.origin, demand.destination, demand.named):
        if nodes is not None:
            is_zone[nodes] = True
    zones = np.flatnonzero(is_zone)
    return zones[np.argsort(network.node_ids[zones], kind="stable")]


def _unanswered(names: Sequence[str], answered: Array) -> str:
    return listed(names[index] for index in np.setdiff1d(np.arange(len(names)), answered))
