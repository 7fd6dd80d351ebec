"""A map style as plain data, and the colours that the styles share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...engine.core import number_marks, tr
from ..core import axes

# Each scale runs evenly from light to dark, so that it keeps its order in greyscale, and no two
# colours differ only between red and green.
CONGESTION = ("#b9d2e6", "#74b3e3", "#d08405", "#cc3d14", "#8f0f31", "#33083d")
BLUES = ("#a9cbe3", "#68a5d1", "#337cb8", "#15508f", "#0a2552")
HEAT = ("#f2cf7c", "#f09a3e", "#d9532c", "#9c1848", "#3b0a45")
NEAR_TO_FAR = ("#22063f", "#3b47a0", "#2585a0", "#45a872", "#9cc23c", "#f5de7a")
DIVERGING = ("#14508f", "#74b3e3", "#dcdcd8", "#f0a04b", "#a3200d")
MORE, LESS, NEW = "#bd3410", "#559fdb", "#f2bf3a"
QUIET, INK = "#cfd2d4", "#26292c"
HAIRLINE = 0.16  # millimetres


class Band(NamedTuple):
    """One class of the legend. A feature should match only one."""

    label: str
    filter: str
    colour: str
    width: float | None = None  # millimetres; None takes it from the theme's value
    dashed: bool = False
    aside: bool = True  # whether it is drawn on its own side of the road
    marker: str = ""  # "up" or "down": a triangle at its middle


class Theme(NamedTuple):
    """One named style of a layer of lines."""

    key: str
    title: str
    heading: str  # says what colour means
    bands: Sequence[Band]
    value: str = ""  # an expression for the size that width shows
    width_heading: str = ""
    label: str = ""  # an expression for the text
    order: str = ""  # an expression that is highest for what is drawn on top; else `value`
    always_drawn: str = ""  # a filter for light links that show at every scale
    arrows: bool = False
    always_labelled: bool = False
    opacity: float = 1.0
    scenarios: Sequence[str] = ()  # each is switched on and off in the legend


def number(value: float) -> str:
    """Write a number of the legend with as many decimals as it has."""
    decimals = len(f"{value:.6f}".rstrip("0").partition(".")[2])
    return axes.number(value, decimals)


def written(expression: str, decimals: int | str) -> str:
    """Return an expression that writes a number as the legend does, whatever QGIS's locale."""
    thousands, decimal = number_marks()
    english = f"format_number({expression}, {decimals}, 'en')"
    if (thousands, decimal) == (",", "."):
        return english
    return f"replace(replace({english}, ',', '{thousands}'), '.', '{decimal}')"


def signed(field: str) -> str:
    """Return an expression for a label that is a whole number with its sign."""
    return f"if({field} > 0, '+', '−') || {whole(f'abs({field})')}"


def whole(expression: str) -> str:
    """Return an expression for a label that is a whole number, and no label where that is 0."""
    return f"if(abs({expression}) >= 0.5, {written(expression, 0)}, NULL)"


def classes(
    value: str,
    breaks: Sequence[float],
    colours: Sequence[str],
    where: str = "",
    width: float | None = None,
) -> list[Band]:
    """Return a band for each range of an expression. A limit belongs to the upper class."""
    picks = np.linspace(0, len(colours) - 1, len(breaks) + 1).round().astype(int).tolist()
    bands = []
    for low, high, pick in zip([None, *breaks], [*breaks, None], picks):
        tests = [where] if where else []
        tests += [] if low is None else [f"{value} >= {low!r}"]
        tests += [] if high is None else [f"{value} < {high!r}"]
        bands.append(Band(_range(low, high), " AND ".join(tests), colours[pick], width))
    return bands


def _range(low: float | None, high: float | None) -> str:
    if low is None:
        return tr("under {limit}", limit=number(high or 0))
    if high is None:
        return tr("{limit} and over", limit=number(low))
    return tr("{low} to {high}", low=number(low), high=number(high))
