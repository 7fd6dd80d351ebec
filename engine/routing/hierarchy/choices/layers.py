"""The graph of choices.

A pair chooses a hub. A label's entry, which is a node and a hub above it, chooses a first shortcut.
A shortcut chooses a lower triangle or an arc. Every alternative is two lesser choices, `left` and
`right`, and the graph's arcs are the leaves. All pairs that pass a choice share its split.

Choices are numbered: the graph's arcs, one that stands for nothing, and then the four layers.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....core import Array, Indices, Longs

NO_ROUTE = -1


class TooManyChoices(Exception):
    """The choices would not fit in the memory that they may take."""


class Layer(NamedTuple):
    """Within a layer, a choice comes before those that its alternatives consist of."""

    base: int  # the number of its first choice
    first: Indices  # of each choice's alternatives
    left: Indices
    right: Indices
    flow: Longs  # in the router's units of trips
    supply: Longs  # the trips that enter at each choice; empty for shortcuts

    @property
    def end(self) -> int:
        return self.base + len(self.first) - 1


class Hubs(NamedTuple):
    """Most pairs use one hub. They are no choice, and only supply an entry on each side."""

    pick: Indices  # for each pair: its one hub's depth, NO_ROUTE, or -2 less its place in `pair`
    pair: Indices  # of each choice
    hub: Array  # uint16, of each alternative


class Entries(NamedTuple):
    """Which entries one side's layer holds. Its last choice stands for having reached the hub."""

    span: Indices  # for each node, where its entries start and stop
    hub: Array  # uint16, of each entry; rising within a node


class Choices(NamedTuple):
    shortcuts: Layer  # a choice for each of the hierarchy's arcs, with no alternatives if unused
    origins: Layer
    destinations: Layer
    pairs: Layer
    hubs: Hubs
    entries: tuple[Entries, Entries]

    @property
    def layers(self) -> tuple[Layer, Layer, Layer, Layer]:
        return self.shortcuts, self.origins, self.destinations, self.pairs

    @property
    def arcs(self) -> int:
        return self.shortcuts.base - 1

    @property
    def alternatives(self) -> int:
        return sum(len(layer.flow) for layer in self.layers)

    def with_flows(self, flows: list[Longs]) -> Choices:
        a, b, c, d = (layer._replace(flow=flow) for layer, flow in zip(self.layers, flows))
        return Choices(a, b, c, d, self.hubs, self.entries)


def blank_layer(base: int, choices: int, alternatives: int) -> Layer:
    left, right = np.empty(alternatives, np.int32), np.empty(alternatives, np.int32)
    first, supply = np.zeros(choices + 1, np.int32), np.zeros(choices, np.int64)
    return Layer(base, first, left, right, np.empty(alternatives, np.int64), supply)


def trimmed(layer: Layer, choices: int) -> Layer:
    size = layer.first[choices]
    alternatives = layer.left[:size], layer.right[:size], layer.flow[:size]
    return Layer(layer.base, layer.first[: choices + 1], *alternatives, layer.supply[:choices])


def no_choices(arcs: int, shortcuts: int, nodes: int, pairs: int) -> Choices:
    none, no_hubs = blank_layer(0, 0, 0), np.empty(0, np.uint16)
    hubs = Hubs(np.full(pairs, NO_ROUTE, np.int32), np.empty(0, np.int32), no_hubs)
    entries = Entries(np.zeros((nodes, 2), np.int32), no_hubs)
    return Choices(blank_layer(arcs + 1, shortcuts, 0), none, none, none, hubs, (entries, entries))
