"""The tool `estimate`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...analysis import Study, base_result, require_trip_costs, study_of
from ...analysis.counts import (
    Placed,
    fit,
    judged,
    judged_screenlines,
    scatter_svg,
    screenline_sentences,
    warn_of_hours,
    warn_of_periods,
)
from ...core import Cancelled, Floats, Monitor, Notes, Table, tr
from ...demand import read_classes
from ...equilibrium import assign
from ...model import Demand, Job, Network, Outcome, Result, zone_labels
from ...results import flow_table, plain, qualified, record_of, summarise
from ..tables import is_synthetic, marked
from .conflicts import find_conflicts
from .limits import Limits
from .observed import Observed, by_class, observe, read_rows, with_counted_turns
from .spiess import Adjuster
from .validation import (
    Row,
    change_rows,
    change_sentences,
    count_figures,
    count_rows,
    count_sentence,
    screenline_row,
    validation_table,
)

_WORTH_A_ROUND = 0.03  # the share by which the misfit must change
_WORKING_GAP = 1e-4  # at a misfit of 1 or more
_TIGHTEST_GAP = 1e-7
_NOTICEABLE = 0.1  # points of percent RMSE, as it is shown


def estimate(job: Job) -> Outcome:
    settings, notes = job.settings, job.tables["counts"].notes + Notes()
    require_trip_costs(settings)
    study = study_of(job)
    if (study.settings.method, study.settings.router) != ("exact", "hierarchy"):
        notes.assume("exact_method", 1, tr("Fitting trips to counts always uses the exact method."))
    counted = read_rows(job, study.demand, notes)
    network, turns = with_counted_turns(study.network, counted, settings, notes)
    exact = replace(study.settings, method="exact", router="hierarchy")
    prior = base_result(job, Study(network, study.demand, exact))
    observed = observe(job, prior, counted, turns, notes)
    result, rounds = _fitted(job, prior, observed)
    poll = Monitor(job.progress, "analyse").report
    conflicts = find_conflicts(result, observed.used, settings.hours, poll, notes)
    tables, rows, fits, sentences = _validated(job, observed, prior, result, notes)
    notes = prior.notes + notes
    tables["output"] = marked(_trip_table(network, result.demand), is_synthetic(notes))
    tables["validation"] = validation_table(rows)
    if "flows" in job.wanted:
        tables["flows"] = flow_table(result)
    _warn_of_factors(job, network, notes)
    after = {group: each["after"] for group, each in fits.items()}
    figures = {"trips": result.demand.trips.sum(), "converged": result.converged}
    for key in ("percent_met", "percent_rmse"):
        figures[key] = after["fitted"][key]
        figures[f"held_out_{key}"] = after.get("held_out", {}).get(key)
    summary = {
        **summarise(result, job.read_seconds),
        "synthetic": is_synthetic(notes),
        "estimation": {"rounds": rounds, **fits, "contradictions": conflicts},
        "validation": {key: row._asdict() for key, row in rows.items()},
        **record_of(settings, notes),
    }
    sites = tables["fit"]
    plotted = sites.take(observed.held_out) if observed.held_out.any() else sites
    return Outcome(
        tables,
        plain(figures),
        qualified(sentences, result),
        plain(summary),
        notes,
        result.converged,
        result,
        files={"plot": scatter_svg(plotted).encode()} if "plot" in job.wanted else {},
    )


def _fitted(job: Job, prior: Result, observed: Observed) -> tuple[Result, int]:
    """Return the equilibrium of the adjusted trips, and the rounds that it took."""
    settings, network = job.settings, prior.network
    limits = Limits(prior.demand, settings.max_cell_change, settings.max_end_change)
    adjuster = Adjuster(prior, observed.used, observed.weight, limits, settings.hours)
    result, rounds = prior, 0
    while rounds < settings.rounds and result.stopped_by != "user" and not adjuster.fits(result):
        misfit, rounds = adjuster.misfit(result), rounds + 1
        trips = adjuster.adjust(result, rounds == 1, Monitor(job.progress, "analyse").report)
        # Flows need be no more exact than their fit.
        gap = float(np.clip(_WORKING_GAP * misfit / settings.hours, _TIGHTEST_GAP, _WORKING_GAP))
        working = replace(prior.settings, gap=max(gap, prior.settings.gap))
        demand = replace(prior.demand, trips=trips)
        result = assign(network, demand, working, job.progress, start=result)
        if abs(adjuster.misfit(result) - misfit) < _WORTH_A_ROUND * misfit:
            break
    if rounds and result.stopped_by != "user":
        result = assign(network, result.demand, prior.settings, job.progress, start=result)
    if result.stopped_by == "user":  # half a fit would pass for a whole one
        raise Cancelled
    return result, rounds


def _validated(
    job: Job, observed: Observed, prior: Result, result: Result, notes: Notes
) -> tuple[dict[str, Table], dict[str, Row], dict[str, Any], list[str]]:
    """Return the tables, the criteria, the counts' figures and the verdict; held-out ones first."""
    settings, counts, held_out = job.settings, observed.counts, observed.held_out

    def modelled(placed: Placed) -> list[Floats]:
        return [placed.modelled(by_class(run.class_flow, run.turn_flow)) for run in (prior, result)]

    before, after = (judged(counts.compared(f, settings.hours), settings) for f in modelled(counts))
    found = fit(*(before.columns[name] for name in ("flow", "count", "geh")))
    warn_of_periods(found, before, settings, notes)
    warn_of_hours(prior.settings.capacity_factor, settings, notes)
    after.columns.update(held_out=held_out.astype(np.int64), **_prior_columns(before))
    tables, fits, sentences = {"fit": after}, {}, []
    rows: dict[str, Row] = {}
    for group, members in (("held_out", held_out), ("fitted", ~held_out)):
        if members.any():
            old, new = (count_figures(each.take(members), settings) for each in (before, after))
            fits[group] = {"before": old, "after": new}
            rows.update(count_rows(group, old, new, settings))
            sentences.append(count_sentence(group, old, new, settings))
            if group == "held_out" and new["percent_rmse"] > old["percent_rmse"] + _NOTICEABLE:
                sentences.append(
                    tr(
                        "The fit made the held-out counts worse, so the old trips may be the "
                        "better ones. Look for faults in the counts and the roads, or limit the "
                        "change."
                    )
                )
    if not held_out.any():
        sentences.append(tr("No count was held out, so this fit does not validate the model."))
    if (lines := observed.screenlines) is not None:
        before, after = (judged_screenlines(lines, flow, settings) for flow in modelled(lines))
        after.columns.update(_prior_columns(before))
        tables["screenline_fit"], rows["screenlines_met"] = after, screenline_row(before, after)
        sentences += screenline_sentences(after, settings)
    changes = change_rows(prior, result.demand.trips, settings)
    return tables, {**rows, **changes}, fits, sentences + change_sentences(changes)


