"""Where do the trips that start in each zone go?"""

from __future__ import annotations

from dataclasses import replace

from ..model import Job, Outcome
from ..settings import DistributeSettings
from .declare import Figure, Input, Tool
from .questions import CONVERGED, STUDY_INPUTS, TRIPS


def run(job: Job) -> Outcome:
    from ..modelling.distribution import distribute  # loads numba

    return distribute(job)


TOOL = Tool(
    name="distribute",
    label="Distribute trips",
    help="Makes a table of trips from the numbers that start and end in each zone, by a gravity "
    "model on the roads' travel times or on a table of costs. It can allow for the congestion that "
    "the trips cause, or grow an existing table to new totals.",
    inputs=(
        Input(
            "zones",
            "Zones",
            "The zones, with fields for the trips that start and end in each.",
            required=True,
        ),
        replace(STUDY_INPUTS[0], required=False),
        Input(
            "costs", "Costs", "In place of the roads: origin, destination and cost, as in skims."
        ),
        Input("grow", "Trips to grow", "An existing table, to be scaled to the zones' new totals."),
        *STUDY_INPUTS[3:],
    ),
    settings=DistributeSettings,
    outputs=(TRIPS,),
    figures=(
        Figure("trips", "Trips", float),
        Figure("decay", "Decay per minute", float),
        Figure("mean_cost", "Mean cost of a trip (minutes)", float),
        CONVERGED,
    ),
    run=run,
)
