"""Tells the totals that spreadsheets add from zones."""

from __future__ import annotations

import numpy as np

from ..core import Floats


def adds_up(total: Floats, summed: Floats) -> bool:
    """Say whether a line of cells is the sum of others, allowing for rounding."""
    return bool(summed.any() and np.abs(total - summed).sum() <= 0.005 * summed.sum())
