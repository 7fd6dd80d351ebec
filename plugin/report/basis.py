"""The sections on what the run rests on: inputs, assumptions and settings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...engine.core import precise, tr
from ...engine.settings import PRESETS, Kind, Setting
from ...engine.tools import ASSIGN, WHATIF
from ..layers import attachments
from .markup import NOTHING, Html, bullets, element, number, remark, section, table, tiles
from .reported import Reported, gathered

# A reviewer asks for these even where they have their defaults.
ALWAYS_SHOWN = {"delay", "toll_factor", "distance_factor", "optimum", "gap", "method"}
_OF_THE_SCHEME = {"scenario"}  # the summary says it in words


def inputs(runs: Sequence[Reported]) -> Html:
    """List each input once, and again for a scenario that ran on other data."""
    labels = {given.key: tr(given.label) for given in WHATIF.inputs}
    rows, seen = [], set()
    for position, run in enumerate(runs):
        record = run.record
        for key, layer in record.inputs.items():
            known = record.summary.get("fingerprints", {}).get(key, {})
            if (key, layer, known.get("hash")) in seen:
                continue
            seen |= {(key, layer, known.get("hash")), (key, layer, None)}
            label = labels.get(key, key) + (f" ({run.name})" if position else "")
            file = record.files.get(key, "–")
            file = tr("in the project") if file.endswith(f"_{attachments.ENDING}") else file
            rows.append([label, layer, file, known.get("hash", "–"), number(known.get("rows"))])
    meaning = tr(
        "A fingerprint sums up all values and shapes of an input as they were read. To repeat the "
        "run, use inputs that give the same fingerprints, with the settings above."
    )
    headings = [tr("Input"), tr("Layer"), tr("File"), tr("Fingerprint"), tr("Rows")]
    sizes = _sizes(details["sizes"]) if (details := runs[0].record.details) else NOTHING
    return section(tr("Inputs"), sizes, table(headings, rows, 4), remark(meaning))


def assumptions(runs: Sequence[Reported]) -> Html:
    messages = gathered(runs, lambda one: (each["message"] for each in one.summary["assumptions"]))
    listed = bullets(messages) if messages else remark(tr("No value was filled in or left out."))
    method = tr(
        "The assignment is static: demand is steady over the period, and drivers know all costs. "
        "Queues do not block back, so a flow can exceed its road's capacity."
    )
    return section(tr("Assumptions"), listed, remark(method))


def settings(runs: Sequence[Reported]) -> Html:
    """List what was set or recognised, and fold away what kept its default."""
    record = runs[0].record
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
    for run in runs[1:]:
        own = run.record.summary["settings"]
        telling += [
            _row(declared, own[declared.name], run.name)
            for declared in WHATIF.settings.declared()
            if declared.name in own
            and declared.name not in _OF_THE_SCHEME
            and own[declared.name] != values.get(declared.name, declared.default)
        ]
    rest = remark(tr("All other settings have their defaults."))
    return section(tr("Settings"), table(headings, telling, 4), rest, folded)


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
    return "" if value is None else precise(value, 10) if isinstance(value, float) else str(value)
