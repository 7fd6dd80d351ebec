"""Questions that are asked by clicking on the map."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import tr
from ...engine.tools import REACH, SELECT_ZONE, Tool
from ..forms import SettingsForm
from ..runs import Run
from ..session import Answer, QuestionPage, RunBar, Session
from ..widgets import STRETCH, ClickTool, gap, group, paragraph
from . import road_side
from .more_tools import MoreTools


class ExplorePage(QuestionPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.bar = RunBar(session, self._askable)
        self.tools: dict[str, ClickTool] = {}
        self.forms: dict[str, SettingsForm] = {}
        link = self._question(
            road_side.TOOL,
            tr("Who uses this road?"),
            tr("Click a road to see where its traffic comes from and goes."),
            "select",
            ["direction"],
        )
        zone = self._question(
            SELECT_ZONE,
            tr("Where does this zone's traffic go?"),
            tr("Click a zone to follow the trips that start or end there."),
            "zone",
            ["ends"],
        )
        place = self._question(
            REACH,
            tr("How long does it take from here?"),
            tr("Click a place to map the congested travel time to everywhere else."),
            "reach",
            ["towards"],
        )
        self.more_tools = MoreTools(session)
        note = paragraph(tr("Each answer replaces the last one, unless you keep it."), quiet=True)
        self.fill(
            self.bar, link, gap(), zone, gap(), place, gap(), self.notice, self.answer_box, note,
            STRETCH, footer=[self.more_tools],
        )  # fmt: skip

    def shut_down(self) -> None:
        for tool in self.tools.values():
            tool.shut_down()

    def _askable(self) -> list[Run]:
        runs = self.session.runs
        return [runs.base, *(run for run in runs.scenarios if run.has_result)]

    def _question(
        self, tool: Tool, text: str, help: str, icon_name: str, settings: Sequence[str] = ()
    ) -> QWidget:
        clicked = functools.partial(self._ask, tool)
        self.tools[tool.name] = ClickTool(self.session.canvas, text, help, icon_name, clicked)
        self.forms[tool.name] = SettingsForm(self.session.choices(tool), settings)
        push_button = self.tools[tool.name].push_button
        return group(push_button, paragraph(help, quiet=True), self.forms[tool.name])

    def _ask(self, tool: Tool, point: QgsPointXY) -> None:
        if self.session.runner.task is not None:
            return
        self.tools[tool.name].clear_marks()
        self.tools[tool.name].mark(point)
        place = self.session.in_roads_crs(point)
        by_side = tool is road_side.TOOL
        about = self.bar.about()
        subject = tr("Answer for: {run}", run=about.name)
        self.session.work.ask(
            self.session.choices(tool),
            about,
            functools.partial(self._show_link if by_side else self.show_answer, subject=subject),
            self.show_error,
            [output.key for output in tool.outputs],
            road_side.tool_for_the_map() if by_side else tool,
            place=f"{place.x()!r},{place.y()!r}",
        )

    def _show_link(self, answer: Answer, subject: str) -> None:
        outcome = answer.outcome
        taken = road_side.direction_taken(outcome.tables["output"])
        # A warning that the run has not converged stays first.
        outcome.verdict.insert(int(not outcome.converged), taken)
        self.show_answer(answer, subject)
