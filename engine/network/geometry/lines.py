"""Many lines as flat arrays of vertices, and their way from and to WKB."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...core import Array, Flags, Floats, InputError, Longs, Monitor, Table, offsets, spans, tr

BATCH = 100_000  # lines between two reports of progress
_LINE, _RING, _MULTILINE, _COLLECTION = 1, 2, 5, 7
_LITTLE_ENDIAN, _WKB_LINE = 1, 2
_ONE_PART = b"\x01\x05\0\0\0\x01\0\0\0"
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
        batch = slice(begin, begin + BATCH)
        found = _plain_lines(table, batch) or _any_lines(table, batch, merge)
        points.append(found[0])
        sizes.append(found[1])
        rows.append(found[2] + begin)
        monitor.report()
    x, y = (np.concatenate([some[:, axis] for some in points]) for axis in (0, 1))
    lines, row = Lines(x, y, offsets(np.concatenate(sizes))), np.concatenate(rows)
    broken = ~(np.isfinite(x) & np.isfinite(y))
    if broken.any():
        place = table.place(int(row[lines.owners()[np.argmax(broken)]]))
        raise InputError(tr("{place}: a coordinate is no number. Redraw the line.", place=place))
    return lines, row


def _plain_lines(table: Table, rows: slice) -> tuple[Floats, Longs, Longs] | None:
    """Read flat lines of one part, the usual kind, straight from their bytes; else return None."""
    if table.geometry is None or not table.geometry[rows].astype(bool).all():
        return None
    wkb = table.geometry[rows].tolist()
    bounds = offsets(np.fromiter(map(len, wkb), np.int64, len(wkb)))
    buffer = np.frombuffer(b"".join(wkb), dtype=np.uint8)
    # QGIS and GDAL give the lines of a shapefile as collections of one line.
    wrapper = _HEADER.itemsize if wkb[0].startswith(_ONE_PART) else 0
    width = wrapper + _HEADER.itemsize
    sizes, spare = np.divmod(np.diff(bounds) - width, 16)
    if spare.any() or sizes.min() < 2:
        return None
    in_header = bounds[:-1, None] + np.arange(width)
    expected = np.frombuffer(_ONE_PART[:wrapper], dtype=np.uint8)
    if (buffer[in_header[:, :wrapper]] != expected).any() or not np.array_equal(
        buffer[in_header[:, wrapper:]].ravel(), _headers(sizes)
    ):
        return None
    points = np.delete(buffer, in_header.ravel()).view("<f8").reshape(-1, 2)
    return points, sizes, np.arange(len(wkb))


def _any_lines(table: Table, rows: slice, merge: bool) -> tuple[Floats, Longs, Longs]:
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
    shapes = shapes[is_line]
    return shapely.get_coordinates(shapes), shapely.get_num_coordinates(shapes), row[is_line]


def to_wkb(lines: Lines) -> Array:
    """Return each line as WKB, or None where it has no vertices.

    Laying the bytes out in one buffer is several times faster than making a geometry of each.
    """
    sizes = lines.sizes
    bounds = offsets(_HEADER.itemsize + 16 * sizes)
    in_header = (bounds[:-1, None] + np.arange(_HEADER.itemsize)).ravel()
    in_body = np.ones(bounds[-1], dtype=bool)
    in_body[in_header] = False
    buffer = np.empty(bounds[-1], dtype=np.uint8)
    buffer[in_header] = _headers(sizes)
    buffer[in_body] = np.column_stack([lines.x, lines.y]).astype("<f8").view(np.uint8).ravel()
    blob, cuts = buffer.tobytes(), bounds.tolist()
    wkb = np.fromiter(map(blob.__getitem__, map(slice, cuts, cuts[1:])), object, len(sizes))
    wkb[sizes == 0] = None
    return wkb


def _headers(sizes: Longs) -> Array:
    headers = np.empty(len(sizes), dtype=_HEADER)
    headers["order"], headers["type"], headers["count"] = _LITTLE_ENDIAN, _WKB_LINE, sizes
    return headers.view(np.uint8)
