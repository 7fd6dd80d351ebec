"""When and how finely a run's flows are divided in proportion."""

from __future__ import annotations

import numpy as np

from ....compiled import Workers
from ....core import Flags, Floats
from ....model import strong_parts
from ....routing import Graph
from ..stream import Stream
from .division import Aim, divide

_FINEST, _COARSEST = 1e-7, 3e-5  # resolutions, as shares of the mean cost of a trip
_TOLERANCE = 3e-6  # of the flow on the link that the average vehicle is on
_PASSABLE = 10  # tolerances
_THOROUGH, _ROUGH = (3, 100), (1, 8)  # fits, and steps in each
_LOOP_WEIGHT = -25.0  # of a link in a free circuit: not one unit of a trip then goes round it


class Sharing:
    """`is_flat` marks the links whose cost does not depend on their flow."""

    def __init__(
        self, graph: Graph, is_flat: Flags, floor: float, is_due: bool, workers: Workers
    ) -> None:
        self.is_due = is_due
        self.indifferent = 64 * floor  # costs that differ by less differ in floors alone
        self.weights: Floats | None = None  # of the latest division, or a guess for the next
        self.is_divided = False
        self._graph, self._is_flat, self._workers = graph, is_flat, workers

    def divide(
        self, streams: list[Stream], flow: Floats, cost: Floats, paid: float, gap: float
    ) -> None:
        self.is_divided, weights = self._fit(streams, flow, cost, paid, gap, _THOROUGH)
        self.weights = weights if self.is_divided else None

    def recover(
        self, streams: list[Stream], flow: Floats, cost: Floats, paid: float, same_trips: bool
    ) -> None:
        """Give empty streams about the splits of an equilibrium that was found on another graph."""
        self._fit(streams, flow, cost, paid, 0.0, _ROUGH if same_trips else (0, 0))

    def _fit(
        self,
        streams: list[Stream],
        flow: Floats,
        cost: Floats,
        paid: float,
        gap: float,
        work: tuple[int, int],
    ) -> tuple[bool, Floats | None]:
        """Return whether the links keep their flows, and the weights."""
        if not (paid > 0 and flow.any()):
            return True, None
        mean = paid / sum(float(stream.trips.sum()) for stream in streams)
        resolution = mean * min(max(gap, _FINEST), _COARSEST)
        tolerance = _TOLERANCE * float((flow * flow).sum() / flow.sum())
        is_free = self._is_flat & np.isfinite(cost)
        loops = _LOOP_WEIGHT * self._on_loops(streams, cost, 100 * resolution)
        guess = loops if self.weights is None else np.where(is_free, loops, self.weights)
        aim = Aim(flow, cost, is_free, resolution, tolerance, *work)
        weights, miss = divide(streams, aim, guess, self._workers)
        return miss <= _PASSABLE * tolerance, weights

    def _on_loops(self, streams: list[Stream], cost: Floats, nothing: float) -> Flags:
        """Return the links of circuits that cost nothing."""
        graph, link = self._graph, streams[0].roads.link
        arcs = np.flatnonzero(np.logical_or.reduce([s.arc_cost(cost) < nothing for s in streams]))
        loops = np.zeros(len(cost), bool)
        if len(arcs):
            part = strong_parts(graph.node_count, graph.tail[arcs], graph.head[arcs])
            loops[link[arcs[part[graph.tail[arcs]] == part[graph.head[arcs]]]]] = True
        return loops
