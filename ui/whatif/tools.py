"""The map tools with which a scheme is drawn: on roads, on junctions, and for new roads."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapMouseEvent, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

from ..session import Session
from ..widgets import ClickTool, Pen, Tone
from .road_finder import Hit, Link, RoadFinder


class SchemeTool(ClickTool):
    """It works on the base's flows, which hold the links as the engine has joined them."""

    def __init__(self, session: Session, text: str, help: str) -> None:
        super().__init__(session.canvas, text, help, "", self._clicked_on_map)
        self._session = session
        self.pen = Pen(session.canvas)

    def finder(self) -> RoadFinder | None:
        flows = self._session.runs.base.flows()
        return RoadFinder(self.canvas(), flows) if flows is not None and flows.isSpatial() else None

    def point_at(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        raise NotImplementedError

    def take(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        raise NotImplementedError

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if (finder := self.finder()) is not None:
            self.point_at(finder, event.mapPoint())

    def deactivate(self) -> None:
        self.pen.clear()
        super().deactivate()

    def _clicked_on_map(self, pointer: QgsPointXY) -> None:
        if (finder := self.finder()) is not None:
            self.take(finder, pointer)


class RoadTool(SchemeTool):
    """`meant` narrows a road's two directions to those that the click means."""

    picked = pyqtSignal(list)  # of Link

    def __init__(
        self,
        session: Session,
        text: str,
        help: str,
        drawn: Callable[[], list[Link]],
        meant: Callable[[list[Hit]], list[Link]],
    ) -> None:
        super().__init__(session, text, help)
        self._drawn, self._meant = drawn, meant

    def point_at(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        self.pen.clear()
        links = self._meant(finder.road(pointer, self._drawn()))
        whole = finder.links_in_view([link.road for link in links if link.road]) or links
        self.pen.lines([link.line for link in whole], finder.layer, Tone.GOOD)
        if len(links) == 1:
            self.pen.arrow(links[0].line, finder.layer, Tone.GOOD)

    def take(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        if links := self._meant(finder.road(pointer, self._drawn())):
            self.picked.emit(links)


class JunctionTool(SchemeTool):
    picked = pyqtSignal(list)  # of pairs of Link: the turns there

    def point_at(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        self.pen.clear()
        if node := finder.node(pointer):
            self.pen.mark(finder.on_map(node[1]), Tone.GOOD)

    def take(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        if node := finder.node(pointer):
            links = [hit.link for hit in finder.near(finder.on_map(node[1]))]
            arriving = [link for link in links if link.head == node[0]]
            leaving = [link for link in links if link.tail == node[0]]
            self.picked.emit([(before, after) for before in arriving for after in leaving])


class DrawTool(SchemeTool):
    """Snaps to junctions, roads and `drawn` lines, whatever the project's own snapping is."""

    finished = pyqtSignal(list)  # of QgsPointXY in the roads' coordinates

    def __init__(
        self, session: Session, text: str, help: str, drawn: Callable[[], list[Link]]
    ) -> None:
        super().__init__(session, text, help)
        self._drawn = drawn
        self.points: list[QgsPointXY] = []

    def point_at(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        place, icon = self._snapped(finder, pointer)
        self._show(finder, [*self.points, place])
        if icon is not None:
            self.pen.mark(finder.on_map(place), Tone.ERROR, icon)

    def take(self, finder: RoadFinder, pointer: QgsPointXY) -> None:
        place = self._snapped(finder, pointer)[0]
        if not self.points or finder.pixels(self.points[-1], finder.on_map(place)) > 2:
            self.points.append(place)
        self._show(finder, self.points)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton and self.points:
            self._finish()
        else:
            super().canvasReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        finder, key = self.finder(), event.key()
        if not self.points or finder is None:
            super().keyPressEvent(event)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        elif key in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete, Qt.Key.Key_Escape):
            self.points = [] if key == Qt.Key.Key_Escape else self.points[:-1]
            self._show(finder, self.points)
            event.ignore()  # which tells QGIS not to delete the selected features

    def deactivate(self) -> None:
        self.points = []
        super().deactivate()

    def _finish(self) -> None:
        points, self.points = self.points, []
        self.pen.clear()
        if len(points) > 1:
            self.finished.emit(points)

    def _show(self, finder: RoadFinder, points: list[QgsPointXY]) -> None:
        self.pen.clear()
        if len(points) > 1:
            self.pen.lines([QgsGeometry.fromPolylineXY(points)], finder.layer, Tone.GOOD)

    def _snapped(self, finder: RoadFinder, pointer: QgsPointXY) -> tuple[QgsPointXY, object]:
        drawn = self._drawn()
        ends = [link.points()[end] for link in drawn for end in (0, -1)]
        ends += [node[1]] if (node := finder.node(pointer)) else []
        on_lines = [hit.place for hit in finder.near(pointer, drawn)]
        icons = QgsVertexMarker.IconType
        for places, icon in ((ends, icons.ICON_BOX), (on_lines, icons.ICON_X)):
            nearest = min(places, key=lambda place: finder.pixels(place, pointer), default=None)
            if nearest is not None and finder.pixels(nearest, pointer) <= 0.6 * finder.reach:
                return nearest, icon
        return finder.in_layer(pointer), None
