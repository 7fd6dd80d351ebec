"""Which road would be missed the most?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import RankSettings
from .declare import Figure, Output, Tool
from .questions import CONVERGED, STUDY_INPUTS


def run(job: Job) -> Outcome:
    from ..analysis.batch import rank_closures  # loads numba

    return rank_closures(job)


TOOL = Tool(
    name="rank",
    label="Rank road closures",
    help="Closes each of the busiest roads in turn, and ranks them by the harm done: first by the "
    "trips that are cut off, then by the cost that is added to all others.",
    inputs=STUDY_INPUTS,
    settings=RankSettings,
    outputs=(Output("output", "Ranking", "The worst closure first.", "line", "ranking"),),
    figures=(Figure("scenario_count", "Number of scenarios", int), CONVERGED),
    batch=True,
    run=run,
)
