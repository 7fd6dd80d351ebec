"""The styles of layers of points."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
)

from ...engine.messages import tr
from .theme import CONGESTION, INK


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


def _problems() -> QgsFeatureRenderer:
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


def _nodes() -> QgsFeatureRenderer:
    return QgsSingleSymbolRenderer(_marker("circle", "#5c6268", 1.2, "white"))


RENDERERS: dict[str, Callable[[], QgsFeatureRenderer]] = {"problems": _problems, "nodes": _nodes}
