"""Many scenarios against one base, with each saved as it ends."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...core import (
    Array,
    Cancelled,
    Monitor,
    Notes,
    Table,
    amount,
    as_identifiers,
    listed,
    objects,
    tr,
)
from ...model import Job, Outcome, Result
from ...results import caveats, plain, record_of, summarise, totals, verdict
from ...settings import EXACT_GAP, SCHEME_GAP, Settings
from ..base import scheme_base, study_of
from ..compare import change_text
from ..scenarios import Plan, make_plan, read_scenarios, warn_of_lost_preload
from .cluster import connect, on_cluster
from .runners import on_threads
from .store import Finished, Store, fingerprint


class Batch(NamedTuple):
    """Where scenarios run and are kept."""

    job: Job
    store: Store
    client: Any  # of a Dask scheduler, or None

    def run(self, base: Result, plans: Sequence[Plan], notes: Notes) -> list[Finished]:
        """Return what became of each plan, running only those that are not in the store."""
        warn_of_lost_preload(base.network, (edit for plan in plans for edit in plan.edits), notes)
        settings = replace(base.settings, threads=0, memory=1)
        keys, hours = _keys(base, settings, plans), totals(base).vehicle_hours
        done = self._stored(dict(zip(keys, keys)), hours)
        if settings.method == "exact":
            earlier = dict(zip(keys, _keys(base, _as_first_released(settings), plans)))
            rough = self._stored({key: earlier[key] for key in set(keys) - set(done)}, hours)
            done.update(rough)
            if rough:
                message = tr(
                    "Scenarios in the folder that were solved by Frank-Wolfe: {count}. They keep "
                    "its noise. Choose another folder to solve them exactly.",
                    count=amount(len(rough)),
                )
                notes.warn(message)
        reused = sum(key in done for key in keys)
        message = tr("Scenarios taken from an earlier run: {count}.", count=amount(reused))
        notes.assume("resumed", reused, message)
        monitor = Monitor(self.job.progress, "analyse")

        def keep(key: str, finished: Finished) -> None:
            # How far a run gets in a given time is chance, so it should be tried again.
            if finished.figures["converged"] or settings.max_seconds is None:
                self.store.save(key, finished)
            done[key] = finished
            poll()

        def poll() -> None:
            monitor.report(len(done) / len(set(keys)))
            if monitor.stop_requested:  # what has ended is saved, and half a ranking would mislead
                raise Cancelled

        waiting = {key: plan for key, plan in zip(keys, plans) if key not in done}
        if waiting and self.client is not None:
            on_cluster(self.client, base, waiting, keep, poll)
        elif waiting:
            on_threads(base, waiting, keep, poll)
        self.store.tidy(keys)
        return [done[key] for key in keys]

    def _stored(self, keys: dict[str, str], hours: float) -> dict[str, Finished]:
        """`keys` gives, for each scenario's own key, the one that it may be stored under."""
        stored = {own: found for own, key in keys.items() if (found := self.store.load(key))}
        return {own: found for own, found in stored.items() if _has_base(found, hours)}


def _keys(base: Result, settings: Settings, plans: Sequence[Plan]) -> list[str]:
    study = fingerprint(base.network, base.demand, settings)
    return [_key(study, plan) for plan in plans]


def _as_first_released(settings: Settings) -> Settings:
    """Return the settings that the same command had when Frank-Wolfe was the default."""
    gap = settings.gap
    if settings.aims_high:
        gap = SCHEME_GAP / round(EXACT_GAP / gap)
    return replace(settings, method="bfw", gap=float(gap))


def _key(study: str, plan: Plan) -> str:
    key = fingerprint(study, plan.edits, plan.addition)
    return key if plan.elasticity is None else fingerprint(key, plan.elasticity)


def _has_base(finished: Finished, hours: float) -> bool:
    """Say whether a scenario was measured from a base with these vehicle-hours.

    Another release may solve the same input a little differently, or mend a fault in the model.
    """
    figures = finished.figures
    allowed = figures["noise"] if figures["converged"] else 0.0
    return abs(figures["hours"] - figures["hours_diff"] - hours) <= allowed + 1e-12 * hours


@contextlib.contextmanager
def open_batch(job: Job) -> Iterator[Batch]:
    """Find out before any work is done whether the folder and the scheduler can be used."""
    store = Store(job.settings.folder)
    with connect(job.scheduler) if job.scheduler else contextlib.nullcontext() as client:
        yield Batch(job, store, client)


