"""Which trips, near those that we have, would fit the counts?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import EstimateSettings
from .declare import Figure, Input, Output, Tool
from .questions import CONVERGED, SCATTER, SCREENLINE_FIT, SCREENLINES, STUDY_INPUTS, TRIPS


def run(job: Job) -> Outcome:
    from ..modelling.estimation import estimate  # loads numba

    return estimate(job)


TOOL = Tool(
    name="estimate",
    label="Fit trips to counts",
    help="Adjusts a table of trips, as little as it can, until the equilibrium flows match traffic "
    "counts on links, turns and screenlines. It reports the fit before and after, and how much the "
    "table changed. Hold some counts out to see how good the model really is.",
    inputs=(
        *STUDY_INPUTS[:2],
        Input(
            "counts",
            "Counts",
            "Points on the roads, or a table with road_id or with from_node and to_node. A row "
            "with a via_node counts a turn.",
            required=True,
        ),
        *STUDY_INPUTS[2:],
        SCREENLINES,
    ),
    settings=EstimateSettings,
    outputs=(
        TRIPS,
        Output("flows", "Flows", "As from an assignment.", "line", "flows"),
        Output(
            "fit",
            "Counts and flows",
            "Each count with its flow before and after, and whether it was held out.",
            "line",
            "counts",
        ),
        SCREENLINE_FIT,
        Output("validation", "Validation", "Each criterion before and after, with its guideline."),
        SCATTER,
    ),
    figures=(
        Figure("trips", "Trips", float),
        Figure("percent_met", "Percent of counts that meet the criteria", float),
        Figure("percent_rmse", "Percent RMSE", float),
        Figure("held_out_percent_met", "Percent of held-out counts that meet the criteria", float),
        Figure("held_out_percent_rmse", "Percent RMSE of held-out counts", float),
        CONVERGED,
    ),
    run=run,
)
