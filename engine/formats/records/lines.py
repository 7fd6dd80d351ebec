"""Lines from the places of nodes and the bends between them."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
import shapely

from ...core import Array, Crs, Floats, Longs, Table, identifiers, match, numbers
from ..shapes import degrees_if_plausible

_DEFINITION = re.compile(r"(EPSG|ESRI):[0-9]+$|\+(proj|init)=|[A-Z]+\s*\[", re.IGNORECASE)


class Places(NamedTuple):
    """Points that belong to something: a node's id, or the row of a line."""

    owner: Array
    x: Floats
    y: Floats

    def __add__(self, other: Places) -> Places:  # type: ignore[override]
        return Places(*map(np.concatenate, zip(self, other)))


def places_of(table: Table, key: str, x: str, y: str) -> Places:
    """Return the rows' ids and coordinates, which are NaN where the table has none."""
    unknown = np.full(len(table), np.nan)
    ids = identifiers(table, key) if key in table.columns else np.zeros(len(table), np.int64)
    return Places(ids, *(numbers(table, c) if c in table.columns else unknown for c in (x, y)))


def lines_between(
    tail: Array, head: Array, nodes: Places, bends: Places | None = None
) -> Array | None:
    """Return WKB for each link, or None if no link has both nodes. Bends keep their order."""
    x, y = np.append(nodes.x, np.nan), np.append(nodes.y, np.nan)
    start, end = match(tail, nodes.owner), match(head, nodes.owner)
    drawn = np.isfinite(x[start] + y[start] + x[end] + y[end])
    if not drawn.any():
        return None
    rows: Longs = np.arange(len(tail))
    vertices = Places(rows, x[start], y[start])
    if bends is not None:
        usable = (bends.owner >= 0) & np.isfinite(bends.x + bends.y)
        for node in (start[bends.owner], end[bends.owner]):
            usable &= (bends.x != x[node]) | (bends.y != y[node])
        vertices += Places(*(part[usable] for part in bends))
    vertices += Places(rows, x[end], y[end])
    order = np.argsort(vertices.owner, kind="stable")
    order = order[drawn[vertices.owner[order]]]
    shapes = np.full(len(tail), None, dtype=object)
    points = np.column_stack([vertices.x[order], vertices.y[order]])
    shapely.linestrings(points, indices=vertices.owner[order], out=shapes)
    return shapely.to_wkb(shapes)


def stated_crs(definition: str, nodes: Places) -> Crs | None:
    """Return the CRS that a file states, or else WGS 84 if its nodes look like degrees."""
    if _DEFINITION.match(definition.strip()):
        return Crs(definition.strip())
    known = np.isfinite(nodes.x + nodes.y)
    return degrees_if_plausible(nodes.x[known], nodes.y[known]) if known.any() else None
