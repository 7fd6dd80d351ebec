"""The stretches of road on which traffic loses the most time."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..core import Array, Floats, as_text
from ..model import Result
from .tables import link_delay, volume_over_capacity

_MOST_LINKS = 20_000  # the worst ones, of which stretches are made
_AS_FULL = 0.8  # a stretch goes on while the load is at least this share of its first link's


class Bottleneck(NamedTuple):
    """A stretch. All but the last four figures are those of its fullest link."""

    link: int  # also its row in the table of flows
    name: str  # the road's own, or empty
    road_id: str
    direction: str
    flow: float
    capacity: float
    vc_ratio: float
    delay: float  # minutes for a vehicle that drives all of it
    delay_hours: float  # of all vehicles
    length: float  # km
    links: list[int]  # in the order of travel


def bottlenecks(result: Result, count: int) -> list[Bottleneck]:
    """Return the stretches with the most vehicle-hours of delay, the worst first."""
    network = result.network
    delay, ratio = np.nan_to_num(link_delay(result)), volume_over_capacity(result)
    hours = (result.class_flow.sum(axis=0) * delay / 60)[: network.road_link_count]
    worst = np.argsort(-hours, kind="stable")[:_MOST_LINKS]
    worst = worst[hours[worst] > 0]
    names = network.road_names()
    stretches = _stretches(result, worst[np.argsort(-ratio[worst], kind="stable")], ratio, names)
    ranked = sorted(stretches.items(), key=lambda item: -hours[item[1]].sum())
    return [
        Bottleneck(
            link,
            "" if names is None else names[link],
            as_text(network.road_ids[link]),
            "BA" if network.backward[link] else "AB",
            float(result.flow[link]),
            float(network.capacity[link]),
            float(ratio[link]),
            float(delay[links].sum()),
            float(hours[links].sum()),
            float(network.length[links].sum()),
            links,
        )
        for link, links in ranked[:count]
    ]


def _stretches(
    result: Result, links: Array, ratio: Floats, names: Array | None
) -> dict[int, list[int]]:
    """Grow a stretch both ways from each link in turn, and return them by that link."""
    network, flow = result.network, result.flow
    left = set(links.tolist())
    leaving, arriving = defaultdict(list), defaultdict(list)
    for link in links.tolist():
        leaving[network.tail[link]].append(link)
        arriving[network.head[link]].append(link)

    def same_road(link: int, other: int) -> bool:
        if names is not None and (names[link] or names[other]):
            return bool(names[link] == names[other])
        same_traffic = math.isclose(flow[link], flow[other], rel_tol=1e-3)
        return same_traffic or network.road_ids[link] == network.road_ids[other]

    def follow(first: int, beyond: dict[int, list[int]], near: Array, far: Array) -> list[int]:
        found, link = [], first
        while onward := [
            other
            for other in beyond[far[link]]
            if other in left
            and far[other] != near[link]
            and ratio[other] >= _AS_FULL * ratio[first]
            and same_road(link, other)
        ]:
            link = max(onward, key=lambda other: flow[other])
            left.remove(link)
            found.append(link)
        return found

    stretches = {}
    for link in links.tolist():
        if link in left:
            left.remove(link)
            before = follow(link, arriving, network.head, network.tail)
            after = follow(link, leaving, network.tail, network.head)
            stretches[link] = [*reversed(before), link, *after]
    return stretches
