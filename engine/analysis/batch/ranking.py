"""Ranks the busiest roads by the harm of closing each."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Table,
    amount,
    least_of_each,
    objects,
    tr,
)
from ...model import (
    Job,
    Network,
    Outcome,
    Result,
    all_matches,
    groups,
    only_neighbours,
    plain_network,
)
from ...network.turns import junction_nodes, streets
from ...results import flow_table
from ..base import scheme_base, study_of
from ..compare import LABELS, harm_text, weighting
from ..scenarios import Plan, closure
from .run import batch_outcome, figure_columns, open_batch

_LONGEST_CUL_DE_SAC = 30  # links


def rank_closures(job: Job) -> Outcome:
    notes = Notes()
    with open_batch(job) as batch:
        base = scheme_base(job, study_of(job), notes)
        stretch, flow = _stretches(base, job.settings.each_direction)
        links = _busiest(stretch, flow, base, job.settings.busiest)
        closed = [np.flatnonzero(stretch == stretch[link]) for link in links]
        finished = batch.run(base, [Plan("", (closure(each),)) for each in closed], notes)
    flows = flow_table(base).take(links)
    columns = {name: flows.columns[name] for name in LABELS}
    columns["direction"] = np.where(_two_way(base.network, closed), "both", columns["direction"])
    columns = {**columns, "flow": flow[links], **figure_columns(finished)}
    del columns["connected"]  # a closure gives no trip a route
    table = Table("ranking", columns, _lines(base.network, closed, links), flows.crs)
    table = table.take(np.lexsort((-columns["harm"], -columns["cut_off"])))
    table.columns = {"rank": np.arange(1, len(links) + 1), **table.columns}
    names = objects(
        tr("road {road} ({tail} → {head})", road=road, tail=tail, head=head)
        for tail, head, road in zip(*(table.columns[name] for name in LABELS[:3]))
    )
    findings = [_finding(table, names), *weighting(base.demand)]
    return batch_outcome(job, base, {"output": table}, names, findings, notes)


def _stretches(base: Result, each_direction: bool) -> tuple[Longs, Floats]:
    """Number the links by their stretch between junctions, and return the flows closed with them.

    Closing any part of a stretch has the same effect, so it should be tried only once.
    """
    network, demand = base.network, base.demand
    passing, joining = np.ones(network.node_count, dtype=bool), ~streets(network)
    for nodes in (demand.origin, demand.destination, network.tail[joining], network.head[joining]):
        passing[nodes] = False
    links = _through_links(base, passing)
    tail, head = (ends[links].astype(np.int64) for ends in (network.tail, network.head))
    passing[junction_nodes(plain_network(tail, head, network.node_count))] = False
    first, second = all_matches(np.where(passing[head], head, -1), tail)
    onward = head[second] != tail[first]
    first, second = first[onward], second[onward]
    flow = base.flow.copy()
    if not each_direction:
        there, back = _ways_back(network, links, tail, head)
        flow[links[there]] += base.flow[links[back]]
        first, second = np.append(first, there), np.append(second, back)
    stretch = np.full(network.link_count, -1)
    stretch[links] = groups(len(links), first, second)
    return stretch, flow


def _through_links(base: Result, passing: Flags) -> Longs:
    """Return the open roads without the empty cul-de-sacs, which offer no way round anything."""
    network = base.network
    links = np.flatnonzero(streets(network) & ~network.closed & (network.tail != network.head))
    for _ in range(_LONGEST_CUL_DE_SAC):
        tail, head = network.tail[links], network.head[links]
        dead = passing & (only_neighbours(network.node_count, tail, head) >= 0)
        idle = (dead[tail] | dead[head]) & (base.flow[links] == 0)
        if not idle.any():
            break
        links = links[~idle]
    return links


def _ways_back(network: Network, links: Longs, tail: Longs, head: Longs) -> tuple[Longs, Longs]:
    """Pair each link with its own row's other direction, or else with the only way back."""
    there, back = all_matches(head * network.node_count + tail, tail * network.node_count + head)
    only = (np.bincount(there)[there] == 1) & (np.bincount(back)[back] == 1)
    paired = only | (network.row[links[there]] == network.row[links[back]])
    return there[paired], back[paired]


def _busiest(stretch: Longs, flow: Floats, base: Result, count: int) -> Longs:
    """Return one link of each of the busiest stretches."""
    used = np.flatnonzero((stretch >= 0) & (base.flow > 0))
    if not len(used):
        raise InputError(tr("No road carries any traffic, so there is nothing to rank."), "demand")
    # Rounded, so that the first link stands for a stretch whatever the last digits say.
    links = used[least_of_each(stretch[used], -flow[used].astype(np.float32))]
    return links[np.lexsort((links, -flow[links]))[:count]]


def _two_way(network: Network, closed: list[Longs]) -> Array:
    pairs = (set(zip(network.tail[links], network.head[links])) for links in closed)
    return np.array([any((head, tail) in ends for tail, head in ends) for ends in pairs])


def _lines(network: Network, closed: list[Longs], links: Longs) -> Array | None:
    """Return one line for each stretch, or that of its busiest link if its lines do not meet."""
    if network.geometry is None:
        return None
    lines = network.geometry[links]
    for row, own in enumerate(closed):
        ends = np.sort([network.tail[own], network.head[own]], axis=0)
        once = own[np.unique(ends, axis=1, return_index=True)[1]]
        merged = shapely.line_merge(
            shapely.multilinestrings(shapely.from_wkb(network.geometry[once]))
        )
        if len(once) > 1 and merged is not None and merged.geom_type == "LineString":
            lines[row] = merged.wkb
    return lines


def _finding(table: Table, names: Array) -> str:
    worst = {name: cells[0] for name, cells in table.columns.items()}
    return tr(
        "Of {count} closures, the worst is {name}. Trips cut off: {trips}; hours of cost for all "
        "others: {change}.",
        count=amount(len(table)),
        name=names[0],
        trips=amount(worst["cut_off"]),
        change=harm_text(worst["harm"], worst["noise"]),
    )
