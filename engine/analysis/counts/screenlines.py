"""Lines drawn across the roads, and the totals that cross them."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import shapely

from ...core import (
    Array,
    Floats,
    InputError,
    Longs,
    Notes,
    Table,
    cell_error,
    find_column,
    listed,
    numbers,
    objects,
    texts,
    tr,
)
from ...model import Ground
from ...settings import CountFields
from ..nearby import LineFinder, alignment, in_crs, lines_of
from .placing import ALL_VEHICLES, COUNT_NAMES, Placed
from .sites import BOTH, COMPASS, EAST, direction_codes

_NAMES = ("name", "screenline", "site", "id")
_NUDGE = 1 + 0.318j  # along no road
_ACROSS = 0.2  # the cosine from which traffic may be said to cross in a compass direction


class _Total(NamedTuple):
    row: int
    direction: str
    vehicle: int
    count: float  # type: ignore[assignment]
    links: Longs
    crossing: int  # how many links cross that way, counted or not
    own: bool  # whether the count is the screenline's own


class _Line(NamedTuple):
    """`side` is 1 for each link that crosses to the left, -1 to the right, and else 0."""

    side: Array
    left: complex  # the heading of a crossing to the left
    ways: dict[int, str]  # what each side is called


def place_screenlines(
    table: Table, flows: Table, counts: Placed | None, settings: CountFields, notes: Notes
) -> Placed:
    """Return a total for each screenline, direction and class that has counts."""
    roads, shapes = lines_of(flows), lines_of(in_crs(table, flows.crs, notes))
    if shapely.is_missing(roads).all() or shapely.is_missing(shapes).any() or not len(table):
        message = tr("Each row of {table} must be a line, and the roads need lines too.")
        raise InputError(message.format(table=table.name), "screenlines")
    notes.assumptions += table.notes.assumptions
    finder = LineFinder(roads, Ground(flows.crs))
    tree = shapely.STRtree(finder.lines)
    own = np.full(len(table), np.nan)
    if column := find_column(table, COUNT_NAMES):
        own = numbers(table, column, minimum=0) * settings.count_factor
    totals: list[_Total] = []
    for row, shape in enumerate(finder.flat(shapes)):
        line = _crossed(shape, tree)
        if own[row] > 0 and line.side.any():
            totals.append(_own_total(table, row, own[row], line))
        elif counts is not None:
            totals += _summed_counts(row, line, counts)
    column = find_column(table, _NAMES)
    names = texts(table, column) if column else objects(map(table.place, range(len(table))))
    _report_unused(names, totals, notes)
    return _as_placed(totals, table, names, shapely.to_wkb(shapes), flows, counts)


def judged_screenlines(lines: Placed, flow: Floats, settings: Any) -> Table:
    table = lines.compared(flow, settings.hours)
    allowed = table.columns["count"] * settings.screenline_tolerance / 100
    table.columns["meets"] = (np.abs(table.columns["change"]) <= allowed + 1e-9).astype(np.int64)
    return table


def _crossed(shape: Any, tree: Any) -> _Line:
    roads = tree.geometries
    near = tree.query(shape)
    start, end, link = _segments(roads[near])
    side = np.zeros(len(roads), np.int64)
    firsts, lasts, _ = _segments(np.array([shape]))
    for first, last in zip(firsts, lasts):
        before, after = (_left_of(first, last, point, _NUDGE) for point in (start, end))
        within = _left_of(start, end, first, -_NUDGE) != _left_of(start, end, last, -_NUDGE)
        np.add.at(side, near[link], within * (after.astype(int) - before))
    left = 1j * (lasts - firsts).sum()
    if shapely.is_closed(shape):
        ways = ("in", "out") if shapely.is_ccw(shape) else ("out", "in")
        return _Line(np.sign(side), 0j, dict(zip((1, -1), ways)))
    points = (COMPASS[round(np.angle(sign * left) / (np.pi / 4)) % 8] for sign in (1, -1))
    return _Line(np.sign(side), left / (abs(left) or 1), dict(zip((1, -1), points)))


def _segments(lines: Array) -> tuple[Array, Array, Longs]:
    parts, owner = shapely.get_parts(lines, return_index=True)
    points, part = shapely.get_coordinates(parts, return_index=True)
    places, same = points[:, 0] + 1j * points[:, 1], part[1:] == part[:-1]
    return places[:-1][same], places[1:][same], owner[part[1:][same]]


def _left_of(start: Array, end: Array, point: Array, nudge: complex) -> Array:
    """A point on the line is where `nudge` takes it, so a crossing at a junction counts once."""
    along, to = end - start, point - start
    turn = along.real * to.imag - along.imag * to.real
    return np.where(turn != 0, turn, along.real * nudge.imag - along.imag * nudge.real) > 0


def _own_total(table: Table, row: int, count: float, line: _Line) -> _Total:
    column = find_column(table, ("direction", "direction_of_travel")) or ""
    word = texts(table, column)[row].casefold() if column else ""
    code = direction_codes().get(word, BOTH + 1)
    signs = [1, -1] if code <= BOTH else [sign for sign, way in line.ways.items() if way == word]
    if code >= EAST:
        cosine = alignment(np.array(line.left), np.exp(0.25j * np.pi * (code - EAST)))
        signs = [sign for sign in (1, -1) if sign * cosine > _ACROSS]
    if not signs:
        advice = tr("It must be both or one of: {ways}.", ways=listed(line.ways.values()))
        raise cell_error(table, column, row, advice, "screenlines")
    links = np.flatnonzero(np.isin(line.side, signs))
    way = line.ways[signs[0]] if len(signs) == 1 else "both"
    return _Total(row, way, ALL_VEHICLES, count, links, len(links), True)


def _summed_counts(row: int, line: _Line, counts: Placed) -> list[_Total]:
    """One count of both directions makes the line's total one of both."""
    left, right = (
        np.bincount(counts.site, line.side[counts.link] == sign, len(counts.table)) > 0
        for sign in (1, -1)
    )
    totals = []
    for vehicle in np.unique(counts.vehicle[left | right]).tolist():
        of_class = counts.vehicle == vehicle
        ways = [(line.ways[1], left, [1]), (line.ways[-1], right, [-1])]
        if (of_class & (left | right) & (counts.table.columns["direction"] == "both")).any():
            ways = [("both", left | right, [1, -1])]
        for way, sites, signs in ways:
            if (members := sites & of_class).any():
                count = float(counts.table.columns["count"][members].sum())
                links, crossing = counts.link[members[counts.site]], np.isin(line.side, signs).sum()
                totals.append(_Total(row, way, vehicle, count, links, int(crossing), False))
    return totals


