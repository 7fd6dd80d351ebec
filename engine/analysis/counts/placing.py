"""Reads the counts, and says which flows each one adds up."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Table,
    amount,
    cell_error,
    distinct,
    find_column,
    listed,
    numbers,
    texts,
    tr,
    translatable,
)
from ...settings import CountFields
from ..compare import percent
from ..saved import given, label_column
from .agreement import geh
from .sites import find_sites

ALL_VEHICLES = -1
VIA_NAMES = ("via_node", "via_node_id", "via")
_ALL_NAMES = ("", "all", "total")
COUNT_NAMES = (
    *("count", "counted", "observed", "obs", "traffic_count", "aadt", "aawdt", "aawt", "adt"),
    *("all_motor_vehicles", "volume", "flow"),
)
_SITE_NAMES = ("site", "site_id", "count_id", "count_point_id", "station", "name", "id")
_LEFT_OUT = {
    "blank_count": translatable("Rows with no count were left out: {count}."),
    "zero_count": translatable(
        "Rows with a count of 0 were taken as not counted, and left out: {count}."
    ),
    "unplaced_count": translatable(
        "Counts that match no link with a flow were left out: {count} ({places})."
    ),
}


class Classes(NamedTuple):
    """The vehicle classes that the flows have."""

    names: list[str]
    find: Callable[[str], int | None]  # a name's position


class Placed(NamedTuple):
    """Counts, each of which is the sum of some terms."""

    table: Table  # a row for each count: what it is called, where it is, and `count`
    source: Table  # its row as it was given
    vehicle: Longs  # its class, or ALL_VEHICLES
    site: Longs  # for each term: its count
    link: Longs  # and its column of the flows

    def modelled(self, flow: Floats) -> Floats:
        """`flow` has a row for each class, and then one for all vehicles."""
        terms = flow[self.vehicle[self.site], self.link]
        return np.bincount(self.site, terms, len(self.table)).astype(np.float64)

    def compared(self, flow: Floats, hours: float) -> Table:
        """Return the table with the modelled flow of each count, which `flow` holds."""
        count, table = self.table.columns["count"], self.table
        columns = {
            **table.columns,
            "flow": flow,
            "change": flow - count,
            "change_pct": percent(flow - count, count),
            "geh": geh(flow, count, hours),
        }
        hints = {"hours": repr(float(hours))}
        return Table(table.name, columns, table.geometry, table.crs, hints=hints)


class Counted(NamedTuple):
    """The rows that hold a count."""

    rows: Table
    count: Floats  # type: ignore[assignment]
    vehicle: Longs
    classes: list[str]  # empty if no count is of a class

    def take(self, rows: Array) -> Counted:
        return Counted(self.rows.take(rows), self.count[rows], self.vehicle[rows], self.classes)

    def are_turns(self) -> Flags:
        return given(label_column(self.rows, VIA_NAMES))

    def labels(self, places: dict[str, Array], settings: CountFields) -> dict[str, Array]:
        """Return the columns of a table of these counts."""
        columns = {"site": _site_names(self.rows, settings), **places}
        if self.classes:
            columns["class"] = np.array([*self.classes, ""], dtype=object)[self.vehicle]
        return {**columns, "count": self.count}


def read_counts(counts: Table, classes: Classes, settings: CountFields, notes: Notes) -> Counted:
    count = _counted(counts, settings, notes)
    counts, count = counts.take(~np.isnan(count)), count[~np.isnan(count)]
    vehicle = _vehicles(counts, classes, settings, notes)
    return Counted(counts, count, vehicle, classes.names if (vehicle >= 0).any() else [])


def place_on_links(counted: Counted, flows: Table, settings: CountFields, notes: Notes) -> Placed:
    """Return the counts that lie on links of `flows`, a table from `read_flows`."""
    site, link = find_sites(counted.rows, flows, settings, notes)
    has_flow = ~np.isnan(flows.columns["vehicles"][link])
    site, link = site[has_flow], link[has_flow]
    placed, first, position = np.unique(site, return_index=True, return_inverse=True)
    report_unplaced(counted.rows, placed, flows.name, notes)
    tail = flows.columns["from_node"][link]
    # Parallel links between a count's two nodes are several, but one direction.
    other_way = (tail != tail[first][position]) | ~given(tail) & (link != link[first][position])
    two_way = np.bincount(position, other_way) > 0
    counted, shown = counted.take(placed), link[first]
    places = {
        **{name: flows.columns[name][shown] for name in ("road_id", "from_node", "to_node")},
        "direction": np.where(two_way, "both", flows.columns["direction"][shown]),
    }
    lines = None if flows.geometry is None else flows.geometry[shown]
    table = Table("counts", counted.labels(places, settings), lines, flows.crs)
    return Placed(table, counted.rows, counted.vehicle, position, link)


def _counted(counts: Table, settings: CountFields, notes: Notes) -> Floats:
    column = find_column(counts, COUNT_NAMES, settings.count_field, "count_field")
    if column is None:
        message = tr(
            "{table} has no field such as “count”. Choose the field that holds the counts. Its "
            "fields are: {fields}.",
            table=counts.name,
            fields=listed(counts.columns, 40),
        )
        raise InputError(message, "count_field")
    notes.chosen["count_field"] = column
    count = numbers(counts, column, minimum=0) * settings.count_factor
    zero = (count == 0) & (not settings.keep_zeros)
    for kind, rows in (("blank_count", np.isnan(count)), ("zero_count", zero)):
        notes.assume(kind, int(rows.sum()), tr(_LEFT_OUT[kind], count=amount(rows.sum())))
    count[zero] = np.nan
    if np.isnan(count).all():
        message = tr(
            "{table}: the field “{field}” holds no counts.", table=counts.name, field=column
        )
        raise InputError(message, "count_field")
    return count


def _vehicles(counts: Table, classes: Classes, settings: CountFields, notes: Notes) -> Longs:
    field, setting = settings.count_class_field, "count_class_field"
    column = find_column(counts, ("vehicle_class", "veh_class", "class"), field, setting)
    if column is None:
        return np.full(len(counts), ALL_VEHICLES)
    names, position = distinct(texts(counts, column))
    found = [classes.find(name) if name else None for name in names]
    if not field and all(each is None for each in found):
        if column.casefold() == "class" and not classes.names:  # that of the road
            return np.full(len(counts), ALL_VEHICLES)
        message = tr(
            "The field “{field}” names no class of the flows, so each count was compared with all "
            "vehicles.",
            field=column,
        )
        notes.warn(message)
        return np.full(len(counts), ALL_VEHICLES)
    known = np.array([at is not None or n.casefold() in _ALL_NAMES for at, n in zip(found, names)])
    if not known.all():
        advice = tr(
            "It must be empty, or one of the classes: {classes}.", classes=listed(classes.names, 20)
        )
        raise cell_error(counts, column, int(np.argmin(known[position])), advice, setting)
    notes.chosen[setting] = column
    return np.array([ALL_VEHICLES if each is None else each for each in found])[position]


def _site_names(counts: Table, settings: CountFields) -> Array:
    column = find_column(counts, _SITE_NAMES, settings.site_field, "site_field")
    return texts(counts, column) if column else np.asarray(counts.row_numbers)


def report_unplaced(counts: Table, placed: Longs, flows: str, notes: Notes) -> None:
    if not len(placed):
        message = tr(
            "No count in {table} matches a link of {flows}. Check the ids and directions or, for "
            "points, the coordinate reference systems and the search distance.",
            table=counts.name,
            flows=flows,
        )
        raise InputError(message, "match_by")
    if len(lost := np.setdiff1d(np.arange(len(counts)), placed)):
        places = "; ".join(counts.place(int(row)) for row in lost[:5]) + "; …" * (len(lost) > 5)
        notes.warn(tr(_LEFT_OUT["unplaced_count"], count=amount(len(lost)), places=places))
