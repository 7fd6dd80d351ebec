"""The turns at a clicked junction, one of which is to be banned."""

from __future__ import annotations

import math

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...engine.analysis.scenarios import Change
from ...engine.core import tr
from ..session import Session
from ..widgets import STRETCH, Pen, TextList, Tone, button, column, row
from .road_finder import Link, RoadFinder

_STRAIGHT = 35  # degrees


class TurnChoice(QWidget):
    made = pyqtSignal(list)  # of Change

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._turns: list[tuple[Link, Link]] = []
        self.pen = Pen(session.canvas)
        self.listing = TextList(tr("Turns"), 7)
        self.listing.currentRowChanged.connect(self._draw)
        self.button = button(tr("Ban this turn"), "", self._ban)
        self.setLayout(column(self.listing, row(STRETCH, self.button)))
        self.offer([])

    def offer(self, turns: list[tuple[Link, Link]]) -> None:
        finder = self._finder()
        told = [] if finder is None else [(_sentence(finder, *turn), turn) for turn in turns]
        told.sort(key=lambda each: (each[1][1].head == each[1][0].tail, each[0]))  # U-turns last
        self._turns = [turn for _, turn in told]
        self.listing.show_lines([sentence for sentence, _ in told])
        self.listing.setCurrentRow(0)
        self.setVisible(bool(told))
        self._draw()

    def _finder(self) -> RoadFinder | None:
        flows = self._session.runs.base.flows()
        return None if flows is None else RoadFinder(self._session.canvas, flows)

    def _draw(self) -> None:
        self.pen.clear()
        finder, position = self._finder(), self.listing.currentRow()
        if finder is not None and 0 <= position < len(self._turns):
            before, after = self._turns[position]
            line = QgsGeometry.fromPolylineXY(before.points() + after.points())
            self.pen.lines([line], finder.layer, Tone.GOOD)
            self.pen.arrow(line, finder.layer, Tone.GOOD)

    def _ban(self) -> None:
        before, after = self._turns[self.listing.currentRow()]
        place, named = before.points()[-1], before.name or after.name
        by_roads = before.road and after.road
        change = Change(
            "ban",
            (before.road, after.road) if by_roads else (),
            before.direction if by_roads else "both",
            links=() if by_roads else ((before.tail, before.head), (after.tail, after.head)),
            onward=after.direction if by_roads else "both",
            junction=(place.x(), place.y()),
            label=f"{before.title} → {after.title}" if named else "",
        )
        self.offer([])
        self.made.emit([change])


def _sentence(finder: RoadFinder, before: Link, after: Link) -> str:
    arriving, leaving = _bearing(finder, before.points()[-2:]), _bearing(finder, after.points()[:2])
    bounds = [tr("northbound"), tr("eastbound"), tr("southbound"), tr("westbound")]
    names = {"road": before.title, "bound": bounds[round(arriving / 90) % 4], "onto": after.title}
    angle = (leaving - arriving + 180) % 360 - 180
    if after.head == before.tail and abs(angle) > 180 - _STRAIGHT:
        return tr("{road}, {bound}: U-turn", **names)
    if abs(angle) <= _STRAIGHT:
        return tr("{road}, {bound}: ahead into {onto}", **names)
    if angle > 0:
        return tr("{road}, {bound}: right into {onto}", **names)
    return tr("{road}, {bound}: left into {onto}", **names)


def _bearing(finder: RoadFinder, points: list[QgsPointXY]) -> float:
    start, end = points
    east, north = end.x() - start.x(), end.y() - start.y()
    if finder.layer.crs().isGeographic():
        east *= math.cos(math.radians(start.y()))
    return math.degrees(math.atan2(east, north))
