"""What if: one scenario against the base."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...checks import rows_without_route
from ...core import InputError, Notes, Table, amount, listed, precise, tr
from ...model import Job, Network, Outcome, Result
from ...results import caveats, flow_table, judgement, plain, record_of, summarise, verdict
from ...settings import UNITS
from ..base import scheme_base, study_of
from ..choose import roads_in, split_ids, split_links
from ..compare import describe, figures, harm_text, summary_of, totals_table, weighting
from ..pairs import pair_lines
from .appraisal import Appraisal, appraise, has_trip_costs, make_plan
from .changes_table import read_scenarios
from .induced import benefit_table, induced_sentences
from .preload import warn_of_lost_preload
from .scenario import Change, Scenario


def what_if(job: Job) -> Outcome:
    notes = Notes()
    scenario = _stated(job, notes)
    study = study_of(job)
    if job.wanted & {"pairs", "benefits"} and not has_trip_costs(study.settings):
        message = tr(
            "The costs of trips need a user equilibrium. In a system optimum and under "
            "all-or-nothing, trips do not pay the cost of the cheapest route."
        )
        raise InputError(message, "optimum" if study.settings.optimum == "system" else "method")
    scenario = replace(scenario, changes=scenario.changes + _quick_change(job, study.network))
    plan = make_plan(scenario, study, job, notes, job.tables.get("new_roads"))
    if not plan.edits and plan.addition is None:
        notes.warn(tr("The scenario has no changes."))
    warn_of_lost_preload(study.network, plan.edits, notes)
    base = scheme_base(job, study, notes)
    found = appraise(base, plan._replace(elasticity=job.settings.elasticity), job.progress)
    result, converged = found.result, base.converged and found.result.converged
    tables = {"output": found.difference, "totals": totals_table(found.measures)}
    if "flows" in job.wanted:
        tables["flows"] = flow_table(result)
    if "pairs" in job.wanted:
        tables["pairs"] = _pair_changes(base, result)
    if "benefits" in job.wanted:
        tables["benefits"] = benefit_table(job, base, result)
    summary = {
        **summarise(result, job.read_seconds),
        **judgement(result, base),
        **summary_of(found.measures, found.noise),
        "converged": converged,
        "scenario": {
            "name": scenario.name,
            "changes": scenario.describe(UNITS[job.settings.units]),
        },
        "base": {"converged": base.converged, "relative_gap": base.relative_gap},
        "warm_started": result.warm_started,
        "trips_cut_off": found.cut_off,
        "trips_connected": found.connected,
        "harm_hours": found.harm,
    }
    lost = np.isinf(result.pair_cost) & np.isfinite(base.pair_cost)
    for warning in rows_without_route(base.network, base.demand, lost).warnings:
        notes.warn(tr("Scenario: {verdict}", verdict=warning))
    notes = base.notes + result.notes + notes
    return Outcome(
        tables,
        {**figures(found.measures), "trips_cut_off": found.cut_off, "converged": converged},
        _verdict(base, found),
        plain({**summary, **record_of(job.settings, notes)}),
        notes,
        converged,
        result,
        base=base,
    )


def _stated(job: Job, notes: Notes) -> Scenario:
    """Return the scenario that the settings hold as text, or name in the table of changes."""
    text, table = job.settings.scenario.strip(), job.tables.get("changes")
    if table is None:
        if text and not text.startswith("{"):
            message = tr("The scenario “{name}” needs a table of changes.", name=text)
            raise InputError(message, "changes")
        return Scenario.from_json(text) if text else Scenario()
    scenarios = read_scenarios(table)
    notes.assumptions += table.notes.assumptions
    notes.warnings += table.notes.warnings
    named = [scenario for scenario in scenarios if text in ("", scenario.name)]
    if len(named) != 1:
        message = tr(
            "Name one of the scenarios in {table}: {names}.",
            table=table.name,
            names=listed((scenario.name for scenario in scenarios), 20),
        )
        raise InputError(message, "scenario")
    return named[0]


def _quick_change(job: Job, network: Network) -> tuple[Change, ...]:
    settings = job.settings
    roads = split_ids(settings.changed_roads)
    if "selection" in job.tables:
        roads += roads_in(job.tables["selection"], network)
    links = split_links(settings.changed_links, "changed_links")
    amounts = settings.value, settings.factor
    if not roads and not links and settings.action == "close" and amounts == (None, None):
        return ()
    return (Change(settings.action, roads, settings.direction, *amounts, links),)


def _verdict(base: Result, found: Appraisal) -> list[str]:
    result = found.result
    runs = (
        (base, tr("Base: {verdict}", verdict=verdict(base)[0])),
        (result, tr("Scenario: {verdict}", verdict=verdict(result)[0])),
    )
    sentences = [text for run, text in runs if not run.converged]
    if found.cut_off:
        text = tr(
            "{count} TRIPS ARE CUT OFF. They have no route in the scenario and are missing from "
            "its totals, which therefore look better than they are.",
            count=amount(found.cut_off),
        )
        sentences.append(text)
    if found.connected:
        text = tr("{count} trips that had no route now have one, and add to the totals.")
        sentences.append(text.format(count=amount(found.connected)))
    if found.cut_off or found.connected:
        text = tr("Hours of cost for the trips that have a route in both runs: {change}.")
        sentences.append(text.format(change=harm_text(found.harm, found.noise.hours)))
    sentences += describe(found.measures, found.difference, found.noise, base.settings.shown_units)
    if len(added := found.difference.columns["flow"][found.difference.columns["effect"] == "new"]):
        text = tr("The busiest new link carries {flow}.", flow=amount(added.max()))
        sentences.append(text if added.any() else tr("The new roads carry no traffic."))
    sentences += induced_sentences(found.measures)
    sentences += weighting(base.demand)
    sentences += [tr("Base: {verdict}", verdict=text) for text in caveats(base)]
    if base.converged and result.converged:
        text = tr("Both runs converged, at relative gaps of {base} and {scenario}.")
        gaps = {"base": precise(base.relative_gap, 3), "scenario": precise(result.relative_gap, 3)}
        sentences.append(text.format(**gaps))
    return sentences


def _pair_changes(base: Result, result: Result) -> Table:
    """Return each pair's mean cost in both runs; it is NaN where a class has no route."""
    demand = base.demand
    pairs = np.flatnonzero((demand.origin != demand.destination) & demand.trips.any(axis=0))
    trips = demand.trips[:, pairs]
    before, after = (
        (trips * np.where(trips > 0, run.pair_cost[:, pairs], 0)).sum(axis=0) / trips.sum(axis=0)
        for run in (base, result)
    )
    before[np.isinf(before)], after[np.isinf(after)] = np.nan, np.nan
    columns = {
        "trips": trips.sum(axis=0),
        "cost_base": before,
        "cost": after,
        "change": after - before,
    }
    ends = demand.origin[pairs], demand.destination[pairs]
    return pair_lines("pairs", base.network, *ends, columns)
