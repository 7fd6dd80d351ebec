"""Pictures of layers, with a legend and a scale bar."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsDistanceArea,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ...engine.core import tr
from ..styles import INK, number, rounded

_SIZE = (1600, 1100)
_WIDTH_MM = 320  # the picture is laid out as a page this wide, whatever its pixels
_MARGIN_MM = 5
_ROW_MM = 5.2
_PATCH_MM = 10


class MapPicture:
    """The layers, the first on top, in its CRS, with a legend beside the map that explains it.

    QGIS draws the map in the background, from the layers as they are now. Only `image` may be
    called from another thread.
    """

    def __init__(
        self, layers: Sequence[QgsMapLayer], title: str = "", size: tuple[int, int] = _SIZE
    ) -> None:
        per_mm = size[0] / _WIDTH_MM
        settings = _map_settings(layers, QSize(round(0.77 * size[0]), size[1]), per_mm)
        self._furniture = _furniture(layers[0], title, settings, QSize(*size), per_mm)
        self._map: QImage | None = None
        self._job = QgsMapRendererSequentialJob(settings)
        self._job.finished.connect(self._take_map)
        self._job.start()

    def image(self) -> QImage | None:
        """Return the picture, or None while the map is being drawn."""
        if self._map is None:
            return None
        image = _blank(self._furniture.size(), QImage.Format.Format_RGB32, QColor("white"))
        with QPainter(image) as painter:
            painter.drawImage(0, 0, self._map)
            painter.drawImage(0, 0, self._furniture)
        return image

    def wait(self) -> None:
        self._job.waitForFinished()

    def close(self) -> None:
        """Delete the job here and now, since Python might do so on any thread."""
        self._job.cancel()
        sip.delete(self._job)

    def _take_map(self) -> None:
        self._map = self._job.renderedImage()


def render_map(
    layers: Sequence[QgsMapLayer], title: str = "", size: tuple[int, int] = _SIZE
) -> QImage:
    """Return a MapPicture's image, once it has been drawn."""
    with contextlib.closing(MapPicture(layers, title, size)) as picture:
        picture.wait()
        return picture.image()


def _blank(size: QSize, pixels: QImage.Format, colour: QColor) -> QImage:
    image = QImage(size, pixels)
    image.fill(colour)
    image.setDotsPerMeterX(round(1000 * size.width() / _WIDTH_MM))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    return image


def _furniture(
    layer: QgsMapLayer, title: str, settings: QgsMapSettings, size: QSize, per_mm: float
) -> QImage:
    """Return the scale bar and the legend on a clear sheet, to be laid over the map."""
    image = _blank(size, QImage.Format.Format_ARGB32_Premultiplied, QColor(0, 0, 0, 0))
    beside = settings.outputSize().width()
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _draw_scale_bar(painter, settings, per_mm)
        painter.translate(beside, 0)
        _draw_legend(painter, layer, title, QSize(size.width() - beside, size.height()), per_mm)
    return image


def _map_settings(layers: Sequence[QgsMapLayer], size: QSize, per_mm: float) -> QgsMapSettings:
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
    shown = settings.layerExtentToOutputExtent(layers[0], layers[0].extent())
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
