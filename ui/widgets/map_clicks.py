"""Asking the user for a place on the map."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QPushButton

from .parts import button
from .pen import Pen
from .theme import Tone


class ClickTool(QgsMapTool):
    """A map tool with its button. Escape, a right click or the button gives the old tool back."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        text: str,
        help: str,
        icon_name: str,
        clicked: Callable[[QgsPointXY], None],
    ) -> None:
        super().__init__(canvas)
        self._clicked = clicked
        self._previous: QgsMapTool | None = None
        self._rings = Pen(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.push_button: QPushButton = button(text, help, self._toggle, icon_name)
        self.push_button.setCheckable(True)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._clicked(event.mapPoint())
        elif event.button() == Qt.MouseButton.RightButton:
            self.put_down()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.put_down()

    def deactivate(self) -> None:
        self.clear_marks()
        self.push_button.setChecked(False)
        super().deactivate()

    def put_down(self) -> None:
        if self.canvas().mapTool() is not self:
            return
        self.canvas().unsetMapTool(self)
        if self._previous is not None and not sip.isdeleted(self._previous):
            self.canvas().setMapTool(self._previous)

    def shut_down(self) -> None:
        self.put_down()
        self.deleteLater()

    def mark(self, point: QgsPointXY) -> None:
        """Ring a point of the map for as long as the tool is in use."""
        self._rings.mark(point, Tone.ERROR)

    def clear_marks(self) -> None:
        self._rings.clear()

    def _toggle(self) -> None:
        if not self.push_button.isChecked():
            self.put_down()
            return
        current = self.canvas().mapTool()
        self._previous = current._previous if isinstance(current, ClickTool) else current
        self.canvas().setMapTool(self)
