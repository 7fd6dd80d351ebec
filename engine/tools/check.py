"""Finds what is wrong with a network and its demand, without assigning it."""

from __future__ import annotations

from collections import Counter
from typing import Any

from ..core import InputError, Notes, amount, tr
from ..model import Job, Network, Outcome
from ..settings import Settings
from .declare import Figure, Input, Output, Tool
from .questions import STUDY_INPUTS

_INPUTS = {item.key: item for item in STUDY_INPUTS}


def run(job: Job) -> Outcome:
    from ..checks import check_network, rows_without_route, without_route  # loads numba
    from ..demand import build_demand  # loads scipy
    from ..network import draft_network  # loads scipy
    from ..network.turns import add_turns  # loads shapely
    from ..results import link_table, node_table, problem_table  # loads shapely

    tables, settings = job.tables, job.settings
    network, errors = draft_network(
        tables["roads"], settings, tables.get("zones"), job.progress, tables.get("classes")
    )
    add_turns(network, tables.get("turns"), settings, progress=job.progress)
    notes, demand, lost, lost_rows = network.notes, None, 0.0, Notes()
    if "demand" in tables:
        demand = build_demand(
            tables["demand"], network, settings, tables.get("classes"), job.find_table, job.progress
        )
        notes += demand.notes
        cut_off = without_route(network, demand)
        lost = float(demand.trips[cut_off].sum()) + demand.unknown_zone
        lost_rows = rows_without_route(network, demand, cut_off)
        on_roads = demand.trips[:, demand.origin != demand.destination].sum()
        if lost >= (on_roads + demand.unknown_zone) * (1 - 1e-12):
            errors.append(InputError(tr("No trips can be assigned: none of them has a route.")))
    notes = Notes(warnings=[str(error) for error in errors]) + notes
    notes += check_network(network, demand, settings, job.progress) + lost_rows
    made = {"output": problem_table(notes, network.crs)}
    makers = {"links": link_table, "nodes": node_table}
    made.update({key: make(network) for key, make in makers.items() if key in job.wanted})
    counts = _counts(notes)
    figures = {"problems": sum(counts.values()), "ready": not errors, "unassigned_trips": lost}
    verdict = _verdict(network, counts, notes, not errors, lost)
    return Outcome(made, figures, verdict, _summary(network, counts, notes, figures), notes)


def _counts(notes: Notes) -> dict[str, int]:
    """Count the problems of each kind, with those that were too many to list."""
    counts = Counter(problem.kind for problem in notes.problems)
    for kind, count, _ in notes.assumptions:
        if kind.startswith("unlisted_"):
            counts[kind.removeprefix("unlisted_")] += count
    return dict(counts)


def _verdict(
    network: Network, counts: dict[str, int], notes: Notes, ready: bool, lost: float
) -> list[str]:
    from ..model import KINDS  # loads shapely

    if not ready:
        sentences = [tr("NOT READY: an assignment would stop with an error.")]
    elif counts or notes.warnings or lost:
        sentences = [tr("The network can be assigned, but look at what the check found.")]
    else:
        sentences = [tr("The check found no problems.")]
    size = tr(
        "Links: {links}. Nodes: {nodes}. Zones: {zones}.",
        links=amount(network.road_link_count),
        nodes=amount(len(network.node_ids)),
        zones=amount(0 if network.zones is None else len(network.zones.ids)),
    )
    sentences.append(size)
    if lost:
        text = tr("Trips that have no route or no known zone: {count}.", count=amount(lost))
        sentences.append(text)
    return sentences + [
        tr("{kind}: {count}.", kind=tr(label), count=amount(counts[kind]))
        for kind, label in KINDS.items()
        if kind in counts
    ]


def _summary(
    network: Network, counts: dict[str, int], notes: Notes, figures: dict[str, Any]
) -> dict[str, Any]:
    return {
        "format": 1,
        "ready": figures["ready"],
        "links": network.road_link_count,
        "nodes": len(network.node_ids),
        "unassigned_trips": figures["unassigned_trips"],
        "problems": counts,
        "chosen": notes.chosen,
        "assumptions": [assumption._asdict() for assumption in notes.assumptions],
        "warnings": notes.warnings,
    }


TOOL = Tool(
    name="check",
    label="Check network",
    help="Finds islands, ends that just miss another road, one-way traps, zones that are cut off, "
    "missing capacities and speeds, and likely blunders with units. The same check runs before "
    "each assignment.",
    inputs=(
        _INPUTS["roads"],
        Input("demand", "Demand", "With it, the check also finds the trips that have no route."),
        _INPUTS["zones"],
        _INPUTS["turns"],
        _INPUTS["classes"],
    ),
    settings=Settings,
    outputs=(
        Output("output", "Problems", "A point at each fault.", "point", "problems"),
        Output(
            "links",
            "Links",
            "The directed links and connectors as they would be assigned.",
            "line",
            "roads",
        ),
        Output("nodes", "Nodes", "The nodes and centroids, with their ids.", "point", "nodes"),
    ),
    figures=(
        Figure("problems", "Problems found", int),
        Figure("ready", "Can be assigned", bool),
        Figure("unassigned_trips", "Trips without a route or a known zone", float),
    ),
    run=run,
)
