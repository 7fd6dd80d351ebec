"""The sections that set scenarios against the base."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...engine.core import tr
from ...engine.results import NOTICED_MINUTES
from ...engine.settings import Units
from ..core import defined, number
from .markup import NOTHING, Html, element, joined, part, quantity, remark, section, table
from .reported import Reported


def side_by_side(runs: Sequence[Reported], units: Units) -> Html:
    if len(runs) < 2:
        return NOTHING
    headings = [
        *(tr("Scenario"), tr("Standing"), tr("Vehicle-hours"), tr("Change")),
        *(units.vehicle_distance, tr("Change"), tr("Delay (h)"), tr("Change")),
    ]
    measures = {"vehicle_hours": 1.0, "vehicle_km": units.km, "delay_hours": 1.0}
    rows = [
        [
            *(run.name, _standing(run)),
            *(cell for name, unit in measures.items() for cell in _total(run, name, unit)),
        ]
        for run in runs
    ]
    key = tr("A change in brackets is no larger than the convergence noise.")
    bracketed = any(cell.startswith("(") for row in rows for cell in row[2:])
    return joined(table(headings, rows, 2), remark(key) if bracketed else NOTHING)


def changes(run: Reported) -> Html:
    """List what a scenario changes in the network."""
    described = run.record.summary.get("scenario", {}).get("changes", [])
    added = [
        tr("New roads: {layer}", layer=name)
        for key, name in run.record.inputs.items()
        if key == "new_roads"
    ]
    listed = "; ".join([*described, *added])
    return element("p", listed, class_="subtitle") if listed else NOTHING


def winners_and_losers(runs: Sequence[Reported]) -> Html:
    parts = [
        part(run.name, _trips(run.record.details["trip_changes"]), _roads(run.record.details))
        for run in runs
        if "road_changes" in run.record.details
    ]
    meaning = tr(
        "A trip gains or loses if its cost changes by {minutes} minutes or more. Trips that have a "
        "route in only one of the runs are left out. Each road stands once, by its most "
        "changed link.",
        minutes=number(NOTICED_MINUTES, 1),
    )
    return section(tr("Winners and losers"), *parts, remark(meaning)) if parts else NOTHING


def _standing(run: Reported) -> str:
    summary = run.record.summary
    faults = {
        tr("out of date"): run.stale,
        tr("not converged"): not run.record.converged,
        tr("doubtful"): run.record.doubts,
        tr("trips are cut off"): summary.get("trips_cut_off"),
    }
    sound = tr("plausible") if summary.get("plausible") else tr("converged")
    return ", ".join(text for text, applies in faults.items() if applies) or sound


def _total(run: Reported, name: str, unit: float) -> tuple[str, str]:
    total = quantity(defined(run.record.summary["totals"][name]) / unit)
    measure = run.record.summary.get("changes", {}).get(name)
    if measure is None or measure["change"] is None:
        return total, "–"
    change = quantity(measure["change"] / unit, signed=True)
    return total, f"({change})" if 0 < abs(measure["change"]) <= (measure["noise"] or 0) else change


def _trips(found: dict[str, Any] | None) -> Html:
    if found is None:
        return remark(tr("Which trips gain and lose is known only in a user equilibrium."))
    groups = {
        tr("All trips that gain"): found["gain"],
        tr("All trips that lose"): found["lose"],
        tr("All other trips"): found["same"],
        **{
            tr("Trips from zone {zone}", zone=each["zone"]): each
            for each in (*found["winners"], *found["losers"])
        },
    }
    rows = [
        [
            *(label, quantity(each["trips"]), quantity(each["hours"], signed=True)),
            number(60 * each["hours"] / each["trips"], 1, signed=True),
        ]
        for label, each in groups.items()
        if each["trips"]
    ]
    headings = [tr("Who"), tr("Trips"), tr("Change in cost (hours)"), tr("For each trip (min)")]
    return table(headings, rows, 1)


def _roads(details: dict[str, Any]) -> Html:
    found = details["road_changes"]
    headings = [
        *(tr("Road"), tr("Road id"), tr("Direction")),
        *(tr("Flow before"), tr("Flow"), tr("Change")),
    ]
    rows = [
        [
            *(road["name"] or "–", road["road_id"], road["direction"] or "–"),
            *(number(road["flow_base"]), number(road["flow"])),
            number(road["flow"] - road["flow_base"], signed=True),
        ]
        for road in (*found["more"], *found["less"])
    ]
    return table(headings, rows, 3) if rows else remark(tr("No flow changes beyond the noise."))
