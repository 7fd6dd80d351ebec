"""How full the roads are."""

from __future__ import annotations

import numpy as np

from ..core import Floats
from ..model import Network


def working_capacity(network: Network) -> Floats:
    """Return the flow that slows each link as much as a usual link is slowed at capacity.

    Some models give every link a capacity of 1, and put the real one into a tiny alpha.
    """
    capacity = np.where(network.closed, 0, network.capacity)
    small = np.flatnonzero((network.alpha < 0.15) & (network.delay <= 0))
    with np.errstate(all="ignore"):
        power = np.nan_to_num(network.beta[small], nan=4.0)
        capacity[small] *= (0.15 / network.alpha[small]) ** (1 / power)
    return np.where(np.isnan(capacity) | (network.free_time == 0), np.inf, capacity)


def mean_load(network: Network, flow: Floats) -> float:
    """Return the volume over capacity that the average vehicle meets; NaN if none meets a limit.

    Links count by the minutes driven on them, so empty side roads cannot hide an overload.
    """
    capacity = working_capacity(network)
    used = np.isfinite(capacity) & (capacity > 0) & (flow > 0)
    minutes = flow[used] * network.free_time[used]
    if not minutes.any():
        return np.nan
    return float(minutes @ (flow[used] / capacity[used]) / minutes.sum())
