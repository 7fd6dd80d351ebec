"""What becomes of the background traffic on a road that a scenario closes."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...core import Notes, listed, tr
from ...model import Network
from .edits import Edit


def warn_of_lost_preload(network: Network, edits: Iterable[Edit], notes: Notes) -> None:
    """A preload has no origin and no destination, so it cannot take another route."""
    closed = np.zeros(network.link_count, dtype=bool)
    for edit in edits:
        closed[edit.links] |= edit.array == "closed"
    if len(links := np.flatnonzero(closed & ~network.closed & (network.preload > 0))):
        message = tr(
            "The background traffic on these closed roads is not moved to other roads, so the "
            "harm is understated: {roads}.",
            roads=listed(dict.fromkeys(network.road_ids[links].tolist())),
        )
        notes.warn(message)
