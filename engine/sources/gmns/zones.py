"""The zones of a GMNS model. Its demand names zones, which must not pass for nodes."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core import (
    Array,
    Notes,
    Table,
    as_identifiers,
    blanks,
    distinct,
    find_column,
    identifiers,
    match,
    objects,
    texts,
    tr,
)
from .files import companion

_FEW_STRAYS = 0.05


def centroid_table(links: Table, notes: Notes) -> Table | None:
    """Return the zones that node.csv ties to nodes, or else those of zone.csv."""
    nodes = _zoned(companion(links, "nodes"))
    if nodes is None:
        return _listed_zones(links)
    kind = find_column(nodes, ["node_type"])
    flagged = np.array(
        [word.lower() == "centroid" for word in texts(nodes, kind)] if kind else [], bool
    )
    if flagged.any():
        nodes = nodes.take(flagged)
    zone_ids, node_ids = (
        identifiers(nodes, _column(nodes, name)) for name in ("zone_id", "node_id")
    )
    columns = {"zone_id": zone_ids, "node_id": node_ids}
    if len(distinct(zone_ids)[0]) < len(nodes):
        if (strays := _share_without_namesake(zone_ids, node_ids)) <= _FEW_STRAYS:
            message = tr(
                "Several nodes in {file} share a zone_id and none is marked as its centroid, so "
                "origins and destinations were taken for node ids.",
                file=nodes.name,
            )
            notes.assume("zones_as_nodes", len(zone_ids), message)
            if strays:
                notes.warn(message)
            return None
        columns = {"zone_id": zone_ids, "access_node": node_ids}
    elif flagged.any():
        columns["is_centroid"] = np.ones(len(nodes), dtype=np.int64)
    return replace(nodes, columns=columns, crs=links.crs)


def _column(table: Table, name: str) -> str:
    return find_column(table, [name]) or ""


def _zoned(nodes: Table | None) -> Table | None:
    """Return the nodes that have a zone. DTALite gives all others 0 or -1."""
    if nodes is None or not (_column(nodes, "node_id") and (zone := _column(nodes, "zone_id"))):
        return None
    ids = texts(nodes, zone)
    none = blanks(nodes, zone) | (ids == "-1") | ((ids == "0") & (np.mean(ids == "0") > 0.5))
    return None if none.all() else nodes.take(~none)


def _share_without_namesake(zone_ids: Array, node_ids: Array) -> float:
    """A zone that holds the node of its own number has that for its centroid."""
    namesake, zone = match(zone_ids, node_ids), match(zone_ids, zone_ids)
    return float(((namesake < 0) | (zone[namesake] != zone))[np.unique(zone)].mean())


def _listed_zones(links: Table) -> Table | None:
    zones = companion(links, "zones")
    if zones is None or not len(zones) or not (zone := _column(zones, "zone_id")):
        return None
    listed = find_column(zones, ["activity_nodes", "access_node_vector"])
    if listed and not blanks(zones, listed).all():
        nodes = [re.findall(r"[^;,\s]+", text) or [""] for text in texts(zones, listed)]
        zones = zones.take(np.repeat(np.arange(len(zones)), list(map(len, nodes))))
        node_ids = as_identifiers(objects(node for own in nodes for node in own))
        columns = {"zone_id": zones.columns[zone], "access_node": node_ids}
        return replace(zones, columns=columns, geometry=None)
    return None if zones.geometry is None else replace(zones, crs=links.crs)
