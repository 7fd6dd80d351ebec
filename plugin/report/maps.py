"""Pictures of layers, with a legend and a scale bar."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDistanceArea,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsRenderContext,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ...engine.core import tr
from ...engine.settings import Units
from ..styles import INK, explaining_rules, number, units_of

_SIZE = (1600, 1050)
_WIDTH_MM = 230  # the picture is laid out as a page this wide, whatever its pixels
_MARGIN_MM = 4
_ROW_MM = 5.2
_PATCH_MM = 8


class Frame(NamedTuple):
    """The area that a map shows."""

    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle


def frame_of(layers: Sequence[QgsMapLayer], extent: QgsReferencedRectangle | None = None) -> Frame:
    """Return the extent, or else all of the layers with a margin."""
    crs = _true_to_scale(layers[0])
    areas = [(extent, extent.crs())] if extent else [(each.extent(), each.crs()) for each in layers]
    first, *others = (
        QgsCoordinateTransform(own, crs, layers[0].transformContext()).transformBoundingBox(
            _spread(area)
        )
        for area, own in areas
    )
    for other in others:
        first.combineExtentWith(other)
    margin = 0 if extent else 0.04 * max(first.width(), first.height()) or 1.0
    return Frame(crs, first.buffered(margin))


def _spread(area: QgsRectangle) -> QgsRectangle:
    """QGIS would convert the box of one level line to a point."""
    return area.buffered(1e-6 * max(area.width(), area.height()))


def _true_to_scale(layer: QgsMapLayer) -> QgsCoordinateReferenceSystem:
    """Return the layer's CRS, unless a scale bar would be wrong in it, as in Web Mercator."""
    crs, centre = layer.crs(), layer.extent().center()
    measured = metres_per_unit(crs, centre, layer.project() or QgsProject.instance())
    stated = QgsUnitTypes.fromUnitToUnitFactor(
        crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
    )
    if not measured or (not crs.isGeographic() and abs(measured / stated - 1) < 0.01):
        return crs
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    place = QgsCoordinateTransform(crs, degrees, layer.transformContext()).transform(centre)
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=tmerc +lon_0={place.x():.2f} +lat_0={place.y():.2f} +datum=WGS84 +units=m"
    )


def left_out(layer: QgsMapLayer) -> list[str]:
    """Say what a map of the layer does not show."""
    if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
        return []
    remarks = []
    if subset := layer.subsetString():
        text = tr("The map shows only the rows that pass this filter: {filter}", filter=subset)
        remarks.append(text)
    if len(explaining_rules(layer.renderer())) < len(layer.renderer().legendSymbolItems()):
        remarks.append(tr("The map may leave out light flows, and classes that are switched off."))
    return remarks


def metres_per_unit(
    crs: QgsCoordinateReferenceSystem, at: QgsPointXY, project: QgsProject
) -> float:
    """Return the ground that a unit of the map covers at a place, or 0 if that is not known."""
    if not crs.isValid():
        return 0.0
    ground = QgsDistanceArea()
    ground.setSourceCrs(crs, project.transformContext())
    ground.setEllipsoid("WGS84")
    try:
        metres = float(ground.measureLine(at, QgsPointXY(at.x() + 1, at.y())))
    except QgsCsException:
        return 0.0
    return metres if math.isfinite(metres) else 0.0


def scale_step(most_metres: float, units: Units) -> tuple[float, str, float]:
    """Return a round length for a scale bar: how many of which unit, and that unit's metres."""
    small = ("yd", 0.9144) if units.key == "mi" else ("m", 1.0)
    unit, metres = (
        (units.distance_unit, 1000 * units.km) if most_metres >= 500 * units.km else small
    )
    power = 10 ** math.floor(math.log10(most_metres / metres))
    return (
        max(n * power for n in (1, 2, 5) if n == 1 or n * power <= most_metres / metres),
        unit,
        metres,
    )


class MapPicture:
    """The layers, the first on top, in its CRS, with a legend beside the map that explains it.

    QGIS draws the map in the background, from the layers as they are now. Only `image` may be
    called from another thread.
    """

    def __init__(
        self,
        layers: Sequence[QgsMapLayer],
        title: str = "",
        size: tuple[int, int] = _SIZE,
        frame: Frame | None = None,
    ) -> None:
        per_mm = size[0] / _WIDTH_MM
        beside_legend = QSize(round(0.75 * size[0]), size[1])
        settings = _map_settings(layers, frame or frame_of(layers[:1]), beside_legend, per_mm)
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
        _draw_scale_bar(painter, settings, layer, per_mm)
        painter.translate(beside, 0)
        _draw_legend(painter, layer, title, QSize(size.width() - beside, size.height()), per_mm)
    return image


def _map_settings(
    layers: Sequence[QgsMapLayer], frame: Frame, size: QSize, per_mm: float
) -> QgsMapSettings:
    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setOutputSize(size)
    settings.setOutputDpi(25.4 * per_mm)
    settings.setTransformContext(layers[0].transformContext())
    labels = settings.labelingEngineSettings()
    # A number that the edge cuts in two would read as another number.
    labels.setFlag(getattr(Qgis, "LabelingFlag", type(labels).Flag).UsePartialCandidates, False)
    settings.setLabelingEngineSettings(labels)
    settings.setDestinationCrs(frame.crs)
    settings.setExtent(frame.extent)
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


def _draw_scale_bar(
    painter: QPainter, settings: QgsMapSettings, layer: QgsMapLayer, per_mm: float
) -> None:
    centre, project = settings.visibleExtent().center(), layer.project() or QgsProject.instance()
    per_pixel = metres_per_unit(settings.destinationCrs(), centre, project)
    per_pixel *= settings.mapUnitsPerPixel()
    if not per_pixel > 0:
        return
    step, unit, metres = scale_step(per_pixel * 45 * per_mm, units_of(layer))
    metres *= step
    left, bottom = _MARGIN_MM * per_mm, settings.outputSize().height() - _MARGIN_MM * per_mm
    backing = QRectF(0, bottom - 6 * per_mm, 2 * left + metres / per_pixel, 12 * per_mm)
    painter.fillRect(backing, QColor(255, 255, 255, 220))
    painter.fillRect(QRectF(left, bottom, metres / per_pixel, 0.7 * per_mm), QColor(INK))
    painter.setPen(QColor(INK))
    painter.setFont(_font(3, per_mm))
    painter.drawText(QPointF(left, bottom - 1.2 * per_mm), f"{number(step)} {unit}")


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

    top += write(title or layer.name(), 0, _font(4, per_mm, bold=True))
    context = QgsRenderContext.fromQPainter(painter)
    items = layer.renderer().legendSymbolItems()
    for item in (items[position] for position in explaining_rules(layer.renderer())):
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
