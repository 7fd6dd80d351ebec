"""The styles of layers of points."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayerSimpleLabeling,
)

from ...engine.core import tr
from .lines import text_format
from .look import Look
from .theme import CONGESTION, INK, NEAR_TO_FAR, classes

_FEW_ZONES = 300


def _marker(shape: str, colour: str, size: float, outline: str) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_color": outline,
            "outline_width": "0.2",
        }
    )


def _problems(_look: Look) -> QgsFeatureRenderer:
    is_error = "\"severity\" = 'error'"
    root = QgsRuleBasedRenderer.Rule(None)
    for symbol, test, label in (
        (_marker("circle", CONGESTION[4], 3.0, "white"), is_error, tr("error")),
        (_marker("triangle", CONGESTION[2], 2.6, INK), f"NOT ({is_error})", tr("warning")),
    ):
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label))
    rules = QgsRuleBasedRenderer(root)
    rules.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(is_error)]))
    rules.setOrderByEnabled(True)
    return rules


def _nodes(_look: Look) -> QgsFeatureRenderer:
    return QgsSingleSymbolRenderer(_marker("circle", "#5c6268", 1.2, "white"))


def _zone_times(look: Look) -> QgsFeatureRenderer:
    size = 3.2 if look.rows <= _FEW_ZONES else 2.0
    entries = [(None, "FALSE", tr("Colour: travel time (minutes)"))]
    for band in classes("minutes", look.breaks.get("minutes", [10.0]), NEAR_TO_FAR):
        entries.append((_marker("circle", band.colour, size, INK), band.filter, band.label))
    cross = _marker("cross2", INK, 0.7 * size, INK)
    entries.append((cross, '"minutes" IS NULL', tr("cannot be reached")))
    root = QgsRuleBasedRenderer.Rule(None)
    for symbol, test, label in entries:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label))
    return QgsRuleBasedRenderer(root)


def labelling(look: Look) -> QgsVectorLayerSimpleLabeling | None:
    """Return the minutes beside each zone, unless there are so many that they bury the map."""
    if look.style != "zone_times":
        return None
    settings = QgsPalLayerSettings()
    settings.fieldName = 'format_number("minutes", if("minutes" < 9.95, 1, 0))'
    settings.isExpression = True
    settings.setFormat(text_format(bold=True))
    settings.placement = QgsPalLayerSettings.Placement.AroundPoint
    settings.dist = 1.8
    settings.scaleVisibility = look.rows > _FEW_ZONES and look.label_scale > 0
    settings.minimumScale = look.label_scale
    return QgsVectorLayerSimpleLabeling(settings)


RENDERERS: dict[str, Callable[[Look], QgsFeatureRenderer]] = {
    "problems": _problems,
    "nodes": _nodes,
    "zone_times": _zone_times,
}
