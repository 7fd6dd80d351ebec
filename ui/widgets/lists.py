"""Sortable lists of places on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...plugin.core import number
from .parts import tip
from .theme import lines

CLOSEST_SCALE = 8000  # near enough to see a junction, and far enough to know where it is


class Column(NamedTuple):
    title: str
    help: str = ""
    decimals: int | None = None  # None for text


class Row(QTreeWidgetItem):
    """Sorts by its values, and not by how they are written."""

    def __init__(self, columns: Sequence[Column], feature_id: int, values: Sequence[Any]) -> None:
        super().__init__()
        self.feature_id = feature_id
        self.keys: list[Any] = []
        for position, (column, value) in enumerate(zip(columns, values)):
            if column.decimals is None:
                self.setText(position, value)
                self.setToolTip(position, tip(value))
                self.keys.append((not value.isdecimal(), len(value) * value.isdecimal(), value))
            else:
                self.setText(position, number(value, column.decimals))
                align = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                self.setTextAlignment(position, align)
                self.keys.append(-math.inf if math.isnan(value) else value)

    def __lt__(self, other: Row) -> bool:
        position = self.treeWidget().sortColumn()
        return bool(self.keys[position] < other.keys[position])


class PlaceList(QTreeWidget):
    """Rows that stand for features. Choosing one zooms to it and flashes it."""

    def __init__(self, canvas: QgsMapCanvas, title: str, columns: Sequence[Column]) -> None:
        super().__init__()
        self._canvas = canvas
        self._columns = columns
        self._layer_id = ""
        self.setAccessibleName(title)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # a road's id and direction come last
        self.setMinimumHeight(lines(self, 10))
        self.setHeaderLabels([column.title for column in columns])
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for position, column in enumerate(columns):
            self.headerItem().setToolTip(position, tip(column.help))
        self.setSortingEnabled(True)
        self.sortByColumn(len(columns) - 1, Qt.SortOrder.DescendingOrder)
        self.itemSelectionChanged.connect(self._go)
        self.itemActivated.connect(self._go)

    def show_rows(self, layer: QgsVectorLayer, rows: dict[int, Sequence[Any]]) -> None:
        """List the values of each feature id."""
        self.clear()
        self._layer_id = layer.id()
        self.addTopLevelItems([Row(self._columns, *entry) for entry in rows.items()])

    def _go(self) -> None:
        layer = QgsProject.instance().mapLayer(self._layer_id)
        if layer is not None and self.selectedItems():
            go_to(self._canvas, layer, self.selectedItems()[0].feature_id)


def go_to(canvas: QgsMapCanvas, layer: QgsVectorLayer, feature_id: int) -> None:
    """Zoom to a feature with its surroundings, and flash it."""
    for feature in layer.getFeatures(QgsFeatureRequest(feature_id)):
        if not feature.hasGeometry():
            return
        box = QgsRectangle(feature.geometry().boundingBox())
        box = canvas.mapSettings().layerExtentToOutputExtent(layer, box)
        canvas.setCenter(box.center())
        canvas.zoomScale(CLOSEST_SCALE)
        box.scale(3)
        if not canvas.extent().contains(box):
            box.combineExtentWith(canvas.extent())
            canvas.setExtent(box)
        canvas.refresh()
        canvas.flashGeometries([feature.geometry()], layer.crs())
