"""The difference between two saved results."""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import CompareSettings
from .declare import Input, Tool
from .questions import DIFFERENCE, DIFFERENCE_FIGURES, TOTALS


def run(job: Job) -> Outcome:
    from ..analysis.compare import compare  # loads shapely

    return compare(job)


TOOL = Tool(
    name="compare",
    label="Compare two results",
    help="Shows the difference between any two tables of flows, which need not have the same "
    "links. Changes that may be no more than convergence noise are marked.",
    inputs=(
        Input("before", "Flows before", "The flows of the base.", required=True),
        Input("after", "Flows after", "The flows to compare with them.", required=True),
    ),
    settings=CompareSettings,
    outputs=(DIFFERENCE, TOTALS),
    figures=DIFFERENCE_FIGURES,
    run=run,
)
