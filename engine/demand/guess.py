"""What a run would choose for a table of trips, found cheaply from its first rows."""

from __future__ import annotations

from ..notes import Notes
from ..settings import Settings
from ..table import Table
from ..values import numbers
from .layout import recognise


def guess_demand(table: Table, settings: Settings, has_zones: bool = True) -> Notes:
    """Return the layout and fields in `chosen`, or raise the InputError that a run would."""
    notes = table.notes + Notes()
    layout = recognise(table, settings, has_zones, notes)
    if isinstance(layout.trips, str):
        numbers(table, layout.trips, minimum=0)
    notes.chosen.update(layout.chosen())
    return notes
