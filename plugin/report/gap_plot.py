"""The relative gap by iteration on a log scale, as SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...engine.core import Iteration, tr
from ..core import SMALLEST_GAP, linear_axis, log_axis
from .markup import NOTHING, Html, element

_WIDTH, _HEIGHT = 900, 320
_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 876, 32, 272
_CURVE, _TARGET, _GRID = "#0072b2", "#009e73", "#e4e6e8"


def gap_plot(history: Sequence[Iteration], target: float) -> Html:
    points = [(step.number, _exponent(step.gap)) for step in history if math.isfinite(step.gap)]
    if not points:
        return NOTHING
    targets = [_exponent(target)] if target > 0 else []
    across = linear_axis(tr("Iteration"), points[-1][0])
    up = log_axis(tr("Relative gap"), [exponent for _, exponent in points] + targets)

    def x(iteration: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * across.share(iteration), 1)

    def y(exponent: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * up.share(exponent), 1)

    curve = " ".join(f"{x(iteration)},{y(exponent)}" for iteration, exponent in points)
    return element(
        "svg",
        *(_line(f"M{x(tick)} {_TOP}V{_BOTTOM}", _GRID) for tick in across.ticks),
        *(_line(f"M{_LEFT} {y(tick)}H{_RIGHT}", _GRID) for tick in up.ticks),
        *(_label(text, x(tick), _BOTTOM + 18, "middle") for tick, text in across.ticks.items()),
        *(_label(text, _LEFT - 8, y(tick) + 4, "end") for tick, text in up.ticks.items()),
        _label(across.title, (_LEFT + _RIGHT) / 2, _HEIGHT - 8, "middle"),
        _label(up.title, 0, 14, "start"),
        *(_line(f"M{_LEFT} {y(level)}H{_RIGHT}", _TARGET, "6 4") for level in targets),
        element("polyline", points=curve, fill="none", stroke=_CURVE, stroke_width=2),
        element("circle", cx=x(points[-1][0]), cy=y(points[-1][1]), r=3.5, fill=_CURVE),
        viewBox=f"0 0 {_WIDTH} {_HEIGHT}",
        font_size=13,
        role="img",
        aria_label=up.title,
    )


def _exponent(gap: float) -> float:
    return math.log10(max(gap, SMALLEST_GAP))


def _line(path: str, colour: str, dashes: str = "none") -> Html:
    return element("path", d=path, stroke=colour, stroke_dasharray=dashes)


def _label(text: str, x: float, y: float, anchor: str) -> Html:
    return element("text", text, x=x, y=y, text_anchor=anchor, fill="#555c63")
