"""A button for each way to change the roads, and under them what the one in hand needs."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...engine.analysis.scenarios import Scenario
from ...engine.core import tr
from ..session import Session
from ..widgets import column, paragraph
from .new_road import NewRoad
from .road_change import RoadChange
from .road_finder import Link
from .tools import DrawTool, JunctionTool, RoadTool, SchemeTool
from .turn_choice import TurnChoice


class Toolbox(QWidget):
    changed = pyqtSignal(list)  # of Change
    drawn = pyqtSignal(object)  # a DrawnRoad, which takes the place of any that has its name

    def __init__(self, session: Session, scenario: Callable[[], Scenario]) -> None:
        super().__init__()
        self._session, self._scenario = session, scenario
        self.road_change = RoadChange(session, scenario)
        self.new_road = NewRoad(session.study)
        self.turns = TurnChoice(session)
        self._hints = _hints()
        self.tools = {key: self._tool(key, text) for key, text in _verbs().items()}
        self.hint = paragraph(quiet=True)
        grid = QGridLayout()
        for position, tool in enumerate(self.tools.values(), 2):
            place = (0, 0, 1, 3) if position == 2 else divmod(position, 3)
            grid.addWidget(tool.push_button, *place)
        self.setLayout(column(grid, self.hint, self.road_change, self.new_road, self.turns))
        self.road_change.made.connect(self.changed)
        self.road_change.redrawn.connect(self.drawn)
        self.turns.made.connect(self.changed)
        self._switched()

    def shut_down(self) -> None:
        for tool in self.tools.values():
            tool.shut_down()

    def _drawn_links(self) -> list[Link]:
        return [link for road in self._scenario().drawn for link in Link.along(road)]

    def _tool(self, key: str, text: str) -> SchemeTool:
        about = self._session, text, self._hints[key]
        tool: SchemeTool
        if key == "draw":
            tool = DrawTool(*about, self._drawn_links)
            tool.finished.connect(self._finished)
        elif key == "ban":
            tool = JunctionTool(*about)
            tool.picked.connect(self.turns.offer)
        else:
            tool = RoadTool(*about, self._drawn_links, self.road_change.meant)
            tool.picked.connect(self.road_change.change_links)
        tool.activated.connect(self._switched)
        tool.deactivated.connect(self._switched)
        return tool

    def _switched(self) -> None:
        key = next((key for key, tool in self.tools.items() if tool.push_button.isChecked()), "")
        on_roads = key not in ("", "draw", "ban")
        self.hint.setText(self._hints[key])
        self.road_change.setVisible(on_roads)
        self.new_road.setVisible(key == "draw")
        self.turns.offer([])
        if on_roads:
            self.road_change.prepare(key)
        elif key == "draw":
            self.new_road.prepare(self._session.units())
        selected = on_roads and self.road_change.selected_layer() is not None
        if key and not selected and not self._session.runs.base.has_result:
            self._session.work.run_base()

    def _finished(self, points: list[QgsPointXY]) -> None:
        taken = [road.name for road in self._scenario().drawn]
        if (road := self.new_road.road(points, taken)) is not None:
            self.drawn.emit(road)


def _verbs() -> dict[str, str]:
    return {
        "draw": tr("Draw a new road"),
        "close": tr("Close"),
        "capacity": tr("Widen"),
        "speed": tr("Speed"),
        "oneway": tr("One-way"),
        "toll": tr("Toll"),
        "ban": tr("Ban a turn"),
    }


def _hints() -> dict[str, str]:
    return {
        "": tr("Choose a change, and then click on the map. Your layers are never edited."),
        "draw": tr(
            "Click along the road, and right-click to end it. It joins the roads where a click "
            "snaps to them, and bridges the others."
        ),
        "close": tr("Click a road to close it."),
        "capacity": tr("Click a road to give it more capacity, or less."),
        "speed": tr("Click a road to change its speed when it is empty."),
        "oneway": tr("Click the side of a road whose traffic may go on using it."),
        "toll": tr("Click a road to charge for it."),
        "ban": tr("Click a junction, and choose the turn."),
    }
