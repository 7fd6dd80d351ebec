"""Finds the links that each traffic count was taken on."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core import (
    Array,
    InputError,
    Longs,
    Notes,
    Table,
    amount,
    find_column,
    least_of_each,
    listed,
    match,
    objects,
    tr,
)
from ...model import Ground, all_matches
from ...network.geometry import read_shapes
from ...network.zones import points_from_fields
from ...settings import CountFields
from ...sources import coded
from ..nearby import LineFinder, Near, alignment, heading, in_crs, lines_of
from ..saved import FROM_NAMES, ROAD_NAMES, TO_NAMES, given, label_column

_UNSTATED, BOTH, _AB, _BA, EAST = range(5)
COMPASS = "east north-east north north-west west south-west south south-east".split()  # noqa: SIM905
_OPPOSITE = -0.8  # the cosine beyond which another carriageway runs the other way
_ALONG = 0.2  # the cosine from which a road may be said to run in a compass direction
_SAME_LINE = 0.05  # metres


def direction_codes() -> dict[str, int]:
    codes = {"": _UNSTATED, "ab": _AB, "ba": _BA}
    codes.update(dict.fromkeys(("both", "two-way", "two way", "total", "combined"), BOTH))
    for code, name in enumerate(COMPASS, EAST):
        letters, word = "".join(part[0] for part in name.split("-")), name.replace("-", "")
        codes.update(dict.fromkeys((name, word, f"{word}bound", letters, f"{letters}b"), code))
    return codes


def find_sites(
    counts: Table, flows: Table, settings: CountFields, notes: Notes
) -> tuple[Longs, Longs]:
    """Return pairs of a count and a row of `flows`. A count is compared with its rows' sum."""
    sites = _Sites(counts, flows, settings, notes)
    ways = {"nodes": sites.by_nodes, "roads": sites.by_roads, "geometry": sites.by_place}
    for name, way in ways.items():
        if settings.match_by in ("auto", name) and (pairs := way()) is not None:
            notes.chosen["match_by"] = name
            return pairs
    message = tr(
        "The counts in {table} cannot be placed on {flows}. Both need from_node and to_node, or "
        "road_id; or the counts must be points and the flows lines. The counts' fields are: "
        "{fields}.",
        table=counts.name,
        flows=flows.name,
        fields=listed(counts.columns, 40),
    )
    raise InputError(message, "count_road_field")


