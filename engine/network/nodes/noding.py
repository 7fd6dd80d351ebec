"""Makes the nodes of roads that have no node ids, from where their lines meet."""

from __future__ import annotations

import numpy as np

from ...core import (
    Array,
    Flags,
    InputError,
    Longs,
    Monitor,
    Notes,
    Problem,
    Table,
    amount,
    equal_rows,
    listed,
    offsets,
    tr,
)
from ...model import Ground, listable, missing_crs
from ...sources.standard import RoadTable
from ..geometry import Lines, read_lines, step_lengths
from .contacts import crossings
from .levels import Levels, read_levels
from .parting import are_among, part_barriers
from .pieces import Pieces, Places, attach, cut
from .topology import Topology
from .touching import Touches, join_touching

DEFAULT_TOLERANCE = 1.0  # metres
_EXACT = 1e-3  # metres; rounding keeps a point from lying exactly on a line


def join_by_geometry(roads: RoadTable, rows: Longs, ground: Ground, monitor: Monitor) -> Topology:
    """Return the pieces between the places where the lines of these rows meet."""
    settings, notes, exact = roads.settings, roads.notes, roads.lines_meet_exactly
    table = roads.table if len(rows) == len(roads.table) else roads.table.take(rows)
    lines, row = _without_repeats(*read_lines(table, monitor))
    _note_undrawn(table, row, notes)
    steps = step_lengths(lines, ground, monitor)
    if np.isnan(steps).any():
        raise missing_crs(table.name)
    levels = read_levels(roads).take(rows[row])
    barriers = np.empty(0), np.empty(0)
    if roads.barriers and "sample" not in table.hints:
        barriers = roads.barriers()
    stops = are_among(lines.x, lines.y, barriers)
    node, is_end = _shared_vertices(lines, None if exact else levels.code, stops, monitor)
    monitor.report(0.25)
    pieces = cut(lines, steps, np.arange(len(row)), node)
    monitor.report(0.3)
    tolerance = _tolerance(roads, lines, ground)
    touches = join_touching(pieces, is_end, levels.code, ground, tolerance, monitor)
    _note_touches(touches, roads.road_ids[rows[row[touches.missed_part]]], exact, notes)
    pieces = touches.pieces
    monitor.report(0.55)
    if settings.join_crossings:
        least = max(tolerance, _EXACT * ground.known)
        pieces = _join_crossings(pieces, levels, least, notes, monitor)
    topology = _numbered(pieces, row[pieces.part], ground.known)
    return part_barriers(topology, barriers, roads) if stops.any() else topology


def _without_repeats(lines: Lines, row: Longs) -> tuple[Lines, Longs]:
    """Drop vertices that repeat the one before, and lines of which only a point is left."""
    keep = np.ones(len(lines.x), dtype=bool)
    keep[1:] = (lines.x[1:] != lines.x[:-1]) | (lines.y[1:] != lines.y[:-1])
    keep[lines.first] = True
    if keep.all():
        return lines, row
    sizes = np.add.reduceat(keep.astype(np.int64), lines.first)
    keep[lines.first[sizes < 2]] = False
    return Lines(lines.x[keep], lines.y[keep], offsets(sizes[sizes >= 2])), row[sizes >= 2]


def _note_undrawn(table: Table, drawn: Longs, notes: Notes) -> None:
    undrawn = np.flatnonzero(np.bincount(drawn, minlength=len(table)) == 0)
    if not len(drawn):
        message = tr(
            "{table} has no lines to join, and no node ids such as from_node and to_node.",
            table=table.name,
        )
        raise InputError(message, "roads")
    if len(undrawn):
        message = tr(
            "Roads left out because their line is empty or has no length: {count} ({places}).",
            count=amount(len(undrawn)),
            places=listed(map(table.place, undrawn), 3),
        )
        notes.assume("empty_geometry", len(undrawn), message)
        notes.warn(message)


def _shared_vertices(
    lines: Lines, level: Longs | None, stops: Flags, monitor: Monitor
) -> tuple[Longs, Flags]:
    """Return the node at each vertex, or -1, and which nodes are the end of a line."""
    point, first_at = equal_rows(lines.x, lines.y)
    monitor.report(0.2)
    ends = np.concatenate([lines.first, lines.last])
    if level is not None and level.any():
        height = np.where(np.isin(point, point[ends]), 0, np.repeat(level, lines.sizes))
        point, first_at = equal_rows(point, height)
    is_end = np.zeros(len(first_at), dtype=bool)
    is_end[point[ends]] = True
    # Lines that run on top of each other need no node until they part.
    before, after = np.roll(point, 1), np.roll(point, -1)
    course = np.minimum(before, after) * len(first_at) + np.maximum(before, after)
    is_node = is_end.copy()
    is_node[point[stops]] = True
    is_node[point[course != course[first_at][point]]] = True
    return np.where(is_node, np.cumsum(is_node, dtype=np.int64) - 1, -1)[point], is_end[is_node]


