"""Loads the tied routes by weights on the links.

An equilibrium fixes the flow on each link that congests, but not the routes. The most likely
routes' flows are a product of one weight for each link (Bar-Gera), so that all who choose between
the same two stretches split in the same ratio. Each route has one form in the hierarchy, so one
pass upward over the tied alternatives sums those products. Newton's method finds the weights with
which the links keep their flows. All weights here are logarithms.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....compiled import Workers, lean_kernel, u32
from ....core import Flags, Floats
from ....routing.hierarchy.choices import Choices, Layer
from ..passes import on_choices, spread, upward
from ..stream import Stream
from ..swaps import Swaps, compact, find_swaps, joined
from .fitting import fit
from .forks import find_forks

_SLACK = 25  # resolutions, within which a route counts as tied
_WHOLE = 2.0**50


class Aim(NamedTuple):
    flow: Floats  # of the links
    cost: Floats
    is_free: Flags  # where the cost does not depend on the flow, which may then change
    resolution: float  # a route that costs this much more starts e times less likely
    tolerance: float  # in a link's flow
    fits: int  # the most; one is enough unless rounding hides a route
    steps: int  # the most in each


def divide(
    streams: list[Stream], aim: Aim, weights: Floats, workers: Workers
) -> tuple[Floats, float]:
    """Give the streams their proportional splits, from a guess at the weights.

    Return the weights, and the most by which a link misses its flow.
    """
    cost = np.where((aim.flow > 0) | aim.is_free, aim.cost, np.inf)
    tied = [s.extended(s.route(cost, _SLACK * aim.resolution)) for s in streams]
    priors = [-s.arc_cost(aim.cost) / aim.resolution for s in streams]

    most = streams[0].room.links
    for fits in range(aim.fits + 1):
        shares, loaded = [], []
        for s, choices, prior in zip(streams, tied, priors):
            shares.append([np.empty(len(layer.flow)) for layer in choices.layers])
            weight = on_choices(choices, prior + s.on_arcs(weights))
            upward(choices, _weigh, shares[-1], workers, weight)
            loaded.append(spread(choices, shares[-1], workers))
        flow = sum(s.on_links(units) for s, (_, units) in zip(streams, loaded))
        missing = np.where(aim.is_free, 0.0, aim.flow - flow)
        miss = float(np.abs(missing).max(initial=0))
        if miss <= aim.tolerance or fits == aim.fits:
            break
        found = [
            (choices, own, _swaps(choices, own, s, workers), s.scale)
            for s, (choices, _), own in zip(streams, loaded, shares)
        ]
        (forks,) = workers.sized(sum(c.alternatives for c in tied), find_forks, [(found, most)])
        stretches = joined([each[2].stretches for each in found])
        for spent in (found, loaded, shares):
            spent.clear()
        link, weights = compact(stretches.link, len(cost)), weights.copy()
        own_links = missing[link], aim.is_free[link]
        weights[link] += fit(
            forks, stretches, *own_links, aim.tolerance / 2, aim.steps, most, workers
        )
    for stream, (choices, units) in zip(streams, loaded):
        stream.choices, stream.units = choices, units
    return weights, miss


def _swaps(choices: Choices, shares: list[Floats], stream: Stream, workers: Workers) -> Swaps:
    """Choices without flow count too, and each has its likeliest alternative as the main one."""
    likely = choices.with_flows([(_WHOLE * share).astype(np.int64) + 1 for share in shares])
    return find_swaps(likely, stream.roads, workers, stream.room.links)


@lean_kernel
def _weigh(layer: Layer, share: Floats, weight: Floats) -> None:
    """Give each choice the sum of its routes' weights, and each alternative its share of that."""
    for choice in range(len(layer.first) - 2, -1, -1):
        start, stop = u32(layer.first[u32(choice)]), u32(layer.first[u32(choice + 1)])
        most = -np.inf if stop > start else 0.0
        for each in range(start, stop):
            share[each] = weight[u32(layer.left[each])] + weight[u32(layer.right[each])]
            most = max(most, share[each])
        if stop - start == 1:
            share[start] = 1.0
        elif stop > start:
            total = 0.0
            for each in range(start, stop):
                share[each] = math.exp(share[each] - most) if share[each] < most else 1.0
                total += share[each]
            for each in range(start, stop):
                share[each] /= total
            most += math.log(total)
        weight[u32(layer.base + choice)] = most
