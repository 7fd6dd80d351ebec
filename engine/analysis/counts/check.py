"""Modelled flows against traffic counts."""

from __future__ import annotations

import numpy as np

from ...core import (
    Array,
    Floats,
    InputError,
    Longs,
    Monitor,
    Notes,
    Table,
    amount,
    find_column,
    listed,
    numbers,
    texts,
    tr,
    translatable,
)
from ...model import Job, Outcome
from ...results import plain
from ...settings import CountSettings
from ..compare import percent
from ..saved import given, read_flows
from .agreement import Fit, fit, geh
from .scatter import scatter_svg, shown, shown_share
from .sites import find_sites

_COUNT_NAMES = (
    *("count", "counted", "observed", "obs", "traffic_count", "aadt", "aawdt", "aawt", "adt"),
    *("all_motor_vehicles", "volume", "flow"),
)
_DAILY_NAMES = ("aadt", "aawdt", "aawt", "adt")
_SITE_NAMES = ("site", "site_id", "count_id", "count_point_id", "station", "name", "id")
_MOST_IN_AN_HOUR = 20_000  # on one road
_LEFT_OUT = {
    "blank_count": translatable("Rows with no count were left out: {count}."),
    "zero_count": translatable(
        "Rows with a count of 0 were taken as not counted, and left out: {count}."
    ),
    "unplaced_count": translatable(
        "Counts that match no link with a flow were left out: {count} ({places})."
    ),
}


def check_counts(job: Job) -> Outcome:
    Monitor(job.progress, "analyse")
    sites = compare_counts(job.tables["flows"], job.tables["counts"], job.settings)
    found = fit(*(sites.columns[name] for name in ("flow", "count", "geh")))
    _warn_of_periods(found, sites, job.settings, sites.notes)
    _warn_of_hours(job.tables["flows"], job.settings, sites.notes)
    figures = found._asdict()
    return Outcome(
        {"output": sites},
        {name: figures[name] for name in ("sites", "geh_under_5", "percent_rmse", "r_squared")},
        _verdict(found),
        plain({"counts": {**figures, "hours": job.settings.hours}}),
        sites.notes,
        files={"plot": scatter_svg(sites).encode()} if "plot" in job.wanted else {},
    )


def compare_counts(flows: Table, counts: Table, settings: CountSettings | None = None) -> Table:
    """Return a row for each count that could be placed, drawn on its link, with its GEH."""
    settings = settings or CountSettings()
    notes = flows.notes + counts.notes
    if "preload" in flows.columns:
        message = tr(
            "The modelled flows leave out the background traffic, so the counts should too."
        )
        notes.assume("counted_without_preload", 1, message)
    flows = read_flows(flows, "flows", notes, settings.flow_field)
    count = _counted(counts, settings, notes)
    counts, count = counts.take(~np.isnan(count)), count[~np.isnan(count)]
    modelled = _modelled(flows, settings, notes)
    site, link = find_sites(counts, flows, settings, notes)
    site, link = site[~np.isnan(modelled[link])], link[~np.isnan(modelled[link])]
    placed, first, position = np.unique(site, return_index=True, return_inverse=True)
    tail = flows.columns["from_node"][link]
    # Parallel links between a count's two nodes are several, but one direction.
    other_way = (tail != tail[first][position]) | ~given(tail) & (link != link[first][position])
    two_way = np.bincount(position, other_way) > 0
    _report_unplaced(counts, placed, flows, notes)
    flow = np.bincount(site, modelled[link])[placed].astype(np.float64)
    count, link = count[placed], link[first]
    columns = {
        "site": _site_names(counts, settings)[placed],
        **{name: flows.columns[name][link] for name in ("road_id", "from_node", "to_node")},
        "direction": np.where(two_way, "both", flows.columns["direction"][link]),
        "count": count,
        "flow": flow,
        "change": flow - count,
        "change_pct": percent(flow - count, count),
        "geh": geh(flow, count, settings.hours),
    }
    lines = None if flows.geometry is None else flows.geometry[link]
    hints = {"hours": repr(float(settings.hours))}
    return Table("counts", columns, lines, flows.crs, hints=hints, notes=notes)


def _counted(counts: Table, settings: CountSettings, notes: Notes) -> Floats:
    column = find_column(counts, _COUNT_NAMES, settings.count_field, "count_field")
    if column is None:
        message = tr(
            "{table} has no field such as “count”. Choose the field that holds the counts. Its "
            "fields are: {fields}.",
            table=counts.name,
            fields=listed(counts.columns, 40),
        )
        raise InputError(message, "count_field")
    notes.chosen["count_field"] = column
    count = numbers(counts, column, minimum=0) * settings.count_factor
    zero = (count == 0) & (not settings.keep_zeros)
    for kind, rows in (("blank_count", np.isnan(count)), ("zero_count", zero)):
        notes.assume(kind, int(rows.sum()), tr(_LEFT_OUT[kind], count=amount(rows.sum())))
    count[zero] = np.nan
    if np.isnan(count).all():
        message = tr(
            "{table}: the field “{field}” holds no counts.", table=counts.name, field=column
        )
        raise InputError(message, "count_field")
    return count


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


def _site_names(counts: Table, settings: CountSettings) -> Array:
    column = find_column(counts, _SITE_NAMES, settings.site_field, "site_field")
    return texts(counts, column) if column else np.asarray(counts.row_numbers)


def _report_unplaced(counts: Table, placed: Longs, flows: Table, notes: Notes) -> None:
    if not len(placed):
        message = tr(
            "No count in {table} matches a link of {flows}. Check the ids and directions or, for "
            "points, the coordinate reference systems and the search distance.",
            table=counts.name,
            flows=flows.name,
        )
        raise InputError(message, "match_by")
    if len(lost := np.setdiff1d(np.arange(len(counts)), placed)):
        places = "; ".join(counts.place(int(row)) for row in lost[:5]) + "; …" * (len(lost) > 5)
        notes.warn(tr(_LEFT_OUT["unplaced_count"], count=amount(len(lost)), places=places))


def _warn_of_periods(found: Fit, sites: Table, settings: CountSettings, notes: Notes) -> None:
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


def _warn_of_hours(flows: Table, settings: CountSettings, notes: Notes) -> None:
    """The capacity factor is not the hours (a day's is about 10), but shows that they are not 1."""
    factor = float(flows.hints.get("capacity_factor", 1))
    if settings.hours == 1 and factor != 1:
        message = tr(
            "The flows were assigned with a capacity factor of {factor}, but GEH took them for one "
            "hour's. If they cover another period, set “Hours in the period”.",
            factor=f"{factor:g}",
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
