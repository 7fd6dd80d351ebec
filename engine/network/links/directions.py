"""Decides which way traffic may go on each row."""

from __future__ import annotations

import numpy as np

from ...core import (
    BLANKS,
    Array,
    Flags,
    InputError,
    Notes,
    Table,
    amount,
    distinct,
    numeral,
    texts,
    tr,
)
from ...sources import coded, narrowed
from ...sources.standard import BACKWARD, BOTH, FORWARD, NEITHER, UNSTATED, RoadTable

_SPELLINGS = {
    **dict.fromkeys(("1", "1.0", "yes", "y", "true", "f", "ft", "ab", "forward"), FORWARD),
    **dict.fromkeys(("oneway", "one-way", "one way"), FORWARD),
    **dict.fromkeys(("-1", "-1.0", "t", "tf", "ba", "reverse", "backward"), BACKWARD),
    **dict.fromkeys(("0", "0.0", "no", "n", "false", "b", "both"), BOTH),
    **dict.fromkeys(("twoway", "two-way", "two way"), BOTH),
    **dict.fromkeys(BLANKS - {"-"}, UNSTATED),
}


def read_directions(roads: RoadTable, rows: Array) -> Array:
    """Return FORWARD, BACKWARD, BOTH or NEITHER for each of these rows."""
    settings, notes = roads.settings, roads.notes
    if settings.directions != "auto":
        notes.chosen.pop("direction_field", None)
        return np.full(len(rows), FORWARD if settings.directions == "one-way" else BOTH)
    source = roads.get("direction")
    ways = np.full(len(rows), UNSTATED, dtype=np.int8)
    if source and "direction" in roads.worked_out:
        ways[:] = roads.cells("direction").columns[source.ab][rows]
    elif source and not _is_our_output(roads, source.ab):
        ways = _stated(narrowed(roads.table, source.ab).take(rows), source.ab, notes)
    elif source:
        ways[:] = FORWARD
    if roads.may_list_both_directions and not roads.is_chosen("direction"):
        _keep_rows_apart(ways, roads, rows)
    has_field = bool((ways != UNSTATED).any())
    _fill_from_pairs(ways, roads, rows, notes)
    oneway = roads.classes.values("oneway", rows)
    by_class = (ways == UNSTATED) & ~np.isnan(oneway)
    ways[by_class] = np.where(oneway[by_class] == 1, FORWARD, BOTH)
    blank = ways == UNSTATED
    # Where a field marks the one-way roads, the unmarked ones are two-way.
    directed = roads.nodes is not None and (not has_field or roads.stem("direction") == "directed")
    ways[blank] = FORWARD if directed else BOTH
    if has_field or not directed:
        _note_blanks(int(blank.sum()), directed, notes)
    closed = int(np.count_nonzero(ways == NEITHER))
    message = tr("Roads left out because they are closed both ways: {count}.", count=amount(closed))
    notes.assume("no_direction", closed, message)
    return ways


def _keep_rows_apart(ways: Array, roads: RoadTable, rows: Array) -> None:
    """Where each direction is a row already, the field describes the street and not the row."""
    two_way = ways == BOTH
    if two_way.any() and roads.are_mirrored(rows[two_way]):
        ways[two_way] = FORWARD
        message = tr(
            "The field “{field}” calls rows two-way that already have an opposite row, so each row "
            "was read as one direction. To overrule this, choose the field as “Direction”.",
            field=roads.get("direction"),
        )
        roads.notes.warn(message)


def _is_our_output(roads: RoadTable, column: str) -> bool:
    """In our flows and links, a row marked BA has been turned round already."""
    if not {"from_node", "to_node", "road_id"} <= {name.casefold() for name in roads.table.columns}:
        return False
    cells = roads.table.columns[column]
    return cells.dtype == object and set(distinct(cells)[0]) <= {"AB", "BA"}


def _stated(table: Table, column: str, notes: Notes) -> Array:
    values = narrowed(table, column, distinct(table.columns[column])[0])
    used = {text.casefold() for text in texts(values, column)} - BLANKS
    spellings = dict(_SPELLINGS)
    if "n" in used and used & {"ft", "tf"}:  # Esri's code for a road that is closed both ways
        spellings["n"] = NEITHER
    if used == {"t", "f"}:
        message = tr(
            "The field “{field}” holds only T and F. F was read as one-way along the line, and T "
            "as one-way against it. If they mean true and false, change them to yes and no.",
            field=column,
        )
        notes.warn(message)
    advice = tr(
        "A direction must be yes, 1, F or FT (along the line), -1, T or TF (against it), or no, 0 "
        "or B (both ways). Correct it, choose another field, or set “One-way or two-way”."
    )
    try:
        return coded(table, column, spellings, advice)
    except InputError as error:
        raise InputError(str(error), "direction_field") from None


def _fill_from_pairs(ways: Array, roads: RoadTable, rows: Array, notes: Notes) -> None:
    """Where no direction is stated, a pair of fields that is filled on one side is one-way."""
    paired = np.zeros(len(rows), dtype=bool)
    for quantity in ("capacity", "lanes", "time", "speed"):
        source = roads.get(quantity)
        if not source or not source.paired or quantity in roads.worked_out:
            continue
        ab, ba = (_filled(roads.table, name, quantity == "time")[rows] for name in source)
        decided = (ways == UNSTATED) & (ab | ba)
        ways[decided] = (ab * FORWARD + ba * BACKWARD)[decided]
        count = int(np.count_nonzero(decided & (ab != ba)))
        message = tr(
            "Roads taken as one-way, because {fields} has one direction only: {count}.",
            fields=source,
            count=amount(count),
        )
        notes.assume("one_way_by_pair", count, message)
        paired[:] = True
    ways[paired & (ways == UNSTATED)] = BOTH


def _filled(table: Table, column: str, zero_counts: bool) -> Flags:
    cells = table.columns[column]
    if cells.dtype == object:
        found, position = distinct(cells)
        read = [numeral(cell, "," if "," in str(cell) else ".") for cell in found.tolist()]
        cells = np.array([1.0 if value is None else value for value in read])[position]
    return ~np.isnan(cells) & (zero_counts | (cells != 0))


def _note_blanks(count: int, directed: bool, notes: Notes) -> None:
    if directed:
        message = tr("Rows with no direction, taken as one-way: {count}.", count=amount(count))
    else:
        message = tr("Roads with no direction, taken as two-way: {count}.", count=amount(count))
    notes.assume("default_direction", count, message)
