"""Tells the totals that spreadsheets add from zones."""

from __future__ import annotations

import re

import numpy as np

from ..core import Array, Flags, Floats, as_text, distinct

_TOTAL = re.compile(
    r"(.*[\W_])?(totals?|totale?s?|totaal|sums?|summe|suma|somme|subtotal)([\W_].*)?"
    r"|all|σ|∑|(ins)?gesamt\w*|(row|col|column)(sums?|totals?)|productions?|attractions?"
)


def named_total(labels: Array) -> Flags:
    """Return which labels say "Total", in one of the usual ways."""
    if labels.dtype != object:
        return np.zeros(len(labels), dtype=bool)
    found, position = distinct(labels)
    named = [bool(_TOTAL.fullmatch(as_text(label).casefold())) for label in found]
    return np.array(named, dtype=bool)[position]


def adds_up(total: Floats, summed: Floats) -> bool:
    """Say whether a line of cells is the sum of others, allowing for rounding."""
    return bool(summed.any() and np.abs(total - summed).sum() <= 0.005 * summed.sum())
