"""Decides which rows are roads that cars may use."""

from __future__ import annotations

import re

import numpy as np
import shapely

from ...core import Flags, InputError, Longs, Notes, Table, amount, distinct, find_column, texts, tr
from ...model import Ground
from ...settings import Settings
from ..geometry import read_shapes
from .classing import Classified
from .fields import Fields
from .osm import Tags, apply_tags, closed_to_cars

_LARGEST_ROUNDABOUT = 250.0  # metres across the corners of its box
_ESTATE = ("residential", "living_street")
_NOT_CARS = {"walk", "ped", "pedestrian", "foot", "bike", "bicycle", "bus", "transit", "rail"}


def rows_for_cars(
    fields: Fields, classes: Classified, ground: Ground, settings: Settings, notes: Notes
) -> Longs:
    """Return the rows to build on. OpenStreetMap's tags become plain columns of `fields`."""
    used = classes.values("use") != 0
    if not used.all():
        count = int(np.count_nonzero(~used))
        message = tr(
            "Lines left out because their class is not open to cars: {count}. They are {classes}.",
            count=amount(count),
            classes=classes.names(~used),
        )
        notes.assume("unused_class", count, message)
    tags = Tags(fields.table, used) if fields.is_osm else None
    closed = used & (closed_to_cars(tags) if tags else for_other_modes(fields.table))
    count = int(np.count_nonzero(closed))
    message = tr("Roads left out because cars have no access: {count}.", count=amount(count))
    notes.assume("no_access", count, message)
    used &= ~closed
    if not used.any():
        message = tr(
            "{table} has no road that is open to cars. Its classes are: {classes}. Check the "
            "layer, or the road classes.",
            table=fields.table.name,
            classes=classes.names(~used),
        )
        raise InputError(message, "road_classes")
    if tags:
        one_way = classes.values("oneway") == 1
        if fields.stem("road_class") == "fclass" and not tags.has("junction"):
            # In a housing estate, a circle is more often a street round a green.
            estate = np.array([row.name in _ESTATE for row in classes.classes])[classes.position]
            one_way |= _roundabouts(fields.table, used & ~one_way & ~estate, ground, notes)
        unit = "km/h" if settings.speed_unit == "auto" else settings.speed_unit
        apply_tags(fields, tags, one_way, used, unit, notes)
    return np.flatnonzero(used)


def _roundabouts(table: Table, used: Flags, ground: Ground, notes: Notes) -> Flags:
    """Geofabrik's shapefiles drop the tag and call roundabouts two-way, so tell them by shape."""
    rows = np.flatnonzero(used)
    shapes = read_shapes(table.take(rows))
    closed = shapely.is_closed(shapes) & (shapely.get_num_coordinates(shapes) > 6)
    rows, shapes = rows[closed], shapes[closed]
    left, bottom, right, top = shapely.bounds(shapes).T
    diagonal = ground.between(ground.space(left, bottom), ground.space(right, top))
    # A circle fills 79% of its box, however the map stretches it.
    filled = shapely.area(shapely.build_area(shapes)) / np.maximum(
        (right - left) * (top - bottom), 1e-300
    )
    found = np.zeros(len(table), dtype=bool)
    found[rows] = (filled > 0.68) & (filled < 0.84) & (diagonal < _LARGEST_ROUNDABOUT)
    count = int(np.count_nonzero(found))
    message = tr("Small circles taken for one-way roundabouts: {count}.", count=amount(count))
    notes.assume("roundabout", count, message)
    return found


def for_other_modes(table: Table) -> Flags:
    """Read GMNS's list of uses, or AequilibraE's letters, in which c is the car."""
    column = find_column(table, ["allowed_uses", "modes"])
    if column is None:
        return np.zeros(len(table), dtype=bool)
    found, position = distinct(texts(table, column))
    uses = [set(re.findall(r"\w+", text.casefold())) for text in found]
    if any(use & _NOT_CARS for use in uses):
        return np.array([bool(use) and use <= _NOT_CARS for use in uses])[position]
    carless = np.array([bool(text) and "c" not in text for text in found])[position]
    are_letters = all(re.fullmatch("[a-z]{0,8}", text) for text in found)
    has_words = any(use & {"all", "auto", "car", "sov", "hov", "truck"} for use in uses)
    return carless & (are_letters and not has_words and not carless.all())
