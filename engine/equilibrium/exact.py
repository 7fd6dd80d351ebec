"""The exact method as a whole: where its streams start from, and what is left when they end."""

from __future__ import annotations

import numpy as np

from ..compiled import Workers
from ..core import Floats, free_memory
from ..model import Demand, Network, Result, Selection
from ..routing import Expansion
from ..routing.hierarchy.choices import ChoiceRouter
from ..settings import Settings
from .convergence import Convergence
from .delay import Delay
from .loading import Loader
from .splits import Finish, Roads, Room, Splits, Stream
from .splits.proportion import Sharing

_TIGHT = 1e-8  # from this gap on, a run always divides its flows in proportion
_LEAST_MEMORY = 5 * 2**30  # that the splits may take, if so much is free
_BYTES_PER_ALTERNATIVE, _BYTES_PER_SWAP_LINK = 110, 24


class Exact:
    """Starting or loading it raises TooManyChoices if the splits do not fit in memory."""

    def __init__(
        self,
        study: tuple[Network, Demand, Settings],
        expansion: Expansion,
        loader: Loader,
        router: ChoiceRouter,
        delay: Delay,
        workers: Workers,
    ) -> None:
        self._network, self._demand, self._settings = network, demand, settings = study
        self._expansion, self._loader, self._router = expansion, loader, router
        self._delay, self._workers = delay, workers
        groups = [group for group in loader.groups if len(group.columns)]
        room = _room(settings, len(groups))
        links, empty = network.link_count, delay.at(np.zeros(network.link_count))
        link = expansion.on_arcs(np.arange(1, links + 1, dtype=np.int32)) - 1
        name = np.random.default_rng(1).integers(-(2**63), 2**63 - 1, len(link))
        least = expansion.on_arcs(empty.cost)
        self.lacks_division = False
        self._streams = []
        for group in groups:
            fixed = group.fixed + np.maximum(loader.floor - least - group.fixed, 0)
            roads = Roads(link, fixed, name, links)
            self._streams.append(Stream(group, demand, expansion, roads, room, router, workers))
        is_flat = delay.at(np.minimum(network.capacity, 1e6)).slope == 0
        self._sharing = Sharing(expansion.graph, is_flat, loader.floor, False, workers)

    def start_from(self, start: Result) -> bool:
        """Load the streams with an earlier result's splits, or say that it has none that fit."""
        splits, network = start.splits, self._network
        if splits is None or not _same(start.network.tail, network.tail):
            return False
        if not _same(start.network.head, network.head):
            return False
        kept = [next(filter(s.takes, splits.streams), None) for s in self._streams]
        if len(splits.weights) == network.link_count:
            self._sharing.weights = splits.weights
        if all(kept) and splits.fit(self._expansion.graph, self._router.numbering):
            for stream, solved in zip(self._streams, filter(None, kept)):
                stream.adopt(solved, self._delay.at(start.flow).cost)
            return True
        same_trips = _same(start.demand.trips, self._demand.trips)
        cost = start.time + (0 if start.marginal_toll is None else start.marginal_toll)
        cost[start.network.closed] = np.inf
        self._sharing.recover(self._streams, start.flow, cost, start.total_cost, same_trips)
        self.load(self._delay.at(start.flow).cost)
        return True

    def load(self, link_cost: Floats) -> None:
        for stream in self._streams:
            stream.reload(stream.route(link_cost))

    def finish(
        self, rough: Floats | None, convergence: Convergence, select: Selection | None
    ) -> tuple[Floats, list[Floats], Splits | None]:
        """Return the final state, each group's costs, and the splits if they carry all trips.

        `rough` is Frank-Wolfe's state, unless the streams started from splits.
        """
        sharing, streams, demand = self._sharing, self._streams, self._demand
        shows_routes = len(streams) > 1 or self._network.turns is not None
        sharing.is_due = wanted = (
            convergence.target <= _TIGHT
            or select is not None
            or (shows_routes and rough is not None)
        )
        finish = Finish(streams, self._delay, convergence, sharing, self._workers)
        weight, costs = finish.run(rough)
        splits = Splits([s.solved() for s in streams], self._expansion, self._router.numbering)
        splits.is_divided = sharing.is_divided
        if sharing.weights is not None:
            splits.weights = sharing.weights
        was_tried = wanted and not sharing.is_due
        matters = was_tried or (wanted and (shows_routes or select is not None))
        self.lacks_division = matters and not sharing.is_divided
        state = self._loader.state_of(splits.arc_flow(demand, self._workers))
        if select is not None:
            selected, layout = splits.selected(select, demand, self._workers), self._loader.layout
            layout.selected_flow(state)[:], layout.selected_trips(state)[:] = selected
        if rough is not None and weight < 1:
            state = weight * state + (1 - weight) * rough
        routed = iter(costs)
        costs = [next(routed) if len(g.columns) else np.empty(0) for g in self._loader.groups]
        return state, costs, splits if weight == 1 else None


def _same(a: np.ndarray, b: np.ndarray) -> bool:
    return a is b or np.array_equal(a, b)


def _room(settings: Settings, streams: int) -> Room:
    allowed, free = max(_LEAST_MEMORY, 5 * settings.memory * 2**20), free_memory()
    size = min(allowed, allowed if free is None else free * 3 // 4) // max(streams, 1)
    return Room(min(size // _BYTES_PER_ALTERNATIVE, 2**29), size // _BYTES_PER_SWAP_LINK)
