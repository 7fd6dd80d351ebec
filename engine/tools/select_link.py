"""Who uses this road?"""

from __future__ import annotations

from ..settings.analysis import SelectLinkSettings
from ..study import STUDY_INPUTS
from .declare import Job, Outcome, Tool
from .questions import (
    SELECTED,
    SELECTED_FIGURES,
    SELECTION,
)


def run(job: Job) -> Outcome:
    from ..analysis.select import select_link

    return select_link(job)


TOOL = Tool(
    name="select_link",
    label="Select link",
    help="Shows where the traffic on a road comes from and goes, as flows and as a table of "
    "origins and destinations. A trip that uses several of the selected links counts once.",
    inputs=(*STUDY_INPUTS, SELECTION),
    settings=SelectLinkSettings,
    outputs=SELECTED,
    figures=SELECTED_FIGURES,
    run=run,
)
