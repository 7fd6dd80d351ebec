"""What a run would choose for a table of trips, found cheaply from its first rows."""

from __future__ import annotations

from ..core import Notes, Table, numbers
from ..settings import Settings
from .layout import recognise


def guess_demand(table: Table, settings: Settings, has_zones: bool = True) -> Notes:
    """Return the layout and fields in `chosen`, or raise the InputError that a run would."""
    notes = table.notes + Notes()
    layout = recognise(table, settings, has_zones, notes)
    if isinstance(layout.trips, str):
        numbers(table, layout.trips, minimum=0)
    notes.chosen.update(layout.chosen())
    return notes