def _report_unused(names: Array, totals: list[_Total], notes: Notes) -> None:
    unused = np.setdiff1d(np.arange(len(names)), [each.row for each in totals])
    message = tr(
        "These screenlines cross no road that has a count, and were left out: {names}. Draw them "
        "across the links that were counted.",
        names=listed(names[unused]),
    )
    if not totals:
        raise InputError(message, "screenlines")
    if len(unused):
        notes.warn(message)


def _as_placed(
    totals: list[_Total],
    table: Table,
    names: Array,
    lines: Array,
    flows: Table,
    counts: Placed | None,
) -> Placed:
    row, way, vehicle, count, links, crossing, own = zip(*totals)
    rows = np.array(row)
    columns = {"site": names[rows], "direction": objects(way)}
    if counts is not None and "class" in counts.table.columns:
        called = dict(zip(counts.vehicle.tolist(), counts.table.columns["class"]))
        columns["class"] = objects(called.get(each, "") for each in vehicle)
    columns.update(
        links=np.array(crossing),
        counted=np.array([len(np.unique(each)) for each in links]),
        own_count=np.array(own, np.int64),
        count=np.array(count),
    )
    site = np.repeat(np.arange(len(rows)), [len(each) for each in links])
    shown = Table("screenlines", columns, lines[rows], flows.crs)
    return Placed(shown, table.take(rows), np.array(vehicle), site, np.concatenate(links))
