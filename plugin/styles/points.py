"""The styles of layers of points."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.core import (
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayerSimpleLabeling,
)

from ...engine.core import tr
from .lines import text_format
from .look import Look
from .theme import CONGESTION, INK, NEAR_TO_FAR, NEW, classes, written

_FEW_ZONES = 300


def marker(shape: str, colour: str, size: float, outline: str) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_color": outline,
            "outline_width": "0.2",
        }
    )


def listed_rules(entries: Iterable[tuple[QgsSymbol | None, str, str]]) -> QgsRuleBasedRenderer:
    """Return a renderer with a rule for each symbol, filter and label."""
    root = QgsRuleBasedRenderer.Rule(None)
    for symbol, test, label in entries:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label))
    return QgsRuleBasedRenderer(root)


def _problems(_look: Look) -> QgsFeatureRenderer:
    is_error = "\"severity\" = 'error'"
    entries = (
        (marker("circle", CONGESTION[4], 3.0, "white"), is_error, tr("error")),
        (marker("triangle", NEW, 2.6, INK), f"NOT ({is_error})", tr("warning")),
    )
    rules = listed_rules(entries)
    rules.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(is_error)]))
    rules.setOrderByEnabled(True)
    return rules


def _nodes(_look: Look) -> QgsFeatureRenderer:
    return QgsSingleSymbolRenderer(marker("circle", "#5c6268", 1.2, "white"))


def _zone_times(look: Look) -> QgsFeatureRenderer:
    size = 3.2 if look.rows <= _FEW_ZONES else 2.0
    entries = [(None, "FALSE", tr("Colour: travel time (minutes)"))]
    for band in classes('"minutes"', look.breaks.get("minutes", [10.0]), NEAR_TO_FAR):
        entries.append((marker("circle", band.colour, size, INK), band.filter, band.label))
    cross = marker("cross2", INK, 0.7 * size, INK)
    entries.append((cross, '"minutes" IS NULL', tr("cannot be reached")))
    return listed_rules(entries)


def labelling(look: Look) -> QgsVectorLayerSimpleLabeling | None:
    """Return the minutes beside each zone, unless there are so many that they bury the map."""
    if look.style != "zone_times":
        return None
    settings = QgsPalLayerSettings()
    settings.fieldName = written('"minutes"', 'if("minutes" < 9.95, 1, 0)')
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
