"""The proportional division: whose traffic is on which of several equally cheap routes.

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

from ...compiled import Workers, lean_kernel, u32
from ...core import Flags, Floats, Longs
from ...routing.hierarchy.choices import Choices, Layer
from .basis import as_shifts, make_basis, on_links, solve
from .passes import on_choices, spread, upward
from .stream import Stream
from .swaps import Members, compact, find_swaps, joined

_SLACK = 25  # resolutions, within which a route counts as tied
_STEPS_PER_BASIS = 5
_REMEMBERED = 4  # steps, which correct the curvature as in L-BFGS
_MOST_GROWTH = 10  # of either side of a swap in one step


class Aim(NamedTuple):
    flow: Floats  # of the links
    cost: Floats
    is_free: Flags  # where the cost does not depend on the flow, which may then change
    resolution: float  # a route that costs this much more starts e times less likely
    tolerance: float  # in a link's flow
    steps: int


class _Loaded(NamedTuple):
    choices: list[Choices]
    units: list[Longs]
    missing: Floats  # flow, on each link that must keep it

    @property
    def miss(self) -> float:
        return float(np.abs(self.missing).max(initial=0))


def divide(
    streams: list[Stream], aim: Aim, weights: Floats, workers: Workers
) -> tuple[Floats, float]:
    """Give the streams their proportional splits, from a guess at the weights.

    Return the weights, and the most by which a link misses its flow.
    """
    cost = np.where((aim.flow > 0) | aim.is_free, aim.cost, np.inf)
    tied = [s.extended(s.route(cost, _SLACK * aim.resolution)) for s in streams]
    priors = [-s.arc_cost(aim.cost) / aim.resolution for s in streams]

    def load(weights: Floats) -> _Loaded:
        loaded = [
            _load(choices, prior + s.on_arcs(weights), workers)
            for s, choices, prior in zip(streams, tied, priors)
        ]
        flow = sum(s.on_links(units) for s, (_, units) in zip(streams, loaded))
        missing = np.where(aim.is_free, 0.0, aim.flow - flow)
        return _Loaded([own[0] for own in loaded], [own[1] for own in loaded], missing)

    weights = np.where(aim.is_free, 0.0, weights)
    now = load(weights)
    past: list[tuple[Floats, Floats]] = []  # steps, and the flow that each brought
    for number in range(aim.steps):
        if now.miss <= aim.tolerance:
            break
        if number % _STEPS_PER_BASIS == 0:
            curvature = _Curvature(streams, now.choices, aim, workers)
        step = _corrected_step(curvature, now, past)
        if not _dot(step, now.missing) > 0:
            past, step = [], curvature.step(now.choices, now.missing, is_linear=True)
        slope = _dot(step, now.missing)
        if not slope > 0:
            break
        while (after := _dot(step, (trial := load(weights + step)).missing)) < -0.7 * slope:
            part = max(slope / (slope - after), 0.2)
            step, slope = part * step, part * slope
        if after < slope:
            past = [*past, (step, now.missing - trial.missing)][-_REMEMBERED:]
        weights, now = weights + step, trial
    for stream, choices, units in zip(streams, now.choices, now.units):
        stream.choices, stream.units = choices, units
    return weights, now.miss


def _dot(a: Floats, b: Floats) -> float:
    """Unlike BLAS, this adds up in the same order on any number of threads."""
    return float((a * b).sum())


def _corrected_step(
    curvature: _Curvature, now: _Loaded, past: list[tuple[Floats, Floats]]
) -> Floats:
    missing, parts = now.missing, []
    for step, brought in reversed(past):
        parts.append(_dot(step, missing) / _dot(step, brought))
        missing = missing - parts[-1] * brought
    new = curvature.step(now.choices, missing)
    for (step, brought), part in zip(past, reversed(parts)):
        new += step * (part - _dot(brought, new) / _dot(step, brought))
    return new


class _Curvature:
    """How flows follow weights if the swaps are independent, which nested ones are not quite."""

    def __init__(
        self, streams: list[Stream], choices: list[Choices], aim: Aim, workers: Workers
    ) -> None:
        self._streams, self._floor = streams, aim.tolerance / 100
        self._swaps = [
            find_swaps(own, s.roads, workers, s.room.links) for s, own in zip(streams, choices)
        ]
        stretches = joined([own.stretches for own in self._swaps])
        self._link = compact(stretches.link, len(aim.flow))
        task = (
            stretches,
            self._variances(choices)[0],
            aim.is_free[self._link],
            streams[0].room.links,
        )
        (self._basis,) = workers.sized(10 * len(stretches.link), make_basis, [task])

    def step(self, choices: list[Choices], missing: Floats, is_linear: bool = False) -> Floats:
        """Return the change of weights that would supply the missing flows."""
        basis, (variance, onto) = self._basis, self._variances(choices)
        shift, work = np.zeros(len(basis.swap)), np.zeros((5, len(basis.swap)))
        as_shifts(basis, missing[self._link], shift)
        solve(basis.terms, variance[basis.order], self._floor, shift, work)
        change = work[0]
        if is_linear:
            change = change / max(np.abs(change).max(initial=0) / math.log(_MOST_GROWTH), 1)
        else:  # keep the linear change of flow, and find the weight that really brings it
            share = (onto[basis.swap] + 1e-30) / (variance[basis.swap] + 2e-30)
            growth = np.array([1 + change * (1 - share), 1 - change * share])
            change = np.subtract(*np.log(growth.clip(1 / _MOST_GROWTH, _MOST_GROWTH)))
        own, step = np.zeros(len(self._link)), np.zeros(len(missing))
        on_links(basis, change, own)
        step[self._link] = own
        return step

    def _variances(self, choices: list[Choices]) -> Floats:
        parts = [np.zeros((len(swaps.low), 2)) for swaps in self._swaps]
        for s, own, swaps, part in zip(self._streams, choices, self._swaps, parts):
            for layer, members in zip(own.layers, swaps.members):
                _add_variance(layer.flow, members, 1 / s.scale, part)
        return np.concatenate(parts).T


def _load(choices: Choices, arc_weight: Floats, workers: Workers) -> tuple[Choices, Longs]:
    shares = [np.empty(len(layer.flow)) for layer in choices.layers]
    upward(choices, _weigh, shares, workers, on_choices(choices, arc_weight))
    return spread(choices, shares, workers)


@lean_kernel
def _weigh(layer: Layer, share: Floats, weight: Floats) -> None:
    """Give each choice the sum of its routes' weights, and each alternative its share of that."""
    for choice in range(len(layer.first) - 2, -1, -1):
        start, stop = u32(layer.first[u32(choice)]), u32(layer.first[u32(choice + 1)])
        most = -np.inf if stop > start else 0.0
        for each in range(start, stop):
            share[each] = weight[u32(layer.left[each])] + weight[u32(layer.right[each])]
            most = max(most, share[each])
        if stop - start > 1:
            total = 0.0
            for each in range(start, stop):
                share[each] = math.exp(share[each] - most) if share[each] < most else 1.0
                total += share[each]
            for each in range(start, stop):
                share[each] /= total
            most += math.log(total)
        weight[u32(layer.base + choice)] = most


@lean_kernel
def _add_variance(flow: Longs, members: Members, per_unit: float, variance: Floats) -> None:
    """Add how fast each swap's flow follows its weight, and that times its first side's share."""
    for member in range(len(members.swap)):
        a = flow[u32(members.alternative[member])] * per_unit
        b = flow[u32(members.rival[member])] * per_unit
        if a > 0:
            swap, own = u32(members.swap[member]), a * b / (a + b)
            variance[swap, 0] += own
            variance[swap, 1] += own * (a if members.difference[member] > 0 else b) / (a + b)
