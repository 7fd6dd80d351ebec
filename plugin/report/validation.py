"""The sections on how far the flows can be trusted: convergence, and agreement with counts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.analysis.counts import fit, scatter_svg, shown_share
from ...engine.core import amount, as_text, precise, tr
from ...engine.model import Outcome
from ...engine.results import STABLE_ITERATIONS
from ...engine.settings import Units
from ..core import Record, defined
from .gap_plot import gap_plot
from .markup import (
    NOTHING,
    Html,
    bullets,
    element,
    joined,
    number,
    part,
    remark,
    section,
    table,
    tiles,
)
from .reported import Reported, gathered, headed

WORST_SITES = 20


def plausibility(runs: Sequence[Reported], units: Units) -> Html:
    judged = {run.name: run.record.summary.get("judged") for run in runs}
    measures = (
        ("trip_minutes", tr("Mean trip (min)"), 1, 1),
        ("trip_km", tr("Mean trip ({unit})", unit=units.distance_unit), 1 / units.km, 1),
        ("speed", tr("Mean speed ({unit})", unit=units.speed_unit), 1 / units.km, 1),
        ("load", tr("Mean volume over capacity"), 1, 2),
        ("lost_share", tr("Trips not assigned (%)"), 100, 1),
        ("assumed_capacities", tr("Assumed capacities (%)"), 100, 0),
        ("assumed_speeds", tr("Assumed speeds (%)"), 100, 0),
    )
    rows = [
        [name, *(number(defined(found[key]) * by, places) for key, _, by, places in measures)]
        for name, found in judged.items()
        if found
    ]
    if not rows:
        return NOTHING
    unchecked = gathered(runs, lambda record: record.summary.get("unchecked", ()))
    if not any(run.counts or run.fitting for run in runs):
        unchecked.append(tr("Not checked: whether the flows agree with traffic counts."))
    listed = table([tr("Scenario"), *(label for _, label, _, _ in measures)], rows, 1)
    return section(tr("Plausibility"), listed, *(element("p", text) for text in unchecked))


def convergence(runs: Sequence[Reported]) -> Html:
    meaning = tr(
        "The relative gap is the share of their total cost that drivers could still save by "
        "changing route; the dashed line is the target. A link is stable if it changed by less "
        "than 1% since the iteration before."
    )
    first = runs[0].record
    plot = gap_plot(first.history(), first.settings["gap"])
    parts = [
        part(heading, NOTHING if position else plot, _last_iterations(run.record))
        for position, (heading, run) in enumerate(headed(runs))
    ]
    return section(tr("Convergence"), *parts, remark(meaning))


def fitting(record: Record | None) -> Html:
    if record is None:
        return NOTHING
    verdicts = {True: tr("met"), False: tr("NOT MET"), None: ""}
    rows = [
        [
            *(row["label"], row["guideline"], verdicts[row["met"]]),
            *("" if row[when] is None else amount(row[when]) for when in ("before", "after")),
        ]
        for row in record.summary["validation"].values()
    ]
    headings = [tr("Measure"), tr("Guideline"), tr("Result"), tr("Before"), tr("After")]
    return section(
        tr("Trips fitted to counts"),
        *(element("p", sentence) for sentence in record.verdict),
        table(headings, rows, 3),
    )


def counts(runs: Sequence[Reported]) -> Html:
    parts = [
        part(heading, _fit(run.counts))
        for heading, run in headed(runs)
        if run.counts is not None and len(run.counts.tables["output"])
    ]
    caution = tr(
        "The trips were fitted to counts. Agreement with those same counts does not test the "
        "model; only the held-out counts do."
    )
    first = element("p", element("strong", caution)) if runs[0].fitting else NOTHING
    return section(tr("Comparison with counts"), first, *parts) if parts else NOTHING


def _last_iterations(record: Record) -> Html:
    history = record.history()
    headings = [
        *(tr("Iteration"), tr("Relative gap")),
        *(tr("Links with stable flow (%)"), tr("Links with stable cost (%)")),
    ]
    rows = [
        [
            number(step.number),
            precise(step.gap, 3),
            *map(_percent, (step.stable_flows, step.stable_costs)),
        ]
        for step in history[-STABLE_ITERATIONS:]
    ]
    return table(headings, rows, 0)


def _fit(outcome: Outcome) -> Html:
    sites = outcome.tables["output"]
    column = sites.columns
    found = fit(column["flow"], column["count"], column["geh"])
    figures = [
        (tr("Count sites"), number(found.sites)),
        (tr("GEH under 5 (%)"), shown_share(found.geh_under_5)),
        (tr("RMSE (%)"), number(found.percent_rmse, 1)),
        ("R²", number(found.r_squared, 3)),
    ]
    headings = [tr("Site"), tr("Road id"), tr("Direction"), tr("Count"), tr("Modelled flow"), "GEH"]
    rows = [
        [
            *(as_text(column[name][row]) for name in ("site", "road_id", "direction")),
            *(number(column[name][row]) for name in ("count", "flow")),
            number(column["geh"][row], 1),
        ]
        for row in np.argsort(-column["geh"], kind="stable")[:WORST_SITES]
    ]
    notes = [*outcome.notes.warnings, *(each.message for each in outcome.notes.assumptions)]
    return joined(
        tiles(figures),
        *(element("p", sentence) for sentence in outcome.verdict),
        bullets(notes) if notes else NOTHING,
        Html(scatter_svg(sites)),
        table(headings, rows, 3),
        remark(tr("The sites that agree least. GEH is taken on hourly flows.")),
    )


def _percent(share: float) -> str:
    """Round down, so that a share just short of a threshold does not seem to meet it."""
    return number(np.floor(share * 1000 + 1e-9) / 10, 1)
