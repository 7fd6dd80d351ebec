"""What the panel's pages share: the choices, their place in the project, and the latest run."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.analysis.scenarios import Scenario
from ...engine.core import InputError, Table, tr
from ...engine.model import Outcome
from ...engine.tools import ASSIGN, Tool
from ...plugin import styles
from ...plugin.running import ToolTask, add_results
from ..project import Choices, ProjectWatch, Source, bring_forward, fingerprint, saved
from .run_view import RunView


class Answer(NamedTuple):
    """A finished run, and the ids of its layers by output key."""

    outcome: Outcome
    layer_ids: dict[str, str]

    def layer(self, key: str = "output") -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer_ids.get(key, ""))


class Session(QObject):
    loaded = pyqtSignal(str)  # with what could not be loaded, if anything
    classes_changed = pyqtSignal()
    study_failed = pyqtSignal(object)  # an InputError that is mended on the Model page
    flows_changed = pyqtSignal()

    def __init__(self, iface: Any, runner: RunView, parent: QObject) -> None:
        super().__init__(parent)
        self.iface = iface
        self.canvas = iface.mapCanvas()
        self.runner = runner
        self.watch = ProjectWatch(self, iface.layerTreeView())
        self._choices: dict[str, Choices] = {}
        self.study = self.choices(ASSIGN)
        self.classes: tuple[dict[str, str], ...] = ()
        self.scenarios: tuple[Scenario, ...] = ()
        self.assigned: Answer | None = None  # the latest assignment
        self.counted: dict[str, Outcome] = {}  # for reports: by the id of the compared flows
        self._base: Any = None
        self._base_print: object = None  # of the study when the base was read
        self._flows_id = ""
        self._readable = True
        project = QgsProject.instance()
        project.cleared.connect(self.load)
        project.readProject.connect(self.load)
        project.writeProject.connect(self._before_writing)

    def choices(self, tool: Tool) -> Choices:
        """Return the choices for a tool. They are saved in the project from now on."""
        if tool.name not in self._choices:
            self._choices[tool.name] = Choices(tool, self)
            self._choices[tool.name].edited.connect(self.save)
        return self._choices[tool.name]

    def load(self) -> None:
        self.assigned, self.counted, self._base = None, {}, None
        try:
            stored, trouble = saved.read(QgsProject.instance()), ""
        except InputError as error:
            stored, trouble = saved.Saved(), str(error)
        self._readable = not trouble
        self.classes, self.scenarios = stored.classes, stored.scenarios
        unknown = []
        for name, choices in self._choices.items():
            sources, values, wanted = stored.tools.get(name, saved.SavedTool())
            unknown += [key for key in values if key not in choices.declared]
            choices.load(
                sources, {k: v for k, v in values.items() if k in choices.declared}, wanted
            )
        if unknown:
            trouble = tr(
                "This project has settings that this version of Wardrop does not know, and runs "
                "without them: {settings}.",
                settings=", ".join(unknown),
            )
        self.classes_changed.emit()
        self.loaded.emit(trouble)

    def save(self) -> None:
        tools = {
            name: saved.SavedTool(choices.sources, choices.values, choices.wanted)
            for name, choices in self._choices.items()
        }
        saved.write(QgsProject.instance(), saved.Saved(tools, self.classes, self.scenarios))
        self._readable = True

    def begin(self, sources: dict[str, Source]) -> None:
        """Start a new study of these inputs, with all else at its default."""
        fresh = saved.Saved({self.study.tool.name: saved.SavedTool(sources)})
        saved.write(QgsProject.instance(), fresh)
        self.load()

    def set_classes(self, rows: Iterable[dict[str, str]]) -> None:
        self.classes = tuple(rows)
        self.save()
        self.classes_changed.emit()

    def flows(self) -> QgsVectorLayer | None:
        """Return the layer of flows that the Result page shows."""
        return QgsProject.instance().mapLayer(self._flows_id)

    def show_flows(self, layer_id: str) -> None:
        self._flows_id = layer_id
        self.flows_changed.emit()

    def in_roads_crs(self, point: QgsPointXY) -> QgsPointXY:
        """Convert a point of the map. Roads from a file are on the map only as their flows."""
        roads = self.study.source("roads").layer()
        layer = self.flows() if roads is None else roads
        return self.canvas.mapSettings().mapToLayerCoordinates(layer, point)

    def study_inputs(self, tool: Tool) -> dict[str, Any]:
        inputs = self.study.opened(tool)
        if self.classes:
            names = dict.fromkeys(key for row in self.classes for key in row)
            cells = {n: np.array([row.get(n, "") for row in self.classes], object) for n in names}
            inputs["classes"] = Table(tr("Vehicle classes"), cells, hints={"decimal": "."})
        return inputs

    def ask(
        self,
        choices: Choices,
        answered: Callable[[Answer], None],
        failed: Callable[[InputError], None],
        wanted: Iterable[str] = (),
        tool: Tool | None = None,
        **values: Any,
    ) -> None:
        """Run a tool that asks a question of the study, with its own choices and `values`.

        `tool` runs in place of that of the choices.
        """

        def route(error: InputError) -> None:
            own = error.setting in choices.values
            if not own and error.setting in {**self.study.declared, **self.study.inputs}:
                self.study_failed.emit(error)
            else:
                failed(error)

        question: Any = choices.tool.settings
        try:
            settings = question.of(self.study.settings(), **{**choices.values, **values})
            inputs = {
                **self.study_inputs(choices.tool),
                **{key: choices.open(key) for key in choices.sources},
            }
        except InputError as error:
            route(error)
            return
        now = self._fingerprint()
        unread: set[str] = set()
        if self._base is not None and now is not None and now == self._base_print:
            # The base holds neither the classes' rules for new roads, nor the zones' polygons.
            again = ["classes", "zones"] if choices.tool.name == "select_zone" else ["classes"]
            unread = set(self.study.inputs).difference(again)
        task = ToolTask(
            tool or choices.tool,
            inputs,
            settings,
            wanted,
            selected_only=self.study.selected_only() | choices.selected_only(),
            base=self._base,
            unread=unread,
        )
        self._start(task, now, answered, route, settings.gap)

    def run(
        self,
        task: ToolTask,
        answered: Callable[[Answer], None],
        failed: Callable[[InputError], None],
        gap: float | None = None,
    ) -> None:
        """Start a task, and put its layers on the map in place of earlier results."""
        self._start(task, self._fingerprint(), answered, failed, gap)

    def _start(
        self,
        task: ToolTask,
        before: object,
        answered: Callable[[Answer], None],
        failed: Callable[[InputError], None],
        gap: float | None,
    ) -> None:
        if self.runner.task is None:
            self.runner.start(task, lambda done: answered(self._add(done, before)), failed, gap)

    def _fingerprint(self) -> object:
        return fingerprint(self.study, self.classes, self.watch)

    def _add(self, task: Any, before: object) -> Answer:
        layers = add_results(task.results)
        if layers["output"].isSpatial() and not styles.is_overlay(layers["output"]):
            bring_forward(self.watch, layers["output"])
        outcome = task.outcome
        if outcome.base or outcome.result:
            self._base, self._base_print = outcome.base or outcome.result, before
        return Answer(outcome, {key: layer.id() for key, layer in layers.items()})

    def _before_writing(self) -> None:
        # A file's path is stored relative to the project, which may be getting a new place.
        if self._readable and saved.is_in(QgsProject.instance()):
            self.save()
