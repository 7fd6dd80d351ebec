"""A router that also adds its cheapest routes to a graph of choices."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ....compiled import LANES, Workers
from ....core import Array, Flags, Floats, Indices, Longs
from .. import sweeps
from ..batches import HierarchyPairs, arrange
from ..labels import Side
from ..router import Arcs, HierarchyRouter
from .entries import Merge, link_entries, merge_entries
from .hubs import HUB_BITS, link_hubs, link_pairs, meet, merge_hubs
from .layers import Choices, Entries, Hubs, Layer, TooManyChoices, blank_layer, no_choices, trimmed
from .shortcuts import NO_TIES, Ties, find_ties, merge_shortcuts

T = TypeVar("T")

_ONE_BATCH = 2**60  # bytes
_SPARE = 20_000  # alternatives; more than any node has edges


class ChoicePairs(NamedTuple):
    """Pairs in an order that does not depend on the memory budget, as the router's own does."""

    routed: HierarchyPairs
    place: Longs | None  # of each in the router's order; None if that is the same
    sides: tuple[Side, Side]
    ends: tuple[Indices, Indices]  # in the hierarchy's numbers

    def ordered(self, values: Array) -> Array:
        """Bring values from the router's order into ours."""
        return values if self.place is None else values[self.place]


class Routing(NamedTuple):
    """The cheapest alternative of every choice, and those that are no more than `slack` dearer."""

    cost: Floats  # for each pair, in the router's order
    hub: Array
    arc_cost: Floats
    shortcuts: Arcs
    slack: float
    tied_hubs: Longs


