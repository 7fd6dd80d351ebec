"""Gives a layer one style of its look, and reads back which it has."""

from __future__ import annotations

import hashlib

from qgis.core import QgsMapLayer, QgsRuleBasedRenderer, QgsVectorLayer, QgsWkbTypes

from ...engine.core import tr
from . import areas, lines, points
from .captions import add_captions
from .flows import flow_themes
from .look import Look
from .questions import THEMES
from .theme import Theme

# Custom properties, which each named style holds for itself.
LOOK, VIEW, _SEAL = "wardrop/look", "wardrop/view", "wardrop/seal"


def look_of(layer: QgsMapLayer | None) -> Look | None:
    return None if layer is None else Look.from_json(layer.customProperty(LOOK))


def mark(key: str) -> str:
    return f"view:{key}"


def themes_of(look: Look) -> list[Theme]:
    """Return the styles of a layer of lines, the default first; none for points and zones."""
    if look.style == "flows":
        return flow_themes(look)
    return [THEMES[look.style](look)] if look.style in THEMES else []


def dress(layer: QgsVectorLayer, look: Look, theme: Theme | None) -> str:
    """Set the renderer, labels and captions, and return the style's name."""
    add_captions(layer, look)
    layer.setCustomProperty(LOOK, look.to_json())
    if theme is not None:
        layer.setCustomProperty(VIEW, mark(theme.key))
        layer.setRenderer(lines.renderer(theme, look))
        title, labels = theme.title, lines.labelling(theme, look) if theme.label else None
    elif look.style in areas.RENDERERS:
        polygons = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        layer.setRenderer(areas.RENDERERS[look.style](look, polygons))
        title, labels = tr("Zones"), None
    else:
        layer.setRenderer(points.RENDERERS[look.style](look))
        title, labels = tr("Points"), points.labelling(look)
    layer.setLabeling(labels)
    layer.setLabelsEnabled(labels is not None)
    layer.setCustomProperty(_SEAL, _seal(layer))
    return title


def redress(layer: QgsVectorLayer, look: Look) -> bool:
    """Fit the style that a layer shows to another look, unless the user has made it their own."""
    if layer.customProperty(_SEAL) != _seal(layer):
        return False
    shown = (theme for theme in themes_of(look) if mark(theme.key) == layer.customProperty(VIEW))
    labelled = layer.labelsEnabled()
    dress(layer, look, next(shown, None))
    layer.setLabelsEnabled(labelled)
    return True


def _seal(layer: QgsVectorLayer) -> str:
    """Sum up what users change in a style, in terms that saving and loading leave alone."""
    renderer, labels = layer.renderer(), layer.labeling()
    parts: list[object] = [renderer and renderer.type(), labels and labels.type()]
    if labels is not None and labels.type() == "simple":
        settings = labels.settings()
        parts += [settings.fieldName, round(settings.format().size(), 2)]
    for rule in (
        renderer.rootRule().children() if isinstance(renderer, QgsRuleBasedRenderer) else ()
    ):
        parts += [rule.label(), rule.filterExpression()]
        for stroke in rule.symbol().symbolLayers() if rule.symbol() else ():
            defined = stroke.dataDefinedProperties()
            parts += [stroke.layerType(), stroke.color().name(), stroke.color().alpha()]
            parts += [
                defined.property(key).asExpression() for key in sorted(defined.propertyKeys())
            ]
    return "seal:" + hashlib.sha256(repr(parts).encode()).hexdigest()[:16]
