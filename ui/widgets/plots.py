"""The panel's two plots, painted directly so that they are light, live and sharp at any scale."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import Iteration, tr
from ...plugin.core import SMALLEST_GAP, Axis, linear_axis, log_axis
from .theme import Tone, ink, lines


class Plot(QWidget):
    """Axes and a grid, on which a subclass draws its data."""

    def __init__(self, height_in_lines: float) -> None:
        super().__init__()
        self.setFixedHeight(lines(self, height_in_lines))
        self._frame = QRectF()

    def axes(self) -> tuple[Axis, Axis]:
        raise NotImplementedError

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def at(self, x: float, y: float) -> QPointF:
        return QPointF(
            self._frame.left() + self._x.share(x) * self._frame.width(),
            self._frame.bottom() - self._y.share(y) * self._frame.height(),
        )

    def paintEvent(self, _event: QPaintEvent) -> None:
        self._x, self._y = self.axes()
        line = lines(self, 1)
        left = max(map(self.fontMetrics().horizontalAdvance, self._y.ticks.values())) + line / 2
        self._frame = QRectF(self.rect()).adjusted(left, 1.6 * line, -1.2 * line, -2.2 * line)
        painter = QPainter(self)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw_grid(painter)
            self._draw_labels(painter, line)
            self.draw(painter)
        finally:
            painter.end()

    def _draw_grid(self, painter: QPainter) -> None:
        painter.setPen(QPen(ink(40), 1))
        for y in self._y.ticks:
            painter.drawLine(self.at(self._x.low, y), self.at(self._x.high, y))
        for x in self._x.ticks:
            painter.drawLine(self.at(x, self._y.low), self.at(x, self._y.high))

    def _draw_labels(self, painter: QPainter, line: int) -> None:
        align = Qt.AlignmentFlag
        painter.setPen(ink(170))
        for y, text in self._y.ticks.items():
            box = QRectF(0, self.at(0, y).y() - line / 2, self._frame.left() - line / 4, line)
            painter.drawText(box, align.AlignRight | align.AlignVCenter, text)
        for x, text in self._x.ticks.items():
            box = QRectF(self.at(x, 0).x() - 3 * line, self._frame.bottom() + 2, 6 * line, line)
            painter.drawText(box, align.AlignCenter, text)
        painter.drawText(self.rect(), align.AlignLeft | align.AlignTop, self._y.title)
        below = QRectF(self._frame.left(), self.height() - line, self._frame.width(), line)
        painter.drawText(below, align.AlignCenter, self._x.title)

    def draw_guide(self, painter: QPainter, start: QPointF, end: QPointF) -> None:
        painter.setPen(QPen(Tone.GOOD.colour(), lines(self, 1) / 12, Qt.PenStyle.DashLine))
        painter.drawLine(start, end)


class GapPlot(Plot):
    """The relative gap by iteration on a log scale, with the target as a dashed line."""

    def __init__(self) -> None:
        super().__init__(9.5)
        self.setAccessibleName(tr("Relative gap"))
        self.points: list[tuple[int, float]] = []  # iteration, log10 of the gap
        self._target = 0.0

    def reset(self, target: float, history: Sequence[Iteration] = ()) -> None:
        self._target = target
        self.points = []
        for iteration in history:
            self.add(iteration)
        self.update()

    def add(self, iteration: Iteration) -> None:
        """Add a point; a number that does not rise begins the curve of a further assignment."""
        if self.points and iteration.number <= self.points[-1][0]:
            self.points = []
        if math.isfinite(iteration.gap):
            self.points.append((iteration.number, math.log10(max(iteration.gap, SMALLEST_GAP))))
        self.update()

    def axes(self) -> tuple[Axis, Axis]:
        exponents = [exponent for _, exponent in self.points] or [0.0]
        if self._target > 0:
            exponents.append(math.log10(self._target))
        last = self.points[-1][0] if self.points else 0
        return linear_axis(tr("Iteration"), last), log_axis(tr("Relative gap"), exponents)

    def draw(self, painter: QPainter) -> None:
        if self._target > 0:
            level = math.log10(self._target)
            self.draw_guide(painter, self.at(0, level), self.at(self._x.high, level))
        if not self.points:
            return
        # A long run has more iterations than the plot has pixels.
        shown = [*self.points[:: 1 + len(self.points) // 400], self.points[-1]]
        curve = [self.at(*point) for point in shown]
        painter.setPen(QPen(Tone.NOTE.colour(), lines(self, 1) / 9))
        painter.drawPolyline(QPolygonF(curve))
        painter.setBrush(Tone.NOTE.colour())
        painter.drawEllipse(curve[-1], lines(self, 1) / 7, lines(self, 1) / 7)


class ScatterPlot(Plot):
    """Modelled flows against counts, with the line on which they would be equal."""

    def __init__(self) -> None:
        super().__init__(15)
        self.setAccessibleName(tr("Modelled flows against counts"))
        self.points: list[tuple[float, float, bool]] = []  # count, flow, and whether they agree

    def show_points(self, points: Sequence[tuple[float, float, bool]]) -> None:
        self.points = [point for point in points if math.isfinite(point[0] + point[1])]
        self.update()

    def axes(self) -> tuple[Axis, Axis]:
        largest = max((max(count, flow) for count, flow, _ in self.points), default=0)
        return linear_axis(tr("Counted"), largest), linear_axis(tr("Modelled"), largest)

    def draw(self, painter: QPainter) -> None:
        self.draw_guide(painter, self.at(0, 0), self.at(self._x.high, self._y.high))
        painter.setPen(Qt.PenStyle.NoPen)
        radius = lines(self, 1) / 6
        for count, flow, agrees in self.points:
            painter.setBrush((Tone.NOTE if agrees else Tone.WARNING).colour(200))
            painter.drawEllipse(self.at(count, flow), radius, radius)
