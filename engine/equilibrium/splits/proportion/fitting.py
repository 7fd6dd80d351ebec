"""Finds the weights at which the forks give each link its flow, by Newton's method."""

from __future__ import annotations

import numpy as np

from ....compiled import Workers, lean_kernel, u32
from ....core import Flags, Floats
from ..swaps import Stretches
from .basis import Basis, as_shifts, make_basis, on_links
from .forks import Flows, Forks, flows_at, respond

_MOST_GRADIENTS = 100
_STEPS_PER_BASIS = 4
_REACH, _SATURATED = 6.0, 3.0  # changes and differences of weight


def fit(
    forks: Forks,
    stretches: Stretches,
    missing: Floats,
    is_free: Flags,
    tolerance: float,
    steps: int,
    most: int,
    workers: Workers,
) -> Floats:
    """Return the change of weights that brings the missing flows. Links are the stretches' own."""
    size, count = len(stretches.link), len(stretches.fixed)

    def flows_with(weights: Floats) -> tuple[Flows, Floats]:
        on_swaps, brought = np.empty(count), np.zeros(len(weights))
        _gather(stretches, weights, on_swaps)
        flows = flows_at(forks, on_swaps)
        _scatter(stretches, flows.shift, brought)
        return flows, np.where(is_free, 0.0, brought)

    weights = np.zeros(len(missing))
    flows, brought = flows_with(weights)
    wanted = missing + brought
    for number in range(steps):
        if np.abs(missing).max(initial=0) <= tolerance:
            break
        if number % _STEPS_PER_BASIS == 0:
            arguments = stretches, flows.variance, is_free, most
            (basis,) = workers.sized(10 * size, make_basis, [arguments])
        task = forks, flows, basis, missing, tolerance / 100
        ((step, slope),) = workers.sized(10 * size, _newton_step, [task])
        if not slope > 0:
            break
        for _ in range(20):
            flows, brought = flows_with(weights + step)
            after = _dot(step, wanted - brought)
            if after >= -0.7 * slope:
                break
            part = max(slope / (slope - after), 0.2)
            step, slope = part * step, part * slope
        weights, missing = weights + step, wanted - brought
    return weights


def _dot(a: Floats, b: Floats) -> float:
    """Unlike BLAS, this adds up in the same order on any number of threads."""
    return float((a * b).sum())


def _newton_step(
    forks: Forks, flows: Flows, basis: Basis, missing: Floats, floor: float
) -> tuple[Floats, float]:
    """Return a change of the links' weights, and how fast the fit improves along it."""
    shift, work = np.zeros(len(basis.swap)), np.zeros((5, len(basis.swap)))
    as_shifts(basis, missing.copy(), shift)
    scratch = np.empty((2, len(flows.shift))), np.empty((2, len(forks.main)))
    # A swap that is nearly all on one stretch has far to go before any flow leaves it.
    first, second = (np.log(side[basis.swap] + 1e-300) for side in (flows.first, flows.second))
    reach = _REACH + np.maximum((second - first) * np.sign(shift) - _SATURATED, 0)
    damping = floor + np.abs(shift) / reach
    _solve(forks, flows, basis, damping, shift, work, *scratch)
    change = work[0].clip(-reach, reach)
    if not _dot(change, shift) > 0:
        change = work[0] / max(np.abs(work[0] / reach).max(initial=0), 1)
    step = np.zeros(len(missing))
    on_links(basis, change, step)
    return step, _dot(step, missing)


@lean_kernel
def _gather(stretches: Stretches, on_links: Floats, on_swaps: Floats) -> None:
    start, link = stretches.start, stretches.link
    for swap in range(len(on_swaps)):
        total = 0.0
        for i in range(np.uint64(start[2 * swap]), np.uint64(start[2 * swap + 1])):
            total += on_links[u32(link[i])]
        for i in range(np.uint64(start[2 * swap + 1]), np.uint64(start[2 * swap + 2])):
            total -= on_links[u32(link[i])]
        on_swaps[swap] = total


@lean_kernel
def _scatter(stretches: Stretches, on_swaps: Floats, on_links: Floats) -> None:
    start, link = stretches.start, stretches.link
    for swap in range(len(on_swaps)):
        for i in range(np.uint64(start[2 * swap]), np.uint64(start[2 * swap + 1])):
            on_links[u32(link[i])] += on_swaps[swap]
        for i in range(np.uint64(start[2 * swap + 1]), np.uint64(start[2 * swap + 2])):
            on_links[u32(link[i])] -= on_swaps[swap]


@lean_kernel
def _solve(
    forks: Forks,
    flows: Flows,
    basis: Basis,
    floor: Floats,
    wanted: Floats,
    work: Floats,
    on_swaps: Floats,
    on_forks: Floats,
) -> None:
    """Put in `work[0]` the change in the basis's weights that shifts `wanted`, were all linear.

    These are conjugate gradients, scaled by the variances. `floor` adds to the curvature.
    """
    x, left, direction, image, scale = work[0], work[1], work[2], work[3], work[4]
    terms = basis.terms
    order, weight, shift = basis.order, on_swaps[0], on_swaps[1]
    for row in range(len(order)):
        for i in range(terms.start[row], terms.start[row + 1]):
            scale[u32(terms.column[i])] += flows.variance[order[row]] * terms.value[i] ** 2
    size = 0.0
    for k in range(len(x)):
        scale[k], left[k] = 1 / (scale[k] + floor[k]), wanted[k]
        direction[k] = scale[k] * left[k]
        size += direction[k] * left[k]
    enough = 1e-3 * size
    for _ in range(_MOST_GRADIENTS):
        if not size > enough:
            break
        for row in range(len(order)):
            swap = u32(order[row])
            weight[swap] = shift[swap] = 0.0
            for i in range(terms.start[row], terms.start[row + 1]):
                weight[swap] += terms.value[i] * direction[u32(terms.column[i])]
        respond(forks, flows, weight, shift, on_forks)
        for k in range(len(x)):
            image[k] = floor[k] * direction[k]
        for row in range(len(order)):
            for i in range(terms.start[row], terms.start[row + 1]):
                image[u32(terms.column[i])] += terms.value[i] * shift[u32(order[row])]
        curvature = 0.0
        for k in range(len(x)):
            curvature += direction[k] * image[k]
        if not curvature > 0:
            break
        length, before, size = size / curvature, size, 0.0
        for k in range(len(x)):
            x[k] += length * direction[k]
            left[k] -= length * image[k]
            size += scale[k] * left[k] * left[k]
        for k in range(len(x)):
            direction[k] = scale[k] * left[k] + size / before * direction[k]
