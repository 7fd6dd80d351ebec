"""Lists whose text wraps and is never cut short, and sortable lists of places on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QModelIndex, QRect, QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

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


class _Wrapped(QStyledItemDelegate):
    """Qt wraps the text of a cell, but does not make its row any taller."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        size, view = super().sizeHint(option, index), self.parent()
        if index.column() == 0:
            cell = QStyleOptionViewItem(option)
            self.initStyleOption(cell, index)
            cell.rect = QRect(0, 0, view.columnWidth(0), size.height())
            text = view.style().subElementRect(QStyle.SubElement.SE_ItemViewItemText, cell, view)
            room = QRect(0, 0, text.width() - lines(view, 0.6), 0)
            box = cell.fontMetrics.boundingRect(room, int(Qt.TextFlag.TextWordWrap), cell.text)
            size.setHeight(box.height())
        return QSize(size.width(), size.height() + lines(view, 0.15))


class WrappingTree(QTreeWidget):
    """A table whose first column takes the room that is left, and wraps."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self._most_lines = 0.0
        self.setAccessibleName(title)
        self.setRootIsDecorated(False)
        self.setWordWrap(True)
        self.setItemDelegate(_Wrapped(self))
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.header().setStretchLastSection(False)
        self.header().sectionResized.connect(self._rewrap)

    def fit_rows(self, most_lines: float) -> None:
        """Be as tall as the rows are, up to this many lines of text."""
        self._most_lines = most_lines
        self._rewrap()

    def _rewrap(self) -> None:
        self.scheduleDelayedItemsLayout()
        if self._most_lines:
            cells = (self.model().index(row, 0) for row in range(self.topLevelItemCount()))
            height = (
                sum(map(self.indexRowSizeHint, cells)) + 2 * self.frameWidth() + lines(self, 0.3)
            )
            height += 0 if self.isHeaderHidden() else self.header().sizeHint().height()
            self.setFixedHeight(min(height, lines(self, 1.15 * self._most_lines)))


class TextList(WrappingTree):
    currentRowChanged = pyqtSignal()

    def __init__(self, title: str, most_lines: float) -> None:
        super().__init__(title)
        self.setHeaderHidden(True)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.currentItemChanged.connect(self.currentRowChanged)
        self.fit_rows(most_lines)

    def show_lines(self, texts: Sequence[str]) -> None:
        self.clear()
        self.addTopLevelItems([QTreeWidgetItem([text]) for text in texts])
        self._rewrap()

    def texts(self) -> list[str]:
        return [self.topLevelItem(row).text(0) for row in range(self.topLevelItemCount())]

    def currentRow(self) -> int:
        return int(self.currentIndex().row())

    def setCurrentRow(self, row: int) -> None:
        self.setCurrentItem(self.topLevelItem(row))


class PlaceList(WrappingTree):
    """Rows that stand for features. Choosing one zooms to it and flashes it."""

    def __init__(self, canvas: QgsMapCanvas, title: str, columns: Sequence[Column]) -> None:
        super().__init__(title)
        self._canvas = canvas
        self._columns = columns
        self._layer_id = ""
        self.setMinimumHeight(lines(self, 10))
        self.setHeaderLabels([column.title for column in columns])
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for position, column in enumerate(columns):
            self.headerItem().setToolTip(position, tip(column.help))
        self.setSortingEnabled(True)
        # Which way the style's own arrow points for "descending" differs between systems.
        self.header().setSortIndicatorShown(False)
        self.header().sortIndicatorChanged.connect(self._show_order)
        self.sortByColumn(len(columns) - 1, Qt.SortOrder.DescendingOrder)
        self.itemSelectionChanged.connect(self._go)
        self.itemActivated.connect(self._go)

    def show_rows(self, layer: QgsVectorLayer, rows: dict[int, Sequence[Any]]) -> None:
        """List the values of each feature id."""
        self.clear()
        self._layer_id = layer.id()
        self.addTopLevelItems([Row(self._columns, *entry) for entry in rows.items()])

    def keep_order(self) -> None:
        """List the rows as they are given."""
        self.setSortingEnabled(False)
        self._show_order(-1, Qt.SortOrder.AscendingOrder)

    def _show_order(self, sorted_by: int, order: Qt.SortOrder) -> None:
        arrow = " ▾" if order == Qt.SortOrder.DescendingOrder else " ▴"
        for position, column in enumerate(self._columns):
            self.headerItem().setText(position, column.title + arrow * (position == sorted_by))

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
