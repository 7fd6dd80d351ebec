"""The sections on how far the flows can be trusted: convergence, and agreement with counts."""

from __future__ import annotations

import numpy as np

from ...engine.analysis.counts import fit, scatter_svg, shown_share
from ...engine.core import as_text, tr
from ...engine.model import Outcome
from ...engine.results import STABLE_ITERATIONS
from ..core import Record
from .gap_plot import gap_plot
from .markup import NOTHING, Html, bullets, element, number, remark, section, table, tiles

WORST_SITES = 20


def convergence(record: Record) -> Html:
    history = record.history()
    headings = [
        *(tr("Iteration"), tr("Relative gap")),
        *(tr("Links with stable flow (%)"), tr("Links with stable cost (%)")),
    ]
    rows = [
        [
            number(step.number),
            f"{step.gap:.2e}",
            *map(_percent, (step.stable_flows, step.stable_costs)),
        ]
        for step in history[-STABLE_ITERATIONS:]
    ]
    meaning = tr(
        "The relative gap is the share of their total cost that drivers could still save by "
        "changing route; the dashed line is the target. A link is stable if it changed by less "
        "than 1% since the iteration before."
    )
    plot = gap_plot(history, record.settings["gap"])
    return section(tr("Convergence"), plot, table(headings, rows, 0), remark(meaning))


def counts(outcome: Outcome | None) -> Html:
    if outcome is None or not len(sites := outcome.tables["output"]):
        return NOTHING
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
    return section(
        tr("Comparison with counts"),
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
