"""Starts the runs and the questions about them, each on the runs that it builds on."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.core import InputError, Table, tr
from ...engine.model import Outcome
from ...engine.remote import is_lost
from ...engine.tools import ASSIGN, Tool
from ...plugin import styles
from ...plugin.running import ToolTask, add_results
from ..project import Choices, bring_forward, discard, fingerprint, name_group
from ..runs import Run

QUICK_SECONDS = 2.0  # a scenario that takes less is run after each edit
_FOLLOW_MILLISECONDS = 300
_UNDRAFTED = {"action": "close", "direction": "both", "value": None, "factor": None}

Failed = Callable[[InputError], None]


class Answer(NamedTuple):
    """A finished task, and the ids of its layers by output key."""

    outcome: Outcome
    layer_ids: dict[str, str]

    def layer(self, key: str = "output") -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer_ids.get(key, ""))


class Work(QObject):
    """`session` is the Session that owns it."""

    starting = pyqtSignal(object)  # a Run
    ran = pyqtSignal(object, object)  # a Run and its Answer
    study_failed = pyqtSignal(object)  # an InputError that is mended on the Model page
    scenario_failed = pyqtSignal(object, object)  # a Run and an InputError

    def __init__(self, session: Any, whatif: Choices) -> None:
        super().__init__(session)
        self._session, self._whatif = session, whatif
        self._study: Choices = session.study
        self._base: Any = None  # the equilibrium of the study as it was last read
        self._base_print: object = None  # of the study at that time
        self._edited: Run | None = None
        self._follow = QTimer(self, singleShot=True, interval=_FOLLOW_MILLISECONDS)
        self._follow.timeout.connect(self._run_edited)

    @property
    def busy(self) -> bool:
        return self._session.runner.task is not None or self._follow.isActive()

    def reset(self) -> None:
        self._base = self._edited = None
        self._follow.stop()

    def run_base(self, then: Callable[[], None] = lambda: None) -> None:
        self._in_turn([self._session.runs.base], then)

    def run_scenario(self, run: Run) -> None:
        """Run a scenario, after the base if that is due."""
        self._session.freshness.verify(lambda: self._in_turn([*self._due_base(), run]))

    def run_due(self) -> None:
        """Run all that is out of date or has no result, and come back to the chosen run."""
        runs = self._session.runs
        chosen = runs.chosen
        shown = QgsProject.instance().layerTreeRoot().checkedLayers()
        key = "flows" if chosen.scenario is not None and chosen.flows() in shown else "output"

        def come_back() -> None:
            if chosen.has_result:
                runs.choose(chosen, chosen.layer(key))

        self._session.freshness.verify(
            lambda: self._in_turn([run for run in runs.own() if run.is_due], come_back)
        )

    def follow(self, run: Run) -> None:
        """Run a scenario that was just edited, if that is quick."""
        seconds = self._session.runs.base.seconds if run.seconds is None else run.seconds
        if seconds is not None and seconds < QUICK_SECONDS:
            self._edited = run
            self._follow.start()

    def ask(
        self,
        choices: Choices,
        about: Run,
        answered: Callable[[Answer], None],
        failed: Failed,
        wanted: Iterable[str] = (),
        tool: Tool | None = None,
        **values: Any,
    ) -> None:
        """Ask a question about the base or a scenario, which is first run if it has to be.

        The tool has its own choices and `values`. `tool` runs in place of that of the choices.
        """
        tool = tool or choices.tool

        def told(answer: Answer) -> None:
            name_group(
                answer.layer(), tr("{place}: {message}", place=tr(tool.label), message=about.name)
            )
            self._session.runs.note_answer([about], answer.layer_ids.values())
            answered(answer)

        def start() -> None:
            self._question(choices, tool, about, told, failed, wanted, values)

        def verified() -> None:
            if about.scenario is None:
                self._in_turn([about] if about.stale else [], start)
            elif about.is_due or about.handle is None or is_lost(about.handle):
                self._in_turn([*self._due_base(), about], start)
            else:
                start()

        self._session.freshness.verify(verified)

    def run(
        self,
        task: ToolTask,
        answered: Callable[[Answer], None],
        failed: Failed,
        gap: float | None = None,
    ) -> None:
        """Start a task, and put its layers on the map in front of other results."""
        if self._session.runner.task is None:
            self._session.runner.start(task, lambda done: answered(self._add(done)), failed, gap)

    def counts_task(self, counts: Choices, run: Run) -> ToolTask:
        """Return the task that compares a run with the counts, or raise InputError."""
        inputs = {"flows": run.flows(), **{key: counts.open(key) for key in counts.sources}}
        wanted = ["screenline_fit"] if "screenlines" in inputs else []
        return ToolTask(
            counts.tool, inputs, counts.settings(), wanted, selected_only=counts.selected_only()
        )

    def study_inputs(self, tool: Tool, but: Sequence[str] = ()) -> dict[str, Any]:
        """Return those of the study's inputs that a tool takes, or raise InputError."""
        inputs, classes = self._study.opened(tool, but), self._session.classes
        if classes and any(each.key == "classes" for each in tool.inputs):
            names = dict.fromkeys(key for row in classes for key in row)
            cells = {n: np.array([row.get(n, "") for row in classes], object) for n in names}
            inputs["classes"] = Table(tr("Vehicle classes"), cells, hints={"decimal": "."})
        return inputs

    def routed(self, choices: Choices, failed: Failed, its_own: Sequence[str] = ()) -> Failed:
        """Return `failed`, but with the study's own faults sent to where they are mended."""

        def route(error: InputError) -> None:
            own = error.setting in (*choices.values, *its_own)
            if not own and error.setting in {**self._study.declared, **self._study.inputs}:
                self.study_failed.emit(error)
            else:
                failed(error)

        return route

    def _due_base(self) -> list[Run]:
        base = self._session.runs.base
        return [base] if base.is_due else []

    def _run_edited(self) -> None:
        run = self._edited
        if self._session.runner.task is not None:
            self._follow.start()
        elif run is not None and run in self._session.runs.scenarios and not run.is_empty:
            self.run_scenario(run)

    def _in_turn(self, runs: Sequence[Run], then: Callable[[], None] = lambda: None) -> None:
        """A scenario's fault holds up no other, but `then` is called only if all went well."""
        if self._session.runner.task is not None:
            return
        if not runs:
            then()
            return
        run, rest = runs[0], runs[1:]

        def failed(error: InputError) -> None:
            self.scenario_failed.emit(run, error)
            if rest:
                self._in_turn(rest, lambda: self.scenario_failed.emit(run, error))

        self.starting.emit(run)
        started, stamp = time.perf_counter(), self._session.freshness.stamp(run)

        def answered(answer: Answer) -> None:
            self._take(run, answer, stamp, time.perf_counter() - started)
            self._in_turn(rest, then)

        if run.scenario is None:
            self._assign(answered)
        else:
            values = {**_UNDRAFTED, "scenario": run.scenario.to_json()}
            wanted = [each.key for each in self._whatif.tool.outputs if each.key != "pairs"]
            if self._whatif.values.get("elasticity") is None:
                wanted = [key for key in wanted if key != "benefits"]
            base, tool = self._session.runs.base, self._whatif.tool
            self._question(self._whatif, tool, base, answered, failed, wanted, values, run)

    def _take(self, run: Run, answer: Answer, stamp: Any, seconds: float) -> None:
        runs = self._session.runs
        if run not in runs.own():  # it was deleted meanwhile
            discard(answer.layer_ids.values())
            return
        handle = None if run.scenario is None else answer.outcome.result
        if run.scenario is None:  # its first time includes the compiling
            seconds = sum(answer.outcome.summary["seconds"][part] for part in ("read", "solve"))
        read = answer.outcome.summary["fingerprints"]
        stamp.digests.update({key: read[key]["hash"] for key in stamp.versions if key in read})
        runs.take_result(run, answer.layer_ids, stamp, seconds, handle)
        runs.choose(run, answer.layer())
        self._session.freshness.look_soon()
        self.ran.emit(run, answer)

    def _assign(self, answered: Callable[[Answer], None]) -> None:
        study = self._study
        try:
            settings, inputs = study.settings(), self.study_inputs(ASSIGN)
        except InputError as error:
            self.study_failed.emit(error)
            return
        self._session.save()
        wanted = study.wanted | {"connectors"}
        task = ToolTask(ASSIGN, inputs, settings, wanted, selected_only=study.selected_only())
        self.run(task, self._noting_base(answered), self.study_failed.emit, settings.gap)

    def _question(
        self,
        choices: Choices,
        tool: Tool,
        about: Run,
        answered: Callable[[Answer], None],
        failed: Failed,
        wanted: Iterable[str],
        values: Mapping[str, Any],
        scheme: Run | None = None,
    ) -> None:
        failed = self.routed(choices, failed, ["toll_factor", "length_unit"] if scheme else [])
        if is_lost(self._base):  # with the process that the engine ran in
            self._base = None
        question: Any = choices.tool.settings
        try:
            settings = question.of(self._study.settings(), **{**choices.values, **values})
            own = _new_roads(scheme) if scheme else {k: choices.open(k) for k in choices.sources}
            inputs = {**self.study_inputs(choices.tool), **own}
        except InputError as error:
            failed(error)
            return
        if about.scenario is None:
            now = self._fingerprint()
            base, known = self._base, now is not None and now == self._base_print
            answered = self._noting_base(answered)
        else:
            base, known = about.handle, True
        # An equilibrium holds neither the classes' rules for new roads, nor the zones' polygons.
        again = ["classes", "zones"] if tool.name == "select_zone" else ["classes"]
        task = ToolTask(
            tool,
            inputs,
            settings,
            wanted,
            selected_only=self._study.selected_only() | choices.selected_only(),
            base=base,
            unread=set(self._study.inputs).difference(again) if known and base is not None else (),
        )
        self.run(task, answered, failed, settings.gap)

    def _noting_base(self, answered: Callable[[Answer], None]) -> Callable[[Answer], None]:
        before = self._fingerprint()

        def note(answer: Answer) -> None:
            if base := answer.outcome.base or answer.outcome.result:
                self._base, self._base_print = base, before
            answered(answer)

        return note

    def _fingerprint(self) -> object:
        return fingerprint(self._study, self._session.classes, self._session.watch)

    def _add(self, task: Any) -> Answer:
        layers = add_results(task.results)
        if layers["output"].isSpatial() and not styles.is_overlay(layers["output"]):
            bring_forward(self._session.watch, layers["output"])
        return Answer(task.outcome, {key: layer.id() for key, layer in layers.items()})


def _new_roads(run: Run) -> dict[str, Any]:
    if run.scenario is None or not run.scenario.new_roads:
        return {}
    layer = QgsProject.instance().mapLayer(run.scenario.new_roads)
    if layer is None:
        message = tr(
            "The layer that was chosen as “{input}” is no longer in the project. Choose "
            "another, or the empty entry.",
            input=tr("New roads"),
        )
        raise InputError(message, "new_roads")
    return {"new_roads": layer}
