"""Tells from a sample of rows which fields and units a run would use."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import Notes, Table
from ..settings import Settings
from .build import draft_roads
from .zones import zone_id_column

_SAMPLE = 2000


def guess_roads(table: Table, settings: Settings | None = None) -> Notes:
    """Return notes that hold only `chosen`, or raise the InputError that the rows would give.

    Counts and warnings from a sample would mislead, so there are none.
    """
    settings = replace(settings or Settings(), join_crossings=False)
    table = replace(table, hints={**table.hints, "sample": "yes"})
    if len(table) > _SAMPLE:
        table = table.take(np.linspace(0, len(table) - 1, _SAMPLE).astype(np.int64))
    return Notes(chosen=draft_roads(table, settings).complete().notes.chosen)


def guess_zones(table: Table, settings: Settings | None = None) -> Notes:
    """Return notes with the field of the zones' ids, or raise InputError."""
    return Notes(chosen={"zone_id_field": zone_id_column(table, settings or Settings())})
