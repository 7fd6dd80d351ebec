"""What the panel and the report show of a run besides its summary."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from ..core import Notes
from ..model import Outcome
from .summary import plain
from .winners import road_changes, trip_changes
from .worst_links import bottlenecks

_BOTTLENECKS = 50
_PROBLEMS_OF_A_KIND = 5


def details_of(outcome: Outcome) -> dict[str, Any]:
    """Return the sizes, bottlenecks and problems of an assignment, and what a scenario changes."""
    result, main = outcome.result, outcome.tables.get("output")
    if result is None:
        return {}
    network = result.network
    details: dict[str, Any] = {
        "sizes": {
            "links": network.road_link_count,
            "nodes": len(network.node_ids),
            "zones": None if network.zones is None else len(network.zones.ids),
            "pairs": len(result.demand.origin),
        },
        "bottlenecks": [stretch._asdict() for stretch in bottlenecks(result, _BOTTLENECKS)],
        "problems": _problems(result.notes),
    }
    if outcome.base is not None and main is not None and "effect" in main.columns:
        details["trip_changes"] = trip_changes(outcome.base, result)
        details["road_changes"] = road_changes(main)
    return plain(details)


def _problems(notes: Notes) -> list[dict[str, Any]]:
    by_kind = defaultdict(list)
    for problem in notes.problems:
        by_kind[problem.kind].append(problem.message)
    return [
        {"kind": kind, "count": len(messages), "messages": messages[:_PROBLEMS_OF_A_KIND]}
        for kind, messages in by_kind.items()
    ]
