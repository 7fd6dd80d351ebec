"""What the panel and the report show of an assignment besides its summary."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from ...engine.core import Notes
from ...engine.model import Result

_BOTTLENECKS = 50
_PROBLEMS_OF_A_KIND = 5


def details_of(result: Result) -> dict[str, Any]:
    """Return the sizes, bottlenecks and problems, for a reopened project to find them again."""
    from ...engine.results import bottlenecks, plain  # loads shapely

    network = result.network
    sizes = {
        "links": network.road_link_count,
        "nodes": len(network.node_ids),
        "zones": None if network.zones is None else len(network.zones.ids),
        "pairs": len(result.demand.origin),
    }
    worst = [link._asdict() for link in bottlenecks(result, _BOTTLENECKS)]
    return plain({"sizes": sizes, "bottlenecks": worst, "problems": _problems(result.notes)})


def _problems(notes: Notes) -> list[dict[str, Any]]:
    by_kind = defaultdict(list)
    for problem in notes.problems:
        by_kind[problem.kind].append(problem.message)
    return [
        {"kind": kind, "count": len(messages), "messages": messages[:_PROBLEMS_OF_A_KIND]}
        for kind, messages in by_kind.items()
    ]
