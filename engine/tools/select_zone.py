"""Which roads do this zone's trips use?"""

from __future__ import annotations

from ..settings.analysis import SelectZoneSettings
from ..study import STUDY_INPUTS
from .declare import Job, Outcome, Tool
from .questions import (
    SELECTED,
    SELECTED_FIGURES,
)


def run(job: Job) -> Outcome:
    from ..analysis.select import select_zone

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
