"""Turns a theme into QGIS's renderer and labels."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFeatureRenderer,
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
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...engine.core import tr
from .look import Look, rounded
from .side import left_expression
from .theme import HAIRLINE, INK, Band, Theme, number

Rule = QgsRuleBasedRenderer.Rule

_KEY_COLOUR = "#70767c"
_KEY_WIDTH = 1.4
_FEW_ARROWS = 200
_THINNING = "NOT TRUE"  # the filter of the heading above the rules that thin a large network


def renderer(theme: Theme, look: Look) -> QgsRuleBasedRenderer:
    """Return rules for the colours, and rules that match nothing to explain width in the legend.

    The rules are one flat list, because the layer list would fold nested ones away.
    """
    thinned = bool(look.cutoffs and theme.value)
    # From afar, the heads of many arrows would bury the roads.
    farthest = int(2 * look.label_scale) if theme.arrows and look.rows > _FEW_ARROWS else 0
    entries = [_heading(theme.heading)] if theme.heading else []
    for band in theme.bands:
        test = "FALSE" if thinned or theme.scenarios else band.filter
        entries.append(Rule(_symbol(band, theme, look), 0, farthest, test, band.label))
    entries += _width_key(theme, look) if theme.value else []
    entries += _tiers(theme, look) if thinned else []
    entries += _scenarios(theme, look) if theme.scenarios else []
    root = Rule(None)
    for entry in entries:
        root.appendChild(entry)
    rules = QgsRuleBasedRenderer(root)
    if order := theme.order or theme.value:
        rules.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(order)]))
        rules.setOrderByEnabled(True)
    return rules


def explaining_rules(rules: QgsFeatureRenderer) -> list[int]:
    """Return the positions of the legend's entries that belong in print.

    Left out are the classes that are switched off, and the rules that thin a large network.
    """
    items = rules.legendSymbolItems()
    filters = [""] * len(items)
    if isinstance(rules, QgsRuleBasedRenderer):
        filters = [rule.filterExpression() for rule in rules.rootRule().descendants()]
    end = filters.index(_THINNING) if _THINNING in filters else len(items)
    return [
        position
        for position, item in enumerate(items[:end])
        if not item.isCheckable() or rules.legendSymbolItemChecked(item.ruleKey())
    ]


def labelling(theme: Theme, look: Look) -> QgsVectorLayerSimpleLabeling:
    """Return labels along each band, on its outer side."""
    settings = QgsPalLayerSettings()
    settings.fieldName = theme.label
    settings.isExpression = True
    settings.setFormat(text_format(bold=theme.always_labelled or theme.arrows))
    properties = settings.dataDefinedProperties()
    keys = QgsPalLayerSettings.Property
    if theme.always_labelled:
        settings.placement = QgsPalLayerSettings.Placement.AroundPoint
        settings.dist = 2.5
        settings.geometryGeneratorEnabled = True
        settings.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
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


def text_format(bold: bool) -> QgsTextFormat:
    text = QgsTextFormat()
    font = text.font()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(8.5 if bold else 7.5)
    text.setColor(QColor(INK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(1.0 if bold else 0.6)
    halo.setColor(QColor("white"))
    text.setBuffer(halo)
    return text


def _thinnest(look: Look) -> float:
    """Return the least width in millimetres. Many side streets would bury the main roads."""
    if look.style in ("difference", "differences"):  # a scheme moves a vehicle or two everywhere
        return 0.1
    return 0.22 if look.rows < 5000 else 0.14 if look.rows < 20_000 else 0.1


def _width(theme: Theme, look: Look) -> str:
    return f"max({_thinnest(look)}, {theme.value} * {look.widest / look.top:.6g})"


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
        offset = f"if({left_expression(look.left)}, -1, 1) * ({width} / 2 + {_thinnest(look) / 4})"
        stroke.setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyOffset,
            QgsProperty.fromExpression(offset),
        )
    if theme.arrows:
        symbol.appendSymbolLayer(_arrow_head(band.colour, width))
    if band.marker:
        symbol.appendSymbolLayer(_triangle(band))
    return symbol


def _triangle(band: Band) -> QgsMarkerLineSymbolLayer:
    shape = {"name": "triangle", "angle": "180" if band.marker == "down" else "0", "size": "3.4"}
    colours = {"color": band.colour, "outline_color": INK, "outline_width": "0.2"}
    line = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "0"})
    line.setSubSymbol(QgsMarkerSymbol.createSimple({**shape, **colours}))
    return line


def _arrow_head(colour: str, width: str) -> QgsMarkerLineSymbolLayer:
    head = QgsMarkerSymbol.createSimple(
        {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": "3"}
    )
    marker = head.symbolLayer(0)
    marker.setHorizontalAnchorPoint(marker.HorizontalAnchorPoint.Left)
    marker.setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(f"2 + 1.8 * {width}")
    )
    line = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    line.setSubSymbol(head)
    return line


def _heading(text: str) -> QgsRuleBasedRenderer.Rule:
    return Rule(None, 0, 0, "FALSE", text)


def _width_key(theme: Theme, look: Look) -> list[QgsRuleBasedRenderer.Rule]:
    key = [_heading(theme.width_heading)]
    per_unit = look.widest / look.top
    top = rounded(look.top, down=True)
    for value in (rounded(top / 4), rounded(top / 2), top):
        sample = _line(_KEY_COLOUR, max(_thinnest(look), value * per_unit), "flat")
        key.append(Rule(sample, 0, 0, "FALSE", number(value)))
    return key


def _tiers(theme: Theme, look: Look) -> list[QgsRuleBasedRenderer.Rule]:
    """Return a rule for each range of scales, which draws all classes from some least value up.

    Only a rule with a constant filter is passed on to the database, which spares reading the rest.
    The classes are then colours of one symbol, as otherwise the legend would repeat them.
    """
    tiers = [Rule(None, 0, 0, _THINNING, tr("Zoom in to see the lighter flows"))]
    smallest_scale = 0
    for largest_scale, least in [*look.cutoffs, (0, 0)]:
        test = f"{theme.value} >= {least!r}"
        test += f" OR {theme.always_drawn}" if theme.always_drawn else ""
        label = tr("all, when closer than 1:{scale}", scale=number(smallest_scale))
        if least:
            limits = {"least": number(least), "scale": number(largest_scale)}
            label = tr("from {least}, beyond 1:{scale}", **limits)
        symbol = _all_classes(theme, look)
        tiers.append(Rule(symbol, int(largest_scale), smallest_scale, test, label))
        smallest_scale = int(largest_scale)
    return tiers


def _scenarios(theme: Theme, look: Look) -> list[QgsRuleBasedRenderer.Rule]:
    """Return a rule for each scenario, with only the first switched on."""
    rules = [_heading(tr("Scenario (tick one at a time)"))]
    symbol = _all_classes(theme, look)
    for name in theme.scenarios:
        test = f'"scenario" = {QgsExpression.quotedString(name)}'
        rules.append(Rule(symbol.clone(), 0, 0, test, name))
        rules[-1].setActive(name == theme.scenarios[0])
    return rules


def _all_classes(theme: Theme, look: Look) -> QgsLineSymbol:
    symbol = _symbol(Band("", "", _KEY_COLOUR), theme, look)
    symbol.setWidth(HAIRLINE)
    cases = " ".join(f"WHEN {band.filter} THEN '{band.colour}'" for band in theme.bands)
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeColor, QgsProperty.fromExpression(f"CASE {cases} END")
    )
    return symbol
