"""The links on which traffic loses the most time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core import as_text, find_column
from ..model import Result
from .tables import link_delay, volume_over_capacity

_NAME_FIELDS = ("name", "road_name", "street", "street_name", "ref")


class Bottleneck(NamedTuple):
    link: int  # also its row in the table of flows
    name: str  # the road's own, or empty
    road_id: str
    direction: str
    flow: float
    capacity: float
    vc_ratio: float
    delay: float  # minutes for each vehicle
    delay_hours: float  # of all vehicles


def bottlenecks(result: Result, count: int) -> list[Bottleneck]:
    """Return the links with the most vehicle-hours of delay, the worst first."""
    network = result.network
    delay, ratio = np.nan_to_num(link_delay(result)), volume_over_capacity(result)
    hours = (result.class_flow.sum(axis=0) * delay / 60)[: network.road_link_count]
    worst = np.argsort(-hours, kind="stable")[:count]
    return [
        Bottleneck(
            link,
            _road_name(result, link),
            as_text(network.road_ids[link]),
            "BA" if network.backward[link] else "AB",
            float(result.flow[link]),
            float(network.capacity[link]),
            float(ratio[link]),
            float(delay[link]),
            float(hours[link]),
        )
        for link in worst[hours[worst] > 0].tolist()
    ]


def _road_name(result: Result, link: int) -> str:
    roads, row = result.network.roads, result.network.row[link]
    if roads is None or not 0 <= row < len(roads):
        return ""
    columns = filter(None, (find_column(roads, [name]) for name in _NAME_FIELDS))
    return next(filter(None, (as_text(roads.columns[column][row]) for column in columns)), "")
