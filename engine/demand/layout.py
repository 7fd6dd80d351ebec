"""Decides how a table of trips is laid out, and which of its fields holds what."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from ..core import InputError, Notes, Table, as_text, find_column, listed, tr
from ..formats.sheets import is_number
from ..settings import Settings
from .matrix import find_label_column
from .trips_field import find_trips, squeezed

_SIDES = (
    *(("origin", "destination"), ("origin", "dest"), ("orig", "dest"), ("org", "dst")),
    *(("o", "d"), ("from", "to"), ("start", "end"), ("source", "target"), ("i", "j")),
    *(("origins", "destinations"), ("pickup", "dropoff"), ("home", "work"), ("1", "2")),
    *(("quelle", "ziel"), ("von", "nach"), ("origen", "destino"), ("origine", "destination")),
)
_IDS = ("", "zone", "zoneid", "zoneno", "taz", "tazid", "id", "node", "nodeid", "code", "geocode")
_DEGREES = (("lon", "lat"), ("lng", "lat"), ("long", "lat"), ("longitude", "latitude"))
_AXES = (("x", "y"), ("easting", "northing"), ("xcoord", "ycoord"), *_DEGREES)
_LINE_TYPES = (2, 5, 8, 9, 11)  # of WKB: straight or curved, in one part or several


class Layout(NamedTuple):
    """A matrix has only `origin`, the column of its rows' labels."""

    kind: str  # a choice of the setting "demand_layout", but not "auto"
    origin: str | None = None
    destination: str | None = None
    coordinates: tuple[str, ...] = ()  # x, y, x, y; with none, the ends of the lines
    trips: str | float = 1.0  # a column, or the number of trips in every row

    @property
    def is_matrix(self) -> bool:
        return self.kind in ("matrix", "transposed")

    def chosen(self) -> dict[str, str]:
        values = {"demand_layout": self.kind}
        if not self.is_matrix:
            values["trips_field"] = as_text(self.trips)
        if self.kind == "pairs":
            values.update(origin_field=self.origin or "", destination_field=self.destination or "")
        if self.kind == "coordinates" and self.coordinates:
            values["coordinate_fields"] = ", ".join(self.coordinates)
        return values


def recognise(table: Table, settings: Settings, has_zones: bool, notes: Notes) -> Layout:
    """Return the layout that the settings state, and for the rest what the names suggest."""
    if not len(table):
        message = tr("{table} holds no trips. Check its filter and selection.", table=table.name)
        raise InputError(message, "demand")
    kind = settings.demand_layout
    if kind in ("matrix", "transposed"):
        label = find_column(table, (), settings.origin_field, "origin_field")
        return Layout(kind, label or find_label_column(table) or next(iter(table.columns)))
    origin, destination = _id_fields(table, settings)
    coordinates = _coordinate_fields(table, settings)
    has_ids, has_places = bool(origin and destination), bool(coordinates) or _has_lines(table)
    if kind == "auto" and not has_places and not settings.destination_field:
        # A matrix of zones with letters for ids may well have columns called O and D.
        rows = min(len(table), 3 * len(table.columns))  # enough to show that a list is no matrix
        label = find_label_column(table.take(np.arange(rows)))
        if label and not (has_ids and label in (origin, destination)):
            return Layout("matrix", label)
    if kind == "auto":
        ids_win = has_ids and (has_zones or bool(settings.origin_field))
        by_place = settings.coordinate_fields or (has_places and not ids_win)
        kind = "coordinates" if by_place else "pairs"
    if not (has_ids if kind == "pairs" else has_places):
        raise _no_ends(table, kind, origin)
    trips = find_trips(table, settings.trips_field, (origin, destination, *coordinates), notes)
    return Layout(kind, origin, destination, coordinates, trips)


def is_in_degrees(layout: Layout) -> bool:
    """Say whether the coordinates' names call them longitudes and latitudes."""
    return bool(layout.coordinates) and "lat" in squeezed(layout.coordinates[1])


def _usual_fields(table: Table, wanted: list[tuple[str, ...]]) -> tuple[str, ...]:
    """Return the columns of the first set of names that is complete."""
    columns = {squeezed(name): name for name in table.columns}
    for names in wanted:
        if all(name in columns for name in names):
            return tuple(find_column(table, [columns[name]]) or "" for name in names)
    return ()


def _id_fields(table: Table, settings: Settings) -> tuple[str | None, str | None]:
    origin = find_column(table, (), settings.origin_field, "origin_field")
    destination = find_column(table, (), settings.destination_field, "destination_field")
    named = [(end, a, b) for end, (a, b) in product(_IDS, _SIDES) if end or not a.isdigit()]
    pairs = [pair for end, a, b in named for pair in ((a + end, b + end), (end + a, end + b))]
    if usual := _usual_fields(table, list(pairs)):
        # Choosing the usual destination as the origin asks for the trips to be turned round.
        usual = usual[::-1] if origin == usual[1] or destination == usual[0] else usual
        origin, destination = origin or usual[0], destination or usual[1]
    else:
        sides = ([(pair[side],) for pair in pairs] for side in (0, 1))
        first, second = (next(iter(_usual_fields(table, list(n))), None) for n in sides)
        origin, destination = origin or first, destination or second
    if origin and origin == destination:
        message = tr("The origin and the destination are both the field “{field}”.", field=origin)
        raise InputError(message, "destination_field")
    return origin, destination


def _coordinate_fields(table: Table, settings: Settings) -> tuple[str, ...]:
    if not settings.coordinate_fields:
        sets: list[tuple[str, ...]] = []
        for (a, b), (x, y) in product(_SIDES, _AXES):
            sets += [(a + x, a + y, b + x, b + y), (x + a, y + a, x + b, y + b)]
        return _usual_fields(table, sets)
    names = [name.strip() for name in settings.coordinate_fields.split(",")]
    if len(names) != 4 or not all(names):
        message = tr("Give four coordinate fields: origin x, y and destination x, y.")
        raise InputError(message, "coordinate_fields")
    return tuple(find_column(table, (), name, "coordinate_fields") or "" for name in names)


def _has_lines(table: Table) -> bool:
    wkb = None if table.geometry is None else next(filter(None, table.geometry), None)
    if not wkb:
        return False
    kind = int.from_bytes(wkb[1:5], "little" if wkb[0] else "big")
    return (kind & 0xFFFF) % 1000 in _LINE_TYPES


def _no_ends(table: Table, kind: str, origin: str | None) -> InputError:
    values = {"table": table.name, "fields": listed(table.columns, 12)}
    if kind == "coordinates":
        message = tr(
            "{table} has neither lines nor coordinates such as origin_x, origin_y, destination_x "
            "and destination_y. Its fields are: {fields}.",
            **values,
        )
        return InputError(message, "coordinate_fields")
    if sum(map(is_number, table.columns)) * 2 > len(table.columns):
        message = tr(
            "{table} starts with numbers ({fields}) that are not the zone ids of its first column. "
            "Add a header row of origin, destination and trips or, if this is a matrix with zone "
            "ids along both sides, set the layout of the demand.",
            **values,
        )
        return InputError(message, "demand_layout")
    message = tr(
        "{table} needs fields for the origin and the destination. Choose them among: {fields}.",
        **values,
    )
    return InputError(message, "destination_field" if origin else "origin_field")
