"""Where do people want to go?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import DesireSettings
from .declare import Figure, Output, Tool
from .questions import STUDY_INPUTS


def run(job: Job) -> Outcome:
    from ..analysis.select import desire_lines  # loads numba

    return desire_lines(job)


TOOL = Tool(
    name="desire_lines",
    label="Desire lines",
    help="Draws the demand as straight lines between the zones.",
    inputs=STUDY_INPUTS,
    settings=DesireSettings,
    outputs=(Output("output", "Desire lines", "The largest first.", "line", "desire"),),
    figures=(Figure("lines", "Lines drawn", int), Figure("drawn_trips", "Trips drawn", float)),
    run=run,
)
