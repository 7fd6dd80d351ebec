"""The sections on what the run rests on: inputs, assumptions and settings."""

from __future__ import annotations

from typing import Any

from ...engine.core import tr
from ...engine.settings import PRESETS, Kind, Setting
from ...engine.tools import ASSIGN
from ..core import Record
from .markup import Html, bullets, element, number, remark, section, table, tiles

# A reviewer asks for these even where they have their defaults.
ALWAYS_SHOWN = {"delay", "toll_factor", "distance_factor", "optimum", "gap", "method"}


def inputs(record: Record) -> Html:
    rows = [
        [tr(given.label), record.inputs[given.key], record.files.get(given.key, "–")]
        for given in ASSIGN.inputs
        if given.key in record.inputs
    ]
    listed = table([tr("Input"), tr("Layer"), tr("File")], rows, 3)
    return section(tr("Inputs"), listed, _sizes(record.details["sizes"]))


def assumptions(record: Record) -> Html:
    messages = [assumption["message"] for assumption in record.summary["assumptions"]]
    listed = bullets(messages) if messages else remark(tr("No value was filled in or left out."))
    method = tr(
        "The assignment is static: demand is steady over the period, and drivers know all costs. "
        "Queues do not block back, so a flow can exceed its road's capacity."
    )
    return section(tr("Assumptions"), listed, remark(method))


def settings(record: Record) -> Html:
    """List what was set or recognised, and fold away what kept its default."""
    values = record.summary["settings"]
    preset = PRESETS.get(values["preset"], {})
    telling: list[list[str]] = []
    others: list[list[str]] = []
    for declared in ASSIGN.settings.declared():
        if declared.name not in values:
            continue
        value, chosen = values[declared.name], record.summary["chosen"].get(declared.name)
        if declared.name in preset and value == preset[declared.name]:
            telling.append(_row(declared, value, tr("set by the preset")))
        elif declared.name in preset or value != declared.default:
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
    return section(tr("Settings"), table(headings, telling, 4), folded)


def _sizes(sizes: dict[str, int | None]) -> Html:
    labels = {
        "links": tr("Directed links"),
        "nodes": tr("Nodes"),
        "zones": tr("Zones"),
        "pairs": tr("Origin-destination pairs"),
    }
    return tiles((label, number(sizes[key])) for key, label in labels.items() if sizes[key])


def _row(declared: Setting, value: Any, source: str) -> list[str]:
    if declared.kind is Kind.FLAG:
        shown = tr("yes") if value else tr("no")
    else:
        shown = tr(declared.choices[value]) if value in declared.choices else _plain(value) or "–"
    return [tr(declared.group), tr(declared.label), shown, source]


def _plain(value: Any) -> str:
    return "" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
