"""The delay of every link of a network as its flow changes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import Workers, inlined, inner, summing_kernel
from ...core import Array, Floats, InputError, tr
from ...model import Network
from ...settings import DELAY_FUNCTIONS, CostSettings
from . import curves

_DEFAULT_ALPHA = np.array([0.15, 0.25, 4.0, 0.4])
_DEFAULT_BETA = np.array([4.0, 0.0, 0.0, 1.0])

# The two commonest cases have loops without branches, which vectorise.
_MIXED, _ALL_QUARTIC, _ALL_DAVIDSON = range(3)


class Curves(NamedTuple):
    """What kernels need to know of each link."""

    function: Array
    free: Floats
    per_capacity: Floats
    alpha: Floats
    beta: Floats
    preload: Floats
    shape: int
    marginal: bool


class Evaluation(NamedTuple):
    cost: Floats  # the time, or for a system optimum the marginal time
    slope: Floats  # its derivative by the flow
    objective: float  # the sum of its integrals from no flow


class Delay:
    """With `marginal`, a link's cost includes the delay that one more vehicle causes the others."""

    def __init__(
        self, network: Network, settings: CostSettings, workers: Workers, marginal: bool = False
    ) -> None:
        function, alpha, beta = parameters(network, settings)
        per_capacity = 1 / np.asarray(network.capacity, float)
        shape = _MIXED
        if not marginal and ((function == curves.BPR) & ((beta == 4) | (alpha == 0))).all():
            shape = _ALL_QUARTIC
        elif not marginal and (function == curves.DAVIDSON).all():
            shape = _ALL_DAVIDSON
        free, preload = (np.array(a, float) for a in (network.free_time, network.preload))
        self.curves = Curves(function, free, per_capacity, alpha, beta, preload, shape, marginal)
        self._workers = workers
        self._count = network.link_count
        self._preload_area = 0.0
        self._preload_area = self.at(np.zeros(self._count)).objective

    def at(self, flow: Floats) -> Evaluation:
        cost, slope = np.empty(self._count), np.empty(self._count)
        (area,) = self._workers.summed(_evaluate, self._count, self.curves, flow, cost, slope)
        return Evaluation(cost, slope, area - self._preload_area)

    def along(self, flow: Floats, target: Floats, step: float) -> tuple[float, float]:
        """Return the objective's first and second derivative on the line from flow to target."""
        first, second = self._workers.summed(_along, self._count, self.curves, flow, target, step)
        return first, second


def parameters(network: Network, settings: CostSettings) -> tuple[Array, Floats, Floats]:
    """Return each link's delay function, alpha and beta, with the defaults filled in."""
    own = ~np.isnan(network.alpha) | ~np.isnan(network.beta)
    if network.parameters_for not in (None, settings.delay) and own[network.delay < 0].any():
        message = tr(
            "The roads' alpha and beta were read for another delay function. "
            "Build the network with the same settings that you assign it with."
        )
        raise InputError(message, "delay")
    default = list(DELAY_FUNCTIONS).index(settings.delay)
    function = np.where(network.delay < 0, default, network.delay).astype(np.int8)
    shared = function == default
    alpha = _filled(network.alpha, _DEFAULT_ALPHA[function], settings.alpha, shared)
    beta = _filled(network.beta, _DEFAULT_BETA[function], settings.beta, shared)
    _check_conical(network, (function == curves.CONICAL) & (alpha <= 1), alpha)
    return function, alpha, beta


def _filled(own: Floats, default: Floats, setting: float | None, shared: Array) -> Floats:
    """The settings' parameters belong to the settings' function, and to no other."""
    if setting is not None:
        default = np.where(shared, setting, default)
    return np.where(np.isnan(own), default, own)


def _check_conical(network: Network, wrong: Array, alpha: Floats) -> None:
    if not wrong.any():
        return
    link = int(np.argmax(wrong))
    own = network.roads is not None and not np.isnan(network.alpha[link])
    place = network.roads.place(network.row[link]) if own and network.roads else tr("Settings")
    message = tr(
        "{place}: alpha is {alpha}, but the conical delay function needs an alpha above 1. "
        "Give one (4 is usual), or choose another delay function.",
        place=place,
        alpha=f"{alpha[link]:g}",
    )
    raise InputError(message, "delay" if own else "alpha")