class _Sites:
    """Each way of matching returns None if the tables lack what it needs."""

    def __init__(self, counts: Table, flows: Table, settings: CountFields, notes: Notes) -> None:
        self._counts, self._flows, self._settings, self._notes = counts, flows, settings, notes
        self._direction = _directions(counts, settings, notes)
        self._lines = lines_of(flows)
        self._drawn = not shapely.is_missing(self._lines).all()

    def by_nodes(self) -> tuple[Longs, Longs] | None:
        ends = [label_column(self._counts, names) for names in (FROM_NAMES, TO_NAMES)]
        known = [self._flows.columns[name] for name in ("from_node", "to_node")]
        if self._settings.count_road_field or not all(given(ids).any() for ids in ends + known):
            return None
        nodes = np.concatenate(known)
        tail, head, known_tail, known_head = (match(ids, nodes) + 1 for ids in ends + known)
        size = len(nodes) + 1
        keys = np.where(known_tail * known_head > 0, known_tail * size + known_head, -1)
        site, link = all_matches(tail * size + head, keys)
        both = np.flatnonzero((self._direction == BOTH) & (tail != head))
        back, way_back = all_matches((head * size + tail)[both], keys)
        return np.append(site, both[back]), np.append(link, way_back)

    def by_roads(self) -> tuple[Longs, Longs] | None:
        field, known = self._settings.count_road_field, self._flows.columns["road_id"]
        ids = label_column(self._counts, ROAD_NAMES, field, "count_road_field")
        if not (given(ids).any() and given(known).any()):
            return None
        road = match(known, known)
        site, link = all_matches(match(ids, known), np.where(road < 0, -2, road))
        near = self._on_links(site, link)
        near = near.take(self._runs_that_way(near))
        backward = self._flows.columns["direction"][near.line] == "BA"
        way = 2 * near.point + backward
        # Nothing says which piece of a road was counted if there is no point, so take the middle.
        order = np.arange(len(way))
        middle = np.bincount(way, order)[way] / np.bincount(way)[way]
        guessed = np.isnan(near.metres)
        self._note_pieces(near.take(guessed), way[guessed])
        best = least_of_each(way, np.where(guessed, np.abs(order - middle + 0.25), near.metres))
        self._note_distant(near.take(best))
        return self._with_rows_back(near.point[best], near.line[best])

    def by_place(self) -> tuple[Longs, Longs] | None:
        points = self._points()
        if not self._drawn or shapely.is_missing(points).all():
            return None
        ground = Ground(self._flows.crs)
        if not ground.known:
            message = tr("{table} has no CRS, so the search distance is in its coordinates' unit.")
            self._notes.warn(message.format(table=self._flows.name))
        near = LineFinder(self._lines, ground).within(points, self._settings.search_distance)
        fitting = near.take(self._runs_that_way(near))
        first = fitting.take(least_of_each(fitting.point, fitting.metres))
        second = self._ways_back(near, first)
        return np.append(first.point, second.point), np.append(first.line, second.line)

    def _with_rows_back(self, site: Longs, link: Longs) -> tuple[Longs, Longs]:
        """Where each direction has a road id of its own, a count of both needs the other's flow."""
        alone = np.flatnonzero((np.bincount(site)[site] == 1) & (self._direction[site] <= BOTH))
        nodes = np.concatenate([self._flows.columns[name] for name in ("from_node", "to_node")])
        tail, head = np.split(np.where(given(nodes), match(nodes, nodes), -1), 2)
        keys = np.where((tail >= 0) & (head >= 0) & (tail != head), tail * len(nodes) + head, -2)
        row, back = all_matches((head * len(nodes) + tail)[link[alone]], keys)
        row = alone[row]
        both = self._direction[site] == BOTH
        road, named = self._flows.columns["road_id"], self._flows.columns["direction"]
        # Another program may give both rows of a road one id, and no AB or BA.
        wanted = both[row] | (road[back] == road[link[row]]) & (named[back] == "")
        taken = wanted & (np.bincount(row, minlength=len(site))[row] == 1)
        if len(short := site[np.setdiff1d(alone[both[alone]], row[taken])]):
            message = tr(
                "Counts of both directions on a one-way road with no single way back: {count}, "
                "such as {place}. They were compared with that road alone. Give each direction "
                "its own count, or find the roads by position.",
                count=amount(len(short)),
                place=self._counts.place(int(short[0])),
            )
            self._notes.warn(message)
        self._note_one_way(np.unique(site[row[~wanted]]))
        return np.append(site, site[row[taken]]), np.append(link, back[taken])

    def _ways_back(self, near: Near, first: Near) -> Near:
        """Return the other direction of the counts that cover both."""
        near = near.take(np.isin(near.point, first.point))
        own = first.take(np.searchsorted(first.point, near.point))
        direction = self._direction[near.point]
        ends = self._flows.columns["from_node"], self._flows.columns["to_node"]
        twin = np.abs(near.metres - own.metres) < _SAME_LINE
        twin |= given(ends[0][own.line]) & _swapped(*ends, near.line, own.line)
        wanted = (direction == BOTH) | ((direction == _UNSTATED) & twin)
        near = near.take(wanted & (alignment(near.heading, own.heading) < _OPPOSITE))
        second = near.take(least_of_each(near.point, near.metres))
        alone = np.setdiff1d(first.point[self._direction[first.point] <= BOTH], second.point)
        self._note_one_way(alone)
        return second

    def _note_one_way(self, alone: Longs) -> None:
        if len(alone):
            message = tr(
                "Counts that lie on a one-way link and were compared with it alone: {count}, such "
                "as {place}. On a dual carriageway, give the direction “both” to add the other.",
                count=amount(len(alone)),
                place=self._counts.place(int(alone[0])),
            )
            self._notes.assume("one_way_count", len(alone), message)

    def _runs_that_way(self, near: Near) -> Array:
        code, named = self._direction[near.point], self._flows.columns["direction"][near.line]
        if (code >= EAST).any() and not self._drawn:
            message = tr("A compass direction needs flows with lines. Give AB or BA instead.")
            raise InputError(message, "count_direction_field")
        compass = np.exp(0.25j * np.pi * (code - EAST))
        cases = [code >= EAST, code == _AB, code == _BA]
        fits = [alignment(near.heading, compass) > _ALONG, named != "BA", named == "BA"]
        return np.select(cases, fits, True)

    def _on_links(self, site: Longs, link: Longs) -> Near:
        nothing = np.full(len(site), np.nan)
        if not self._drawn:
            return Near(site, link, nothing, nothing, nothing)
        finder = LineFinder(self._lines, Ground(self._flows.crs))
        near = finder.between(self._points(), site, link)
        halfway = heading(finder.lines[link], shapely.length(finder.lines[link]) / 2)
        return near._replace(heading=np.where(np.isnan(near.metres), halfway, near.heading))

    def _note_pieces(self, near: Near, way: Longs) -> None:
        flow = self._flows.columns["flow"][near.line]
        mean = np.bincount(way, flow)[way] / np.bincount(way)[way]
        doubtful = np.unique(near.point[np.abs(flow - mean) > 0.01 * mean])
        if len(doubtful):
            message = tr(
                "Counts on a road whose flow changes along it: {count}, such as {place}. Its "
                "middle link was taken. Give the counts as points to choose the link.",
                count=amount(len(doubtful)),
                place=self._counts.place(int(doubtful[0])),
            )
            self._notes.warn(message)

    def _note_distant(self, near: Near) -> None:
        if len(far := np.unique(near.point[near.metres > self._settings.search_distance])):
            message = tr(
                "Counts that lie far from the road whose id they have: {count}, such as {place}. "
                "If the ids are those of another network, find the roads by position instead.",
                count=amount(len(far)),
                place=self._counts.place(int(far[0])),
            )
            self._notes.warn(message)

    def _points(self) -> Array:
        counts, crs = self._counts, self._flows.crs
        if shapely.is_missing(read_shapes(counts)).all():
            points, in_degrees = points_from_fields(counts)
            own = crs.sibling("EPSG:4326") if crs and in_degrees else crs
            counts = replace(counts, geometry=shapely.to_wkb(points), crs=own)
        counts = in_crs(counts, crs, self._notes)
        lines = lines_of(counts)
        with np.errstate(invalid="ignore"):
            halfway = shapely.line_interpolate_point(lines, 0.5, normalized=True)
        points = np.where(shapely.is_missing(lines), shapely.centroid(read_shapes(counts)), halfway)
        return np.where(shapely.is_empty(points), objects([None]), points)


def _directions(counts: Table, settings: CountFields, notes: Notes) -> Array:
    names = ("direction", "direction_of_travel")
    column = find_column(counts, names, settings.count_direction_field, "count_direction_field")
    if column is None:
        return np.full(len(counts), _UNSTATED)
    notes.chosen["count_direction_field"] = column
    advice = tr("It must be AB, BA, both, a compass direction such as N or northbound, or empty.")
    return coded(counts, column, direction_codes(), advice).astype(np.int64)


def _swapped(tail: Array, head: Array, first: Longs, second: Longs) -> Array:
    if tail.dtype.kind != head.dtype.kind:
        tail, head = tail.astype(str), head.astype(str)
    return (tail[first] == head[second]) & (head[first] == tail[second])
