"""Reads one table of trips into pairs of nodes, and accounts for all that it leaves out."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core import (
    EXCEL_ROWS,
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Problem,
    Table,
    amount,
    as_identifiers,
    blanks,
    cell_error,
    distinct,
    grouped,
    identifiers,
    listed,
    match,
    numbers,
    require_count,
    require_memory,
    simple_name,
    tr,
)
from ..formats.sheets import named_total
from ..model import Network, Source, row_numbers
from ..settings import Settings
from .layout import Layout, recognise
from .matrix import read_matrix
from .places import lie_on, nearest, read_places
from .totals import adds_up

_BYTES_PER_PAIR = 100
_MOST_PROBLEMS = 1000
_MOST_TRIPS = 1e12  # in one cell; more is a code for "no value", or a broken number
_OLD_EXCEL_ROWS = 65_536


class TripList(NamedTuple):
    """Vehicle trips between nodes. Pairs may repeat; a node of -1 is not in the network."""

    origin: Longs
    destination: Longs
    count: Floats  # type: ignore[assignment]
    number: Array  # of the row that each stands in
    source: Source
    idle: Longs = np.empty(0, np.int64)  # nodes that are named too, perhaps without any trips

    def take(self, rows: Flags) -> TripList:
        if rows.all():
            return self
        ends = self.origin[rows], self.destination[rows]
        return TripList(*ends, self.count[rows], self.number[rows], self.source)


def read_trips(
    table: Table, network: Network, settings: Settings, factor: float, notes: Notes
) -> TripList:
    """Return the rows or cells that hold trips, multiplied by `factor`."""
    layout = recognise(table, settings, network.zones is not None, notes)
    if layout.kind == "coordinates" and _ids_are_nodes(table, layout, network, settings):
        layout = layout._replace(kind="pairs")
    elif layout.kind == "pairs" or layout.is_matrix:
        _require_ids(table, network)
    notes.chosen.update(layout.chosen())
    if layout.is_matrix:
        return _from_matrix(table, layout, network, settings, factor, notes)
    require_count("pairs", len(table), table.name)
    require_memory(len(table) * _BYTES_PER_PAIR, table.name)
    _warn_of_row_limit(table, notes)
    count = _counts(table, layout, notes) * factor
    empty = table.take(np.flatnonzero(count == 0))
    if len(empty):
        table, count = table.take(count > 0), count[count > 0]
    rows = row_numbers(table), _source(table, layout)
    if layout.kind == "coordinates":
        return TripList(*_from_places(table, layout, network, settings, count, notes), *rows)
    idle = [
        _nodes(empty.columns[end or ""], network) for end in (layout.origin, layout.destination)
    ]
    return TripList(*_from_ids(table, layout, network, count, notes), *rows, np.concatenate(idle))


def no_trips(table: Table) -> TripList:
    nothing = np.empty(0, np.int64)
    source = Source(table.name, table.rows_are_features, "list")
    return TripList(nothing, nothing, np.empty(0), nothing, source)


def _source(table: Table, layout: Layout) -> Source:
    has_several = table.hints.get("format") == "matrices" and len(table.columns) > 3
    if table.hints.get("format") == "omx" or has_several:
        return Source(table.name, False, "omx", str(layout.trips))
    return Source(table.name, table.rows_are_features, layout.kind if layout.is_matrix else "list")


def _known(network: Network) -> tuple[Array, Longs]:
    """Return the ids at which trips may start and end, and their nodes."""
    if network.zones is not None:
        return network.zones.ids, network.zones.node.astype(np.int64)
    return network.node_ids, np.arange(len(network.node_ids))


def _nodes(ids: Array, network: Network) -> Longs:
    known, nodes = _known(network)
    found, position = distinct(ids)
    return np.append(nodes, -1)[match(as_identifiers(found), known)][position]


def _require_ids(table: Table, network: Network) -> None:
    """Zone numbers would match the numbers that we gave the nodes, and put trips anywhere."""
    if network.zones is None and network.made_node_ids:
        message = tr(
            "{table} names its origins and destinations by id, but the roads have no node ids. "
            "Choose the layer of zones that these ids belong to.",
            table=table.name,
        )
        raise InputError(message, "zones")


def _counts(table: Table, layout: Layout, notes: Notes) -> Floats:
    if not isinstance(layout.trips, str):
        return np.full(len(table), layout.trips)
    count = numbers(table, layout.trips, minimum=0)
    if (count > _MOST_TRIPS).any():
        row = int(np.argmax(count > _MOST_TRIPS))
        raise cell_error(table, layout.trips, row, tr("That is too many to be trips."))
    if (blank := np.isnan(count)).any():
        message = tr(
            "Rows with nothing in “{field}” hold no trips: {count}, the first at {place}.",
            field=layout.trips,
            count=int(blank.sum()),
            place=table.place(int(blank.argmax())),
        )
        notes.assume("blank_trips", int(blank.sum()), message)
        count[blank] = 0
    return count


def _from_matrix(
    table: Table, layout: Layout, network: Network, settings: Settings, factor: float, notes: Notes
) -> TripList:
    label = layout.origin or ""
    if settings.trips_field:
        message = tr(
            "{table} is a matrix, so it has no field of trips to choose. Unset “{field}”.",
            table=table.name,
            field=settings.trips_field,
        )
        raise InputError(message, "trips_field")
    corner = simple_name(label)
    if settings.demand_layout == "auto" and corner.startswith(("dest", "to/", "to\\", "to_")):
        message = tr(
            "The corner of {table} says “{corner}”, but its rows were taken for origins. "
            "If they are destinations, set the layout of the demand.",
            table=table.name,
            corner=label,
        )
        notes.warn(message)
    matrix = read_matrix(table, label, _known(network)[0], notes)
    count = matrix.trips * factor
    ends = [(matrix.row_ids, matrix.row), (matrix.column_ids, matrix.column)]
    named = [_nodes(ids, network) for ids, _ in ends]
    nodes = [named[0][matrix.row], named[1][matrix.column]]
    lost = np.flatnonzero((nodes[0] < 0) | (nodes[1] < 0))
    lost_ids = [ids[at[lost]][node[lost] < 0] for (ids, at), node in zip(ends, nodes)]
    _report_unknown(table, network, matrix.row[lost], count[lost], lost_ids, notes)
    origin, destination = nodes[::-1] if layout.kind == "transposed" else nodes
    rows = row_numbers(table)[matrix.row], _source(table, layout)
    return TripList(origin, destination, count, *rows, np.concatenate(named))


def _from_ids(
    table: Table, layout: Layout, network: Network, count: Floats, notes: Notes
) -> tuple[Longs, Longs, Floats]:
    fields = [layout.origin or "", layout.destination or ""]
    origin, destination = (_nodes(table.columns[field], network) for field in fields)
    lost = np.flatnonzero((origin < 0) | (destination < 0))
    if not len(lost):
        return origin, destination, count
    rows = table.take(lost)
    total = named_total(rows.columns[fields[0]]) & (origin[lost] < 0)
    total |= named_total(rows.columns[fields[1]]) & (destination[lost] < 0)
    unlabelled = blanks(rows, fields[0]) & blanks(rows, fields[1])
    count = _without_totals(table, count, lost, total, unlabelled, notes)
    lost = lost[count[lost] > 0]
    lost_ids = [
        identifiers(table.take(lost[node[lost] < 0]), field)  # which refuses a blank id
        for field, node in zip(fields, (origin, destination))
    ]
    _report_unknown(table, network, lost, count[lost], lost_ids, notes)
    return origin, destination, count


def _without_totals(
    table: Table, count: Floats, rows: Longs, named: Flags, unlabelled: Flags, notes: Notes
) -> Floats:
    kept = count.copy()
    kept[rows[named]] = 0
    for row in rows[unlabelled][-1:]:
        if adds_up(kept[[row]], kept.sum() - kept[[row]]):
            kept[row] = 0
    message = tr("The totals in {table} were not taken for zones.", table=table.name)
    notes.assume("totals", int((kept != count).sum()), message)
    return kept


def _ids_are_nodes(table: Table, layout: Layout, network: Network, settings: Settings) -> bool:
    """Ids are exact where nodes share a place, but may as well be those of zones not given."""
    if not (layout.origin and layout.destination) or settings.demand_layout != "auto":
        return False
    if not np.isfinite(network.x).any():
        return True
    nodes = [_nodes(table.columns[field], network) for field in (layout.origin, layout.destination)]
    return lie_on(read_places(table, layout, network, settings), np.concatenate(nodes), network)


def _from_places(
    table: Table, layout: Layout, network: Network, settings: Settings, count: Floats, notes: Notes
) -> tuple[Longs, Longs, Floats]:
    places = read_places(table, layout, network, settings)
    origin, destination = nearest(places, network, settings, notes).reshape(2, -1)
    lost = np.flatnonzero((origin < 0) | (destination < 0))
    if len(lost):
        message = tr(
            "{trips} trips were left out because an end has no coordinates, or lies more than "
            "{metres} m from the roads. Check the coordinates' CRS and order. The first is at "
            "{place}.",
            trips=amount(count[lost].sum()),
            metres=amount(settings.max_snap_distance),
            place=table.place(int(lost[0])),
        )
        notes.assume("far_from_roads", len(lost), message)
        notes.warn(message)
        for row in lost[:_MOST_PROBLEMS].tolist():
            end = row if origin[row] < 0 else row + len(table)
            text = tr("{place}: this end of a trip is not near a road.", place=table.place(row))
            x, y = np.nan_to_num([places.x[end], places.y[end]], True, np.nan, np.nan, np.nan)
            notes.problems.append(Problem("far_from_roads", "warning", text, "", x, y))
    return origin, destination, count


def _report_unknown(
    table: Table, network: Network, rows: Longs, count: Floats, ids: list[Array], notes: Notes
) -> None:
    if not len(rows):
        return
    unknown = list(dict.fromkeys(str(name) for end in ids for name in distinct(end)[0].tolist()))
    if network.zones is None:
        text = tr(
            "{trips} trips were left out because these ids are not nodes of the roads: {ids}. "
            "The first is at {place}. The nodes' ids are like {known}. Is a layer of zones missing?"
        )
    else:
        text = tr(
            "{trips} trips were left out because these ids are not among the zones: {ids}. "
            "The first is at {place}. The zones' ids are like {known}."
        )
    message = text.format(
        trips=amount(count.sum()),
        ids=listed(unknown),
        place=table.place(int(rows[0])),
        known=listed(_known(network)[0], 3),
    )
    notes.assume("unknown_zone", len(rows), message)
    notes.warn(message)
    for zone in unknown[:_MOST_PROBLEMS]:
        text = tr("“{zone}” has trips in {table}, but is not in the network.")
        text = text.format(zone=zone, table=table.name)
        notes.problems.append(Problem("unknown_zone", "warning", text, zone))


def _warn_of_row_limit(table: Table, notes: Notes) -> None:
    if table.hints.get("format") in ("omx", "matrices") or table.hints.get("rows") == "cells":
        return
    last = len(table) + 1
    if table.row_numbers is not None and table.hints.get("format") in ("csv", "sheet"):
        last = int(table.row_numbers[-1])
    if last in (EXCEL_ROWS, _OLD_EXCEL_ROWS) or len(table) == EXCEL_ROWS:
        message = tr(
            "{table} has {count} rows, which is where Excel cuts a table off. "
            "Trips may be missing: export it again without going through Excel.",
            table=table.name,
            count=grouped(len(table)),
        )
        notes.warn(message)
