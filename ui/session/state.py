"""What the panel's pages share: the choices, the runs, and their place in the project."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.analysis.scenarios import Scenario
from ...engine.core import InputError, tr
from ...engine.settings import UNITS, Units
from ...engine.tools import ASSIGN, WHATIF, Tool
from ..project import Choices, ProjectWatch, Source, saved
from ..runs import Freshness, Run, RunList, TreeMarks
from .run_view import RunView
from .work import Work


class Session(QObject):
    loaded = pyqtSignal(str)  # with what could not be loaded, if anything
    classes_changed = pyqtSignal()

    def __init__(self, iface: Any, runner: RunView, parent: QObject) -> None:
        super().__init__(parent)
        self.iface = iface
        self.canvas = iface.mapCanvas()
        self.runner = runner
        self.watch = ProjectWatch(self, iface.layerTreeView())
        self._choices: dict[str, Choices] = {}
        self.study = self.choices(ASSIGN)
        self.classes: tuple[dict[str, str], ...] = ()
        self.runs = RunList(self.watch, self)
        whatif = self.choices(WHATIF)
        self.freshness = Freshness(self.runs, self.watch, self.study, whatif, lambda: self.classes)
        self.marks = TreeMarks(self.runs, self.watch.tree_view)
        self.work = Work(self, whatif)
        self._readable = True
        project = QgsProject.instance()
        project.cleared.connect(self.load)
        project.readProject.connect(self.load)
        project.writeProject.connect(self._before_writing)

    @property
    def scenarios(self) -> tuple[Scenario, ...]:
        return tuple(run.scenario for run in self.runs.scenarios if run.scenario is not None)

    def choices(self, tool: Tool) -> Choices:
        """Return the choices for a tool. They are saved in the project from now on."""
        if tool.name not in self._choices:
            self._choices[tool.name] = Choices(tool, self)
            self._choices[tool.name].edited.connect(self.save)
        return self._choices[tool.name]

    def load(self) -> None:
        self.work.reset()
        self.freshness.reset()
        try:
            stored, trouble = saved.read(QgsProject.instance()), ""
        except InputError as error:
            stored, trouble = saved.Saved(), str(error)
        self._readable = not trouble
        self.classes = stored.classes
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
        self.runs.load(stored.scenarios)
        self.classes_changed.emit()
        self.loaded.emit(trouble)

    def save(self) -> None:
        tools = {
            name: saved.SavedTool(choices.sources, choices.values, choices.wanted)
            for name, choices in self._choices.items()
        }
        saved.write(QgsProject.instance(), saved.Saved(tools, self.classes, self.scenarios))
        self.runs.save()
        self._readable = True

    def begin(self, sources: dict[str, Source]) -> None:
        """Start a new study of these inputs, with all else at its default."""
        fresh = saved.Saved({self.study.tool.name: saved.SavedTool(sources)})
        saved.write(QgsProject.instance(), fresh)
        self.runs.forget()
        self.load()

    def shut_down(self) -> None:
        self.work.reset()
        self.freshness.reset()
        self.marks.clear()

    def set_classes(self, rows: Iterable[dict[str, str]]) -> None:
        self.classes = tuple(rows)
        self.save()
        self.freshness.look_soon()
        self.classes_changed.emit()

    def set_scenario(self, run: Run, scenario: Scenario) -> None:
        """Store a new or edited scenario. One that has become empty has no result."""
        renamed = run.name != scenario.name
        run.scenario = scenario
        if run not in self.runs.scenarios:
            self.runs.scenarios.append(run)
        if scenario.is_empty:
            self.runs.drop_result(run)
        if renamed:
            self.runs.name_layers(run)
        self.save()
        self.freshness.look_soon()
        self.runs.changed.emit()

    def delete_scenario(self, run: Run) -> None:
        if run in self.runs.scenarios:
            self.runs.drop_result(run)
            self.runs.scenarios.remove(run)
            self.save()
            self.runs.choose(self.runs.base)

    def units(self) -> Units:
        """Return the units in which distances and speeds are shown and typed."""
        return UNITS.get(str(self.study.value("units")), UNITS["km"])

    def flows(self) -> QgsVectorLayer | None:
        """Return the flows of the chosen run."""
        return self.runs.chosen.flows()

    def in_roads_crs(self, point: QgsPointXY) -> QgsPointXY:
        """Convert a point of the map. Roads from a file are on the map only as their flows."""
        roads = self.study.source("roads").layer()
        layer = self.runs.base.flows() if roads is None else roads
        return self.canvas.mapSettings().mapToLayerCoordinates(layer, point)

    def _before_writing(self) -> None:
        # A file's path is stored relative to the project, which may be getting a new place.
        if self._readable and saved.is_in(QgsProject.instance()):
            self.save()
