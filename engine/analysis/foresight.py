"""Refuses an output that its file could not hold, before the long work and not after it."""

from __future__ import annotations

from pathlib import PurePath

from ..formats import Extent, require_fit
from ..model import Demand, Job, Network
from .choose import all_zones

_ROW_PER_LINK = ("flows", "selected", "difference", "reach")
_OWN_FIELDS = {"flows": 12, "selected": 15, "connectors": 7, "turns": 1}  # without the classes'
_DRAWN_AS_ROADS = (*_ROW_PER_LINK, "connectors", "ranking", "differences")


def require_outputs_fit(job: Job, network: Network, demand: Demand) -> None:
    """Each count is the least that the table will have, so nothing that fits is refused."""
    named = sum(bool(vehicle.name) for vehicle in demand.classes)
    for kind, file in job.destinations:
        rows = network.road_link_count if kind in _ROW_PER_LINK else 0
        if kind == "skims":
            rows = len(all_zones(network, demand)) ** 2 * len(demand.classes)
        fields = _OWN_FIELDS[kind] + 2 * named if kind in _OWN_FIELDS else 0
        has_shapes = kind not in _DRAWN_AS_ROADS or network.geometry is not None
        require_fit(PurePath(file), Extent(rows, fields, has_shapes))
