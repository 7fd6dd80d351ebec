"""How large a difference between two runs can be merely because neither is exactly converged.

Flow that is misplaced by a share e on congested roads wastes about e² of the delay, and the
relative gap measures that waste. So errors grow as the root of the gap over the delay's share of
the time. Once the right routes are in use they fall as fast as the gap, down to what the
proportional division leaves. The factors were fitted to the standard test networks, and tests hold
them to these.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..core import Floats, Table
from ..model import Result

_FLOW_FACTOR = 3.0
_CLOSE_FACTOR, _DIVISION = 1e4, 1e-5
_TOTAL_FACTOR = 1.5
_ROUNDING = 1e-9


class Noise(NamedTuple):
    flow: float  # on any one link
    hours: float  # in a sum over the links of time, delay or cost
    km: float

    def __add__(self, other: Noise) -> Noise:  # type: ignore[override]
        """The errors of two runs are taken to be independent."""
        return Noise(*map(math.hypot, self, other))


def noise_of(flows: Table, gap: float, is_exact: bool = False) -> Noise:
    """Return the likely error in a table of flows that has this relative gap."""
    flow = flows.columns["flow"]
    if not flow.any():
        return Noise(0.0, 0.0, 0.0)
    minutes, delay, km = (_weighed(flows, name) for name in ("time", "delay", "length"))
    # The flow of the link that the average vehicle is on, which empty side streets do not dilute.
    typical = float(flow @ flow / flow.sum())
    congestion = float(delay.sum() / minutes.sum()) if delay.sum() > 0 else 1.0
    waste = gap / congestion
    misplaced = min(_FLOW_FACTOR * math.sqrt(waste), _CLOSE_FACTOR * waste, 1.0)
    misplaced = max(misplaced, _DIVISION if is_exact else 0.0)
    # Errors on different links cancel in part, so a total is the better the more links share it.
    links = float(delay.sum() ** 2 / (delay @ delay)) if delay.sum() > 0 else 1.0
    share = _TOTAL_FACTOR * math.sqrt(gap * congestion / links) + gap + _ROUNDING
    return Noise(
        typical * (misplaced + _ROUNDING),
        share * float(minutes.sum()) / 60,
        share * float(km.sum()),
    )


def noise_in(result: Result) -> Noise:
    """All-or-nothing does not iterate, so it has no noise."""
    network, roads = result.network, slice(result.network.road_link_count)
    columns = {
        "flow": result.flow[roads],
        "time": result.time[roads],
        "delay": (result.time - network.free_time)[roads],
        "length": network.length[roads],
    }
    gap = 0.0 if result.settings.method == "aon" else result.relative_gap
    return noise_of(Table("flows", columns), gap, result.splits is not None)


def _weighed(flows: Table, name: str) -> Floats:
    return np.nan_to_num(flows.columns["flow"] * flows.columns[name])
