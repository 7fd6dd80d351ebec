"""A GraphML file as a table of roads: OSMnx's, or else a plain one."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core import Progress, Table, find_column, texts
from ..formats import points, with_wkt_geometry
from ..formats.kinds import nothing_for
from ..formats.markup import read_graph
from ..formats.records import lines_between, places_of, stated_crs

_AXES = (("x", "y"), ("lon", "lat"), ("longitude", "latitude"))


def read_file(path: Path, role: str, progress: Progress | None = None) -> Table:
    """Return the edges, or for the roles "nodes" and "zones" the nodes."""
    nodes, edges, properties = read_graph(path, progress)
    if role in ("demand", "turns") or not len(edges):
        raise nothing_for(path, role or "roads")
    axes = ([find_column(nodes, [name]) or "" for name in names] for names in _AXES)
    x, y = next(filter(all, axes), ("", ""))
    places = places_of(nodes, "id", x, y)
    crs = stated_crs(properties.get("crs", ""), places)
    if role in ("nodes", "zones"):
        return replace(nodes, geometry=points(places.x, places.y), crs=crs)
    straight = lines_between(texts(edges, "source"), texts(edges, "target"), places)
    # OSMnx gives a line only to the edges that bend.
    drawn = with_wkt_geometry(replace(edges, path=None)).geometry
    if drawn is not None and straight is not None:
        drawn = np.where(drawn.astype(bool), drawn, straight)
    edges.geometry, edges.crs = straight if drawn is None else drawn, crs
    renamed = {"source": "from_node", "target": "to_node"}
    if {"osmid", "highway"} <= set(edges.columns):
        renamed = {"source": "u", "target": "v", "id": "key"}
        edges.hints["source"] = "osmnx"
        del edges.columns["directed"]
    edges.columns = {renamed.get(name, name): cells for name, cells in edges.columns.items()}
    return edges
