"""Turns a theme into QGIS's renderer and labels."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...engine.messages import tr
from .look import Look, rounded
from .side import left_expression
from .theme import HAIRLINE, INK, Band, Theme, number

Rule = QgsRuleBasedRenderer.Rule

_GAP = 0.06  # millimetres between a band and the middle of the road
_THINNEST = 0.22
_KEY_COLOUR = "#70767c"
_KEY_WIDTH = 1.4


def renderer(theme: Theme, look: Look) -> QgsRuleBasedRenderer:
    """Return rules for the colours, and rules that match nothing to explain width in the legend."""
    root = Rule(None)
    colours = root
    if theme.heading:
        colours = Rule(None, label=theme.heading, filterExp=_thinning(theme, look))
        root.appendChild(colours)
    for band in theme.bands:
        colours.appendChild(Rule(_symbol(band, theme, look), 0, 0, band.filter, band.label))
    if theme.value:
        root.appendChild(_width_key(theme, look))
    rules = QgsRuleBasedRenderer(root)
    if order := theme.order or theme.value:
        rules.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(order)]))
        rules.setOrderByEnabled(True)
    return rules


def labelling(theme: Theme, look: Look) -> QgsVectorLayerSimpleLabeling:
    """Return labels along each band, on its outer side."""
    settings = QgsPalLayerSettings()
    settings.fieldName = theme.label
    settings.isExpression = True
    settings.setFormat(_text_format(bold=theme.always_labelled))
    properties = settings.dataDefinedProperties()
    keys = QgsPalLayerSettings.Property
    if theme.always_labelled:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        return QgsVectorLayerSimpleLabeling(settings)
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.scaleVisibility = look.label_scale > 0
    settings.minimumScale = look.label_scale
    thinning = settings.thinningSettings()
    thinning.setMinimumFeatureSize(5 if theme.arrows else 9)
    side = f"if({left_expression(look.left)}, 'AL,LO', 'BL,LO')"
    width = _width(theme, look) if theme.value else str(theme.bands[0].width)
    defined = {
        keys.LinePlacementOptions: "'OL'" if theme.arrows else side,
        keys.LabelDistance: "0" if theme.arrows else f"{width} + 0.3",
        keys.Priority: f"2 + 7 * {theme.value} / {look.top!r}" if theme.value else "5",
    }
    for key, expression in defined.items():
        properties.setProperty(key, QgsProperty.fromExpression(expression))
    settings.setDataDefinedProperties(properties)
    return QgsVectorLayerSimpleLabeling(settings)


def _text_format(bold: bool) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setSize(10 if bold else 7.5)
    text.setColor(QColor(INK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(1.0 if bold else 0.6)
    halo.setColor(QColor("white"))
    text.setBuffer(halo)
    return text


def _width(theme: Theme, look: Look) -> str:
    return f"max({_THINNEST}, {theme.value} * {look.widest / look.top:.6g})"


def _line(colour: str, width: float, cap: str = "round", dashed: bool = False) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {
            "line_color": colour,
            "line_width": str(width),
            "capstyle": "flat" if dashed else cap,
            "joinstyle": "round",
            "line_style": "dash" if dashed else "solid",
        }
    )


def _symbol(band: Band, theme: Theme, look: Look) -> QgsLineSymbol:
    cap = "flat" if theme.arrows else "round"
    symbol = _line(band.colour, band.width or _KEY_WIDTH, cap, band.dashed)
    symbol.setOpacity(theme.opacity)
    stroke = symbol.symbolLayer(0)
    width = str(band.width) if band.width else _width(theme, look)
    if band.width is None:
        stroke.setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyStrokeWidth, QgsProperty.fromExpression(width)
        )
    if band.aside:
        offset = f"if({left_expression(look.left)}, -1, 1) * ({width} / 2 + {_GAP})"
        # The legend has no feature, and would draw its patch off centre.
        stroke.setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyOffset,
            QgsProperty.fromExpression(f"if(@map_scale IS NULL, 0, {offset})"),
        )
    if theme.arrows:
        symbol.appendSymbolLayer(_arrow_head(band.colour, width))
    return symbol


def _arrow_head(colour: str, width: str) -> QgsMarkerLineSymbolLayer:
    head = QgsMarkerSymbol.createSimple(
        {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": "3"}
    )
    marker = head.symbolLayer(0)
    marker.setHorizontalAnchorPoint(marker.HorizontalAnchorPoint.Left)
    marker.setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(f"1.8 + 1.3 * {width}")
    )
    line = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    line.setSubSymbol(head)
    return line


def _width_key(theme: Theme, look: Look) -> Rule:
    key = Rule(None, label=theme.width_heading, filterExp="FALSE")
    per_unit = look.widest / look.top
    top = rounded(look.top, down=True)
    for value in (rounded(top / 5), rounded(top / 2), top):
        sample = _line(_KEY_COLOUR, max(HAIRLINE, value * per_unit), "flat")
        key.appendChild(Rule(sample, 0, 0, "FALSE", number(value)))
    if look.cutoffs:
        key.appendChild(Rule(None, 0, 0, "FALSE", tr("Zoom in to see the lighter flows")))
    return key


def _thinning(theme: Theme, look: Look) -> str:
    """Return a filter that leaves out light flows where they would only be a slow, grey blur."""
    if not look.cutoffs or not theme.value:
        return ""
    steps = " ".join(f"WHEN @map_scale > {scale!r} THEN {least!r}" for scale, least in look.cutoffs)
    heavy = f"{theme.value} >= CASE {steps} ELSE 0 END"
    return f"{heavy} OR {theme.always_drawn}" if theme.always_drawn else heavy
