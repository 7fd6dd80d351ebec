"""Progress reports from a run, and the caller's answers to them."""

from __future__ import annotations

import enum
from collections.abc import Callable
from typing import NamedTuple, Optional

from .messages import Cancelled, translatable

STAGES = {
    "read": translatable("Reading the input"),
    "network": translatable("Building the network"),
    "demand": translatable("Reading the demand"),
    "generate": translatable("Generating trips"),
    "check": translatable("Checking the network"),
    "compile": translatable("Preparing the engine (slow only the first time)"),
    "order": translatable("Ordering the network"),
    "solve": translatable("Finding the equilibrium"),
    "analyse": translatable("Analysing the result"),
    "write": translatable("Writing the result"),
}


class Iteration(NamedTuple):
    """The state of the flows at the start of one iteration. Undefined values are NaN."""

    number: int  # from 1
    gap: float
    objective: float
    step: float  # the step that led to these flows
    largest_change: float  # relative change in a pair's cheapest cost since the last iteration
    mean_change: float
    stable_flows: float  # share of links whose flow changed by less than 1%
    stable_costs: float  # share of links whose cost changed by less than 1%
    seconds: float  # since the first loading began


class Status(NamedTuple):
    """Where a run is."""

    stage: str  # a key of STAGES
    fraction: float  # of this stage, from 0 to 1
    iteration: Iteration | None = None  # set once for each iteration, as it ends


class Command(enum.Enum):
    """What a progress callback may answer. None means go on."""

    STOP = "stop"  # finish this iteration and keep its flows
    CANCEL = "cancel"  # raise Cancelled


Progress = Callable[[Status], Optional[Command]]


class Monitor:
    """Reports one stage to a callback, always on the thread that started the run."""

    def __init__(self, progress: Progress | None, stage: str) -> None:
        self._progress = progress
        self._stage = stage
        self._fraction = 0.0
        self.stop_requested = False
        self.report()

    def report(self, fraction: float | None = None, iteration: Iteration | None = None) -> None:
        """Tell the callback, and raise Cancelled if it says so. The fraction never falls."""
        if fraction is not None:
            self._fraction = min(1.0, max(self._fraction, fraction))
        if self._progress is None:
            return
        command = self._progress(Status(self._stage, self._fraction, iteration))
        if command is Command.CANCEL:
            raise Cancelled
        self.stop_requested |= command is Command.STOP
