"""Keeps adjusted trips within the changes that the user allows."""

from __future__ import annotations

import numpy as np

from ...core import Floats, Indices, Longs, distinct
from ...model import Demand

_PROJECTIONS = 20


class Limits:
    def __init__(self, prior: Demand, cell: float | None, end: float | None) -> None:
        """`cell` and `end` are the largest changes in percent."""
        self._prior = prior.trips
        self._cell, self._end = (np.inf if each is None else each / 100 for each in (cell, end))
        self.ends = [trip_ends(prior, nodes) for nodes in (prior.origin, prior.destination)]
        self._totals = [np.bincount(each, prior.trips.ravel()) for each in self.ends]

    def applied(self, trips: Floats) -> Floats:
        """Return trips near these that keep both limits. Cells at the prior's value stay there."""
        if np.isfinite(self._cell):
            trips = np.clip(trips, self._prior * (1 - self._cell), self._prior * (1 + self._cell))
        if np.isinf(self._end):
            return trips
        change = (trips - self._prior).ravel()
        for _ in range(_PROJECTIONS):
            if self._excess(change) <= 1 + 1e-6:
                break
            for end, total in zip(self.ends, self._totals):
                change = self._within(change, end, self._end * total)
        return self._prior + change.reshape(trips.shape) / max(self._excess(change), 1)

    def _excess(self, change: Floats) -> float:
        """Return the largest change in a trip end, as a multiple of the limit."""
        return max(
            float(np.max(np.abs(np.bincount(end, change)) / (self._end * total + 1e-9)))
            for end, total in zip(self.ends, self._totals)
        )

    @staticmethod
    def _within(change: Floats, end: Longs, allowed: Floats) -> Floats:
        """Shrink the rises of an end that has risen too far, and the falls of one that fell."""
        net = np.bincount(end, change)
        guilty = change * net[end] > 0
        size = np.bincount(end, np.abs(change) * guilty)
        cut = np.maximum(np.abs(net) - allowed, 0) / np.where(size > 0, size, 1)
        return change * (1 - guilty * cut[end])


def trip_ends(demand: Demand, nodes: Indices) -> Longs:
    """Number each cell's class and zone at one end, in the order of `trips.ravel()`."""
    zones, zone = distinct(nodes)
    return (np.arange(len(demand.trips))[:, None] * len(zones) + zone).ravel()