def _prior_columns(before: Table) -> dict[str, Floats]:
    return {"flow_prior": before.columns["flow"], "geh_prior": before.columns["geh"]}


def _trip_table(network: Network, demand: Demand) -> Table:
    """Name the ends so that they will be read as the same nodes again."""
    ends = {"origin": demand.origin, "destination": demand.destination}
    nodes = np.concatenate(list(ends.values()))
    has_ids = (
        not network.made_node_ids
        if network.zones is None
        else np.isin(nodes, network.zones.node).all()
    )
    if has_ids:
        columns = dict(zip(ends, np.split(zone_labels(network, nodes), 2)))
    else:
        axes = {"x": network.x, "y": network.y}
        columns = {f"{end}_{axis}": axes[axis][ends[end]] for end in ends for axis in axes}
    columns["trips"] = demand.trips.sum(axis=0)
    columns.update({each.name: row for each, row in zip(demand.classes, demand.trips) if each.name})
    return Table("demand", columns)


def _warn_of_factors(job: Job, network: Network, notes: Notes) -> None:
    """The new trips are vehicles, to which the old factors must not be applied again."""
    if job.settings.demand_factor != 1:
        notes.warn(tr("The new trips include “Factor on all trips”. Set it to 1 to assign them."))
    if "classes" in job.tables:
        message = tr(
            "The new table has a field of trips for each class, with its factor included. To "
            "assign it, clear “demand” and “factor” in the table of classes."
        )
        rows = read_classes(job.tables["classes"], network, job.settings, Notes())
        if any(row.factor != 1 or row.demand not in ("", row.vehicle.name) for row in rows):
            notes.warn(message)
