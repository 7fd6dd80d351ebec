"""Finds counts that no table of trips could meet together."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ...analysis.counts import Placed, geh
from ...core import Floats, Longs, Notes, amount, listed, tr
from ...model import Result
from .observed import by_class
from .spiess import counted_flows, use_of_counts

_CLEAR = 5.0  # the GEH from which two counts differ by more than chance
_SUSPECTS = 12
_SAME_TRAFFIC = 0.95
_MOST_WARNINGS = 10


def find_conflicts(
    result: Result, counts: Placed, hours: float, poll: Callable[[], None], notes: Notes
) -> list[str]:
    """Warn of counts that contradict each other, and of those that no trip passes."""
    names, count = counts.table.columns["site"], counts.table.columns["count"]
    flow = counts.modelled(by_class(result.class_flow, result.turn_flow))
    if (unused := (flow <= 0) & (count > 0)).any():
        message = tr(
            "No trip passes these counts, so they cannot be met: {sites}. Check the speeds and "
            "connectors near them.",
            sites=listed(names[unused]),
        )
        notes.warn(message)
    found = {
        (tuple(more), tuple(fewer)): None
        for more, fewer in (
            *_at_junctions(result, counts),
            *_on_routes(result, counts, flow, hours, poll),
        )
        if count[more].sum() > count[fewer].sum()
        and geh(count[more].sum(), count[fewer].sum(), hours) > _CLEAR
    }
    sentences = [
        tr(
            "Counts contradict each other: the {more} vehicles at {first} also pass {second}, "
            "where {fewer} were counted.",
            more=amount(count[list(more)].sum()),
            first=listed(names[list(more)]),
            second=listed(names[list(fewer)]),
            fewer=amount(count[list(fewer)].sum()),
        )
        for more, fewer in found
    ]
    for sentence in sentences[:_MOST_WARNINGS]:
        notes.warn(sentence)
    if len(sentences) > _MOST_WARNINGS:
        notes.warn(tr("The summary lists all {count} contradictions.", count=len(sentences)))
    return sentences


def _at_junctions(result: Result, counts: Placed) -> Iterator[tuple[Longs, Longs]]:
    """Yield counts into a node with those on all its ways out, and the other way round."""
    network, demand = result.network, result.demand
    single = (np.bincount(counts.site)[counts.site] == 1) & (counts.link < network.link_count)
    for vehicle in np.unique(counts.vehicle):
        terms = single & (counts.vehicle[counts.site] == vehicle)
        site = np.full(network.link_count, -1)
        site[counts.link[terms]] = counts.site[terms]
        counted = np.flatnonzero(site >= 0)
        for near, far, ending in (
            (network.head, network.tail, demand.destination),
            (network.tail, network.head, demand.origin),
        ):
            open_ended = np.append(far[(site < 0) & ~network.closed], np.unique(ending))
            for node in np.setdiff1d(np.intersect1d(near[counted], far[counted]), open_ended):
                yield site[counted[near[counted] == node]], site[counted[far[counted] == node]]


def _on_routes(
    result: Result, counts: Placed, flow: Floats, hours: float, poll: Callable[[], None]
) -> Iterator[tuple[Longs, Longs]]:
    """Yield each count that stays far above its flow with a lower one that its traffic passes."""
    count = counts.table.columns["count"]
    short = geh(flow, count, hours) * (flow < count) * (flow > 0)
    for suspect in np.argsort(-short, kind="stable")[: min(_SUSPECTS, (short > _CLEAR / 3).sum())]:
        poll()
        use = use_of_counts(result, counts, 1.0 * (np.arange(len(count)) == suspect))
        shared = counted_flows(result, counts, result.demand.trips * use) / flow[suspect]
        lowest = np.argmin(np.where(shared >= _SAME_TRAFFIC, count, np.inf))
        if count[lowest] < shared[lowest] * count[suspect]:
            yield np.array([suspect]), np.array([lowest])
