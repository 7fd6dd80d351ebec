"""A table of scenarios, each against the base."""

from __future__ import annotations

from dataclasses import replace

from .. import analysis
from ..model import Job, Outcome
from ..settings import ScenarioSettings
from .declare import Figure, Output, Tool
from .questions import CHANGES, CONVERGED, STUDY_INPUTS


def run(job: Job) -> Outcome:
    from ..analysis.batch import run_scenarios  # loads numba

    if job.settings.elasticity is not None:
        analysis.require_trip_costs(job.settings)
    return run_scenarios(job)


TOOL = Tool(
    name="scenarios",
    label="Run many scenarios",
    help="Runs every scenario in a table of changes against the same base, several at a time. "
    "Each is saved as it ends, so a batch that was broken off goes on where it stopped.",
    inputs=(*STUDY_INPUTS, replace(CHANGES, required=True)),
    settings=ScenarioSettings,
    outputs=(
        Output("output", "Scenarios", "A row for each scenario, with the changes in its totals."),
        Output(
            "differences",
            "Differences",
            "For each scenario, the links that change by more than the noise.",
            "line",
            "differences",
        ),
    ),
    figures=(Figure("scenario_count", "Number of scenarios", int), CONVERGED),
    batch=True,
    run=run,
)
