"""A map of a result as a QGIS print layout, which the user can go on editing."""

from __future__ import annotations

import itertools
import textwrap
from collections.abc import Sequence

from qgis.core import (
    QgsBasicNumericFormat,
    QgsExpression,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMarker,
    QgsLayoutItemPolygon,
    QgsLayoutItemPolyline,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPrintLayout,
    QgsProject,
    QgsPropertyCollection,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsSymbol,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

from ...engine.core import number_marks, tr
from .. import styles
from ..core import Record
from .maps import Frame, frame_of, left_out, metres_per_unit, scale_step
from .page import provenance
from .reported import alarms, credit

# Millimetres on a sheet of A4, landscape.
_LEFT, _RIGHT, _MAP_RIGHT = 12.0, 285.0, 222.0
_TOP, _MAP_TOP, _BOTTOM = 9.0, 22.0, 202.0
_LINE, _SMALL_LINE, _PATCH = 4.0, 3.3, 9.0
_LETTERS_IN_A_LINE = 160  # of the verdict, with room to spare
_ALARM, _GREY = "#a3200d", "#555c63"


def print_layout(
    title: str,
    record: Record | None,
    layers: Sequence[QgsMapLayer],
    extent: QgsReferencedRectangle | None = None,
    stale: bool = False,
    project: QgsProject | None = None,
) -> QgsPrintLayout:
    """Add a layout of the layers to the project. The first is the result, and lies on top.

    The map keeps today's layers and styles, so that it goes on agreeing with its verdict.
    """
    project = project or QgsProject.instance()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(_unused_name(title, project))
    size = 18 if len(title) <= 70 else max(18 * 70 / len(title), 9)
    _label(layout, "title", title, (_LEFT, _TOP, _RIGHT, _MAP_TOP - 2), size, bold=True)
    map_bottom = _foot(layout, record, layers, stale) - 3
    shown = _map(layout, layers, frame_of(layers[:1], extent), map_bottom)
    _scale_bar(layout, shown, layers[0], map_bottom)
    _legend(layout, layers[0])
    _watch(layout, layers[0])
    project.layoutManager().addLayout(layout)
    return layout


def _unused_name(title: str, project: QgsProject) -> str:
    names = itertools.chain([title], (f"{title} {number}" for number in itertools.count(2)))
    return next(name for name in names if project.layoutManager().layoutByName(name) is None)


def _foot(
    layout: QgsPrintLayout, record: Record | None, layers: Sequence[QgsMapLayer], stale: bool
) -> float:
    """Stack the credit, the verdict and the alarms from the bottom up, and return their top."""
    small = [credit(record, layers, layout.project()), provenance(record), *left_out(layers[0])]
    warnings, verdict = (alarms(record, stale), record.verdict[:2]) if record else ([], [])
    if record and not record.converged:
        warnings, verdict = [*warnings, *verdict[:1]], verdict[1:]
    bottom = _BOTTOM
    for name, lines, size, height, colour in (
        ("credit", small, 7, _SMALL_LINE, _GREY),
        ("verdict", [" ".join(verdict)], 9, _LINE, styles.INK),
        ("doubts", warnings, 9, _LINE, _ALARM),
    ):
        if lines := list(filter(None, lines)):
            rows = sum(1 + len(line) * size // (9 * _LETTERS_IN_A_LINE) for line in lines)
            top = bottom - height * rows - 1.5
            _label(layout, name, "\n".join(lines), (_LEFT, top, _RIGHT, bottom), size, colour)
            bottom = top
    return bottom


def _watch(layout: QgsPrintLayout, result: QgsMapLayer) -> None:
    """Once its layer is gone, QGIS may draw a newer one beside this sheet's legend and verdict."""
    gone = tr("OUT OF DATE: this sheet's result has been removed or replaced. Make a new sheet.")
    layer, warning = map(QgsExpression.quotedString, (result.id(), gone))
    box = (_LEFT + 3, _MAP_TOP + 3, _MAP_RIGHT - 3, _MAP_TOP + 17)
    label = _label(layout, "replaced", "", box, 13, _ALARM, bold=True)
    label.setText(f"[% if(array_contains(@layer_ids, {layer}), '', {warning}) %]")
    label.setLocked(True)  # or it would catch the clicks that are meant for the map


def _place(item: QgsLayoutItem, name: str, box: tuple[float, float, float, float]) -> None:
    left, top, right, bottom = box
    item.setId(name)
    item.layout().addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(left, top))
    item.attemptResize(QgsLayoutSize(right - left, bottom - top))


def _font(points: float, bold: bool = False) -> QFont:
    font = QFont()
    font.setPointSizeF(points)
    font.setBold(bold)
    return font


def _text_format(points: float, colour: str, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat.fromQFont(_font(points, bold))
    text.setColor(QColor(colour))
    return text


def _label(
    layout: QgsPrintLayout,
    name: str,
    text: str,
    box: tuple[float, float, float, float],
    points: float,
    colour: str = styles.INK,
    bold: bool = False,
) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    label.setText(text.replace("[%", "[% '[' || '%' %]"))  # or QGIS would run the user's text
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(_text_format(points, colour, bold))
    else:
        label.setFont(_font(points, bold))
        label.setFontColor(QColor(colour))
    _place(label, name, box)
    return label


def _map(
    layout: QgsPrintLayout, layers: Sequence[QgsMapLayer], frame: Frame, bottom: float
) -> QgsLayoutItemMap:
    shown = QgsLayoutItemMap(layout)
    _place(shown, "map", (_LEFT, _MAP_TOP, _MAP_RIGHT, bottom))
    shown.setCrs(frame.crs)
    shown.setLayers(list(layers))
    shown.setKeepLayerSet(True)
    shown.setKeepLayerStyles(True)
    shown.storeCurrentLayerStyles()
    shape, area = (bottom - _MAP_TOP) / (_MAP_RIGHT - _LEFT), frame.extent
    width = max(area.width(), area.height() / shape)
    shown.setExtent(QgsRectangle.fromCenterAndSize(area.center(), width, width * shape))
    shown.setMapFlags(type(shown.mapFlags())())  # no labels cut by the edge
    shown.setFrameEnabled(True)
    shown.setFrameStrokeColor(QColor("#b9bdc1"))
    shown.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    return shown


def _scale_bar(
    layout: QgsPrintLayout, shown: QgsLayoutItemMap, result: QgsMapLayer, bottom: float
) -> None:
    per_unit = metres_per_unit(shown.crs(), shown.extent().center(), layout.project())
    if not per_unit:
        return
    width = per_unit * shown.extent().width()
    step, unit, metres = scale_step(width / 10, styles.units_of(result))
    bar = QgsLayoutItemScaleBar(layout)
    bar.setId("scale")
    layout.addLayoutItem(bar)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(shown)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setMapUnitsPerScaleBarUnit(metres)
    bar.setUnitsPerSegment(step * metres)
    bar.setUnitLabel(unit)
    bar.setNumericFormat(_numbers())
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(_text_format(8, styles.INK))
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor(255, 255, 255, 220))
    bar.resizeToMinimumWidth()
    bar.attemptMove(QgsLayoutPoint(_LEFT + 2, bottom - 2 - bar.rect().height()))


def _numbers() -> QgsBasicNumericFormat:
    thousands, decimal = number_marks()
    numbers = QgsBasicNumericFormat()
    numbers.setThousandsSeparator(thousands)
    numbers.setDecimalSeparator(decimal)
    return numbers


def _legend(layout: QgsPrintLayout, result: QgsMapLayer) -> None:
    """Draw it with plain items: QGIS's legend would follow the layer's style, and not the map's."""
    if not isinstance(result, QgsVectorLayer) or result.renderer() is None:
        return
    entries = result.renderer().legendSymbolItems()
    left, top = _MAP_RIGHT + 5, _MAP_TOP
    items: list[QgsLayoutItem] = []
    for entry in (entries[position] for position in styles.explaining_rules(result.renderer())):
        heading, text = entry.symbol() is None, entry.label() or result.name()
        top += 3 if heading and items else 0
        bottom = top + 1.6 + _LINE * len(textwrap.wrap(text, 26 if heading else 25))
        box = (left if heading else left + _PATCH + 3, top, _RIGHT, bottom)
        items.append(_label(layout, "", text, box, 8.5, bold=heading))
        if not heading:
            items.append(_patch(layout, entry.symbol().clone(), left, top + 1.8))
        top = bottom
    if items:
        layout.groupItems(items).setId("legend")


def _patch(layout: QgsPrintLayout, symbol: QgsSymbol, left: float, middle: float) -> QgsLayoutItem:
    for part in symbol.symbolLayers():
        part.setDataDefinedProperties(QgsPropertyCollection())
    right = left + _PATCH
    if isinstance(symbol, QgsMarkerSymbol):
        item = QgsLayoutItemMarker(layout)
    elif isinstance(symbol, QgsLineSymbol):
        item = QgsLayoutItemPolyline(
            QPolygonF([QPointF(left, middle), QPointF(right, middle)]), layout
        )
    else:
        item = QgsLayoutItemPolygon(QPolygonF(QRectF(left, middle - 2, _PATCH, 4)), layout)
    item.setSymbol(symbol)
    layout.addLayoutItem(item)
    if isinstance(symbol, QgsMarkerSymbol):
        item.attemptMove(QgsLayoutPoint((left + right) / 2, middle))
    return item