@inner
def _curve(
    function: int, free: float, a: float, b: float, per_capacity: float, r: float
) -> tuple[float, float, float]:
    if function == curves.BPR:
        return curves.bpr_time(free, a, b, r)
    if function == curves.DAVIDSON:
        return curves.davidson_time(free, a, r)
    if function == curves.CONICAL:
        return curves.conical_time(free, a, r)
    return curves.akcelik_time(free, 8 * a * per_capacity, b, r)


@inlined
def link_cost(links: Curves, i: int, flow: float) -> tuple[float, float, float]:
    """Return a link's cost, the cost's slope, and its time."""
    unit = links.per_capacity[i]
    r = (flow + links.preload[i]) * unit
    time, slope, bend = _curve(
        links.function[i], links.free[i], links.alpha[i], links.beta[i], unit, r
    )
    if links.marginal:
        return time + flow * unit * slope, unit * (2 * slope + flow * unit * bend), time
    return time, slope * unit, time


@inlined
def _area(links: Curves, i: int, r: float) -> float:
    function, free, a, b = links.function[i], links.free[i], links.alpha[i], links.beta[i]
    if function == curves.BPR:
        return curves.bpr_area(free, a, b, r)
    if function == curves.DAVIDSON:
        return curves.davidson_area(free, a, r)
    if function == curves.CONICAL:
        return curves.conical_area(free, a, r)
    return curves.akcelik_area(free, 8 * a * links.per_capacity[i], b, r)


@inlined
def _quartic(links: Curves, i: int, load: float) -> tuple[float, float]:
    """Return the delay and its slope."""
    r = load * links.per_capacity[i]
    cubic = links.free[i] * links.alpha[i] * r * r * r
    return cubic * r, 4 * cubic * links.per_capacity[i]


@summing_kernel
def _evaluate(
    links: Curves, flow: Floats, cost: Floats, slope: Floats, start: int, stop: int
) -> tuple[float]:
    area = 0.0
    if links.shape == _ALL_QUARTIC:
        for i in range(np.uint64(start), np.uint64(stop)):
            delay, slope[i] = _quartic(links, i, flow[i] + links.preload[i])
            cost[i] = links.free[i] + delay
        for i in range(np.uint64(start), np.uint64(stop)):
            area += (flow[i] + links.preload[i]) * (0.8 * links.free[i] + 0.2 * cost[i])
        return (area,)
    for i in range(np.uint64(start), np.uint64(stop)):
        cost[i], slope[i], time = link_cost(links, i, flow[i])
        load, unit = flow[i] + links.preload[i], links.per_capacity[i]
        if links.marginal:
            area += flow[i] * time
        elif load * unit < 1e-9:  # the closed forms would cancel to nothing
            area += load * time
        else:
            area += _area(links, i, load * unit) / unit
    return (area,)


@summing_kernel
def _along(
    links: Curves, flow: Floats, target: Floats, step: float, start: int, stop: int
) -> tuple[float, float]:
    first = second = 0.0
    if links.shape == _ALL_QUARTIC:
        for i in range(np.uint64(start), np.uint64(stop)):
            change = target[i] - flow[i]
            delay, slope = _quartic(links, i, flow[i] + step * change + links.preload[i])
            first += (links.free[i] + delay) * change
            second += slope * change * change
    elif links.shape == _ALL_DAVIDSON:
        for i in range(np.uint64(start), np.uint64(stop)):
            change, unit = target[i] - flow[i], links.per_capacity[i]
            r = (flow[i] + step * change + links.preload[i]) * unit
            cost, slope, _ = curves.davidson_time(links.free[i], links.alpha[i], r)
            first += cost * change
            second += slope * unit * change * change
    else:
        for i in range(np.uint64(start), np.uint64(stop)):
            change = target[i] - flow[i]
            if change != 0:
                cost, slope, _ = link_cost(links, i, max(flow[i] + step * change, 0.0))
                first += cost * change
                second += slope * change * change
    return first, second
