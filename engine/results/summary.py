"""The record of a run: its figures, settings and notes, ready for JSON."""

from __future__ import annotations

import dataclasses
import json
import math
from typing import Any

import numpy as np

from ..core import Notes
from ..model import Result
from .plausibility import judgement
from .sums import totals
from .tables import class_suffixes

FORMAT = 1
STABLE_ITERATIONS = 4  # as many as appraisal guidance asks for


def summarise(result: Result, read_seconds: float = 0.0) -> dict[str, Any]:
    """Return the summary; whoever writes the outputs fills in the seconds for "write"."""
    last = [step for step in result.history[-STABLE_ITERATIONS:] if step.number > 1]
    summary = {
        "format": FORMAT,
        "converged": result.converged,
        **judgement(result),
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
