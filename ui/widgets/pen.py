"""Passing marks on the map, which belong to no layer and are never printed."""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from .theme import Tone, lines

_BARB = cmath.rect(1, 2.6)  # from the direction of travel


class Pen:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.items: list[Any] = []

    def lines(
        self, shapes: Sequence[QgsGeometry], layer: QgsVectorLayer | None, tone: Tone
    ) -> None:
        """Draw lines that are in a layer's coordinates, or else in the map's."""
        if shapes:
            band = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.LineGeometry)
            band.setToGeometry(QgsGeometry.collectGeometry(list(shapes)), layer)
            band.setColor(tone.colour())
            band.setSecondaryStrokeColor(QColor("white"))
            band.setWidth(lines(self._canvas, 0.25))
            self.items.append(band)

    def arrow(self, line: QgsGeometry, layer: QgsVectorLayer, tone: Tone) -> None:
        """Draw a head on the end of a line."""
        to_map = self._canvas.mapSettings().layerToMapCoordinates
        ends = [to_map(layer, point) for point in line.asPolyline()[-2:]]
        before, tip = (complex(point.x(), point.y()) for point in ends)
        size = lines(self._canvas, 0.9) * self._canvas.mapUnitsPerPixel()
        ahead = cmath.rect(size, cmath.phase(tip - before))
        corners = (tip + ahead * _BARB, tip, tip + ahead / _BARB)
        head = QgsGeometry.fromPolylineXY([QgsPointXY(at.real, at.imag) for at in corners])
        self.lines([head], None, tone)

    def mark(self, point: QgsPointXY, tone: Tone, icon: Any = None) -> None:
        """Mark a point of the map, by default with a ring."""
        marker = QgsVertexMarker(self._canvas)
        marker.setCenter(point)
        marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE if icon is None else icon)
        marker.setIconSize(lines(self._canvas, 0.9))
        marker.setPenWidth(lines(self._canvas, 0.18))
        marker.setColor(tone.colour())
        self.items.append(marker)

    def clear(self) -> None:
        while self.items:
            item = self.items.pop()
            self._canvas.scene().removeItem(item)
            sip.delete(item)  # the canvas would keep it for as long as QGIS runs
