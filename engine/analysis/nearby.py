"""Which lines pass near a point, where, and in which direction."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from ..core import Array, Crs, Floats, Longs, Notes, Table, tr
from ..model import Ground
from ..network.geometry import read_shapes
from ..network.zones import moved

_STEP = 0.5  # metres either side of a point, between which a line's direction is taken


class Near(NamedTuple):
    """Pairs of a point and a line."""

    point: Longs
    line: Longs
    metres: Floats
    along: Floats  # the share of the line that lies before its nearest place
    heading: Array  # the line's direction there: a complex number of size 1, east being 1

    def take(self, pairs: Array) -> Near:
        return Near._make(values[pairs] for values in self)


class LineFinder:
    """Measures on a flat map whose scale is true in the middle of the lines."""

    def __init__(self, lines: Array, ground: Ground) -> None:
        middle = np.nanmedian(shapely.bounds(lines), axis=0)
        self._scale = np.array(ground.least_scale(middle[:1], middle[1:2]))
        self.lines = self.flat(lines)
        self._tree = shapely.STRtree(self.lines)

    def flat(self, shapes: Array) -> Array:
        return shapely.transform(shapes, lambda points: points * self._scale)

    def within(self, points: Array, metres: float) -> Near:
        points = self.flat(points)
        point, line = self._tree.query(points, predicate="dwithin", distance=metres + 1e-6)
        return self._measured(points, point, line)

    def between(self, points: Array, point: Longs, line: Longs) -> Near:
        return self._measured(self.flat(points), point, line)

    def _measured(self, points: Array, point: Longs, line: Longs) -> Near:
        lines, points = self.lines[line], points[point]
        with np.errstate(invalid="ignore", divide="ignore"):
            at = shapely.line_locate_point(lines, points)
            along = at / shapely.length(lines)
        return Near(point, line, shapely.distance(lines, points), along, heading(lines, at))


def heading(lines: Array, at: Floats) -> Array:
    """Return the direction of each line at this distance from its start."""
    with np.errstate(invalid="ignore", divide="ignore"):
        behind, ahead = (
            shapely.line_interpolate_point(lines, np.maximum(at + step, 0))
            for step in (-_STEP, _STEP)
        )
        step = shapely.get_x(ahead) - shapely.get_x(behind)
        step = step + 1j * (shapely.get_y(ahead) - shapely.get_y(behind))
        return step / np.abs(step)


def alignment(first: Array, second: Array) -> Floats:
    """Return the cosine of the angle between two headings."""
    return (first * np.conj(second)).real


def in_crs(table: Table, crs: Crs | None, notes: Notes) -> Table:
    """Return the table with its geometry in another CRS."""
    own = table.crs
    if table.geometry is None or (own and own.definition) == (crs and crs.definition):
        return table
    if own is None or crs is None:
        message = tr(
            "Only one of {table} and the roads has a coordinate reference system. Both were "
            "taken to be in the same one.",
            table=table.name,
        )
        notes.warn(message)
        return replace(table, crs=crs)
    shapes = moved(table, read_shapes(table), lambda x, y: own.to(crs, x, y))
    return replace(table, geometry=shapely.to_wkb(shapes), crs=crs)


def lines_of(table: Table) -> Array:
    """Return each row's line, with None where it has none. GIS files often hold them as parts."""
    shapes = read_shapes(table)
    single = shapely.get_num_geometries(shapes) == 1
    shapes[single] = shapely.get_geometry(shapes[single], 0)
    shapes[(shapely.get_dimensions(shapes) != 1) | shapely.is_empty(shapes)] = None
    return shapes
