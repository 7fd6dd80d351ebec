"""The difference between any two saved results."""

from __future__ import annotations

import math

import numpy as np

from ...core import Monitor, Notes, Table, find_column, precise, tr
from ...model import Job, Outcome
from ...results import Noise, noise_of, plain
from ...settings import EXACT_GAP, USUAL_GAP
from ..nearby import in_crs
from ..saved import read_flows
from .difference import Measure, describe, difference_table, figures, summary_of, totals_table
from .pairing import pair_links


def compare(job: Job) -> Outcome:
    monitor = Monitor(job.progress, "analyse")
    notes = job.tables["before"].notes + job.tables["after"].notes
    before, after = (read_flows(job.tables[key], key, notes) for key in ("before", "after"))
    for key in ("before", "after"):
        _note_units(job.tables[key], notes)
    if after.geometry is not None:
        before = in_crs(before, after.crs, notes)
    monitor.report(0.2)
    rows = pair_links(before, after, job.settings.match_by, notes)
    monitor.report(0.8)
    noise = _noise(before, job.settings.result_gap, notes)
    noise += _noise(after, job.settings.result_gap, notes)
    difference = difference_table(before, after, rows, noise, np.zeros(len(rows[0]), dtype=bool))
    _shorten_times(difference, before, after, rows)
    measures = {
        name: Measure(_total(before, column) / unit, _total(after, column) / unit, limit)
        for name, column, unit, limit in (
            ("vehicle_hours", "time", 60, noise.hours),
            ("vehicle_km", "length", 1, noise.km),
            ("delay_hours", "delay", 60, noise.hours),
        )
    }
    verdict = describe(measures, difference, noise, job.settings.shown_units)
    verdict.append(
        tr(
            "These totals are sums over the links. They leave out turn penalties, and do not show "
            "whether both runs assigned the same trips."
        )
    )
    tables = {"output": difference, "totals": totals_table(measures)}
    return Outcome(tables, figures(measures), verdict, plain(summary_of(measures, noise)), notes)


def _note_units(table: Table, notes: Notes) -> None:
    """Another program's table may well be in seconds and in metres or miles."""
    fields = [name for name in ("time", "delay", "length") if find_column(table, [name])]
    if fields and not all(name in table.columns for name in ("vc_ratio", "free_time", "time")):
        message = tr(
            "{table} is not a result of Wardrop. Its times were taken as minutes and its lengths "
            "as kilometres; in other units, the totals are wrong.",
            table=table.name,
        )
        notes.warn(message)


def _noise(flows: Table, stated: float | None, notes: Notes) -> Noise:
    gap = float(flows.hints.get("relative_gap", math.nan)) if stated is None else stated
    if math.isnan(gap):
        gap = USUAL_GAP
        message = tr(
            "{table} does not state its relative gap, so {gap} was assumed in judging what is "
            "noise. Set “Relative gap of the results” if it was another.",
            table=flows.name,
            gap=precise(gap),
        )
        notes.assume("result_gap", 1, message)
    return noise_of(flows, gap, is_exact=gap <= EXACT_GAP)


def _total(flows: Table, column: str) -> float:
    used = flows.columns["flow"] > 0
    return float(flows.columns["vehicles"][used] @ flows.columns[column][used])


def _shorten_times(difference: Table, before: Table, after: Table, rows: tuple) -> None:
    """Where one result has a link in pieces, give each row the line and times of its piece."""
    columns = difference.columns
    for whole, piece, name in ((0, 1, "time_base"), (1, 0, "time")):
        wholes, pieces = (before, after)[whole], (before, after)[piece]
        repeats = np.bincount(rows[whole] + 1)[rows[whole] + 1]
        cut = np.flatnonzero((rows[whole] >= 0) & (repeats > 1))
        length = pieces.columns["length"][rows[piece][cut]]
        columns[name][cut] *= length / wholes.columns["length"][rows[whole][cut]]
        columns["length"][cut] = length
        if difference.geometry is not None and pieces.geometry is not None:
            difference.geometry[cut] = pieces.geometry[rows[piece][cut]]
    columns["time_diff"] = columns["time"] - columns["time_base"]
