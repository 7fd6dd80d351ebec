"""What if roads are closed, changed or added?"""

from __future__ import annotations

from .. import analysis
from ..model import Job, Outcome
from ..settings import WhatIfSettings
from .declare import Figure, Input, Output, Tool
from .questions import (
    CHANGES,
    CONVERGED,
    DIFFERENCE,
    DIFFERENCE_FIGURES,
    SELECTION,
    STUDY_INPUTS,
    TOTALS,
)


def run(job: Job) -> Outcome:
    from ..analysis.scenarios import what_if  # loads numba

    if job.settings.elasticity is not None:
        analysis.require_trip_costs(job.settings)
    return what_if(job)


TOOL = Tool(
    name="whatif",
    label="What if",
    help="Closes roads, changes their capacity, speed or toll, or adds new ones, and shows the "
    "difference from the base. Your layers are not edited. Changes that may be no more than "
    "convergence noise are marked, and trips that are cut off are counted.",
    inputs=(
        *STUDY_INPUTS,
        SELECTION,
        CHANGES,
        Input("new_roads", "New roads", "Lines to add, with a capacity and a speed or time."),
    ),
    settings=WhatIfSettings,
    outputs=(
        DIFFERENCE,
        Output("flows", "Flows in the scenario", "As from an assignment.", "line", "flows"),
        TOTALS,
        Output("pairs", "Costs of trips", "Each pair's cost, before and after.", "line", "desire"),
        Output(
            "benefits",
            "Benefit by zone",
            "The trips induced in each zone, and their users' benefit by the rule of half.",
            "polygon",
            "benefit",
        ),
    ),
    figures=(*DIFFERENCE_FIGURES, Figure("trips_cut_off", "Trips cut off", float), CONVERGED),
    run=run,
)
