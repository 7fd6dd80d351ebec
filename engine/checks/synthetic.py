"""Recognises trips that were made up, by a field that survives any format."""

from __future__ import annotations

from ..core import Notes, Table, distinct, find_column, texts, tr

SYNTHETIC = "synthetic_demand"  # the kind of the assumption
_NO = {"", "0", "false", "no"}


def note_synthetic(table: Table, notes: Notes) -> None:
    """Note a table whose field `synthetic` marks any row."""
    column = find_column(table, ["synthetic"])
    if column is None:
        return
    if table.columns[column].dtype == object:
        marked = any(text.lower() not in _NO for text in distinct(texts(table, column))[0])
    else:
        marked = bool((table.columns[column] > 0).any())
    message = tr("The trips in {table} are marked as synthetic.", table=table.name)
    notes.assume(SYNTHETIC, marked, message)
