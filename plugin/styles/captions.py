"""Field aliases, and map tips in which the user's text stays text."""

from __future__ import annotations

import html

from qgis.core import QgsExpression, QgsField, QgsVectorLayer

from ...engine.core import tr, translatable
from ...engine.settings import UNITS
from .look import Look
from .theme import written

# Field -> its alias, and the decimals that a map tip shows.
_FIELDS = {
    "name": (translatable("Name"), None),
    "from_node": (translatable("From node"), None),
    "via_node": (translatable("Junction"), None),
    "to_node": (translatable("To node"), None),
    "road_id": (translatable("Road"), None),
    "from_road": (translatable("From road"), None),
    "to_road": (translatable("To road"), None),
    "zone_id": (translatable("Zone"), None),
    "origin": (translatable("Origin"), None),
    "destination": (translatable("Destination"), None),
    "direction": (translatable("Direction"), None),
    "scenario": (translatable("Scenario"), None),
    "site": (translatable("Count site"), None),
    "rank": (translatable("Rank"), None),
    "turn": (translatable("Turn"), None),
    "effect": (translatable("Effect"), None),
    "severity": (translatable("Severity"), None),
    "kind": (translatable("Kind"), None),
    "subject": (translatable("Road, node or zone"), None),
    "message": (translatable("Problem"), None),
    "flow": (translatable("Flow (vehicles)"), 0),
    "flow_base": (translatable("Flow before"), 0),
    "sel_flow": (translatable("Flow of the chosen trips"), 0),
    "sel_share": (translatable("Share of the flow"), 2),
    "count": (translatable("Counted flow"), 0),
    "change": (translatable("Difference"), 0),
    "change_pct": (translatable("Difference (%)"), 1),
    "noise": (translatable("Convergence noise"), 1),
    "geh": (translatable("GEH"), 1),
    "trips": (translatable("Trips"), 1),
    "share": (translatable("Share"), 3),
    "capacity": (translatable("Capacity"), 0),
    "preload": (translatable("Background traffic (car units)"), 0),
    "vc_ratio": (translatable("Volume / capacity"), 2),
    "vc_base": (translatable("Volume / capacity before"), 2),
    "free_time": (translatable("Free-flow time (min)"), 2),
    "time": (translatable("Travel time (min)"), 2),
    "time_base": (translatable("Travel time before (min)"), 2),
    "time_diff": (translatable("Change in travel time (min)"), 2),
    "minutes": (translatable("Travel time (min)"), 1),
    "free_mins": (translatable("Free-flow time (min)"), 1),
    "delay": (translatable("Delay (min)"), 2),
    "penalty": (translatable("Penalty (min)"), 2),
    "length": (translatable("Length (km)"), 2),
    "distance": (translatable("Distance (km)"), 1),
    "speed": (translatable("Speed (km/h)"), 0),
    "benefit": (translatable("Benefit to users (hours)"), 1),
    "harm": (translatable("Extra cost (hours)"), 1),
    "mc_toll": (translatable("Marginal-cost toll (min)"), 2),
    "hours_diff": (translatable("Change in vehicle-hours"), 1),
    "km_diff": (translatable("Change in vehicle-km"), 0),
    "delay_diff": (translatable("Change in delay (vehicle-hours)"), 1),
    "cut_off": (translatable("Trips cut off"), 0),
}
# The fields that are stored in km or km/h, and their captions in miles.
IN_KM = {
    "length": translatable("Length (miles)"),
    "distance": translatable("Distance (miles)"),
    "speed": translatable("Speed (mph)"),
    "km_diff": translatable("Change in vehicle-miles"),
}
_MOST_TIP_ROWS = 15


def add_captions(layer: QgsVectorLayer, look: Look) -> None:
    """Aliases name the stored units, and the tip shows the chosen ones."""
    rows: list[str] = []
    for index, field in enumerate(layer.fields()):
        if field.name() in _FIELDS:
            alias = _alias(field.name(), look)
            layer.setFieldAlias(index, alias)
            if look.units == "mi" and field.name() in IN_KM:
                alias = tr(IN_KM[field.name()])
            row = (
                f'<tr><td style="padding-right: 1em">{html.escape(alias)}</td>'
                f"<td><b>[% {_tip_value(field, look)} %]</b></td></tr>"
            )
            rows.insert(0 if field.name() == "name" else len(rows), row)
    if rows:
        layer.setMapTipTemplate("<table>\n" + "\n".join(rows[:_MOST_TIP_ROWS]) + "\n</table>")


def _alias(name: str, look: Look) -> str:
    return tr("Flow (car units)") if name == "flow" and look.car_units else tr(_FIELDS[name][0])


def _tip_value(field: QgsField, look: Look) -> str:
    cell = QgsExpression.quotedColumnRef(field.name())
    decimals = _FIELDS[field.name()][1]
    if decimals is not None and field.isNumeric():
        cell += f" / {UNITS[look.units].km!r}" if field.name() in IN_KM else ""
        return f"coalesce({written(cell, decimals)}, '–')"
    # The tip is a web page, so a road named <img src=…> must not become one of its tags.
    escaped = f"to_string({cell})"
    for character, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;")):
        escaped = f"replace({escaped}, '{character}', '{entity}')"
    return f"coalesce({escaped}, '–')"
