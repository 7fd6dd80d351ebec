"""Modelled flows against traffic counts."""

from __future__ import annotations

import re
import unicodedata
from typing import Any

import numpy as np

from ...core import Floats, InputError, Monitor, Notes, Table, amount, numbers, precise, tr
from ...model import Job, Outcome
from ...results import plain
from ...settings import CountFields, CountSettings
from ..saved import read_flows
from .agreement import Fit, fit
from .criteria import judged, met_sentence, screenline_sentences, shares_met
from .placing import Classes, place_on_links, read_counts
from .scatter import scatter_svg, shown, shown_share
from .screenlines import judged_screenlines, place_screenlines

_DAILY_NAMES = ("aadt", "aawdt", "aawt", "adt")
_CLASS_LETTERS = 6
_MOST_IN_AN_HOUR = 20_000  # on one road


def check_counts(job: Job) -> Outcome:
    Monitor(job.progress, "analyse")
    settings, counts = job.settings, job.tables["counts"]
    notes = job.tables["flows"].notes + counts.notes
    flows, flow, classes = _read(job.tables["flows"], settings, notes)
    counted = read_counts(counts, classes, settings, notes)
    if (turns := counted.are_turns()).any() and not turns.all():
        message = tr("Counts of turns were left out: {count}.", count=amount(turns.sum()))
        notes.warn(message)
    elif turns.any():
        raise InputError(tr("{table} holds only counts of turns.", table=counts.name), "counts")
    placed = place_on_links(counted.take(~turns), flows, settings, notes)
    sites = judged(placed.compared(placed.modelled(flow), settings.hours), settings)
    sites.notes = notes
    found = fit(*(sites.columns[name] for name in ("flow", "count", "geh")))
    warn_of_periods(found, sites, settings, notes)
    warn_of_hours(float(flows.hints.get("capacity_factor", 1)), settings, notes)
    figures = {**found._asdict(), **shares_met(sites, settings)}
    tables = {"output": sites}
    summary: dict[str, Any] = {"counts": {**figures, "hours": settings.hours}}
    verdict = [*_verdict(found), met_sentence(figures["percent_met"], settings)]
    if names := [name for name in dict.fromkeys(sites.columns.get("class", ())) if name]:
        summary["count_classes"] = {name: _of_class(sites, name, settings) for name in names}
        verdict += [_class_sentence(*each) for each in summary["count_classes"].items()]
    if "screenlines" in job.tables:
        lines = place_screenlines(job.tables["screenlines"], flows, placed, settings, notes)
        tables["screenline_fit"] = judged_screenlines(lines, lines.modelled(flow), settings)
        meets = tables["screenline_fit"].columns["meets"]
        summary["screenlines"] = {"totals": len(meets), "met": meets.sum()}
        verdict += screenline_sentences(tables["screenline_fit"], settings)
    shown_figures = ("sites", "geh_under_5", "percent_rmse", "r_squared", "percent_met")
    return Outcome(
        tables,
        {name: figures[name] for name in shown_figures},
        verdict,
        plain(summary),
        notes,
        files={"plot": scatter_svg(sites).encode()} if "plot" in job.wanted else {},
    )


def _read(table: Table, settings: CountSettings, notes: Notes) -> tuple[Table, Floats, Classes]:
    """Return the flows as a table, and as a row for each class and one for all vehicles."""
    if "preload" in table.columns:
        note_preload(notes)
    flows = read_flows(table, "flows", notes, settings.flow_field)
    flows.columns["vehicles"] = _modelled(flows, settings, notes)
    suffixes = [name[4:] for name in table.columns if name[:4] == "veh_"]
    by_class = [numbers(table, f"veh_{suffix}") for suffix in suffixes]
    classes = Classes(suffixes, lambda name: _position(name, suffixes))
    return flows, np.array([*by_class, flows.columns["vehicles"]]), classes