class ChoiceRouter(HierarchyRouter):
    """`most` is the number of alternatives beyond which a method raises TooManyChoices."""

    @property
    def numbering(self) -> Indices:
        """Choices carry over between routers that have the same graph and numbering."""
        return self._hierarchy.number

    def arrange(self, origin: Indices, destination: Indices) -> HierarchyPairs:
        """Give a hub no more of a cost's bits than it needs, so that tiny gaps can be told."""
        pairs = super().arrange(origin, destination)
        mask = 2 ** (int(self._tree.depth.max(initial=0)) + LANES + 1).bit_length() - 1
        return pairs._replace(meeting=pairs.meeting._replace(tag_mask=mask))

    def choice_pairs(self, routed: Any, origin: Indices, destination: Indices) -> ChoicePairs:
        """Take pairs that `arrange` made, and their ends in that order."""
        whole, place = routed, None
        if len(routed.batches) > 1:
            whole = self._workers.call(arrange, self._hierarchy, origin, destination, _ONE_BATCH, 1)
            place, origin, destination = whole.order, origin[whole.order], destination[whole.order]
        (batch,) = whole.batches
        ends = self.numbering[origin], self.numbering[destination]
        return ChoicePairs(routed, place, (batch.origins.side, batch.destinations.side), ends)

    def no_choices(self, pairs: ChoicePairs) -> Choices:
        shortcuts, nodes = 2 * len(self._tree.edge_depth), len(self._tree.parent)
        return no_choices(self._graph_arcs, shortcuts, nodes, len(pairs.ends[0]))

    def cheapest(
        self, pairs: ChoicePairs, cost: Floats, slack: float = 0.0, most: int = 0
    ) -> Routing:
        size, routed = 2 * len(self._tree.edge_depth), pairs.routed
        arcs = Arcs(np.empty(size), np.empty((size, 2), np.int32), np.empty(0, np.int64))
        self._customize(arcs, cost)
        store, count = self._store(routed), len(routed.order)
        found = (routed.meeting, store, np.empty(count), np.empty(count, np.uint16), slack)

        def work(side: Side, task: tuple[int, int]) -> Longs:
            room = int(side.first_pair[task[1]] - side.first_pair[task[0]]) if slack else 0
            while True:
                ties = np.empty(room, np.int64)
                room = meet(self._tree, arcs.cost, side, *found, ties, self._path(), task)
                if room <= len(ties):
                    return ties[:room]
                if room > most * (task[1] - task[0]) / len(side.ends) * 4:
                    raise TooManyChoices

        parts = []
        for batch in routed.batches:
            self._sweep(sweeps.store_labels, arcs, batch.storing, batch.slots, store)
            parts += self._workers.run(work, ((batch.origins.side, t) for t in batch.origins.tasks))
        ties = np.concatenate(parts)
        if pairs.place is not None and len(ties):
            own = np.argsort(pairs.place)[ties >> HUB_BITS]
            ties = np.sort(own << HUB_BITS | ties & (1 << HUB_BITS) - 1)
        return Routing(found[2], found[3], cost, arcs, slack, ties)

    def extend(
        self,
        old: Choices,
        pairs: ChoicePairs,
        trips: tuple[Longs, Longs],
        routing: Routing,
        most: int,
    ) -> Choices:
        """Drop the unused alternatives, and add the routing's with no flow.

        `trips` are in the order of each side's pairs.
        """
        workers, size = self._workers, old.alternatives + len(trips[0]) + len(routing.hub)
        top, hubs = workers.sized(size, self._hubs, [(old, pairs, trips[0], routing, most)])[0]
        most -= len(top.flow)
        tasks = [(old, k, pairs.sides[k], trips[k], top, hubs, routing, most // 2) for k in (0, 1)]
        sides = workers.sized(size, self._entries, tasks)
        (origins, *_), (destinations, *_) = sides
        origins = origins._replace(base=old.shortcuts.end)
        destinations = destinations._replace(base=origins.end)
        most -= len(origins.flow) + len(destinations.flow)
        entries = sides[0][1], sides[1][1]

        def link(layer: Layer, own: Entries, ends: Indices, out: Indices) -> None:
            path = self._path()
            table = path.sums.view(np.int32)
            link_entries(self._tree, layer, own, old.shortcuts.base, table, path.stride)
            link_hubs(top, hubs, ends, *own, layer, out)

        steps = [
            (self._shortcuts, old.shortcuts, routing, sides[0][2] | sides[1][2], most),
            (link, origins, entries[0], pairs.ends[0], top.left),
            (link, destinations, entries[1], pairs.ends[1], top.right),
        ]
        shortcuts = workers.sized(size, lambda work, *arguments: work(*arguments), steps)[0]
        top = top._replace(base=destinations.end)
        return Choices(shortcuts, origins, destinations, top, hubs, entries)

    def _hubs(
        self, old: Choices, pairs: ChoicePairs, trips: Longs, routing: Routing, most: int
    ) -> tuple[Layer, Hubs]:
        cheapest, ties = pairs.ordered(routing.hub), routing.tied_hubs

        def attempt(room: int) -> tuple[Layer, Hubs] | None:
            layer, pick = blank_layer(0, room // 2, room), np.empty(len(trips), np.int32)
            hubs = Hubs(pick, np.empty(room // 2, np.int32), np.empty(room, np.uint16))
            count = merge_hubs(old.pairs, old.hubs, trips, cheapest, ties, layer, hubs)
            if count < 0:
                return None
            return trimmed(layer, count), Hubs(pick, hubs.pair[:count], hubs.hub)

        return _with_room(attempt, len(old.pairs.flow) + len(trips) // 4 + 2 * len(ties), most)

    def _entries(
        self,
        old: Choices,
        which: int,
        side: Side,
        trips: Longs,
        top: Layer,
        hubs: Hubs,
        routing: Routing,
        most: int,
    ) -> tuple[Layer, Entries, Flags]:
        before, cost = old.layers[1 + which], routing.shortcuts.cost

        def attempt(room: int) -> tuple[Layer, Entries, Flags] | None:
            span = np.zeros((len(self._tree.parent), 2), np.int32)
            entries, needed = Entries(span, np.empty(room, np.uint16)), np.zeros(len(cost), bool)
            layer, path = blank_layer(0, room, room), self._path()
            merge = Merge(
                before, old.entries[which], layer, entries, old.arcs + 1, needed, routing.slack
            )
            count = merge_entries(self._tree, cost, side, trips, top, hubs, merge, path)
            if count < 0:
                path.waiting[:] = 0
                return None
            return trimmed(layer, count + 1), Entries(span, entries.hub[:count]), needed

        return _with_room(attempt, len(before.flow) or min(len(trips), 200 * len(side.ends)), most)

    def _shortcuts(self, old: Layer, routing: Routing, needed: Flags, most: int) -> Layer:
        arcs = routing.shortcuts

        def tied(room: int) -> Ties | None:
            ties = Ties(np.full(len(needed), -1, np.int32), np.empty((room, 3), np.int32))
            graph = self._tree, self._hierarchy.triangles, routing.arc_cost
            return ties if find_ties(*graph, arcs.cost, routing.slack, ties) <= room else None

        def attempt(room: int) -> Layer | None:
            first = np.zeros(len(needed) + 1, np.int32)
            layer = blank_layer(old.base, 0, room)._replace(first=first)
            count = merge_shortcuts(old, arcs.halves, ties, needed, layer)
            return None if count < 0 else trimmed(layer, count)

        ties = _with_room(tied, len(needed), 2 * len(needed) + most) if routing.slack else NO_TIES
        return _with_room(attempt, len(old.flow) or len(needed) // 2, most)


def _with_room(attempt: Callable[[int], T | None], guess: int, most: int) -> T:
    """Try with ever more room. What is never written to takes no memory."""
    room = guess * 3 // 2 + _SPARE
    while (done := attempt(max(min(room, most), 2))) is None:
        if room >= most:
            raise TooManyChoices
        room *= 3
    return done


def entries_of_pairs(choices: Choices, ends: tuple[Indices, Indices], workers: Workers) -> Indices:
    """Return two choices for each pair that together make up its routes."""
    pick = choices.hubs.pick
    found = np.full((2, len(pick)), choices.arcs, np.int32)
    found[0, choices.hubs.pair] = np.arange(choices.pairs.base, choices.pairs.end)
    tasks = [
        (pick, ends[k], *choices.entries[k], choices.layers[1 + k].base, found[k]) for k in (0, 1)
    ]
    workers.sized(len(pick), link_pairs, tasks)
    return found
