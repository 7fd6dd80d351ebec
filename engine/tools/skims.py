"""What does travel between the zones cost?"""

from __future__ import annotations

from ..settings.analysis import SkimSettings
from ..study import STUDY_INPUTS
from .declare import Figure, Job, Outcome, Output, Tool
from .questions import (
    CONVERGED,
)


def run(job: Job) -> Outcome:
    from ..analysis.skims import skims

    return skims(job)


TOOL = Tool(
    name="skims",
    label="Skims",
    help="Finds the cost, time, distance and toll of the cheapest route between all zones, in "
    "congestion and on empty roads, for each vehicle class.",
    inputs=STUDY_INPUTS,
    settings=SkimSettings,
    outputs=(
        Output("output", "Skims", "A row for each class, origin and destination."),
        Output("omx", "Skims as OMX", "A matrix for each class and measure.", extension="omx"),
    ),
    figures=(Figure("zone_count", "Number of zones", int), CONVERGED),
    run=run,
)
