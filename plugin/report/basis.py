"""The sections on what the run rests on: inputs, assumptions and settings."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer

from ...engine.equilibrium.result import Result
from ...engine.messages import tr
from ...engine.notes import Notes
from ...engine.settings.declare import Kind, Setting
from ...engine.tools import all_tools
from ...engine.tools.declare import Outcome, Tool
from ..layers import file_of
from ..record import Record
from .markup import NOTHING, Html, bullets, element, number, remark, section, table, tiles

# A reviewer asks for these even where they have their defaults.
ALWAYS_SHOWN = {"delay", "toll_factor", "distance_factor", "optimum", "gap", "method"}


def inputs(record: Record | None, layers: Mapping[str, QgsMapLayer], result: Result | None) -> Html:
    """Name files without their folders, and databases not at all: a report gets passed on."""
    names = {key: layer.name() for key, layer in layers.items()} | (record.inputs if record else {})
    files = {key: Path(file_of(layer) or "").name for key, layer in layers.items()}
    rows = [
        [tr(given.label), names[given.key], files.get(given.key) or "–"]
        for given in _tool(record).inputs
        if given.key in names
    ]
    listed = table([tr("Input"), tr("Layer"), tr("File")], rows, 3) if rows else NOTHING
    return section(tr("Inputs"), listed, NOTHING if result is None else _sizes(result))


def assumptions(notes: Notes) -> Html:
    messages = [assumption.message for assumption in notes.assumptions]
    listed = bullets(messages) if messages else remark(tr("No value was filled in or left out."))
    method = tr(
        "The assignment is static: demand is steady over the period, and drivers know all costs. "
        "Queues do not block back, so a flow can exceed its road's capacity."
    )
    return section(tr("Assumptions"), listed, remark(method))


def settings(record: Record | None, outcome: Outcome) -> Html:
    """List what was set or recognised, and fold away what kept its default."""
    values = outcome.summary.get("settings") or (record.settings if record else {})
    telling: list[list[str]] = []
    others: list[list[str]] = []
    for declared in _tool(record).settings.declared():
        if declared.name not in values:
            continue
        value, chosen = values[declared.name], outcome.notes.chosen.get(declared.name)
        if value != declared.default:
            telling.append(_row(declared, value, tr("set by the user")))
        elif chosen and chosen != _plain(value):
            telling.append(_row(declared, chosen, tr("chosen by Wardrop")))
        else:
            shown = telling if declared.name in ALWAYS_SHOWN else others
            shown.append(_row(declared, value, tr("default")))
    headings = [tr("Group"), tr("Setting"), tr("Value"), tr("Source")]
    folded = element(
        "details", element("summary", tr("Other settings")), table(headings, others, 4)
    )
    return section(tr("Settings"), table(headings, telling, 4), folded) if values else NOTHING


def _tool(record: Record | None) -> Tool:
    tools = all_tools()
    return tools.get(record.tool if record else "", tools["assign"])


def _sizes(result: Result) -> Html:
    network = result.network
    sizes = {tr("Directed links"): network.road_link_count, tr("Nodes"): len(network.node_ids)}
    if network.zones is not None:
        sizes[tr("Zones")] = len(network.zones.ids)
    sizes[tr("Origin-destination pairs")] = len(result.demand.origin)
    return tiles((label, number(size)) for label, size in sizes.items())


def _row(declared: Setting, value: Any, source: str) -> list[str]:
    if declared.kind is Kind.FLAG:
        shown = tr("yes") if value else tr("no")
    else:
        shown = tr(declared.choices[value]) if value in declared.choices else _plain(value) or "–"
    return [tr(declared.group), tr(declared.label), shown, source]


def _plain(value: Any) -> str:
    return "" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
