"""The lengths of lines on the ground."""

from __future__ import annotations

import numpy as np

from ...core import Floats, Longs, Monitor
from ...model import Ground
from .lines import Lines

_BATCH = 100_000  # vertices
_CELLS = 64  # along each side of the grid of scales
_ROUGHNESS = 3e-5


def step_lengths(lines: Lines, ground: Ground, monitor: Monitor) -> Floats:
    """Return the distance from each vertex to the next of its line, and 0 for its last."""
    steps = np.zeros(len(lines.x))
    is_step = np.ones(len(steps), dtype=bool)
    is_step[lines.last] = False
    grid = _ScaleGrid(ground, lines.x, lines.y) if len(steps) > _BATCH else None
    for begin in range(0, len(steps) - 1, _BATCH):
        x, y = (axis[begin : begin + _BATCH + 1] for axis in (lines.x, lines.y))
        found = grid.steps(x, y) if grid and grid.is_smooth else np.full(len(x) - 1, np.nan)
        rest = np.flatnonzero(np.isnan(found) & is_step[begin : begin + len(found)])
        found[rest] = _exact_steps(ground, x, y, rest)
        steps[begin : begin + len(found)] = found
        monitor.report()
    steps[lines.last] = 0
    return steps


def _exact_steps(ground: Ground, x: Floats, y: Floats, first: Longs) -> Floats:
    needed = np.zeros(len(x), dtype=bool)
    needed[first] = needed[first + 1] = True
    points, at = ground.space(x[needed], y[needed]), (np.cumsum(needed) - 1)[first]
    return ground.between(points[at], points[at + 1])


class _ScaleGrid:
    """The scale of a map at the centres of a grid, from which short steps are measured.

    It agrees with converting every vertex to about a millionth, and is much faster.
    """

    def __init__(self, ground: Ground, x: Floats, y: Floats) -> None:
        self._corner = x.min(), y.min()
        self._cell = np.maximum(np.array([np.ptp(x), np.ptp(y)]) / _CELLS, 1e-9)
        sides = (low + size * np.arange(_CELLS + 1) for low, size in zip(self._corner, self._cell))
        corners = np.meshgrid(*sides, indexing="ij")
        points = ground.space(*(axis.ravel() for axis in corners)).reshape(_CELLS + 1, -1, 3)
        along_x = np.diff(points[:, 1:] + points[:, :-1], axis=0) / 2
        along_y = np.diff(points[1:] + points[:-1], axis=1) / 2
        # The squared length of a step is a quadratic form in its parts, counted in cells.
        form = np.stack([along_x**2, 2 * along_x * along_y, along_y**2]).sum(axis=-1)
        self._form = form.reshape(3, -1)
        self._slopes = [slope.reshape(3, -1) for slope in np.gradient(form, axis=(1, 2))]
        least = form[::2].min(axis=(1, 2), keepdims=True)
        bends = (np.abs(np.diff(form[::2], 2, axis)) for axis in (1, 2))
        self.is_smooth = all((bend < _ROUGHNESS * least).all() for bend in bends)

    def steps(self, x: Floats, y: Floats) -> Floats:
        """Return the length of each step, or NaN where it is longer than a cell."""
        x, y = (x - self._corner[0]) / self._cell[0], (y - self._corner[1]) / self._cell[1]
        across, up = np.diff(x), np.diff(y)
        x, y = x[:-1] + across / 2, y[:-1] + up / 2
        column, row = (np.minimum(axis.astype(np.int64), _CELLS - 1) for axis in (x, y))
        cell = column * _CELLS + row
        form = self._form.take(cell, axis=1)
        form += self._slopes[0].take(cell, axis=1) * (x - column - 0.5)
        form += self._slopes[1].take(cell, axis=1) * (y - row - 0.5)
        lengths = np.sqrt(form[0] * across**2 + form[1] * across * up + form[2] * up**2)
        return np.where(np.maximum(np.abs(across), np.abs(up)) <= 1, lengths, np.nan)
