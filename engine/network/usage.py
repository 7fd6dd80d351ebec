"""Decides which rows are roads that cars may use."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Flags, Longs
from ..messages import InputError, tr
from ..notes import Notes
from ..numerals import amount
from ..table import Table
from ..values import distinct, find_column, texts
from .classify import Classified
from .fields import Fields
from .osm import Tags, apply_tags, closed_to_cars

_NOT_CARS = {"walk", "ped", "pedestrian", "foot", "bike", "bicycle", "bus", "transit", "rail"}


def rows_for_cars(fields: Fields, classes: Classified, notes: Notes) -> Longs:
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
    closed = used & (closed_to_cars(tags) if tags else _for_other_modes(fields.table))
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
        apply_tags(fields, tags, classes.values("oneway") == 1, used, notes)
    return np.flatnonzero(used)


def _for_other_modes(table: Table) -> Flags:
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
