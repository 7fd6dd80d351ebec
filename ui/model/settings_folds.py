"""The study's settings, folded away under the Run button."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...engine.core import tr
from ...engine.settings import (
    CostSettings,
    DemandSettings,
    Group,
    RoadSettings,
    Settings,
    SolverSettings,
    TurnSettings,
    ZoneSettings,
)
from ..forms import InputPicker, SettingsForm
from ..session import Session
from ..widgets import STRETCH, ClickTool, button, column, fold, paragraph, row, tip
from .class_tables import road_class_dialog, vehicle_class_dialog

_ROAD_CLASSES = ("road_class_field", "road_classes")
_JUNCTIONS = ("junctions", "junction_points")
_PRELOAD = ("preload_field",)
_FURTHER_OUTPUTS = ("problems", "skims")


class SettingsFolds(QWidget):
    """Each title counts the changed settings inside, so that none is hidden by being folded."""

    def __init__(
        self, session: Session, turns: InputPicker, make_demand: Callable[[], None]
    ) -> None:
        super().__init__()
        self._session = session
        self._study = study = session.study
        self._folds: list[tuple[Any, str, Sequence[str]]] = []
        self.editors: dict[str, Any] = {}
        self.outputs: dict[str, QCheckBox] = {}
        self.setLayout(column())
        self.junction_tool = ClickTool(
            session.canvas,
            tr("Pick junctions on the map"),
            tr("Click each junction whose turning volumes you want, and then run."),
            "/mActionSelect.svg",
            self._add_junction,
        )
        self.class_names = paragraph(quiet=True)
        self.edit_road_classes = button(tr("Edit road classes…"), "", self._edit_road_classes)
        self.edit_vehicle_classes = button(tr("Edit vehicle classes…"), "", self._edit_vehicles)
        self.make_demand = button(
            tr("Make trips…"),
            tr("From a population, or from the trips that start and end in each zone."),
            make_demand,
        )
        self._lay_out(turns)
        study.changed.connect(self._refresh)
        session.classes_changed.connect(self._refresh)
        self._refresh()

    def _lay_out(self, turns: InputPicker) -> None:
        fields = _names(RoadSettings, _ROAD_CLASSES + _PRELOAD)
        self._add(tr("Road fields and units"), [*fields, "units"])
        self._add(tr("Road classes"), _ROAD_CLASSES, after=[row(self.edit_road_classes, STRETCH)])
        self._add(
            tr("Demand fields"), _names(DemandSettings), after=[row(self.make_demand, STRETCH)]
        )
        self._add(tr("Zones and connectors"), _names(ZoneSettings))
        editing = [self.class_names, row(self.edit_vehicle_classes, STRETCH)]
        self._add(tr("Vehicle classes"), ["classes"], before=editing)
        self.turns_fold = self._add(
            tr("Turns"), ["turns", *_names(TurnSettings, _JUNCTIONS)], before=[turns]
        )
        picking = [self._output("turn_flows"), row(self.junction_tool.push_button, STRETCH)]
        self._add(tr("Turning volumes"), ["turn_flows", *_JUNCTIONS], before=picking)
        self._add(tr("Costs and background traffic"), [*_names(CostSettings), *_PRELOAD])
        placed = {name for _, _, names in self._folds for name in names}
        solver = _names(SolverSettings)
        rest = [name for name in _names(Settings) if name not in placed and name not in solver]
        self._add(tr("Convergence"), [*solver, *rest])
        further = [self._output(key) for key in _FURTHER_OUTPUTS]
        self._add(tr("Further outputs"), _FURTHER_OUTPUTS, before=further)

    def _add(
        self,
        title: str,
        names: Sequence[str],
        before: Sequence[Any] = (),
        after: Sequence[Any] = (),
    ) -> Any:
        shown = [name for name in names if name in self._study.declared and name != "road_classes"]
        form = SettingsForm(self._study, shown)
        self.editors.update(form.editors)
        box = fold(title, *before, form, *after)
        self._folds.append((box, title, names))
        self.layout().addWidget(box)
        return box

    def _output(self, key: str) -> QCheckBox:
        declared = next(output for output in self._study.tool.outputs if output.key == key)
        self.outputs[key] = box = QCheckBox(tr(declared.label))
        box.setToolTip(tip(tr(declared.help)))
        box.clicked.connect(lambda wanted: self._study.set_wanted(key, wanted))
        return box

    def _refresh(self) -> None:
        study, classes = self._study, self._session.classes
        changed = {*study.values, *study.sources, *study.wanted, *(["classes"] if classes else [])}
        for box, title, names in self._folds:
            count = len(changed.intersection(names))
            box.setTitle(tr("{title} ({count} set)", title=title, count=count) if count else title)
        for key, box in self.outputs.items():
            box.setChecked(key in study.wanted)
        names = ", ".join(cells.get("name", "") for cells in classes)
        self.class_names.setText(names or tr("All trips are cars."))

    def _edit_road_classes(self) -> None:
        road_class_dialog(self, self._study).open()

    def _edit_vehicles(self) -> None:
        vehicle_class_dialog(self, self._session).open()

    def _add_junction(self, point: QgsPointXY) -> None:
        place = self._session.in_roads_crs(point)
        earlier = self._study.value("junction_points").strip("; ")
        text = f"{place.x():.9g} {place.y():.9g}"
        self._study.set_value("junction_points", f"{earlier}; {text}" if earlier else text)
        self._study.set_wanted("turn_flows", True)
        self.junction_tool.mark(point)


def _names(settings: type[Group], but: Sequence[str] = ()) -> list[str]:
    return [declared.name for declared in settings.declared() if declared.name not in but]
