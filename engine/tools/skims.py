"""What does travel between the zones cost?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import SkimSettings
from .declare import Figure, Output, Tool
from .questions import CONVERGED, STUDY_INPUTS


def run(job: Job) -> Outcome:
    from ..analysis.access import skims  # loads numba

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
