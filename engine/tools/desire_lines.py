"""Where do people want to go?"""

from __future__ import annotations

from ..settings.analysis import DesireSettings
from ..study import STUDY_INPUTS
from .declare import Figure, Job, Outcome, Output, Tool


def run(job: Job) -> Outcome:
    from ..analysis.desire import desire_lines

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
