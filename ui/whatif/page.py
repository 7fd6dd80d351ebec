"""What if: draw a scheme on the map, and see the difference."""

from __future__ import annotations

from qgis.core import QgsPointXY
from qgis.gui import QgsVertexMarker
from qgis.PyQt.QtCore import QEvent

from ...engine.analysis.scenarios import Change, DrawnRoad
from ...engine.core import InputError, tr
from ...engine.tools import WHATIF
from ..forms import LINES, InputPicker, SettingsForm
from ..project import Source
from ..runs import Run
from ..session import Answer, Keeper, RunBar, Session, Verdict
from ..widgets import STRETCH, Notice, Page, Pen, Tone, fold, group, main_button
from .road_finder import Link, RoadFinder
from .scenario_list import ScenarioList
from .toolbox import Toolbox

_SHARED = ("elasticity", "gap", "join_distance")  # by all scenarios


class WhatIfPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.answer: Answer | None = None  # of the latest scenario that was run
        self.choices = choices = session.choices(WHATIF)
        self.scenarios = ScenarioList(session)
        self.toolbox = Toolbox(session, self.scenarios.current)
        self.new_roads = InputPicker(session.watch, choices, "new_roads", LINES)
        self.form = SettingsForm(choices, [name for name in _SHARED if name in choices.declared])
        self.bar = RunBar(session)
        self.notice = Notice()
        self.verdict = Verdict()
        self.keeper = Keeper(session)
        self.answer_box = group(self.verdict, self.keeper)
        self.run_button = main_button(tr("Run scenario"), tr(WHATIF.help), self.run)
        self.pen = Pen(session.canvas)
        self.fill(
            self.scenarios, self.toolbox, self.scenarios.listing, self.notice, self.bar,
            self.answer_box, fold(tr("New roads from a layer"), self.new_roads),
            fold(tr("Settings of all scenarios"), self.form), STRETCH, footer=[self.run_button],
        )  # fmt: skip
        self.toolbox.changed.connect(self._add_changes)
        self.toolbox.drawn.connect(self._add_road)
        self.scenarios.switched.connect(self._switched)
        choices.edited.connect(self._store_new_roads)
        session.runs.changed.connect(self._refresh)
        session.canvas.destinationCrsChanged.connect(self._sketch)
        session.runner.busy_changed.connect(self._enable)
        session.work.starting.connect(self.notice.clear)
        session.work.ran.connect(self._ran)
        session.work.scenario_failed.connect(self._failed)

    def run(self) -> None:
        if self.scenarios.current().is_empty:
            message = tr(
                "The scenario is empty. Add a change to it, or choose a layer of new roads."
            )
            self._failed(self.scenarios.run, InputError(message))
        else:
            self.session.work.run_scenario(self.scenarios.run)

    def shut_down(self) -> None:
        self.toolbox.shut_down()
        self.pen.clear()

    def showEvent(self, _event: QEvent) -> None:
        self._sketch()

    def hideEvent(self, _event: QEvent) -> None:
        self.pen.clear()

    def _add_changes(self, changes: list[Change]) -> None:
        """A second click on the same road replaces the first, and does not widen it twice."""

        def subject(change: Change) -> object:
            way = None if change.action == "oneway" else change.direction
            return change.action, change.roads, change.links, way, change.onward, change.junction

        new = list(map(subject, changes))
        kept = [each for each in self.scenarios.current().changes if subject(each) not in new]
        self.scenarios.edit(changes=(*kept, *changes))

    def _add_road(self, road: DrawnRoad) -> None:
        roads = {each.name: each for each in (*self.scenarios.current().drawn, road)}
        self.scenarios.edit(drawn=tuple(roads.values()))

    def _ran(self, run: Run, answer: Answer) -> None:
        if run.scenario is not None:
            self.answer = answer

    def _failed(self, run: Run, error: InputError) -> None:
        if run in self.session.runs.scenarios and run is not self.scenarios.run:
            self.scenarios.switch(run)
        self.notice.say(str(error))
        self.scroll_to(self.notice)

    def _switched(self) -> None:
        layer_id = self.scenarios.current().new_roads
        if layer_id != self.choices.source("new_roads").layer_id:
            self.choices.load(
                {"new_roads": Source(layer_id)} if layer_id else {}, self.choices.values
            )
        self.notice.clear()
        self._refresh()

    def _store_new_roads(self) -> None:
        layer_id = self.choices.source("new_roads").layer_id
        if layer_id != self.scenarios.current().new_roads:
            self.scenarios.edit(new_roads=layer_id)

    def _refresh(self) -> None:
        run = self.scenarios.run
        record = self.session.watch.record(run.difference())
        self.answer_box.setVisible(record is not None)
        self.keeper.offer(run.difference())
        if record is not None:
            self.verdict.tell_record(record)
        self._sketch()

    def _sketch(self) -> None:
        """Show on the map what the scenario changes, as far as its difference does not."""
        self.pen.clear()
        run, flows = self.scenarios.run, self.session.runs.base.flows()
        if not self.isVisible() or flows is None or not flows.isSpatial():
            return
        finder, scenario = RoadFinder(self.session.canvas, flows), self.scenarios.current()
        for change in scenario.changes:
            if change.junction is not None:
                place = finder.on_map(QgsPointXY(*change.junction))
                self.pen.mark(place, Tone.ERROR, QgsVertexMarker.IconType.ICON_X)
        if run.is_due:
            roads = [r for each in scenario.changes if each.action != "ban" for r in each.roads]
            self.pen.lines([link.line for link in finder.links_in_view(roads)], flows, Tone.ERROR)
            self.pen.lines([Link.along(road)[0].line for road in scenario.drawn], flows, Tone.GOOD)

    def _enable(self, busy: bool) -> None:
        self.run_button.setEnabled(not busy)
