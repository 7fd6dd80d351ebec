"""Distances on the ground, whatever the coordinates are in."""

from __future__ import annotations

import numpy as np

from ..core import Crs, Floats, InputError, tr

_EQUATOR = 6378137.0  # WGS 84, metres
_ECCENTRICITY_SQUARED = 6.69437999014e-3
_MEAN_RADIUS = 6371008.8
_METRES = {"m": 1.0, "ft": 0.3048}


class Ground:
    """Measures in metres by a CRS, or else by the unit that the user stated.

    With neither, `known` is false and distances are in the coordinates' own unit.
    """

    def __init__(self, crs: Crs | None = None, unit: str = "auto") -> None:
        self._crs = crs
        self._unit = unit
        self._round = crs is not None or unit == "degrees"
        self.known = self._round or unit in _METRES

    def space(self, x: Floats, y: Floats) -> Floats:
        """Return points in three dimensions, where near neighbours are their true distance apart.

        They are NaN where the coordinates are no place on Earth.
        """
        if not self._round:
            return np.column_stack([x, y, np.zeros(len(x))]) * _METRES.get(self._unit, 1.0)
        if self._crs is not None and len(x):
            try:
                x, y = self._crs.to_degrees(x, y)
            except RuntimeError:  # a local grid that is tied to no place
                return np.full((len(x), 3), np.nan)
        on_earth = (np.abs(x) <= 360) & (np.abs(y) <= 90)
        longitude = np.radians(np.where(on_earth, x, np.nan))
        sine = np.sin(np.radians(np.where(on_earth, y, np.nan)))
        normal = _EQUATOR / np.sqrt(1 - _ECCENTRICITY_SQUARED * sine**2)
        parallel = normal * np.sqrt(1 - sine**2)
        height = normal * (1 - _ECCENTRICITY_SQUARED) * sine
        return np.column_stack([parallel * np.cos(longitude), parallel * np.sin(longitude), height])

    def between(self, first: Floats, second: Floats) -> Floats:
        """Return the distances over the ground between points from `space`."""
        step = first - second
        chord = np.sqrt(np.einsum("ij,ij->i", step, step))
        if self._round:
            far = np.flatnonzero(chord > 1000)  # nearer, the arc is longer by under a micrometre
            chord[far] = 2 * _MEAN_RADIUS * np.arcsin(np.minimum(chord[far] / _MEAN_RADIUS / 2, 1))
        return chord

    def least_scale(self, x: Floats, y: Floats) -> tuple[float, float]:
        """Return the fewest metres that a unit of x, and of y, covers among these places."""
        if not self._round or not len(x):
            scale = _METRES.get(self._unit, 1.0)
            return scale, scale
        extremes = [np.argmin(x), np.argmax(x), np.argmin(y), np.argmax(y)]
        x, y, step = x[extremes], y[extremes], 1e-4
        here = self.space(x, y)
        along_x = self.between(here, self.space(x - np.copysign(step, x), y)) / step
        along_y = self.between(here, self.space(x, y - np.copysign(step, y))) / step
        return max(float(along_x.min()), 1e-3), max(float(along_y.min()), 1e-3)


def missing_crs(name: str) -> InputError:
    """Return the error for work that needs metres, on roads that cannot be measured."""
    message = tr(
        "{table} has no coordinate reference system that fits its coordinates, so its lines "
        "cannot be measured. Set the layer's CRS or, if it has none, “Unit of the coordinates”.",
        table=name,
    )
    return InputError(message, "coordinate_unit")
