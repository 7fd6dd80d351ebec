"""The record of a run: its figures, settings and notes, ready for JSON."""

from __future__ import annotations

import dataclasses
import json
import math
from typing import Any, NamedTuple

import numpy as np

from ..core import Notes
from ..model import Result
from .tables import class_suffixes, link_delay

FORMAT = 1
STABLE_ITERATIONS = 4  # as many as appraisal guidance asks for
_MINUTES_PER_HOUR = 60


class Totals(NamedTuple):
    """Sums over the roads, without the connectors that we made and without the preload."""

    vehicle_hours: float  # with the turn penalties
    vehicle_km: float  # NaN if a used road has no length
    delay_hours: float


def totals(result: Result, vehicle: int | None = None) -> Totals:
    """Return the totals of all vehicles, or of the class at that position."""
    network = result.network
    classes = slice(None) if vehicle is None else slice(vehicle, vehicle + 1)
    flow = result.class_flow[classes, : network.road_link_count].sum(axis=0)
    used = np.flatnonzero(flow)
    minutes = flow[used] @ result.time[used]
    if network.turns is not None:
        turning = result.turn_flow[classes].sum(axis=0)
        minutes += turning[turning > 0] @ network.turns.penalty[turning > 0]
    return Totals(
        float(minutes) / _MINUTES_PER_HOUR,
        float(flow[used] @ network.length[used]),
        float(flow[used] @ link_delay(result)[used]) / _MINUTES_PER_HOUR,
    )


def summarise(result: Result, read_seconds: float = 0.0) -> dict[str, Any]:
    """Return the summary; whoever writes the outputs fills in the seconds for "write"."""
    last = [step for step in result.history[-STABLE_ITERATIONS:] if step.number > 1]
    summary = {
        "format": FORMAT,
        "converged": result.converged,
        "stopped_by": result.stopped_by,
        "iterations": result.iterations,
        "relative_gap": result.relative_gap,
        "objective": result.objective,
        "trips": result.trips._asdict(),
        "totals": {**totals(result)._asdict(), "cost": result.total_cost},
        "price_of_anarchy": result.price_of_anarchy,
        "stability": [
            {"iteration": step.number, "flows": step.stable_flows, "costs": step.stable_costs}
            for step in last
        ],
        "classes": _classes(result),
        "seconds": {"read": read_seconds, **result.seconds, "write": 0.0},
        **record_of(result.settings, result.notes),
        "history": [step._asdict() for step in result.history],
    }
    return plain(summary)


def record_of(settings: Any, notes: Notes) -> dict[str, Any]:
    """Return the part of a summary that every tool has."""
    return {
        "settings": dataclasses.asdict(settings),
        "chosen": dict(notes.chosen),
        "assumptions": [item._asdict() for item in notes.assumptions],
        "warnings": list(notes.warnings),
    }


def to_json(summary: dict[str, Any]) -> str:
    """Return valid JSON, in which an undefined number is null."""
    return json.dumps(plain(summary), indent=2, allow_nan=False) + "\n"


def plain(value: Any) -> Any:
    """Return nested values as Python's own types, with None for NaN and infinity."""
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.tolist()
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _classes(result: Result) -> list[dict[str, Any]]:
    demand = result.demand
    return [
        {
            "name": vehicle.name,
            "fields": [f"veh_{suffix}", f"pcu_{suffix}"],
            "car_units": vehicle.car_units,
            "toll_factor": (
                result.settings.toll_factor if vehicle.toll_factor is None else vehicle.toll_factor
            ),
            "barred_links": 0 if vehicle.barred is None else vehicle.barred.sum(),
            "trips": demand.trips[index].sum(),
            "unreachable": demand.trips[index, np.isinf(result.pair_cost[index])].sum(),
            **totals(result, index)._asdict(),
        }
        for index, (vehicle, suffix) in enumerate(zip(demand.classes, class_suffixes(result)))
    ]
