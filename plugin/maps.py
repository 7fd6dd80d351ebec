"""Pictures of layers, with a legend and a scale bar."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsDistanceArea,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ..engine.messages import tr
from .styles.look import rounded
from .styles.theme import INK, number

_WIDTH_MM = 320  # the picture is laid out as a page this wide, whatever its pixels
_MARGIN_MM = 5
_ROW_MM = 5.2
_PATCH_MM = 10


def render_map(
    layers: Sequence[QgsMapLayer],
    title: str = "",
    size: tuple[int, int] = (1600, 1100),
    extent: QgsRectangle | None = None,
) -> QImage:
    """Draw the layers, the first on top, in its CRS. The legend beside the map explains it."""
    image = QImage(QSize(*size), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    per_mm = size[0] / _WIDTH_MM
    image.setDotsPerMeterX(round(1000 * per_mm))
    image.setDotsPerMeterY(round(1000 * per_mm))
    painter = QPainter(image)
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        settings = _map_settings(layers, QSize(round(0.77 * size[0]), size[1]), per_mm, extent)
        painter.setClipRect(0, 0, settings.outputSize().width(), size[1])
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
        painter.setClipping(False)
        _draw_scale_bar(painter, settings, per_mm)
        painter.translate(settings.outputSize().width(), 0)
        _draw_legend(
            painter,
            layers[0],
            title,
            QSize(size[0] - settings.outputSize().width(), size[1]),
            per_mm,
        )
    finally:
        painter.end()
    return image


def _map_settings(
    layers: Sequence[QgsMapLayer], size: QSize, per_mm: float, extent: QgsRectangle | None
) -> QgsMapSettings:
    crs = layers[0].crs()
    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setOutputSize(size)
    settings.setOutputDpi(25.4 * per_mm)
    settings.setTransformContext(layers[0].transformContext())
    labels = settings.labelingEngineSettings()
    # A number that the edge cuts in two would read as another number.
    labels.setFlag(getattr(Qgis, "LabelingFlag", type(labels).Flag).UsePartialCandidates, False)
    settings.setLabelingEngineSettings(labels)
    # Degrees would squash the map; Mercator keeps its shapes.
    settings.setDestinationCrs(type(crs)("EPSG:3857") if crs.isGeographic() else crs)
    shown = settings.layerExtentToOutputExtent(layers[0], extent or layers[0].extent())
    settings.setExtent(shown.buffered(0.04 * max(shown.width(), shown.height()) or 1.0))
    scopes = [
        QgsExpressionContextUtils.globalScope(),
        QgsExpressionContextUtils.projectScope(layers[0].project() or QgsProject.instance()),
        QgsExpressionContextUtils.mapSettingsScope(settings),
    ]
    context = QgsExpressionContext()
    context.appendScopes(scopes)
    settings.setExpressionContext(context)
    return settings


def _font(millimetres: float, per_mm: float, bold: bool = False) -> QFont:
    font = QFont()
    font.setPixelSize(round(millimetres * per_mm))
    font.setBold(bold)
    return font


def _draw_scale_bar(painter: QPainter, settings: QgsMapSettings, per_mm: float) -> None:
    if not settings.destinationCrs().isValid():
        return
    ground = QgsDistanceArea()
    ground.setSourceCrs(settings.destinationCrs(), settings.transformContext())
    ground.setEllipsoid("WGS84")
    centre = settings.visibleExtent().center()
    beside = QgsPointXY(centre.x() + settings.mapUnitsPerPixel(), centre.y())
    per_pixel = ground.measureLine(centre, beside)
    if not 0 < per_pixel < float("inf"):
        return
    metres = rounded(per_pixel * 45 * per_mm, down=True)
    left, bottom = _MARGIN_MM * per_mm, settings.outputSize().height() - _MARGIN_MM * per_mm
    backing = QRectF(0, bottom - 6 * per_mm, 2 * left + metres / per_pixel, 12 * per_mm)
    painter.fillRect(backing, QColor(255, 255, 255, 220))
    painter.fillRect(QRectF(left, bottom, metres / per_pixel, 0.7 * per_mm), QColor(INK))
    painter.setPen(QColor(INK))
    painter.setFont(_font(3, per_mm))
    in_km = tr("{distance} km", distance=number(metres / 1000))
    text = in_km if metres >= 1000 else tr("{distance} m", distance=number(metres))
    painter.drawText(QPointF(left, bottom - 1.2 * per_mm), text)


def _draw_legend(
    painter: QPainter, layer: QgsMapLayer, title: str, size: QSize, per_mm: float
) -> None:
    painter.fillRect(0, 0, size.width(), size.height(), QColor("#f6f6f4"))
    painter.setPen(QColor(INK))
    left = top = _MARGIN_MM * per_mm
    width = size.width() - 2 * left

    def write(text: str, indent: float, font: QFont) -> float:
        painter.setFont(font)
        box = QRectF(left + indent, top, width - indent, size.height())
        flags = int(Qt.TextFlag.TextWordWrap)
        painter.drawText(box, flags, text)
        return max(_ROW_MM * per_mm, painter.boundingRect(box, flags, text).height() + per_mm)

    top += write(title or layer.name(), 0, _font(4.4, per_mm, bold=True))
    context = QgsRenderContext.fromQPainter(painter)
    for item in layer.renderer().legendSymbolItems():
        if item.symbol() is None:
            top += 3 * per_mm
            top += write(item.label(), 0, _font(3, per_mm, bold=True))
            continue
        painter.save()
        painter.translate(left + per_mm, top - 0.2 * per_mm)
        patch = QSize(round(_PATCH_MM * per_mm), round(4 * per_mm))
        item.symbol().drawPreviewIcon(painter, patch, context)
        painter.restore()
        top += write(item.label(), (_PATCH_MM + 4) * per_mm, _font(3, per_mm))
