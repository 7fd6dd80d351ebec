"""Which roads do this zone's trips use?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import SelectZoneSettings
from .declare import Tool
from .questions import SELECTED, SELECTED_FIGURES, STUDY_INPUTS


def run(job: Job) -> Outcome:
    from ..analysis.select import select_zone  # loads numba

    return select_zone(job)


TOOL = Tool(
    name="select_zone",
    label="Select zone",
    help="Shows the roads that a zone's trips use, and where these trips come from and go.",
    inputs=STUDY_INPUTS,
    settings=SelectZoneSettings,
    outputs=SELECTED,
    figures=SELECTED_FIGURES,
    run=run,
)
