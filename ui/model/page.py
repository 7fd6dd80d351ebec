"""The first page: roads, demand, zones and Run."""

from __future__ import annotations

import functools

from qgis.core import QgsProject, QgsWkbTypes
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox

from ...engine.core import InputError, tr
from ...engine.tools import ASSIGN, CHECK
from ...plugin.running import ExampleTask, ToolTask
from ..demand import MakeDemand
from ..forms import ANY, LINES, PLACES, TABLES, InputPicker, Remedy
from ..project import Finding, Recogniser, Source, describe, input_of, saved, unstretch, zoom_to
from ..runs import Run
from ..session import Answer, Session
from ..widgets import STRETCH, Notice, Page, Tone, button, gap, group, main_button, paragraph, row
from .check_card import CheckCard
from .settings_folds import SettingsFolds


class ModelPage(Page):
    assigned = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._study = session.study
        self.pickers = self._make_pickers()
        self.recognisers = {key: self._make_recogniser(key) for key in self.pickers}
        self._has_mapped = False
        self.notice = Notice()
        self.example_button = button(
            tr("Open example"),
            tr("Add an invented town with its morning peak to the project, ready to run."),
            self._confirm_example,
            "wardrop",
        )
        self._welcome = paragraph(tr("First time? Try it on a made-up town."), quiet=True)
        self.run_button = main_button(tr("Run"), tr(ASSIGN.help), self.run)
        self.check_button = button(tr("Check network"), tr(CHECK.help), self.check, "check")
        self.check_button.setMinimumHeight(self.run_button.minimumHeight())
        self.remedy = Remedy(self._study)
        self.making = MakeDemand(session, self.run)
        self.checked = CheckCard(session)
        self.folds = SettingsFolds(session, self.pickers["turns"], self._offer_making)
        self._lay_out()
        session.loaded.connect(self._loaded)
        session.work.study_failed.connect(self.show_error)
        session.work.starting.connect(self._starting)
        session.work.ran.connect(self._ran)
        session.classes_changed.connect(self.recognisers["demand"].look_again)
        session.runner.busy_changed.connect(self._enable)
        session.watch.layers_changed.connect(self._suggest)
        self._study.changed.connect(self.remedy.solved)

    def _lay_out(self) -> None:
        welcome = row()
        welcome.addWidget(self._welcome, 1)
        welcome.addWidget(self.example_button)
        inputs = [
            part for key in ("roads", "demand", "zones") for part in (self.pickers[key], gap())
        ]
        inputs.insert(3, self.making)
        buttons = row(self.run_button, self.check_button)
        self.fill(
            group(welcome), gap(), self.notice, *inputs, self.remedy, self.checked, self.folds,
            STRETCH, footer=[buttons],
        )  # fmt: skip

    def _make_pickers(self) -> dict[str, InputPicker]:
        kinds = {"roads": LINES | TABLES, "demand": ANY, "zones": PLACES | TABLES, "turns": ANY}
        watch = self._session.watch
        return {
            key: InputPicker(watch, self._study, key, kind, True) for key, kind in kinds.items()
        }

    def _make_recogniser(self, key: str) -> Recogniser:
        recogniser = Recogniser(self._session.watch, self._study, key)
        recogniser.found.connect(functools.partial(self._show_finding, key))
        return recogniser

    def run(self) -> None:
        if "demand" in self._study.sources or "roads" not in self._study.sources:
            self._session.work.run_base(self.assigned.emit)
        elif "population" in self.making.first.choices.values:
            self.making.make_first_model()
        else:
            message = tr("Choose the demand here, or let Wardrop make it below.")
            self.show_error(InputError(message, "demand"))
            self.making.first.form.editors["population"].control.setFocus()

    def check(self) -> None:
        self._clear()
        study, work = self._study, self._session.work
        try:
            settings, inputs = study.settings(), work.study_inputs(CHECK)
        except InputError as error:
            self.show_error(error)
            return
        self._session.save()
        task = ToolTask(CHECK, inputs, settings, selected_only=study.selected_only())
        work.run(task, self._checked, self.show_error)

    def open_example(self) -> None:
        self._session.runner.start(ExampleTask(), self._example_opened, self.show_error)

    def show_error(self, error: InputError) -> None:
        """Show a problem beside the input that it concerns, or else beside Run."""
        declared = self._study.declared.get(error.setting or "")
        key = error.setting if declared is None else input_of(declared)
        remedy = self.pickers[key].remedy if key in self.pickers else self.remedy
        if key in self.recognisers:
            self.recognisers[key].yield_to_run()
        if key == "turns":
            self.folds.turns_fold.setCollapsed(False)
        remedy.show_error(error)
        self.scroll_to(remedy)

    def shut_down(self) -> None:
        self.folds.junction_tool.shut_down()
        for recogniser in self.recognisers.values():
            recogniser.shut_down()

    def _offer_making(self) -> None:
        self.making.open()
        self.scroll_to(self.making)

    def _starting(self, run: Run) -> None:
        if run.scenario is None:
            self._clear()

    def _clear(self) -> None:
        self.remedy.solved()
        self.checked.hide()
        self.folds.junction_tool.put_down()
        for key, recogniser in self.recognisers.items():
            recogniser.yield_to_run()
            self.pickers[key].remedy.solved()

    def _checked(self, answer: Answer) -> None:
        self.checked.show_answer(answer)
        self.scroll_to(self.checked)

    def _ran(self, run: Run, answer: Answer) -> None:
        if run.scenario is not None:
            return
        zoom_to(self._session.canvas, answer.layer(), unless_in_view=True)
        if not self._has_mapped:  # QGIS takes the first layer's CRS once the event loop runs again
            self._has_mapped = True
            QTimer(self, singleShot=True, timeout=self._unstretch).start(100)
        self._study.guesses = dict(answer.outcome.notes.chosen)
        self._study.recognised.emit()
        for key, picker in self.pickers.items():
            picker.show_guesses(describe(self._study, key))

    def _unstretch(self) -> None:
        flows = self._session.runs.base.flows()
        if flows is not None and unstretch(self._session.watch, flows):
            zoom_to(self._session.canvas, flows)

    def _show_finding(self, key: str, finding: Finding) -> None:
        picker, error = self.pickers[key], finding.error
        picker.show_guesses(describe(self._study, key) if error is None else {})
        picker.warning.say("\n\n".join(finding.notes.warnings), Tone.WARNING)
        if self.recognisers[key].overtaken:
            return
        # Vehicle classes name their own columns of trips.
        if error is None or (error.setting == "trips_field" and self._session.classes):
            picker.remedy.solved()
        else:
            picker.remedy.show_error(error)

    def _suggest(self) -> None:
        """In a project with no choices yet, take the only layer that can be the roads or trips."""
        if saved.is_in(QgsProject.instance()):
            return
        shapes = {
            "roads": QgsWkbTypes.GeometryType.LineGeometry,
            "demand": QgsWkbTypes.GeometryType.NullGeometry,
        }
        sources = {}
        for key, shape in shapes.items():
            layers = self.pickers[key].candidates()
            fitting = [layer for layer in layers if layer.geometryType() == shape]
            if len(fitting) == 1 or (fitting and self._study.source(key).layer() in fitting):
                sources[key] = (
                    self._study.source(key) if len(fitting) > 1 else Source(fitting[0].id())
                )
        if sources != self._study.sources:
            self._study.load(sources, {})

    def _loaded(self, trouble: str) -> None:
        self.notice.say(trouble, Tone.WARNING)
        self._has_mapped = self._session.runs.base.has_result
        self.remedy.reset()
        self.checked.hide()
        self._suggest()

    def _confirm_example(self) -> None:
        question = tr(
            "The example takes the place of this project's Wardrop settings and scenarios. Go on?"
        )
        session = self._session
        if self._study.values or session.classes or session.scenarios:
            answer = QMessageBox.question(self, tr("Open example"), question)
            if answer != QMessageBox.StandardButton.Yes:
                return
        self.open_example()

    def _example_opened(self, task: ExampleTask) -> None:
        self._session.begin({key: Source(layer.id()) for key, layer in task.layers.items()})
        # QGIS zooms to a project's first layers by itself, once the event loop runs again.
        QTimer(self, singleShot=True, timeout=self._zoom_to_roads).start(100)
        self.run_button.setFocus()

    def _zoom_to_roads(self) -> None:
        if (roads := self._study.source("roads").layer()) is not None:
            zoom_to(self._session.canvas, roads)

    def _enable(self, busy: bool) -> None:
        for control in (self.run_button, self.check_button, self.example_button):
            control.setEnabled(not busy)
