"""Finds the links and junctions under the pointer, in a layer of flows."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ...engine.analysis.scenarios import DrawnRoad
from ...engine.core import as_text, tr
from ..widgets import lines

_REACH_IN_LINES = 0.9  # of text; a busy road's band lies well off its line
_MOST_LINKS = 2000  # on a map of a whole country, the pointer covers a town


class Link(NamedTuple):
    road: str
    direction: str
    name: str
    tail: str
    head: str
    line: QgsGeometry  # in the direction of travel and the layer's coordinates
    is_drawn: bool = False  # so that it is known by its name, and is in no layer

    @classmethod
    def along(cls, road: DrawnRoad) -> list[Link]:
        points = [QgsPointXY(x, y) for x, y in road.points]
        ways = [("AB", "A", "B", points), ("BA", "B", "A", points[::-1])]
        return [
            cls("", way, road.name, tail, head, QgsGeometry.fromPolylineXY(line), True)
            for way, tail, head, line in ways[: 1 if road.one_way else 2]
        ]

    @classmethod
    def of(cls, feature: QgsFeature) -> Link:
        keys = ("road_id", "direction", "name", "from_node", "to_node")
        road, direction, name, tail, head = (text_of(feature, key) for key in keys)
        line = QgsGeometry(feature.geometry())
        line.convertToSingleType()
        return cls(road, direction, name, tail, head, line)

    @property
    def title(self) -> str:
        return self.name or tr("road {id}", id=self.road or f"{self.tail} → {self.head}")

    def points(self) -> list[QgsPointXY]:
        return list(self.line.asPolyline())


class Hit(NamedTuple):
    link: Link
    pixels: float
    place: QgsPointXY  # the nearest on the line
    on_the_left: bool  # the pointer, for whoever drives along the link


def text_of(feature: QgsFeature, field: str) -> str:
    value = feature[field] if feature.fields().lookupField(field) >= 0 else None
    return as_text(value) if isinstance(value, (str, int, float)) else ""


class RoadFinder:
    def __init__(self, canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
        self.canvas, self.layer = canvas, layer

    def in_layer(self, point: QgsPointXY) -> QgsPointXY:
        return self.canvas.mapSettings().mapToLayerCoordinates(self.layer, point)

    def on_map(self, point: QgsPointXY) -> QgsPointXY:
        return self.canvas.mapSettings().layerToMapCoordinates(self.layer, point)

    def pixels(self, place: QgsPointXY, pointer: QgsPointXY) -> float:
        return float(self.on_map(place).distance(pointer) / self.canvas.mapUnitsPerPixel())

    @property
    def reach(self) -> int:
        return lines(self.canvas, _REACH_IN_LINES)

    def hit(self, link: Link, pointer: QgsPointXY) -> Hit:
        _, place, _, side = link.line.closestSegmentWithContext(self.in_layer(pointer))
        return Hit(link, self.pixels(place, pointer), place, side < 0)

    def near(self, pointer: QgsPointXY, drawn: Sequence[Link] = ()) -> list[Hit]:
        """Return the links within reach, the nearest first."""
        box = QgsRectangle(pointer, pointer).buffered(self.reach * self.canvas.mapUnitsPerPixel())
        links = [*self._within(box, QgsFeatureRequest()), *drawn]
        hits = [self.hit(link, pointer) for link in links]
        return sorted((hit for hit in hits if hit.pixels <= self.reach), key=lambda h: h.pixels)

    def road(self, pointer: QgsPointXY, drawn: Sequence[Link] = ()) -> list[Hit]:
        """Return the nearest link and, if there is one, its way back along the same line."""
        hits = self.near(pointer, drawn)
        if not hits:
            return []
        first = hits[0]
        back = [
            hit
            for hit in hits[1:]
            if (hit.link.tail, hit.link.head) == (first.link.head, first.link.tail)
            and math.isclose(hit.pixels, first.pixels, abs_tol=0.01)
        ]
        return [first, *sorted(back, key=lambda hit: hit.link.road != first.link.road)[:1]]

    def node(self, pointer: QgsPointXY) -> tuple[str, QgsPointXY] | None:
        """Return the nearest end of a link, if it is within reach."""
        ends = [
            end
            for link, *_ in self.near(pointer)
            for end in ((link.tail, link.points()[0]), (link.head, link.points()[-1]))
        ]
        ends = [end for end in ends if self.pixels(end[1], pointer) <= self.reach]
        return min(ends, key=lambda end: self.pixels(end[1], pointer), default=None)

    def links_in_view(self, roads: list[str]) -> list[Link]:
        if not roads:
            return []
        listed = ", ".join(map(QgsExpression.quotedString, roads))
        request = QgsFeatureRequest().setFilterExpression(f'to_string("road_id") IN ({listed})')
        return self._within(self.canvas.extent(), request)

    def _within(self, box: QgsRectangle, request: QgsFeatureRequest) -> list[Link]:
        request.setFilterRect(self.canvas.mapSettings().mapToLayerCoordinates(self.layer, box))
        features = self.layer.getFeatures(request.setLimit(_MOST_LINKS))
        return [Link.of(feature) for feature in features if feature.hasGeometry()]
