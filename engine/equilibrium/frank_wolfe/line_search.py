"""The best step along a line, by Newton's method inside a shrinking bracket."""

from __future__ import annotations

from collections.abc import Callable

TOLERANCE = 1e-10


def line_search(derivatives: Callable[[float], tuple[float, float]]) -> float:
    """Minimise a convex function on [0, 1], given its first and second derivative."""
    low, high, step = 0.0, 1.0, 0.0
    move = earlier_move = 4.0
    first, second = derivatives(step)
    if first >= 0:
        return 0.0
    tried_end = False
    while first != 0 and high - low > TOLERANCE:
        newton = step - first / second if second > 0 else 2.0
        if abs(newton - step) <= TOLERANCE / 4 * step and low <= newton <= high:
            return newton
        if newton >= 1 and high == 1 and not tried_end:
            following, tried_end = 1.0, True
        elif low < newton < high and abs(newton - step) <= earlier_move / 2:
            following = newton
        else:
            following = (low + high) / 2
        earlier_move, move, step = move, abs(following - step), following
        first, second = derivatives(step)
        low, high = (step, high) if first < 0 else (low, step)
    return step
