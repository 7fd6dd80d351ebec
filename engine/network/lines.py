"""Many lines as flat arrays of vertices, and their way from and to WKB."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ..arrays import Array, Flags, Floats, Longs
from ..messages import InputError, tr
from ..progress import Monitor
from ..table import Table
from .runs import offsets, spans

BATCH = 100_000  # lines between two reports of progress
_LINE, _RING, _MULTILINE, _COLLECTION = 1, 2, 5, 7
_LITTLE_ENDIAN, _WKB_LINE = 1, 2
_HEADER = np.dtype([("order", "u1"), ("type", "<u4"), ("count", "<u4")])


class Lines(NamedTuple):
    """Line i has the vertices from `start[i]` up to `start[i + 1]`: none, or at least two."""

    x: Floats
    y: Floats
    start: Longs

    @property
    def sizes(self) -> Longs:
        return np.diff(self.start)

    @property
    def first(self) -> Longs:
        return self.start[:-1]

    @property
    def last(self) -> Longs:
        return self.start[1:] - 1

    def owners(self) -> Longs:
        """Return the line of each vertex."""
        return np.repeat(np.arange(len(self.start) - 1), self.sizes)

    def take(self, lines: Array, reverse: Flags | None = None) -> Lines:
        """Return the given lines, turned round where `reverse` is true."""
        first, end = self.start[lines], self.start[lines + 1]
        vertices = spans(first, end - first)
        if reverse is not None and reverse.any():
            mirror = np.repeat(first + end - 1, end - first) - vertices
            vertices = np.where(np.repeat(reverse, end - first), mirror, vertices)
        return Lines(self.x[vertices], self.y[vertices], offsets(end - first))


def read_shapes(table: Table, rows: slice = slice(None)) -> Array:
    """Return shapely geometries, with None where a row has none."""
    if table.geometry is None:
        return np.full(len(table), None)[rows]
    wkb = table.geometry[rows]
    try:
        with np.errstate(invalid="ignore"):
            shapes = shapely.from_wkb(wkb, on_invalid="ignore")
    except NotImplementedError:  # newer versions of GEOS read curves, which shapely then refuses
        shapes = np.full(len(wkb), None)
    for row in np.flatnonzero(shapely.is_missing(shapes) & wkb.astype(bool)).tolist():
        order = "little" if wkb[row][0] else "big"
        if (int.from_bytes(wkb[row][1:5], order) & 0xFFFF) % 1000 > _COLLECTION:  # type: ignore
            message = tr(
                "{place}: this kind of geometry cannot be read. Convert the layer to straight "
                "segments, for example with “Segmentize by maximum angle”.",
                place=table.place(row + (rows.start or 0)),
            )
            raise InputError(message)
    return shapes


def read_lines(table: Table, monitor: Monitor, merge: bool = False) -> tuple[Lines, Longs]:
    """Return the table's lines in two dimensions, part by part, and the row of each.

    With `merge`, the parts of a row that continue one another become one line.
    """
    points, sizes, rows = [], [], []
    for begin in range(0, len(table), BATCH):
        parts, row = _parts(table, slice(begin, begin + BATCH), merge)
        points.append(shapely.get_coordinates(parts))
        sizes.append(shapely.get_num_coordinates(parts))
        rows.append(row + begin)
        monitor.report()
    x, y = (np.concatenate([batch[:, axis] for batch in points]) for axis in (0, 1))
    lines, row = Lines(x, y, offsets(np.concatenate(sizes))), np.concatenate(rows)
    broken = ~(np.isfinite(x) & np.isfinite(y))
    if broken.any():
        place = table.place(int(row[lines.owners()[np.argmax(broken)]]))
        raise InputError(tr("{place}: a coordinate is no number. Redraw the line.", place=place))
    return lines, row


def _parts(table: Table, rows: slice, merge: bool) -> tuple[Array, Longs]:
    shapes = read_shapes(table, rows)
    row = np.arange(len(shapes))
    kind = shapely.get_type_id(shapes)
    if merge:
        several = (kind == _MULTILINE) & (shapely.get_num_geometries(shapes) > 1)
        shapes[several] = shapely.line_merge(shapes[several])
    while (kind >= 4).any():
        shapes, owner = shapely.get_parts(shapes, return_index=True)
        row, kind = row[owner], shapely.get_type_id(shapes)
    drawn = (kind >= 0) & ~shapely.is_empty(shapes)
    is_line = drawn & ((kind == _LINE) | (kind == _RING))
    lineless = np.setdiff1d(row[drawn & ~is_line], row[is_line])
    if len(lineless):
        place = table.place(int(lineless[0]) + rows.start)
        message = tr("{place} is a point or a polygon. The roads must be lines.", place=place)
        raise InputError(message, "roads")
    return shapes[is_line], row[is_line]


def to_wkb(lines: Lines) -> Array:
    """Return each line as WKB, or None where it has no vertices.

    Laying the bytes out in one buffer is several times faster than making a geometry of each.
    """
    sizes = lines.sizes
    headers = np.empty(len(sizes), dtype=_HEADER)
    headers["order"], headers["type"], headers["count"] = _LITTLE_ENDIAN, _WKB_LINE, sizes
    bounds = offsets(_HEADER.itemsize + 16 * sizes)
    in_header = (bounds[:-1, None] + np.arange(_HEADER.itemsize)).ravel()
    in_body = np.ones(bounds[-1], dtype=bool)
    in_body[in_header] = False
    buffer = np.empty(bounds[-1], dtype=np.uint8)
    buffer[in_header] = headers.view(np.uint8)
    buffer[in_body] = np.column_stack([lines.x, lines.y]).astype("<f8").view(np.uint8).ravel()
    blob, cuts = buffer.tobytes(), bounds.tolist()
    wkb = np.fromiter(map(blob.__getitem__, map(slice, cuts, cuts[1:])), object, len(sizes))
    wkb[sizes == 0] = None
    return wkb
