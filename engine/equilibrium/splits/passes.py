"""Passes over a graph of choices: upward from the arcs, and downward from the pairs.

The origins' and the destinations' layers run side by side. On the way down both feed the shortcuts,
so the destinations' part is added up apart, and joins the rest in a fixed order.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...compiled import Workers, lean_kernel, u32
from ...core import Array, Flags, Floats, Indices, Longs
from ...routing.hierarchy.choices import Choices, Layer

ByLayer = Sequence[Array]


def upward(
    choices: Choices, kernel: Callable[..., Any], own: Sequence[Any], workers: Workers, *shared: Any
) -> list[Any]:
    """Return `kernel(layer, own[k], *shared)` for each layer."""
    tasks = [(layer, each, *shared) for layer, each in zip(choices.layers, own)]
    waves = tasks[:1], tasks[1:3], tasks[3:]
    return [done for wave in waves for done in workers.sized(choices.alternatives, kernel, wave)]


def downward(
    choices: Choices,
    kernel: Callable[..., None],
    own: Sequence[Any],
    total: Array,
    workers: Workers,
    *shared: Any,
) -> Array:
    """Call `kernel(layer, own[k], total, the lefts' total, *shared)`; return the arcs' total."""
    apart, size = np.zeros(choices.shortcuts.end, total.dtype), choices.alternatives
    lefts = (total, total, apart, total)
    tasks = [(*each, *shared) for each in zip(choices.layers, own, [total] * 4, lefts)]
    workers.sized(size, kernel, tasks[3:])
    workers.sized(size, kernel, tasks[1:3])
    total[: len(apart)] += apart
    workers.sized(size, kernel, tasks[:1])
    return total[: choices.arcs].copy()


def on_choices(choices: Choices, arc_value: Array, rest: object = 0) -> Array:
    """Return an array over all choices that starts with the arcs' values."""
    values = np.empty(choices.pairs.end, arc_value.dtype)
    values[: choices.arcs], values[choices.arcs] = arc_value, rest
    return values


def implode(choices: Choices, mains: ByLayer, workers: Workers) -> Longs:
    """Return the arcs' flows. Each main alternative is given, in place, what the others leave."""
    return downward(choices, _implode, mains, np.zeros(choices.pairs.end, np.int64), workers)


@lean_kernel
def _implode(layer: Layer, main: Indices, total: Longs, left_total: Longs) -> None:
    """Where the others take more than there is, they shrink."""
    for choice in range(len(main)):
        start, stop = u32(layer.first[choice]), u32(layer.first[choice + 1])
        if start == stop:
            continue
        rest = total[u32(layer.base + choice)] + (layer.supply[choice] if len(layer.supply) else 0)
        if stop - start > 1:
            layer.flow[u32(main[choice])] = others = 0
            for each in range(start, stop):
                others += layer.flow[each]
            factor = rest / others if others > rest else 1.0
            for each in range(start, stop):
                if factor < 1:
                    layer.flow[each] = np.int64(layer.flow[each] * factor)
                flow = layer.flow[each] = min(layer.flow[each], rest)
                left_total[u32(layer.left[each])] += flow
                total[u32(layer.right[each])] += flow
                rest -= flow
            start = u32(main[choice])
        layer.flow[start] = rest
        left_total[u32(layer.left[start])] += rest
        total[u32(layer.right[start])] += rest


def shares_of(choices: Choices, is_open: Flags, workers: Workers) -> list[Floats]:
    """Return each alternative's share of its choice's flow. Closed arcs' routes get none."""
    shares = [np.empty(len(layer.flow)) for layer in choices.layers]
    upward(choices, _shares, shares, workers, on_choices(choices, is_open, True))
    return shares


@lean_kernel
def _shares(layer: Layer, share: Floats, is_open: Flags) -> None:
    """A choice without flow takes its first open alternative."""
    for choice in range(len(layer.first) - 2, -1, -1):
        start, stop = u32(layer.first[choice]), u32(layer.first[choice + 1])
        total, first_open = 0.0, -1
        for each in range(start, stop):
            usable = is_open[u32(layer.left[each])] & is_open[u32(layer.right[each])]
            share[each] = layer.flow[each] * usable
            total += share[each]
            if usable and first_open < 0:
                first_open = each
        if total > 0:
            for each in range(start, stop):
                share[each] /= total
        elif first_open >= 0:
            share[first_open] = 1.0
        is_open[u32(layer.base + choice)] = first_open >= 0 or _is_arrival(layer, choice)


@lean_kernel
def _is_arrival(layer: Layer, choice: int) -> bool:
    return choice == len(layer.supply) - 1 and layer.first[choice] == layer.first[choice + 1]


def spread(choices: Choices, shares: ByLayer, workers: Workers) -> tuple[Choices, Longs]:
    """Return the choices with their supply spread by these shares, and the arcs' flows."""
    choices = choices.with_flows([np.empty_like(layer.flow) for layer in choices.layers])
    total = np.zeros(choices.pairs.end, np.int64)
    return choices, downward(choices, _spread, shares, total, workers)


@lean_kernel
def _spread(layer: Layer, share: Floats, total: Longs, left_total: Longs) -> None:
    """The largest share takes what rounding leaves."""
    for choice in range(len(layer.first) - 1):
        start, stop = u32(layer.first[choice]), u32(layer.first[choice + 1])
        if start == stop:
            continue
        whole = total[u32(layer.base + choice)] + (layer.supply[choice] if len(layer.supply) else 0)
        rest, largest = whole, start
        if stop - start > 1:
            for each in range(start, stop):
                if share[each] > share[largest]:
                    largest = each
            for each in range(start, stop):
                if each != largest:
                    flow = layer.flow[each] = min(np.int64(whole * share[each]), rest)
                    left_total[u32(layer.left[each])] += flow
                    total[u32(layer.right[each])] += flow
                    rest -= flow
        layer.flow[largest] = rest
        left_total[u32(layer.left[largest])] += rest
        total[u32(layer.right[largest])] += rest
