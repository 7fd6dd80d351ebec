"""What a road that is drawn will be like."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Sequence

from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QLineEdit, QWidget

from ...engine.analysis.scenarios import DrawnRoad
from ...engine.core import InputError, tr
from ...engine.settings import UNITS, Units
from ...engine.sources.standard import road_classes as roads
from ..forms import NumberBox
from ..project import Choices
from ..widgets import Notice, choice, column, labelled

_NO_DESIGN = ("road", "unknown")
_USUAL = "primary"


class NewRoad(QWidget):
    def __init__(self, study: Choices) -> None:
        super().__init__()
        self._study = study
        self._classes: dict[str, roads.RoadClass] = {}
        self._units = UNITS["km"]
        self.name = QLineEdit()
        self.name.setPlaceholderText(tr("New road"))
        self.road_class = choice(
            {}, tr("Fills in the values below, from the table of road classes.")
        )
        self.road_class.activated.connect(self._fill)
        self.speed = NumberBox(tr("Speed"))
        self.capacity = NumberBox(tr("Capacity"))
        self.one_way = QCheckBox(tr("One-way, as it is drawn"))
        self.notice = Notice()
        self._speed_row = labelled("", self.speed)
        self.setLayout(
            column(
                labelled(tr("Name"), self.name),
                labelled(tr("Class"), self.road_class),
                self._speed_row,
                labelled(tr("Vehicles per hour, each way"), self.capacity),
                self.one_way,
                self.notice,
            )
        )

    def prepare(self, units: Units) -> None:
        label = tr("New speed ({unit})", unit=units.speed_unit)
        self._speed_row.findChild(QLabel).setText(label)
        self.speed.setAccessibleName(label)
        try:
            known = roads.road_classes(self._study.value("road_classes"))
        except InputError:  # the Model page says what is wrong with the table
            known = roads.road_classes("")
        usable = [row for row in known if row.use is not False and row.speed and row.capacity]
        classes = {row.name: row for row in usable if row.name not in _NO_DESIGN}
        if (classes, units) != (self._classes, self._units):
            self._classes, self._units = classes, units
            self.road_class.clear()
            self.road_class.addItems(classes)
            self.road_class.setCurrentText(_USUAL)
            self._fill()
        self.notice.clear()

    def road(self, points: Sequence[QgsPointXY], taken: Collection[str]) -> DrawnRoad | None:
        """Return the road along these points, or say why there can be none."""
        first = self.name.text().strip() or tr("New road")
        numbered = (f"{first} {number}" for number in itertools.count(2))
        name = next(each for each in itertools.chain([first], numbered) if each not in taken)
        row = self._chosen()
        try:
            line = tuple((point.x(), point.y()) for point in points)
            values = (
                self.speed.number() * self._units.km,
                self.capacity.number(),
                self.one_way.isChecked(),
            )
            road = DrawnRoad(name, line, *values, row.delay or "", row.alpha, row.beta)
        except InputError as error:
            self.notice.say(str(error))
            return None
        self.notice.clear()
        return road

    def _chosen(self) -> roads.RoadClass:
        return self._classes.get(self.road_class.currentText(), roads.RoadClass(""))

    def _fill(self) -> None:
        row = self._chosen()
        self.speed.set_number(row.speed and round(self._units.speed(row.speed), 1))
        self.capacity.set_number(row.capacity and row.capacity * (row.lanes or 1))
