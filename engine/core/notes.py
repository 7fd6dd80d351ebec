"""What a run has to tell the user besides its numbers."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple


class Assumption(NamedTuple):
    """A value that was filled in or a row that was left out, and how often."""

    kind: str  # a stable, untranslated key
    count: int  # type: ignore[assignment]
    message: str


class Problem(NamedTuple):
    """A fault at a place, in the roads' CRS; x and y are NaN where there is no geometry."""

    kind: str  # a stable, untranslated key
    severity: str  # "error" or "warning"
    message: str
    subject: str = ""  # the id of the road, node or zone
    x: float = math.nan
    y: float = math.nan


@dataclass
class Notes:
    """Choices, assumptions, warnings and problems, in the order in which they arose."""

    chosen: dict[str, str] = field(default_factory=dict)  # setting name -> field or unit used
    assumptions: list[Assumption] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def assume(self, kind: str, count: int, message: str) -> None:
        """Record an assumption, unless it applied to nothing."""
        if count:
            self.assumptions.append(Assumption(kind, int(count), message))

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def __add__(self, other: Notes) -> Notes:
        return Notes(
            {**self.chosen, **other.chosen},
            list(dict.fromkeys(self.assumptions + other.assumptions)),
            list(dict.fromkeys(self.warnings + other.warnings)),
            self.problems + other.problems,
        )
