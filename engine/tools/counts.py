"""Do the flows match the traffic counts?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import CountSettings
from .declare import Figure, Input, Output, Tool
from .questions import SCATTER, SCREENLINE_FIT, SCREENLINES


def run(job: Job) -> Outcome:
    from ..analysis.counts import check_counts  # loads shapely

    return check_counts(job)


TOOL = Tool(
    name="counts",
    label="Compare with counts",
    help="Compares modelled flows with traffic counts: GEH for each count, the share under 5, "
    "percent RMSE, R² and a scatter plot. GEH is taken on hourly flows.",
    inputs=(
        Input("flows", "Flows", "A result, or any table of modelled flows.", required=True),
        Input(
            "counts",
            "Counts",
            "Points on the roads, or a table with road_id or with from_node and to_node.",
            required=True,
        ),
        SCREENLINES,
    ),
    settings=CountSettings,
    outputs=(
        Output("output", "Counts and flows", "Each count on its link, with GEH.", "line", "counts"),
        SCATTER,
        SCREENLINE_FIT,
    ),
    figures=(
        Figure("sites", "Counts compared", int),
        Figure("geh_under_5", "Percent of counts with GEH under 5", float),
        Figure("percent_rmse", "Percent RMSE", float),
        Figure("r_squared", "R²", float),
        Figure("percent_met", "Percent of counts that meet the criteria", float),
    ),
    run=run,
)
