"""Which side of the road traffic keeps to."""

from __future__ import annotations

import numpy as np

from ...core import InputError, Notes, tr
from ...model import Network
from ...settings import TurnSettings


def driving_side(network: Network, settings: TurnSettings) -> str:
    """Return "left" or "right", as set or else as in the roads' country; "" if it is unknown."""
    if settings.driving_side != "auto":
        return settings.driving_side
    # A scenario keeps the side of its base, even in a process that has no map of countries.
    if side := network.notes.chosen.get("driving_side"):
        return side
    placed = np.isfinite(network.x + network.y)
    if network.crs is None or not placed.any():
        return ""
    x, y = (float(np.median(values[placed])) for values in (network.x, network.y))
    return network.crs.driving_side(x, y)


def side_for_penalties(network: Network, settings: TurnSettings, notes: Notes) -> str:
    """Return the side and say which it is, or raise InputError: routes depend on it."""
    side = driving_side(network, settings)
    if not side:
        message = tr(
            "The penalties by angle depend on which side traffic drives on, and that is not known "
            "here. Set “Traffic drives on the” to left or right."
        )
        raise InputError(message, "driving_side")
    notes.chosen["driving_side"] = side
    message = (
        tr("Traffic was taken to drive on the left, so right turns cross oncoming traffic.")
        if side == "left"
        else tr("Traffic was taken to drive on the right, so left turns cross oncoming traffic.")
    )
    notes.assume("driving_side", 1, message)
    return side
