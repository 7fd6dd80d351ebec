"""Who gains and who loses by a scenario."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import Array, Table, as_text
from ..model import Result, zone_labels

NOTICED_MINUTES = 0.1  # a smaller change in a trip's cost counts as none
_LISTED = 5


def trip_changes(base: Result, result: Result) -> dict[str, Any] | None:
    """Return the trips that gain and lose, and the origins that do so most.

    It is None unless trips pay the cost of their cheapest route, as in a user equilibrium.
    """
    if base.settings.optimum != "user" or base.settings.method == "aon":
        return None
    both = np.isfinite(base.pair_cost) & np.isfinite(result.pair_cost)
    both &= base.demand.origin != base.demand.destination
    change = np.where(both, result.pair_cost, 0) - np.where(both, base.pair_cost, 0)
    trips = both * (base.demand.trips + result.demand.trips) / 2  # the rule of half
    hours = trips * change / 60
    gains, loses = change <= -NOTICED_MINUTES, change >= NOTICED_MINUTES
    origins, origin = np.unique(base.demand.origin, return_inverse=True)
    zone_hours, zone_trips = (np.bincount(origin, each.sum(axis=0)) for each in (hours, trips))
    noticed = 60 * np.abs(zone_hours) >= NOTICED_MINUTES * zone_trips

    def zones(sign: int) -> list[dict[str, Any]]:
        rows = _largest(sign * zone_hours * noticed)[:_LISTED]
        return [
            {"zone": str(label), "trips": zone_trips[row], "hours": zone_hours[row]}
            for row, label in zip(rows, zone_labels(base.network, origins[rows]))
        ]

    groups = {"gain": gains, "same": ~gains & ~loses, "lose": loses}
    return {
        **{key: {"trips": trips[at].sum(), "hours": hours[at].sum()} for key, at in groups.items()},
        "winners": zones(-1),
        "losers": zones(1),
    }


def road_changes(difference: Table) -> dict[str, list[dict[str, Any]]]:
    """Return the roads that gain and lose most traffic, each once, by its most changed link."""
    columns = difference.columns
    change = np.where(columns["effect"] == "none", 0, columns["change"])

    def roads(sign: int) -> list[dict[str, Any]]:
        found: dict[str, dict[str, Any]] = {}
        for row in _largest(sign * change):
            name = as_text(columns["name"][row]) if "name" in columns else ""
            road = as_text(columns["road_id"][row])
            figures = {key: columns[key][row] for key in ("direction", "flow_base", "flow")}
            found.setdefault(name or road, {"name": name, "road_id": road, **figures})
            if len(found) == _LISTED:
                break
        return list(found.values())

    return {"more": roads(1), "less": roads(-1)}


def _largest(values: Array) -> Array:
    """Return the positions of the positive values, the largest first."""
    rows = np.flatnonzero(values > 0)
    return rows[np.argsort(-values[rows], kind="stable")]
