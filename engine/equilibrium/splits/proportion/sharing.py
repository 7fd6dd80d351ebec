"""When and how finely a run's flows are divided in proportion."""

from __future__ import annotations

import numpy as np

from ....compiled import Workers
from ....core import Flags, Floats
from ....model import strong_parts
from ....routing import Graph
from .division import Aim, divide
from ..stream import Stream

_FINEST, _COARSEST = 1e-7, 3e-5  # resolutions, as shares of the mean cost of a trip
_TOLERANCE = 3e-6  # of the flow on the link that the average vehicle is on
_MOST_FITS = 3
_LOOP_WEIGHT = -7.0  # of a link in a circuit that costs nothing, so that no route goes round it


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
        miss, tolerance = self._fit(streams, flow, cost, paid, gap, _MOST_FITS)
        self.is_divided = miss <= 100 * tolerance

    def recover(
        self, streams: list[Stream], flow: Floats, cost: Floats, paid: float, same_trips: bool
    ) -> None:
        """Give empty streams about the splits of an equilibrium that was found on another graph."""
        self._fit(streams, flow, cost, paid, 0.0, int(same_trips))

    def _fit(
        self, streams: list[Stream], flow: Floats, cost: Floats, paid: float, gap: float, fits: int
    ) -> tuple[float, float]:
        if not (paid > 0 and flow.any()):
            return 0.0, 0.0
        mean = paid / sum(float(stream.trips.sum()) for stream in streams)
        resolution = mean * min(max(gap, _FINEST), _COARSEST)
        tolerance = _TOLERANCE * float((flow * flow).sum() / flow.sum())
        is_free = self._is_flat & np.isfinite(cost)
        loops = _LOOP_WEIGHT * self._on_loops(streams, cost, 100 * resolution)
        guess = loops if self.weights is None else np.where(is_free, loops, self.weights)
        aim = Aim(flow, cost, is_free, resolution, tolerance, fits)
        self.weights, miss = divide(streams, aim, guess, self._workers)
        return miss, tolerance

    def _on_loops(self, streams: list[Stream], cost: Floats, nothing: float) -> Flags:
        """Return the links of circuits that cost nothing."""
        graph, link = self._graph, streams[0].roads.link
        arcs = np.flatnonzero(np.logical_or.reduce([s.arc_cost(cost) < nothing for s in streams]))
        loops = np.zeros(len(cost), bool)
        if len(arcs):
            part = strong_parts(graph.node_count, graph.tail[arcs], graph.head[arcs])
            loops[link[arcs[part[graph.tail[arcs]] == part[graph.head[arcs]]]]] = True
        return loops
