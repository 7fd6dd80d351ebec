"""The fit before and after, and how far the table has moved, as the UK's TAG unit M3.1 asks."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...analysis.counts import fit, shares_met, shown, shown_share
from ...core import Array, Floats, Table, amount, listed, objects, precise, tr, translatable
from ...equilibrium import use_of_links
from ...model import Result
from ...settings import EstimateSettings
from .limits import trip_ends

_GROUPS = {"held_out": translatable("Held-out counts"), "fitted": translatable("Fitted counts")}
_OF_COUNTS = {
    "percent_met": translatable("{counts}: met by either criterion (%)"),
    "percent_geh": translatable("{counts}: met by GEH (%)"),
    "percent_within": translatable("{counts}: within their tolerance (%)"),
    "percent_rmse": translatable("{counts}: percent RMSE"),
}
_OF_TABLE = {
    "trips": translatable("Trips"),
    "cell_slope": translatable("Slope of cells"),
    "cell_r_squared": translatable("R² of cells"),
    "end_slope": translatable("Slope of trip ends"),
    "end_r_squared": translatable("R² of trip ends"),
    "mean_length": translatable("Mean trip length"),
    "length_deviation": translatable("Standard deviation of trip length"),
}
_FITS = {
    "held_out": translatable(
        "Held-out counts ({sites}), which test the model: {after}% are met ({before}% before), "
        "and RMSE is {rmse}% ({rmse_before}% before). The guideline is {required}% met."
    ),
    "fitted": translatable(
        "Fitted counts ({sites}): {after}% are met ({before}% before), and RMSE is {rmse}% "
        "({rmse_before}% before). The guideline is {required}% met."
    ),
}


class Row(NamedTuple):
    label: str
    before: float
    after: float
    guideline: str = ""
    met: bool | None = None


def count_figures(sites: Table, settings: EstimateSettings) -> dict[str, float]:
    found = fit(*(sites.columns[name] for name in ("flow", "count", "geh")))
    return {**found._asdict(), **shares_met(sites, settings)}


def count_rows(
    group: str, before: dict[str, float], after: dict[str, float], settings: EstimateSettings
) -> dict[str, Row]:
    rows = {
        f"{group}_{key}": Row(tr(label, counts=tr(_GROUPS[group])), before[key], after[key])
        for key, label in _OF_COUNTS.items()
    }
    main, required = f"{group}_percent_met", settings.required_share
    rows[main] = rows[main]._replace(
        guideline=f"≥ {precise(required)}", met=rows[main].after >= required
    )
    return rows


def count_sentence(
    group: str, before: dict[str, float], after: dict[str, float], settings: EstimateSettings
) -> str:
    return tr(
        _FITS[group],
        sites=amount(after["sites"]),
        before=shown_share(before["percent_met"]),
        after=shown_share(after["percent_met"]),
        rmse_before=shown(before["percent_rmse"], 1),
        rmse=shown(after["percent_rmse"], 1),
        required=amount(settings.required_share),
    )


def screenline_row(before: Table, after: Table) -> Row:
    shares = [100 * float(each.columns["meets"].mean()) for each in (before, after)]
    label = tr("Screenline totals within their tolerance (%)")
    return Row(label, shares[0], shares[1], "100", shares[1] == 100)


def change_rows(prior: Result, trips: Floats, settings: EstimateSettings) -> dict[str, Row]:
    """Compare the cells between zones. Lengths are those of the prior's routes."""
    demand = prior.demand
    between = (demand.origin != demand.destination) & (demand.trips > 0)
    old, new = demand.trips * between, trips * between
    ends = [trip_ends(demand, nodes) for nodes in (demand.origin, demand.destination)]
    old_ends, new_ends = (
        np.concatenate([np.bincount(e, t.ravel()) for e in ends]) for t in (old, new)
    )
    rows = {"trips": Row("", demand.trips.sum(), trips.sum())}
    for key, (slope, r_squared) in (
        ("cell", _regression(old[between], new[between])),
        ("end", _regression(old_ends[old_ends > 0], new_ends[old_ends > 0])),
    ):
        off, least = getattr(settings, f"{key}_slope"), getattr(settings, f"{key}_r_squared")
        rows[f"{key}_slope"] = _judged(
            math.nan, slope, f"1 ± {precise(off)}", abs(slope - 1) <= off
        )
        rows[f"{key}_r_squared"] = _judged(
            math.nan, r_squared, f"≥ {precise(least)}", r_squared >= least
        )
    routed, tolerance = between & np.isfinite(prior.pair_cost), settings.length_tolerance
    length = _lengths(prior)[routed]
    spreads = zip(_spread(length, old[routed]), _spread(length, new[routed]))
    for key, (was, now) in zip(("mean_length", "length_deviation"), spreads):
        met = abs(now - was) <= tolerance / 100 * was + 1e-9
        rows[key] = _judged(was, now, f"± {precise(tolerance)}%", met)
    return {key: row._replace(label=tr(_OF_TABLE[key])) for key, row in rows.items()}


def change_sentences(rows: dict[str, Row]) -> list[str]:
    sentences = [
        tr(
            "Trips: {before} before, {after} after.",
            before=amount(rows["trips"].before),
            after=amount(rows["trips"].after),
        )
    ]
    if missed := [row.label for row in rows.values() if row.met is False]:
        text = tr(
            "The table changed by more than the guidelines allow, in: {measures}. Improve the "
            "prior trips, or limit the change.",
            measures=listed(missed),
        )
        return [*sentences, text]
    return [*sentences, tr("The table changed by no more than the guidelines allow.")]


def validation_table(rows: dict[str, Row]) -> Table:
    label, before, after, guideline, met = zip(*rows.values())
    columns = {
        "measure": objects(rows),
        "label": objects(label),
        "before": np.array(before, np.float64),
        "after": np.array(after, np.float64),
        "guideline": objects(guideline),
        "met": np.array([np.nan if each is None else each for each in met], np.float64),
    }
    return Table("validation", columns)


def _judged(before: float, after: float, guideline: str, met: bool) -> Row:
    return Row("", before, after, guideline, bool(met) if math.isfinite(after) else None)


def _regression(old: Array, new: Array) -> tuple[float, float]:
    """Return the slope of the line with an intercept, and R²; NaN if the old values are alike."""
    if len(old) < 2 or np.ptp(old) <= 1e-9 * old.max():
        return math.nan, math.nan
    x, y = old - old.mean(), new - new.mean()
    return float(x @ y / (x @ x)), float((x @ y) ** 2 / ((x @ x) * (y @ y) or 1))


def _lengths(result: Result) -> Floats:
    """Return each pair's kilometres or, where roads have no lengths, its free-flow minutes."""
    network = result.network
    has_lengths = not np.isnan(network.length[: network.road_link_count]).any()
    value = network.length if has_lengths else network.free_time
    return use_of_links(result, np.nan_to_num(value, posinf=0.0))


def _spread(length: Floats, trips: Floats) -> tuple[float, float]:
    mean = float(trips @ length / (trips.sum() or 1))
    return mean, math.sqrt(trips @ (length - mean) ** 2 / (trips.sum() or 1))
