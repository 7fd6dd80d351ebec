"""The side of the road on which the maps draw traffic."""

from __future__ import annotations

VARIABLE = "wardrop_driving_side"  # a project variable: "left" or "right"


def left_expression(guess: bool) -> str:
    """Return an expression that is true for left-hand traffic; the project's choice comes first."""
    return f"coalesce(@{VARIABLE}, '{'left' if guess else 'right'}') = 'left'"
