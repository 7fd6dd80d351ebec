"""What a click on a road does to it: close, widen, slow down, toll or make one-way."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...engine.analysis.scenarios import WITHOUT_AMOUNT, Change, Scenario
from ...engine.core import InputError, Notes, listed, tr
from ...engine.settings import DIRECTIONS
from ...engine.sources import recognise
from ...plugin import styles
from ...plugin.core import number
from ...plugin.layers import sample, unquoted
from ..forms import NumberBox, SettingsForm
from ..session import Session
from ..widgets import Notice, button, choice, column, labelled, row
from .road_finder import Hit, Link, text_of

_FIRST_AMOUNTS = {"capacity": ("factor", 1.5), "speed": ("value", 30.0), "toll": ("value", 1.0)}


class RoadChange(QWidget):
    made = pyqtSignal(list)  # of Change
    redrawn = pyqtSignal(object)  # a DrawnRoad

    def __init__(self, session: Session, scenario: Callable[[], Scenario]) -> None:
        super().__init__()
        self._session, self._scenario = session, scenario
        self._action = "close"
        self.how = choice({"factor": "", "value": ""})
        self.how.setAccessibleName(tr("Action"))
        self.amount = NumberBox(tr("New value"))
        self._amounts = QWidget()
        self._amounts.setLayout(row(self.how, self.amount))
        self._amounts.layout().setStretch(0, 2)
        self._amounts.layout().setStretch(1, 1)
        self.toll_weight = SettingsForm(session.study, ["toll_factor"])
        ways = {key: tr(label) for key, label in DIRECTIONS.items()}
        self.direction = choice({"both": ways["both"], "side": tr("The side that I click"), **ways})
        self.selection_button = button("", "", self._change_selection)
        self.notice = Notice()
        direction = labelled(tr("Direction"), self.direction)
        parts = (self._amounts, self.toll_weight, direction, self.selection_button, self.notice)
        self.setLayout(column(*parts))
        for signal in (session.watch.selection_changed, session.watch.layers_changed):
            signal.connect(self._offer_selection)
        self._offer_selection()

    def prepare(self, action: str) -> None:
        self.notice.clear()
        self._amounts.setVisible(action not in WITHOUT_AMOUNT)
        self.toll_weight.setVisible(action == "toll")
        if action in _FIRST_AMOUNTS and action != self._action:
            self.how.setCurrentIndex(self.how.findData(_FIRST_AMOUNTS[action][0]))
            self.amount.set_number(_FIRST_AMOUNTS[action][1])
        if "oneway" in (action, self._action):
            self.direction.setCurrentIndex(int(action == "oneway"))
        self._action = action
        values = {
            "capacity": tr("Vehicles per hour, each way"),
            "speed": tr("New speed ({unit})", unit=self._session.units().speed_unit),
            "toll": tr("Toll for the whole road"),
        }
        self.how.setItemText(0, tr("Multiply by"))
        self.how.setItemText(1, values.get(action, ""))

    def meant(self, hits: list[Hit]) -> list[Link]:
        """Return those of a road's directions that a click stands for."""
        way, flows = self.direction.currentData(), self._session.runs.base.flows()
        if way == "side" and len(hits) > 1:
            left = styles.drives_on_left(flows)
            return [hit.link for hit in hits if hit.on_the_left == left][:1]
        return [hit.link for hit in hits if way in ("both", "side", hit.link.direction)]

    def change_links(self, links: Sequence[Link]) -> None:
        """Change the whole roads that these links lie on."""
        way = self.direction.currentData()
        if links[0].is_drawn:
            self._change_drawn(links[0].name, links[0].direction if way == "side" else way)
            return
        roads = [(link.road, link.direction if way == "side" else way) for link in links]
        nameless = [(link.tail, link.head) for link in links if not link.road]
        self._make([each for each in roads if each[0]], nameless, [link.name for link in links])

    def selected_layer(self) -> QgsVectorLayer | None:
        """Return the layer on which roads are selected: the active one, if there are several."""
        session, roads = self._session, self._session.study.source("roads")
        layers = [layer for run in session.runs.own() for layer in (run.flows(), run.difference())]
        # A selection that says which roads exist cannot also say which of them to change.
        layers.append(None if roads.selected_only else roads.layer())
        layers = [layer for layer in layers if layer is not None and layer.selectedFeatureCount()]
        return min(layers, key=lambda layer: layer is not session.iface.activeLayer(), default=None)

    def _change_drawn(self, name: str, way: str) -> None:
        road = next(each for each in self._scenario().drawn if each.name == name)
        try:
            road = road.after(Change(self._action, (name,), way, **self._amount()))
        except InputError as error:
            self.notice.say(str(error))
            return
        self.notice.clear()
        self.redrawn.emit(road)

    def _amount(self) -> dict[str, Any]:
        if self._action in WITHOUT_AMOUNT:
            return {}
        how, amount = self.how.currentData(), self.amount.number()
        is_speed = (self._action, how) == ("speed", "value")
        return {how: amount * self._session.units().km if is_speed else amount}

    def _change_selection(self) -> None:
        if (layer := self.selected_layer()) is None:
            return
        is_roads = layer is self._session.study.source("roads").layer()
        try:
            chosen = self._fields_of(layer) if is_roads else {}
        except InputError as error:
            self.notice.say(str(error))
            return
        id_field = chosen.get("road_id_field", "") if is_roads else "road_id"
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        features = sorted(layer.getSelectedFeatures(request), key=lambda feature: feature.id())
        way = self.direction.currentData()
        roads = [
            (
                text_of(feature, id_field) if id_field else str(feature.id()),
                way if way != "side" else "both" if is_roads else text_of(feature, "direction"),
            )
            for feature in features
        ]
        names = [text_of(feature, chosen.get("name_field", "name")) for feature in features]
        if self._make(roads, [], names):
            layer.removeSelection()

    def _fields_of(self, roads: QgsVectorLayer) -> dict[str, str]:
        """Ask the engine now: feature ids taken in place of a field would name other roads."""
        settings, notes = unquoted(self._session.study.settings()), Notes()
        recognise(sample(roads, "roads", settings), settings, notes)
        return notes.chosen

    def _make(
        self, roads: list[tuple[str, str]], links: list[tuple[str, str]], names: list[str]
    ) -> bool:
        by_way: dict[str, dict[str, None]] = {"both": {}} if links and not roads else {}
        for road, way in roads:
            by_way.setdefault(way, {})[road] = None
        label = listed(dict.fromkeys(filter(None, names)))
        try:
            amounts = self._amount()
            changes = [
                Change(self._action, tuple(ids), way, links=tuple(links), label=label, **amounts)
                for way, ids in by_way.items()
            ]
        except InputError as error:
            self.notice.say(str(error))
            return False
        self.notice.clear()
        self.made.emit(changes)
        return True

    def _offer_selection(self) -> None:
        layer = self.selected_layer()
        self.selection_button.setVisible(layer is not None)
        if layer is not None:
            count = number(layer.selectedFeatureCount())
            self.selection_button.setText(tr("Apply to the selection ({count})", count=count))
