"""The one list of runs, and which of them the panel is about."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.analysis.scenarios import Scenario
from ...engine.core import tr
from ...plugin import styles
from ..project import ProjectWatch, bring_forward, discard, fold_hidden, name_group
from . import stored
from .run import Run, Stamp

_MOST_HANDLES = 3  # each holds a whole network and its equilibrium


class RunList(QObject):
    changed = pyqtSignal()  # a run, its result, its being out of date, or the choice of one

    def __init__(self, watch: ProjectWatch, parent: QObject) -> None:
        super().__init__(parent)
        self._watch = watch
        self.base = self.chosen = Run()
        self.scenarios: list[Run] = []
        self.others: list[Run] = []
        self._with_handles: list[Run] = []
        watch.layers_changed.connect(self._follow_layers)

    def own(self) -> list[Run]:
        """Return the runs that the panel can repeat."""
        return [self.base, *self.scenarios]

    def with_results(self) -> list[Run]:
        return [run for run in (*self.own(), *self.others) if run.has_result]

    def load(self, scenarios: Iterable[Scenario]) -> None:
        self.base, self.scenarios = Run(), [Run(scenario) for scenario in scenarios]
        self.others, self._with_handles = [], []
        self.chosen = stored.read(QgsProject.instance(), self._watch, self.own()) or self.base
        self._follow_layers()

    def forget(self) -> None:
        """Let the next `load` find no results: they are those of another study."""
        stored.forget(QgsProject.instance())

    def save(self) -> None:
        stored.write(QgsProject.instance(), self.own(), self.chosen)

    def choose(self, run: Run, layer: QgsVectorLayer | None = None) -> None:
        """Make a run the one that the panel is about, and put one of its layers on the map."""
        self.chosen = run
        layer = run.flows() if layer is None else layer
        if layer is not None:
            bring_forward(self._watch, layer, instead_of=[run.flows(), run.difference()])
        self.save()
        self.changed.emit()

    def take_result(
        self, run: Run, layer_ids: dict[str, str], stamp: Stamp, seconds: float, handle: Any
    ) -> None:
        """Put a new result in the place of the last one, with the same view."""
        view = None if run.flows() is None else styles.current_view(run.flows())
        self.drop_result(run)
        run.layer_ids, run.stamp, run.seconds, run.handle = layer_ids, stamp, seconds, handle
        if handle is not None:
            self._with_handles = [*(each for each in self._with_handles if each is not run), run]
            for earlier in self._with_handles[:-_MOST_HANDLES]:
                earlier.handle = None
        if view is not None:
            styles.show_view(run.flows(), view)
        self.name_layers(run)
        self._share_scale()

    def drop_result(self, run: Run) -> None:
        """Remove a run's layers. Those that were kept, or that are of unknown origin, stay."""
        discard(run.answer_ids)
        if run.stamp is not None:
            discard(run.layer_ids.values())
        for layer in run.layers()[:1]:
            name_group(layer, tr("{run} (earlier)", run=run.title))
        run.layer_ids, run.answer_ids, run.stale = {}, [], ""
        run.stamp = run.handle = None

    def name_layers(self, run: Run) -> None:
        for layer in run.layers()[:1]:
            name_group(layer, run.title)

    def note_answer(self, runs: Iterable[Run], layer_ids: Iterable[str]) -> None:
        """Let layers that were made from these runs go out of date, and go, with them."""
        project, new = QgsProject.instance(), list(layer_ids)
        for run in runs:
            run.answer_ids = [each for each in run.answer_ids if project.mapLayer(each)] + new
        self._share_scale()
        self.save()
        self.changed.emit()

    def _share_scale(self) -> None:
        ids = [each for run in self.own() for each in (*run.layer_ids.values(), *run.answer_ids)]
        layers = [each for each in map(QgsProject.instance().mapLayer, ids) if each is not None]
        styles.share_scale(layers)
        fold_hidden(self._watch, layers)  # a new style opens its legend

    def _follow_layers(self) -> None:
        taken = {layer_id for run in self.own() for layer_id in run.layer_ids.values()}
        known = {run.layer_ids["output"]: run for run in self.others}
        self.others = [
            known.get(node.layerId()) or Run(is_other=True, layer_ids={"output": node.layerId()})
            for node in QgsProject.instance().layerTreeRoot().findLayers()
            if node.layerId() not in taken and self._is_flows(node.layer())
        ]
        usable = self.with_results()
        if self.chosen not in usable:
            self.chosen = usable[0] if usable else self.base
        self.changed.emit()

    def _is_flows(self, layer: Any) -> bool:
        record = self._watch.record(layer)
        if record is None:
            return styles.is_flow_layer(layer)
        return (record.tool, record.output) in (("assign", "output"), ("whatif", "flows"))
