"""What all traffic adds up to."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..model import Result
from .tables import link_delay

_MINUTES_PER_HOUR = 60


class Totals(NamedTuple):
    """Sums over the roads, without the connectors that we made and without the preload."""

    vehicle_hours: float  # with the turn penalties
    vehicle_km: float  # NaN if a used road has no length
    delay_hours: float


def totals(result: Result, vehicle: int | None = None) -> Totals:
    """Return the totals of all vehicles, or of the class at that position."""
    network = result.network
    classes = slice(None) if vehicle is None else slice(vehicle, vehicle + 1)
    flow = result.class_flow[classes, : network.road_link_count].sum(axis=0)
    used = np.flatnonzero(flow)
    minutes = (flow[used] * result.time[used]).sum()  # BLAS would wake its threads for this
    if network.turns is not None:
        turning = result.turn_flow[classes].sum(axis=0)
        minutes += turning[turning > 0] @ network.turns.penalty[turning > 0]
    return Totals(
        float(minutes) / _MINUTES_PER_HOUR,
        float((flow[used] * network.length[used]).sum()),
        float((flow[used] * link_delay(result)[used]).sum()) / _MINUTES_PER_HOUR,
    )