def _tolerance(roads: RoadTable, lines: Lines, ground: Ground) -> float:
    """Return how near a line must end to be joined, or -1 if only shared vertices join."""
    settings, notes = roads.settings, roads.notes
    if roads.lines_meet_exactly and not settings.tolerance:
        notes.chosen["tolerance"] = "0"
        return -1.0
    if ground.known:
        metres = DEFAULT_TOLERANCE if settings.tolerance is None else settings.tolerance
        notes.chosen["tolerance"] = f"{metres:g}"
        return max(metres, _EXACT)
    if settings.tolerance:
        raise missing_crs(roads.table.name)
    if settings.tolerance is None:
        message = tr(
            "{table} has no coordinate reference system, so lines were joined only where they "
            "touch exactly, and were not measured. Set the layer's CRS, or “Unit of the "
            "coordinates”.",
            table=roads.table.name,
        )
        notes.warn(message)
    return 1e-9 * float(max(np.ptp(lines.x), np.ptp(lines.y)))


def _note_touches(touches: Touches, road_ids: Array, exact: bool, notes: Notes) -> None:
    bridged = touches.gaps[touches.gaps > _EXACT]
    message = tr(
        "Gaps between lines that were closed: {count}. The widest was {metres} m.",
        count=amount(len(bridged)),
        metres=amount(bridged.max(initial=0)),
    )
    notes.assume("closed_gap", len(bridged), message)
    for at in listable(np.argsort(touches.missed_by, kind="stable"), "near_miss", notes):
        x, y = float(touches.missed_x[at]), float(touches.missed_y[at])
        message = tr(
            "Road {road} ends {metres} m from another road, and is not joined to it.",
            road=road_ids[at],
            metres=amount(touches.missed_by[at]),
        )
        notes.problems.append(Problem("near_miss", "warning", message, str(road_ids[at]), x, y))
    if len(road_ids) and not exact:
        message = tr(
            "Lines that end just short of another road and are not joined to it: {count}. The "
            "gaps are {least} to {most} m. Snap the lines, or raise “Joining tolerance”.",
            count=amount(len(road_ids)),
            least=amount(touches.missed_by.min()),
            most=amount(touches.missed_by.max()),
        )
        notes.warn(message)


def _join_crossings(
    pieces: Pieces, levels: Levels, tolerance: float, notes: Notes, monitor: Monitor
) -> Pieces:
    level = np.where(levels.off_ground, -1, levels.code)[pieces.part]
    one, other = crossings(pieces, level, monitor)
    places = Places(*(np.concatenate(pair) for pair in zip(one, other)))  # type: ignore[arg-type]
    node = pieces.node_count + np.tile(np.arange(len(one.piece)), 2)
    joined = attach(pieces, places, node, tolerance)
    count = len(np.union1d(joined.tail, joined.head)) - len(np.union1d(pieces.tail, pieces.head))
    message = tr("Junctions made where lines cross: {count}.", count=amount(count))
    notes.assume("joined_crossing", max(count, 0), message)
    return joined


def _numbered(pieces: Pieces, row: Longs, in_metres: bool) -> Topology:
    """Number the nodes from 1, in the order in which the lines reach them."""
    node, first_at = equal_rows(np.column_stack([pieces.tail, pieces.head]).ravel())
    lines, lengths = pieces.lines, pieces.lengths
    vertex = np.column_stack([lines.first, lines.last]).ravel()[first_at]
    is_split = bool((row[1:] == row[:-1]).any())
    return Topology(
        row=row,
        tail=node[0::2],
        head=node[1::2],
        metres=lengths if in_metres else np.full(len(row), np.nan),
        share=lengths / np.maximum(np.bincount(row, lengths)[row], 1e-300) if is_split else None,
        lines=lines,
        node_ids=np.arange(1, len(vertex) + 1, dtype=np.int64),
        x=lines.x[vertex],
        y=lines.y[vertex],
    )
