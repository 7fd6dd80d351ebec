"""The difference between two tables of flows, link by link and in total."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core import (
    Array,
    Flags,
    Floats,
    Longs,
    Table,
    amount,
    as_identifiers,
    objects,
    tr,
    translatable,
)
from ...model import Demand
from ...results import Noise
from ...settings import Units

LABELS = ("from_node", "to_node", "road_id", "direction")
_EFFECTS = objects(["none", "more", "less", "new", "removed"])
_SENTENCES = {
    "vehicle_hours": translatable("Vehicle-hours: {base} before, {scenario} after ({change})."),
    "vehicle_km": translatable("Vehicle-km: {base} before, {scenario} after ({change})."),
    "vehicle_mi": translatable("Vehicle-miles: {base} before, {scenario} after ({change})."),
    "delay_hours": translatable("Hours of delay: {base} before, {scenario} after ({change})."),
    "trip_cost": translatable(
        "Mean cost of a trip, in minutes: {base} before, {scenario} after ({change})."
    ),
}


class Measure(NamedTuple):
    """A total in both runs."""

    base: float
    scenario: float
    noise: float

    @property
    def change(self) -> float:
        return self.scenario - self.base


def difference_table(
    before: Table, after: Table, rows: tuple[Longs, Longs], noise: Noise, edited: Flags
) -> Table:
    """Return a row for each pair of `rows` of the two tables; -1 means that one lacks the link.

    A closed link, whose capacity is 0, counts as one that is not there.
    """
    old, new = rows

    def both(name: str) -> tuple[Floats, Floats]:
        return _picked(before.columns[name], old), _picked(after.columns[name], new)

    flow_base, flow = map(np.nan_to_num, both("flow"))
    was_open, is_open = ((row >= 0) & (size != 0) for row, size in zip(rows, both("capacity")))
    (time_base, time), (vc_base, vc_ratio) = both("time"), both("vc_ratio")
    change = flow - flow_base
    cases = [was_open & ~is_open, is_open & ~was_open, change < -noise.flow, change > noise.flow]
    columns = {
        **{name: _label(before.columns[name], after.columns[name], rows) for name in LABELS},
        "effect": _EFFECTS[np.select(cases, [4, 3, 2, 1], 0)],
        "flow_base": flow_base,
        "flow": flow,
        "change": change,
        "change_pct": percent(change, flow_base),
        "noise": np.full(len(flow), noise.flow),
        "time_base": time_base,
        "time": time,
        "time_diff": time - time_base,
        "vc_base": vc_base,
        "vc_ratio": vc_ratio,
        "length": _either(before.columns["length"], after.columns["length"], rows),
        "edited": (edited | (was_open != is_open)).astype(np.int64),
    }
    if "name" in before.columns or "name" in after.columns:
        names = (t.columns.get("name", np.full(len(t), "", object)) for t in (before, after))
        columns["name"] = _either(next(names), next(names), rows)
    if before.geometry is None and after.geometry is None:
        return Table("difference", columns)
    lines = (np.full(len(t), None) if t.geometry is None else t.geometry for t in (before, after))
    crs = before.crs if after.geometry is None else after.crs
    return Table("difference", columns, _either(next(lines), next(lines), rows), crs)


def percent(part: Floats, whole: Floats) -> Floats:
    """Return NaN where the whole is 0."""
    return 100 * part / np.where(whole > 0, whole, np.nan)


def totals_table(measures: dict[str, Measure]) -> Table:
    base, scenario, noise = np.array(list(measures.values()), dtype=np.float64).T
    columns = {
        "measure": objects(measures),
        "base": base,
        "scenario": scenario,
        "change": scenario - base,
        "change_pct": percent(scenario - base, base),
        "noise": noise,
    }
    return Table("totals", columns)


def figures(measures: dict[str, Measure]) -> dict[str, float]:
    return {
        "vehicle_hours_change": measures["vehicle_hours"].change,
        "vehicle_km_change": measures["vehicle_km"].change,
        "delay_hours_change": measures["delay_hours"].change,
    }


def summary_of(measures: dict[str, Measure], noise: Noise) -> dict[str, object]:
    totals = {name: {**each._asdict(), "change": each.change} for name, each in measures.items()}
    return {"changes": totals, "flow_noise": noise.flow}


def describe(
    measures: dict[str, Measure], difference: Table, noise: Noise, units: Units
) -> list[str]:
    """Return a sentence for each total that is known, and one for the map."""
    measures = {
        f"vehicle_{units.key}" if name == "vehicle_km" else name: (
            Measure(*map(units.distance, each)) if name == "vehicle_km" else each
        )
        for name, each in measures.items()
    }
    sentences = [
        tr(
            _SENTENCES[name],
            base=amount(each.base),
            scenario=amount(each.scenario),
            change=change_text(each.change, each.noise),
        )
        for name, each in measures.items()
        if name in _SENTENCES and math.isfinite(each.change)
    ]
    effects = difference.columns["effect"]
    counts = {name: amount(np.count_nonzero(effects == name)) for name in _EFFECTS[1:]}
    sentences.append(
        tr(
            "Links with more traffic: {more}; with less: {less}; new: {new}; removed: {removed}.",
            **counts,
        )
    )
    largest = difference.columns["flow"].max()
    if noise.flow < min(1, 1e-3 * largest):
        sentences.append(tr("Every change of one vehicle or more is real."))
    elif noise.flow > 1e-6 * max(largest, 1):
        text = tr(
            "A change in flow of up to {noise} may be convergence noise, and is shown as none. "
            "A smaller relative gap lowers this.",
            noise=amount(noise.flow),
        )
        sentences.append(text)
    return sentences


def change_text(change: float, noise: float) -> str:
    if not change:
        return tr("no change")
    signed = ("+" if change > 0 else "−") + amount(abs(change))
    if abs(change) > noise:
        return signed
    return tr("{change}, within the noise of ±{noise}", change=signed, noise=amount(noise))


def harm_text(harm: float, noise: float) -> str:
    return tr("known only in a user equilibrium") if math.isnan(harm) else change_text(harm, noise)


def weighting(demand: Demand) -> list[str]:
    """Return a sentence if costs are not those of vehicles, as the other totals are."""
    if all(vehicle.car_units == 1 for vehicle in demand.classes):
        return []
    return [tr("Costs are weighted by car units; vehicle-hours, vehicle-km and delay are not.")]


def _picked(values: Floats, rows: Longs) -> Floats:
    return np.where(rows >= 0, values[rows], np.nan)


def _either(before: Array, after: Array, rows: tuple[Longs, Longs]) -> Array:
    return np.where(rows[1] >= 0, after[rows[1]], before[rows[0]])


def _label(before: Array, after: Array, rows: tuple[Longs, Longs]) -> Array:
    labels = _either(before, after, rows)
    return labels if before.dtype.kind == after.dtype.kind else as_identifiers(labels)