def run_scenarios(job: Job) -> Outcome:
    changes = job.tables["changes"]
    scenarios, notes = read_scenarios(changes), changes.notes + Notes()
    with open_batch(job) as batch:
        study = study_of(job)
        plans = [make_plan(scenario, study, job, notes) for scenario in scenarios]
        plans = [plan._replace(elasticity=job.settings.elasticity) for plan in plans]
        base = scheme_base(job, study, notes)
        finished = batch.run(base, plans, notes)
    names = objects(plan.name for plan in plans)
    tables = {"output": Table("scenarios", {"scenario": names, **figure_columns(finished)})}
    if "differences" in job.wanted:
        tables["differences"] = _differences(names, finished, base)
    return batch_outcome(job, base, tables, names, _findings(names, finished), notes)


def figure_columns(finished: Sequence[Finished]) -> dict[str, Array]:
    names = finished[0].figures
    return {name: np.array([each.figures[name] for each in finished]) for name in names}


def batch_outcome(
    job: Job,
    base: Result,
    tables: dict[str, Table],
    names: Array,
    findings: list[str],
    notes: Notes,
) -> Outcome:
    """`names` are those of the main table's rows."""
    columns, notes = tables["output"].columns, base.notes + notes
    unfinished, cutting = names[columns["converged"] == 0], names[columns["cut_off"] > 0]
    sentences = [] if base.converged else [tr("Base: {verdict}", verdict=verdict(base)[0])]
    if len(unfinished) and base.converged:
        sentences.append(tr("NOT CONVERGED: {names}.", names=listed(unfinished)))
    if len(cutting):
        text = tr(
            "TRIPS ARE CUT OFF by: {names}. These trips are counted in cut_off, and are missing "
            "from the totals.",
            names=listed(cutting),
        )
        sentences.append(text)
    if "connected" in columns and len(joining := names[columns["connected"] > 0]):
        text = tr(
            "Trips that had no route get one in: {names}. These trips are counted in connected, "
            "and add to the totals.",
            names=listed(joining),
        )
        sentences.append(text)
    findings = findings + [tr("Base: {verdict}", verdict=text) for text in caveats(base)]
    rows = [dict(zip(columns, cells)) for cells in zip(*columns.values())]
    converged = base.converged and not len(unfinished)
    summary = {**summarise(base, job.read_seconds), "converged": converged, "scenarios": rows}
    return Outcome(
        tables,
        {"scenario_count": len(names), "converged": converged},
        sentences + findings,
        plain({**summary, **record_of(job.settings, notes)}),
        notes,
        converged,
        base=base,
    )


def _findings(names: Array, finished: Sequence[Finished]) -> list[str]:
    sentences = [tr("Scenarios: {count}.", count=amount(len(names)))]
    whole = [
        (each.figures, name) for each, name in zip(finished, names) if not each.figures["cut_off"]
    ]
    if whole:
        best, name = min(whole, key=lambda pair: pair[0]["hours_diff"])
        text = tr(
            "Of those that cut off no trips, “{name}” has the fewest vehicle-hours ({change}).",
            name=name,
            change=change_text(best["hours_diff"], best["noise"]),
        )
        sentences.append(text)
    if whole and "benefit" in whole[0][0]:
        best, name = max(whole, key=lambda pair: pair[0]["benefit"])
        text = tr(
            "“{name}” has the greatest benefit to users, in hours: {hours}.",
            name=name,
            hours=change_text(best["benefit"], best["noise"]),
        )
        sentences.append(text)
    return sentences


def _differences(names: Array, finished: Sequence[Finished], base: Result) -> Table:
    columns = {"scenario": np.repeat(names, [len(each.links["flow"]) for each in finished])}
    for name in finished[0].links:
        if name != "wkb":
            cells = np.concatenate([each.links[name] for each in finished])
            columns[name] = (
                as_identifiers(cells.astype(object)) if cells.dtype.kind == "U" else cells
            )
    if "wkb" not in finished[0].links:
        return Table("differences", columns)
    lines = (
        bytes.fromhex(line) or None
        for each in finished
        if len(each.links["flow"])
        for line in each.links["wkb"].item().decode().split(" ")
    )
    return Table("differences", columns, objects(lines), base.network.crs)
