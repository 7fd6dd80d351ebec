"""Which way each movement turns."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import Array, Flags, Floats
from ...model import Network

STRAIGHT = 45.0  # degrees either side
_TURNING_BACK = 135.0
_LOOK_KM = 0.02  # far enough from the junction for a kink in the drawing not to count


def turn_angles(network: Network, from_link: Array, to_link: Array) -> Floats:
    """Return degrees to the right of straight on, from -180 to 180; NaN where it is not known."""
    arriving, leaving = -arm(network, from_link, at_end=True), arm(network, to_link, at_end=False)
    return np.degrees(np.angle(arriving * leaving.conj()))


def are_u_turns(network: Network, from_link: Array, to_link: Array) -> Flags:
    """A U-turn leads back to the node before, unless by a road that plainly goes its own way."""
    back = (network.head[to_link] == network.tail[from_link]) & (from_link != to_link)
    same_road = network.row[from_link] == network.row[to_link]
    same_road &= network.backward[from_link] != network.backward[to_link]
    doubtful = np.flatnonzero(back & ~same_road)
    if network.geometry is not None:
        angle = turn_angles(network, from_link[doubtful], to_link[doubtful])
        back[doubtful[np.abs(angle) < _TURNING_BACK]] = False
    return back


def arm(network: Network, links: Array, at_end: bool) -> Array:
    """Return the direction in which each link leads away from one of its nodes.

    It is a complex number of size 1, east being 1 and north 1j; NaN where it is not known.
    """
    links, position = np.unique(links, return_inverse=True)
    here, there = (network.head, network.tail) if at_end else (network.tail, network.head)
    here, there = here[links], there[links]
    x, y = network.x[there] - network.x[here], network.y[there] - network.y[here]
    if network.geometry is not None:
        lines = shapely.from_wkb(network.geometry[links])
        drawn = np.flatnonzero(shapely.length(lines) > 0)
        with np.errstate(divide="ignore"):
            share = np.fmin(_LOOK_KM / network.length[links[drawn]], 0.25)
        end = _along(lines[drawn], np.full(len(drawn), float(at_end)))
        x[drawn], y[drawn] = (_along(lines[drawn], 1 - share if at_end else share) - end).T
    step = x * aspect(network, here) + 1j * y
    with np.errstate(invalid="ignore"):
        return (step / np.abs(step))[position]


def aspect(network: Network, nodes: Array) -> Floats:
    """Return how long a unit of x is on the ground at each node, in units of y."""
    ground, x, y, step = network.ground, network.x[nodes], network.y[nodes], 1e-3
    here = ground.space(x, y)
    east = ground.between(here, ground.space(x + step, y))
    with np.errstate(invalid="ignore", divide="ignore"):
        ratio = east / ground.between(here, ground.space(x, y + step))
    return np.where(np.isfinite(ratio) & (ratio > 0), ratio, 1.0)


def _along(lines: Array, share: Floats) -> Floats:
    return shapely.get_coordinates(shapely.line_interpolate_point(lines, share, normalized=True))
