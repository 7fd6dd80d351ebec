"""Shifts flow along the swaps until the two stretches of each cost the same, or one is empty.

A sweep takes a Newton step on each swap in turn, with the links' costs following at once. Where
many swaps share steep links that alone crawls, so each sweep is followed by the best step in the
plane of its own move and the move before, as in conjugate gradients.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import Workers, inlined, inner, lean_kernel, pieces, u32
from ...core import Flags, Floats, Indices
from ..delay import Curves, link_cost
from .swaps import Stretches, compact

_COST, _SLOPE, _FLOW, _KNOWN_AT = range(4)
_DRIFT = 0.03  # a cost follows its tangent until the flow has changed by this share
_ROUNDING = 2e-16  # of a sum of costs
_WAKE_EVERY = 4  # sweeps, for the swaps that rest at a bound
_LINKS_PER_CALL = 2 * 10**7
_FEWEST_SWEEPS, _MOST_SWEEPS = 3, 2000


class Effort(NamedTuple):
    enough: float  # sweeps end when moving all that could move would seem to save no more
    work: int  # the links that the sweeps may visit
    indifferent: float  # a difference in cost for which no flow moves between flat stretches
    still: float  # nor do they end while a swap moves more than this
    is_careful: bool  # costs never follow their tangents, which mislead at a sharp bend


class _Problem(NamedTuple):
    stretches: Stretches  # over the rows of `state`
    low: Floats
    high: Floats
    shift: Floats
    moves: Floats  # for each swap: the latest sweep's, and the whole move before it
    awake: Flags
    link: Indices
    state: Floats
    effort: Effort
    images: Floats  # for each row of `state`: what the two moves do to its flow


def balance(
    stretches: Stretches,
    low: Floats,
    high: Floats,
    flow: Floats,
    curves: Curves,
    effort: Effort,
    workers: Workers,
) -> Floats:
    """Return each swap's shift. `stretches` are renumbered in place."""
    link, count, size = compact(stretches.link, len(flow)), len(low), len(stretches.link) + 1
    state = np.zeros((len(link), 4))
    state[:, _FLOW] = flow[link]
    shift, moves, images = np.zeros(count), np.zeros((count, 2)), np.empty((len(link), 2))
    problem = _Problem(
        stretches,
        low,
        high,
        shift,
        moves,
        np.ones(count, bool),
        link,
        state,
        effort,
        images,
    )
    sweeps = min(max(effort.work // size, _FEWEST_SWEEPS), _MOST_SWEEPS)
    for span in pieces(sweeps, max(_LINKS_PER_CALL // size, 1)):
        if workers.sized(size // 4, _balance, [(problem, curves, *span)])[0]:
            break
        if span[1] < sweeps:
            workers.poll()
    return shift


@lean_kernel
def _balance(problem: _Problem, curves: Curves, first: int, stop: int) -> bool:
    for row in range(len(problem.link)):
        _evaluate(problem, curves, row)
    for sweep in range(first, stop):
        everyone = sweep % _WAKE_EVERY == 0 or sweep == 1
        excess, largest = _sweep(problem, curves, everyone)
        if everyone and excess <= problem.effort.enough and largest <= problem.effort.still:
            return True
        if sweep > 1:
            _accelerate(problem, curves)
    return False


@inner
def _evaluate(problem: _Problem, curves: Curves, row: int) -> None:
    state = problem.state
    flow = state[row, _KNOWN_AT] = max(state[row, _FLOW], 0.0)
    state[row, _COST], state[row, _SLOPE], _ = link_cost(curves, u32(problem.link[row]), flow)


@inner
def _sweep(problem: _Problem, curves: Curves, everyone: bool) -> tuple[float, float]:
    """Return what moving all that could move seemed to save, and the largest move."""
    excess = largest = 0.0
    for swap in range(len(problem.shift)):
        problem.moves[swap, 0] = 0.0
        if not (everyone or problem.awake[swap]):
            continue
        before, low, high = problem.shift[swap], problem.low[swap], problem.high[swap]
        dearer, curvature = _difference(problem, swap)
        excess += dearer * (before - (low if dearer > 0 else high))
        shift = before
        if dearer:
            shift = min(max(before - dearer / curvature, low), high)
        if shift != before and _move(problem, curves, swap, shift - before):
            shift = _corrected(problem, curves, swap, before, shift, dearer)
        problem.shift[swap], problem.moves[swap, 0] = shift, shift - before
        problem.awake[swap] = shift != before or low < shift < high
        largest = max(largest, abs(shift - before))
    return excess, largest


@inlined
def _difference(problem: _Problem, swap: int) -> tuple[float, float]:
    """Return by how much a swap's first stretch is the dearer, and how fast that grows."""
    start, link, state = problem.stretches.start, problem.stretches.link, problem.state
    onto = off = rising = falling = 0.0
    for i in range(np.uint64(start[2 * swap]), np.uint64(start[2 * swap + 1])):
        onto += state[u32(link[i]), _COST]
        rising += state[u32(link[i]), _SLOPE]
    for i in range(np.uint64(start[2 * swap + 1]), np.uint64(start[2 * swap + 2])):
        off += state[u32(link[i]), _COST]
        falling += state[u32(link[i]), _SLOPE]
    dearer = onto - off + problem.stretches.fixed[swap]
    least = _ROUNDING * (onto + off)
    if rising + falling == 0 and start[2 * swap] < start[2 * swap + 1] < start[2 * swap + 2]:
        least = problem.effort.indifferent  # as the whole flow would move, unless it is a loop
    return dearer if abs(dearer) > least else 0.0, rising + falling


@inlined
def _move(problem: _Problem, curves: Curves, swap: int, step: float) -> bool:
    """Say whether the step went beyond the reach of any link's tangent."""
    start, link, state = problem.stretches.start, problem.stretches.link, problem.state
    far, drift = False, 0.0 if problem.effort.is_careful else _DRIFT
    for side in range(2 * swap, 2 * swap + 2):
        for i in range(np.uint64(start[side]), np.uint64(start[side + 1])):
            row = u32(link[i])
            flow = state[row, _FLOW] = state[row, _FLOW] + step
            state[row, _COST] += step * state[row, _SLOPE]
            if abs(flow - state[row, _KNOWN_AT]) > drift * flow:
                _evaluate(problem, curves, row)
                far |= abs(step) > 4 * drift * flow
        step = -step
    return far


@inner
def _corrected(
    problem: _Problem, curves: Curves, swap: int, before: float, shift: float, dearer: float
) -> float:
    """Take back a step that has overshot, as one onto an empty road does."""
    for _ in range(12):
        now, curvature = _difference(problem, swap)
        if now / dearer > (-0.1 if problem.effort.is_careful else -0.7):
            break
        back = now / curvature / (shift - before)
        step = (before - shift) * (back if 0.3 < back < 1 else 0.5)
        _move(problem, curves, swap, step)
        shift += step
    return shift


@inner
def _accelerate(problem: _Problem, curves: Curves) -> None:
    moves, images, state = problem.moves, problem.images, problem.state
    start, link = problem.stretches.start, problem.stretches.link
    for row in range(len(images)):
        images[row, 0] = images[row, 1] = 0.0
    gain = gain_before = 0.0  # the objective's slopes along the two moves
    for swap in range(len(moves)):
        if not problem.low[swap] < problem.shift[swap] < problem.high[swap]:
            moves[swap, 0] = moves[swap, 1] = 0.0
            continue
        a, b = moves[swap, 0], moves[swap, 1]
        gain += a * problem.stretches.fixed[swap]
        gain_before += b * problem.stretches.fixed[swap]
        for side in range(2 * swap, 2 * swap + 2):
            for i in range(np.uint64(start[side]), np.uint64(start[side + 1])):
                images[u32(link[i]), 0] += a
                images[u32(link[i]), 1] += b
            a, b = -a, -b
    aa = ab = bb = 0.0
    for row in range(len(images)):
        a, b, slope = images[row, 0], images[row, 1], state[row, _SLOPE]
        gain += a * state[row, _COST]
        gain_before += b * state[row, _COST]
        aa, ab, bb = aa + slope * a * a, ab + slope * a * b, bb + slope * b * b
    determinant = aa * bb - ab * ab
    p, q = -gain / aa if aa > 0 else 1e6, 0.0
    if determinant > 1e-12 * aa * bb:
        p = (ab * gain_before - bb * gain) / determinant
        q = (ab * gain - aa * gain_before) / determinant
    for row in range(len(images)):
        images[row, 0] = p * images[row, 0] + q * images[row, 1]
    for swap in range(len(moves)):
        moves[swap, 1] = p * moves[swap, 0] + q * moves[swap, 1]
    _advance(problem, curves, p * gain + q * gain_before)


@inner
def _advance(problem: _Problem, curves: Curves, gain: float) -> None:
    """Go along the second moves, cut off at the bounds, as far as that pays.

    The first images are theirs. Afterwards the second moves hold all that this sweep has done.
    """
    moves, images, state = problem.moves, problem.images, problem.state
    start, link = problem.stretches.start, problem.stretches.link
    scale, step, best, fixed = 1.0, 0.0, 0.0, 0.0
    for _ in range(8 if gain < 0 else 0):
        fixed, clipped = 0.0, False
        for row in range(len(images)):
            images[row, 1] = scale * images[row, 0]
        for swap in range(len(moves)):
            move = _within(problem, swap, scale * moves[swap, 1])
            fixed += move * problem.stretches.fixed[swap]
            cut = move - scale * moves[swap, 1]
            if cut:
                clipped = True
                for side in range(2 * swap, 2 * swap + 2):
                    for i in range(np.uint64(start[side]), np.uint64(start[side + 1])):
                        images[u32(link[i]), 1] += cut
                    cut = -cut
        best, curvature = fixed, 0.0
        for row in range(len(images)):
            best += images[row, 1] * state[row, _COST]
            curvature += images[row, 1] * images[row, 1] * state[row, _SLOPE]
        step = min(-best / curvature, 1.0) if best < 0 else 0.0
        if step > 0.3 or not clipped:
            break
        scale, step = scale / 4, 0.0
    taken = 0.0
    for _ in range(6):
        slope = 0.0
        for row in range(len(images)):
            if step != taken:
                state[row, _FLOW] += (step - taken) * images[row, 1]
            _evaluate(problem, curves, row)
            slope += images[row, 1] * state[row, _COST]
        taken = step
        if not step or slope + fixed < -best * (0.1 if problem.effort.is_careful else 1):
            break
        step /= 3
    for swap in range(len(moves)):
        move = taken * _within(problem, swap, scale * moves[swap, 1]) if taken else 0.0
        shift = problem.shift[swap] + move
        problem.shift[swap] = min(max(shift, problem.low[swap]), problem.high[swap])
        moves[swap, 1] = moves[swap, 0] + move


@inlined
def _within(problem: _Problem, swap: int, move: float) -> float:
    shift = problem.shift[swap]
    return min(max(move, problem.low[swap] - shift), problem.high[swap] - shift)
