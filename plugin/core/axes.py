"""Axes and numbers, as the panel's plots and the report both show them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.core import grouped

SMALLEST_GAP = 1e-12  # a gap of zero has no place on a log scale
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Axis(NamedTuple):
    title: str
    low: float
    high: float
    ticks: dict[float, str]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def linear_axis(title: str, largest: float) -> Axis:
    """Return an axis from 0 to a round number, with whole ticks."""
    rough = max(largest, 4) / 4
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    count = math.ceil(max(largest, 4) / step)
    return Axis(title, 0, count * step, {n * step: number(n * step) for n in range(count + 1)})


def log_axis(title: str, exponents: Sequence[float]) -> Axis:
    """Return an axis of whole powers of ten that holds all the exponents."""
    high = math.ceil(max(exponents))
    low = min(math.floor(min(exponents) - 0.01), high - 1)
    powers = range(high, low - 1, -math.ceil((high - low) / 5))
    return Axis(title, low, high, {n: "10" + str(n).translate(SUPERSCRIPTS) for n in powers})


def number(value: float, decimals: int = 0, *, signed: bool = False) -> str:
    """Write a number as the language does, with thousands grouped."""
    if not math.isfinite(value):
        return "–"
    value = round(float(value), decimals)
    sign = "−" if value < 0 else "+" if signed and value > 0 else ""
    return sign + grouped(abs(value), decimals)
