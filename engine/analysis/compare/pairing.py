"""Finds each link of one saved result in another."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import (
    Array,
    InputError,
    Longs,
    Notes,
    Table,
    amount,
    as_identifiers,
    distinct,
    equal_rows,
    least_of_each,
    match,
    run_starts,
    tr,
)
from ...model import Ground, all_matches
from ..nearby import LineFinder, alignment, heading, lines_of
from ..saved import given

_SAME_PLACE = 0.5  # metres; more than a change of CRS or of file format moves a line
_SAME_LENGTH = 0.1


def pair_links(before: Table, after: Table, match_by: str, notes: Notes) -> tuple[Longs, Longs]:
    """Return rows of both tables, which are in one CRS, with -1 for a link that one lacks.

    The links of `after` come first. A link that the other table has in pieces occurs once for each.
    """
    lines = lines_of(before), lines_of(after)
    drawn = not any(shapely.is_missing(each).all() for each in lines)
    if match_by == "geometry" and not drawn:
        raise InputError(tr("Both results need lines to be matched by them."), "match_by")
    by_lines = drawn and match_by != "nodes"
    notes.chosen["match_by"] = "geometry" if by_lines else "nodes"
    pairs = _Pairs(before, after)
    if by_lines:
        _by_lines(pairs, lines, Ground(after.crs))
        # What is left was redrawn, or has no line.
        pairs.add_equal("from_node", "to_node", "road_id", "direction")
    else:
        _require_nodes(before, after)
        pairs.add_equal("from_node", "to_node", "road_id")
        pairs.add_equal("from_node", "to_node")
        _warn_of_lengths(pairs, notes)
    _require_overlap(pairs, notes)
    return pairs.completed()


class _Pairs:
    """The pairs found so far."""

    def __init__(self, before: Table, after: Table) -> None:
        self.before, self.after = before, after
        self.old = self.new = np.empty(0, dtype=np.int64)

    def left(self) -> tuple[Longs, Longs]:
        old, new = np.arange(len(self.before)), np.arange(len(self.after))
        return np.setdiff1d(old, self.old), np.setdiff1d(new, self.new)

    def add(self, old: Longs, new: Longs) -> None:
        self.old, self.new = np.append(self.old, old), np.append(self.new, new)

    def add_equal(self, *labels: str, keys: tuple[list[Array], list[Array]] = ([], [])) -> None:
        """Pair the links left that agree in labels and keys; parallel ones pair up in order."""
        old, new = self.left()
        columns = [np.concatenate([first[old], second[new]]) for first, second in zip(*keys)]
        usable = np.ones(len(old) + len(new), dtype=bool)
        for name in labels:
            both = [self.before.columns[name][old], self.after.columns[name][new]]
            ids = as_identifiers(np.concatenate(both))
            columns.append(distinct(ids)[1])
            usable &= given(ids) | (name in ("road_id", "direction"))
        key = equal_rows(*columns)[0]
        key = np.where(usable, key, -1 - np.arange(len(key)))
        first, second = (part * len(key) + _occurrence(part) for part in np.split(key, [len(old)]))
        found = match(second, first)
        self.add(old[found[found >= 0]], new[found >= 0])

    def completed(self) -> tuple[Longs, Longs]:
        removed, added = self.left()
        self.add(np.full(len(added), -1), added)
        order = np.argsort(self.new, kind="stable")
        return np.append(self.old[order], removed), np.append(
            self.new[order], -np.ones_like(removed)
        )


def _occurrence(keys: Longs) -> Longs:
    order = np.argsort(keys, kind="stable")
    place = np.arange(len(keys))
    count = np.empty(len(keys), dtype=np.int64)
    count[order] = place - np.maximum.accumulate(np.where(run_starts(keys[order]), place, 0))
    return count


def _by_lines(pairs: _Pairs, lines: tuple[Array, Array], ground: Ground) -> None:
    keys = _line_keys(lines[0], -1), _line_keys(lines[1], -2)
    pairs.add_equal("road_id", keys=keys)
    pairs.add_equal(keys=keys)
    old, new = pairs.left()
    piece, whole = _pieces(lines[1][new], lines[0][old], ground)
    pairs.add(old[whole], new[piece])
    old = pairs.left()[0]
    piece, whole = _pieces(lines[0][old], lines[1][new], ground)
    pairs.add(old[piece], new[whole])


def _line_keys(lines: Array, missing: int) -> list[Array]:
    """Lines that are exactly equal, as nearly all are, need no search."""
    with np.errstate(invalid="ignore"):
        points = [shapely.line_interpolate_point(lines, at, normalized=True) for at in (0, 0.4, 1)]
    keys = [np.nan_to_num(get(each)) for each in points for get in (shapely.get_x, shapely.get_y)]
    return [*keys, missing * shapely.is_missing(lines)]


def _pieces(pieces: Array, wholes: Array, ground: Ground) -> tuple[Longs, Longs]:
    """Return each of `pieces` that runs along one of `wholes`, in its direction, and that line."""
    if shapely.is_missing(pieces).all() or shapely.is_missing(wholes).all():
        return all_matches(np.empty(0), np.empty(0))
    finder = LineFinder(wholes, ground)
    # Without a CRS the unit may be degrees.
    reach = _SAME_PLACE if ground.known else 1e-3 * float(np.nanmedian(shapely.length(wholes)))
    with np.errstate(invalid="ignore"):
        start, middle, end = (
            shapely.line_interpolate_point(pieces, at, normalized=True) for at in (0, 0.5, 1)
        )
    near = finder.within(middle, reach)
    flat = finder.flat(pieces)[near.point]
    apart = [finder.between(ends, near.point, near.line).metres for ends in (start, end)]
    along = alignment(near.heading, heading(flat, shapely.length(flat) / 2)) > 0
    near = near.take(along & (np.maximum(*apart) <= reach))
    best = least_of_each(near.point, near.metres)
    return near.point[best], near.line[best]


def _require_nodes(*tables: Table) -> None:
    for table in tables:
        if not (given(table.columns["from_node"]) & given(table.columns["to_node"])).any():
            message = tr(
                "{table} needs the fields from_node and to_node, unless both results have lines.",
                table=table.name,
            )
            raise InputError(message, "match_by")


def _warn_of_lengths(pairs: _Pairs, notes: Notes) -> None:
    old, new = pairs.before.columns["length"][pairs.old], pairs.after.columns["length"][pairs.new]
    if count := np.count_nonzero(np.abs(new - old) > _SAME_LENGTH * old):
        message = tr(
            "Links with the same nodes but another length: {count}. If the roads have no node ids "
            "of their own, the two runs numbered them differently: compare results with lines.",
            count=amount(count),
        )
        notes.warn(message)


def _require_overlap(pairs: _Pairs, notes: Notes) -> None:
    names = {"before": pairs.before.name, "after": pairs.after.name}
    if not len(pairs.old):
        message = tr(
            "{before} and {after} have no link in common. Check that they are of the same place, "
            "or match their links another way.",
            **names,
        )
        raise InputError(message, "match_by")
    if 2 * len(pairs.old) < max(len(pairs.before), len(pairs.after)):
        notes.warn(tr("{before} and {after} have fewer than half their links in common.", **names))
