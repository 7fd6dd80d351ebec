"""Rows that a person or a program added to a table, and that are no data: totals and rules."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...core import Array, Flags, Notes, Table, as_text, distinct, listed, numeral, tr

_SUM = (
    r"(.*[\W_])?(totals?|totale?s?|totaal|sums?|summe|suma|somme|subtotal)([\W_].*)?"
    r"|σ|∑|(ins)?gesamt\w*"
)
_TOTAL = re.compile(rf"{_SUM}|all|(row|col|column)(sums?|totals?)|productions?|attractions?")
_SUMMARY = re.compile(rf"{_SUM}|(average|mean|mittelwert|promedio|razem|ergebnis):?")
_DRAWN = r"[-=_+|:*~─━═┼╪ \t,;\"]"
_FENCE = re.compile(
    rf"^(?:[ \t\"]*(?:```|~~~)\w*[ \t,;\"]*|(?=.*[-=_─━═]{{3}}){_DRAWN}+|\([0-9]+ rows?\))$",
    re.MULTILINE,
)
_FENCE_MARKS = ("```", "~~~", "---", "===", "___", "─", "━", "═", " rows)", " row)")


def named_total(labels: Array) -> Flags:
    """Return which labels say "Total", in one of the usual ways."""
    return _matching(labels, _TOTAL)


def _matching(labels: Array, pattern: re.Pattern[str]) -> Flags:
    if labels.dtype != object:
        return np.zeros(len(labels), dtype=bool)
    found, position = distinct(labels)
    named = [bool(pattern.fullmatch(as_text(label).casefold())) for label in found]
    return np.array(named, dtype=bool)[position]


def without_fences(text: str, name: str, notes: Notes) -> str:
    """Empty the lines that Markdown, a database's console or a typist draws round a table."""
    if not any(mark in text for mark in _FENCE_MARKS):
        return text
    text, count = _FENCE.subn("", text)
    message = tr(
        "Lines of {table} that are only rules or fences: {count}.", table=name, count=count
    )
    notes.assume("fence_lines", count, message)
    return text


def is_fence(row: Iterable[object]) -> bool:
    """Say whether a sheet's row is only a rule."""
    return bool(_FENCE.fullmatch(" ".join(map(as_text, row))))


def without_total_rows(table: Table) -> Table:
    """Drop the totals of a table of things such as roads or zones, and say so.

    A zone may be called Somme, so the label must stand among numbers, or the row must add up.
    """
    labelled = {name: _matching(cells, _SUMMARY) for name, cells in table.columns.items()}
    suspect = np.any([np.zeros(len(table), dtype=bool), *labelled.values()], axis=0)
    if not suspect.any() or suspect.all():
        return table
    sums = {name: _sum(cells[~suspect]) for name, cells in table.columns.items()}
    total = np.zeros(len(table), dtype=bool)
    for row in np.flatnonzero(suspect):
        cells = {name: column[row] for name, column in table.columns.items()}
        labels = [name for name in cells if labelled[name][row]]
        values = {name: _value(cell) for name, cell in cells.items() if name not in labels}
        if None in values.values() or (table.geometry is not None and table.geometry[row]):
            continue
        adds_up = any(
            sums[name] and np.isclose(value or 0, sums[name] or 0, rtol=1e-3)
            for name, value in values.items()
        )
        total[row] = any(sums[name] for name in labels) or (adds_up and len(table) > 2)
    if not total.any():
        return table
    notes = table.notes + Notes()
    message = tr(
        "Rows of totals in {table} were passed over: {rows}.",
        table=table.name,
        rows=listed(np.asarray(table.take(total).row_numbers)),
    )
    notes.assume("totals", int(total.sum()), message)
    return replace(table.take(~total), notes=notes)


def _value(cell: object) -> float | None:
    value = numeral(cell)
    return numeral(cell, ",") if value is None else value


def _sum(cells: Array) -> float | None:
    """Return None unless all cells are numbers or blank."""
    found, position = distinct(cells)
    values = [_value(cell) for cell in found.tolist()]
    return None if None in values else float(np.nansum(np.array(values, np.float64)[position]))
