"""The styles of zones, which may be polygons or points."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsFeatureRenderer, QgsFillSymbol, QgsSymbol

from ...engine.core import tr
from .look import Look
from .points import listed_rules, marker
from .theme import DIVERGING, INK, QUIET, classes


def _symbol(colour: str, polygons: bool, fill: str = "solid") -> QgsSymbol:
    if not polygons:
        return marker("circle", colour, 3.2, INK)
    outline = {"outline_color": "#7d838a", "outline_width": "0.2"}
    return QgsFillSymbol.createSimple({"color": colour, "style": fill, **outline})


def _zones(look: Look, polygons: bool) -> QgsFeatureRenderer:
    """Zones are a backdrop to the roads, so they stay pale."""
    is_gate = '"gate" = 1' if look.kinds else "FALSE"
    entries = [(_symbol("#f1eee6", polygons), f"NOT coalesce({is_gate}, FALSE)", tr("zone"))]
    if look.kinds:
        entries.append((_symbol("#6f6a86", polygons), is_gate, tr("gate to the outside")))
    return listed_rules(entries)


def _benefit(look: Look, polygons: bool) -> QgsFeatureRenderer:
    """Losses are hatched, so that they differ from gains in greyscale too."""
    small, large = look.breaks.get("benefit", [1.0, 4.0])
    bands = classes('"benefit"', [-large, -small, small, large], DIVERGING[::-1])
    entries = [(None, "FALSE", tr("Colour: benefit to users (hours)"))]
    for position, band in enumerate(bands):
        symbol = _symbol(band.colour, polygons)
        if position < 2 and polygons:
            symbol.appendSymbolLayer(_symbol(INK, True, "b_diagonal").takeSymbolLayer(0))
        elif position < 2:
            symbol = marker("diamond", band.colour, 3.8, INK)
        entries.append((symbol, band.filter, band.label))
    if "benefit" in look.unknown:
        entries.append((_symbol(QUIET, polygons, "no"), '"benefit" IS NULL', tr("not known")))
    return listed_rules(entries)


RENDERERS: dict[str, Callable[[Look, bool], QgsFeatureRenderer]] = {
    "zones": _zones,
    "benefit": _benefit,
}