def _position(name: str, suffixes: list[str]) -> int | None:
    """A result's fields hold a class's first letters, and a number where several begin alike."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    stem = re.sub("[^a-z0-9]+", "_", letters.lower()).strip("_")
    short = stem[:_CLASS_LETTERS].rstrip("_")
    numbered = any(re.fullmatch(stem[: _CLASS_LETTERS - 1] + "[0-9]+", each) for each in suffixes)
    return suffixes.index(short) if short in suffixes and (short == stem or not numbered) else None


def note_preload(notes: Notes) -> None:
    message = tr("The modelled flows leave out the background traffic, so the counts should too.")
    notes.assume("counted_without_preload", 1, message)


def _of_class(sites: Table, name: str, settings: CountSettings) -> dict[str, float]:
    own = sites.take(sites.columns["class"] == name)
    found = fit(*(own.columns[key] for key in ("flow", "count", "geh")))
    return {**found._asdict(), **shares_met(own, settings)}


def _class_sentence(name: str, figures: dict[str, float]) -> str:
    return tr(
        "Class “{name}”: {share}% of {sites} counts are met, and RMSE is {rmse}%.",
        name=name,
        share=shown_share(figures["percent_met"]),
        sites=amount(figures["sites"]),
        rmse=shown(figures["percent_rmse"], 1),
    )


def _modelled(flows: Table, settings: CountSettings, notes: Notes) -> Floats:
    flow, vehicles = flows.columns["flow"], flows.columns["vehicles"]
    field = notes.chosen["flow_field"].casefold()
    if vehicles is flow:
        return flow
    if settings.flow_field:
        if field in ("flow", "sel_flow") or field.startswith("pcu_"):
            message = tr("The field “{field}” is in car units, so the counts must be too.")
            notes.warn(message.format(field=notes.chosen["flow_field"]))
        return flow
    message = tr("The counts were compared with the vehicles of all classes, not with car units.")
    notes.assume("counted_vehicles", 1, message)
    return vehicles


def warn_of_periods(found: Fit, sites: Table, settings: CountFields, notes: Notes) -> None:
    if not found.total_count / 2 <= found.total_flow <= 2 * found.total_count:
        message = tr(
            "The flows add up to {flow} and the counts to {count}. Check that both cover the same "
            "period and the same directions.",
            flow=amount(found.total_flow),
            count=amount(found.total_count),
        )
        notes.warn(message)
    daily = notes.chosen["count_field"].casefold() in _DAILY_NAMES and settings.count_factor == 1
    if settings.hours == 1 and (daily or sites.columns["count"].max() > _MOST_IN_AN_HOUR):
        message = tr(
            "The counts seem to cover more than one hour, which makes GEH too large. Set “Hours "
            "in the period”."
        )
        notes.warn(message)


def warn_of_hours(factor: float, settings: CountFields, notes: Notes) -> None:
    """The capacity factor is not the hours (a day's is about 10), but shows that they are not 1."""
    if settings.hours == 1 and factor != 1:
        message = tr(
            "The flows were assigned with a capacity factor of {factor}, but GEH took them for one "
            "hour's. If they cover another period, set “Hours in the period”.",
            factor=precise(factor),
        )
        notes.warn(message)


def _verdict(found: Fit) -> list[str]:
    return [
        tr(
            "GEH is under 5 at {share}% of {sites} counts, and under 10 at {wider}%. Guidance "
            "usually asks for 85% under 5.",
            share=shown_share(found.geh_under_5),
            wider=shown_share(found.geh_under_10),
            sites=amount(found.sites),
        ),
        tr(
            "RMSE is {rmse}% of the mean count, and R² is {r_squared}.",
            rmse=shown(found.percent_rmse, 1),
            r_squared=shown(found.r_squared, 3),
        ),
        tr(
            "The modelled flows add up to {flow}, and the counts to {count}.",
            flow=amount(found.total_flow),
            count=amount(found.total_count),
        ),
    ]
