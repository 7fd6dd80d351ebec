"""The town's car trips in the morning peak hour, from a gravity model."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import Array

TRIPS_PER_RESIDENT = 0.235
DECAY_PER_KM = 0.06
WALKING_KM = 0.9  # few drive to a place that is closer


def morning_peak(zones: dict[str, Array], polygons: Array) -> dict[str, Array]:
    """Share each zone's departures among the other zones, by their jobs and their distance."""
    centres = shapely.centroid(polygons)
    km = shapely.distance(centres[:, None], centres[None, :]) / 1000
    pull = zones["jobs"] * np.exp(-DECAY_PER_KM * km) * -np.expm1(-((km / WALKING_KM) ** 2))
    departures = TRIPS_PER_RESIDENT * zones["residents"]
    trips = np.round(departures[:, None] * pull / pull.sum(axis=1, keepdims=True), 2)
    origin, destination = np.nonzero(trips)
    return {
        "origin": zones["zone_id"][origin],
        "destination": zones["zone_id"][destination],
        "trips": trips[origin, destination],
    }
