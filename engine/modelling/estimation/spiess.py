"""Spiess's gradient method, on the splits of one equilibrium at a time.

The misfit is the weighted sum of (flow − count)² / flow, which is nearly that of GEH². Its slope
on the counted links, summed along each pair's routes, is the pair's gradient. Trips change by
factors, so an empty cell stays empty, and a pair that passes no count keeps its trips.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...analysis.counts import Placed
from ...core import Floats
from ...equilibrium import flows_of, use_of_links
from ...model import Result
from .limits import Limits
from .observed import by_class

_STEPS = 10  # on one equilibrium's splits
_LEAST_FLOW = 10.0  # vehicles an hour; a smaller flow is no more exact than this one
_LONGEST_STEP = 1.0  # in the logarithm of a cell
_EXACT = 1e-10  # a misfit for each count
# A table is more often wrong in a whole zone, or in its total, than in one cell.
_ZONE_SHARE, _TOTAL_SHARE = 2.0, 4.0
_STIFFNESS = 50.0  # how hard the prior holds, for each unit of misfit over the mean count
_STIFFEST = 0.1  # or a harder hold would worsen the fit, and that the hold, without end


class Adjuster:
    """Holds the trips as they move from the prior towards the counts."""

    def __init__(
        self, prior: Result, counts: Placed, weight: Floats, limits: Limits, hours: float
    ) -> None:
        self._counts, self._limits = counts, limits
        self._count, self._weight = counts.table.columns["count"], weight / weight.mean()
        self._least = np.maximum(self._count / 2, _LEAST_FLOW * hours)
        self._prior = self.trips = prior.demand.trips
        # The change is the smoothed `_pull`, and the product of the two is its price.
        self._pull = np.zeros_like(self._prior)

    def misfit(self, result: Result) -> float:
        """Return the mean over the counts that some trips pass."""
        flow = self._counts.modelled(by_class(result.class_flow, result.turn_flow))
        each = self._weight * (flow - self._count) ** 2 / np.maximum(flow, self._least)
        return float(each[flow > 0].mean()) if flow.any() else 0.0

    def fits(self, result: Result) -> bool:
        return self.misfit(result) <= _EXACT

    def adjust(self, result: Result, is_first: bool, poll: Callable[[], None]) -> Floats:
        """Take conjugate steps from the result's trips, and return the new ones.

        The worse the counts can be met, the less they are believed and the harder the prior holds.
        """
        flow = self._counts.modelled(by_class(result.class_flow, result.turn_flow))
        weight = self._weight / np.maximum(flow, self._least)
        noise = 0.0 if is_first else self.misfit(result) / max(self._count.mean(), 1.0)
        hold = min(_STIFFNESS * noise, _STIFFEST)
        free = (use_of_counts(result, self._counts, np.ones(len(flow))) > 1e-12) & (self.trips > 0)
        way, earlier, size = np.zeros_like(self.trips), np.zeros_like(self.trips), np.inf
        for _ in range(_STEPS):
            poll()
            slope = weight * (flow - self._count)
            gradient = np.where(free, use_of_counts(result, self._counts, slope), 0.0)
            gradient += hold * self._pull * free
            mass = self.trips * free
            weighted = mass * self._smoothed(gradient, mass)
            way = max(np.vdot(weighted, gradient - earlier) / size, 0) * way - gradient
            earlier, size = gradient, float(np.vdot(weighted, gradient))
            change = self._smoothed(way, mass) * free
            response = counted_flows(result, self._counts, self.trips * change)
            curvature = weight @ response**2 + hold * np.vdot(mass * change, way)
            if not (size > 0 and curvature > 0):
                break
            step = -float(np.vdot(mass * change, gradient)) / curvature
            factor = np.exp(np.clip(step * change, -_LONGEST_STEP, _LONGEST_STEP))
            self.trips = self._limits.applied(self.trips * factor)
            self._pull += step * way
            flow = counted_flows(result, self._counts, self.trips)
            if np.mean(weight * (flow - self._count) ** 2) <= _EXACT / 100:
                break
        return self.trips

    def _smoothed(self, values: Floats, mass: Floats) -> Floats:
        """Add to each cell the means of its origin, of its destination and of its class."""
        weighted = values * mass
        total = weighted.sum(axis=1) / np.maximum(mass.sum(axis=1), 1e-300)
        smooth = values + _TOTAL_SHARE * total[:, None]
        for end in self._limits.ends:
            mean = np.bincount(end, weighted.ravel()) / np.maximum(
                np.bincount(end, mass.ravel()), 1e-300
            )
            smooth += _ZONE_SHARE * mean[end].reshape(values.shape)
        return smooth


def use_of_counts(result: Result, counts: Placed, value: Floats) -> Floats:
    """Return, for a vehicle of each class and pair, the sum of the values of the counts passed."""
    classes, links = result.class_flow.shape
    spread = np.zeros((classes + 1, links + result.turn_flow.shape[1]))
    np.add.at(spread, (counts.vehicle[counts.site], counts.link), value[counts.site])
    spread = spread[:-1] + spread[-1]
    on_turns = spread[:, links:] if spread[:, links:].any() else None
    return np.nan_to_num(use_of_links(result, spread[:, :links], on_turns), posinf=0.0)


def counted_flows(result: Result, counts: Placed, trips: Floats) -> Floats:
    """Return what each count would be if these trips took the result's routes."""
    return counts.modelled(by_class(*flows_of(result, trips)))
