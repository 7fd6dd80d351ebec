"""How long does it take to get everywhere from here?"""

from __future__ import annotations

from ..settings.analysis import ReachSettings
from ..study import STUDY_INPUTS
from .declare import Job, Outcome, Output, Tool
from .questions import (
    CONVERGED,
)


def run(job: Job) -> Outcome:
    from ..analysis.reach import reach

    return reach(job)


TOOL = Tool(
    name="reach",
    label="Travel time from a place",
    help="Maps the time from a place or a zone to every road, or from every road to it, in "
    "congestion and on empty roads.",
    inputs=STUDY_INPUTS,
    settings=ReachSettings,
    outputs=(
        Output("output", "Travel time", "The minutes to each link's further end.", "line", "reach"),
        Output(
            "zone_times", "Travel time to zones", "The minutes to each zone.", "point", "zone_times"
        ),
    ),
    figures=(CONVERGED,),
    run=run,
)
