"""Who uses this road?"""

from __future__ import annotations

from ..model import Job, Outcome
from ..settings import SelectLinkSettings
from .declare import Tool
from .questions import SELECTED, SELECTED_FIGURES, SELECTION, STUDY_INPUTS


def run(job: Job) -> Outcome:
    from ..analysis.select import select_link  # loads numba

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
