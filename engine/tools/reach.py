"""How long does it take to get everywhere from here?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import ReachSettings
from .declare import Output, Tool
from .questions import CONVERGED, STUDY_INPUTS


def run(job: Job) -> Outcome:
    from ..analysis.access import reach  # loads numba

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
