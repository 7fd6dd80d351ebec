"""How well modelled flows agree with counts."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core import Floats

GOOD_GEH = 5.0
POOR_GEH = 10.0


class Fit(NamedTuple):
    """A statistic that the counts do not define is NaN."""

    sites: int
    geh_under_5: float  # percent of the sites
    geh_under_10: float
    percent_rmse: float  # the root of the mean squared error, over the mean count
    r_squared: float  # the square of Pearson's correlation
    slope: float  # of flow on count, through the origin
    total_count: float
    total_flow: float


def geh(flow: Floats, count: Floats, hours: float) -> Floats:
    """Return the GEH statistic of the hourly flows, which is 0 where both are 0."""
    total = flow + count
    return np.sqrt(2 * (flow - count) ** 2 / np.where(total > 0, total, 1) / hours)


def fit(flow: Floats, count: Floats, statistic: Floats) -> Fit:
    """Sum up at least one site; `statistic` is its GEH."""
    flow_spread, count_spread = flow - flow.mean(), count - count.mean()
    varies = np.ptp(flow) > 0 and np.ptp(count) > 0
    return Fit(
        sites=len(count),
        geh_under_5=100 * float(np.mean(statistic < GOOD_GEH)),
        geh_under_10=100 * float(np.mean(statistic < POOR_GEH)),
        percent_rmse=_ratio(100 * np.sqrt(np.mean((flow - count) ** 2)), count.mean()),
        r_squared=_ratio(
            (flow_spread @ count_spread) ** 2,
            varies * (flow_spread @ flow_spread) * (count_spread @ count_spread),
        ),
        slope=_ratio(float(flow @ count), float(count @ count)),
        total_count=float(count.sum()),
        total_flow=float(flow.sum()),
    )


def _ratio(above: float, below: float) -> float:
    return float(above / below) if below else math.nan
