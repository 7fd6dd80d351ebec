"""What a styled layer draws."""

import numpy as np
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

PIXELS = 400
PIXELS_PER_MM = 10


def context_of(layer):
    context = QgsExpressionContext()
    context.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    return context


def labels_of(layer):
    """Return the label of the one legend entry that draws each feature."""
    context = QgsRenderContext()
    context.setExpressionContext(context_of(layer))
    renderer = layer.renderer().clone()
    entries = {
        item.ruleKey(): item.label() for item in renderer.legendSymbolItems() if item.symbol()
    }
    renderer.startRender(context, layer.fields())
    labels = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = entries.keys() & renderer.legendKeysForFeature(feature, context)
        labels.append(entries[key])
    renderer.stopRender(context)
    return labels


def draw(layer, extent):
    """Return the map's colours as "#rrggbb" by row and column, and its labels."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(PIXELS, PIXELS))
    settings.setOutputDpi(25.4 * PIXELS_PER_MM)
    settings.setExtent(extent)
    settings.setExpressionContext(context_of(layer))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(4 * PIXELS**2), np.uint32) & 0xFFFFFF
    values, position = np.unique(pixels, return_inverse=True)
    colours = np.array([f"#{value:06x}" for value in values])[position].reshape(PIXELS, PIXELS)
    placed = job.takeLabelingResults()
    labels = placed.labelsWithinRect(extent)
    return colours, {label.labelText: label.labelRect.center().y() for label in labels}
