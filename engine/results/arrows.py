"""Curved arrows that show movements on the map."""

from __future__ import annotations

import numpy as np

from ..core import Array, Floats, offsets
from ..model import Network
from ..network.geometry import Lines, to_wkb
from ..network.turns import aspect

_VERTICES = 13
_REACH = 0.3  # of the typical length of the junction's roads


def arrows(
    network: Network, node: Array, back: Array, onward: Array, angle: Floats, side: float
) -> Array:
    """Return WKB lines from the direction `back` to `onward`, or None where one is not known.

    `side` is 1 for driving on the right and -1 for the left. As on a real approach, each movement
    has its own lane: the kerb-side turn outermost, and the U-turn innermost.
    """
    lane = side * (0.17 + 0.075 * np.clip(side * angle / 90, -1.6, 1))
    start, end = back * (1 + 1j * lane), onward * (1 - 1j * lane)
    pull = np.clip(0.5 * np.abs(end - start), 0.35, 0.6)
    t = np.linspace(0, 1, _VERTICES)[:, np.newaxis]
    curve = (1 - t) ** 3 * start + 3 * (1 - t) ** 2 * t * (start - pull * back)
    curve += 3 * (1 - t) * t**2 * (end - pull * onward) + t**3 * end
    nodes, position = np.unique(node, return_inverse=True)
    ratio = aspect(network, nodes)
    curve *= _reach(network, nodes, ratio)[position]
    x, y = network.x[node] + curve.real / ratio[position], network.y[node] + curve.imag
    drawn = np.isfinite(x + y).all(axis=0)
    return to_wkb(Lines(x.T[drawn].ravel(), y.T[drawn].ravel(), offsets(drawn * _VERTICES)))


def _reach(network: Network, nodes: Array, ratio: Floats) -> Floats:
    """Return the arrows' radius at each node in units of y, from its links' geometric mean."""
    here = np.concatenate([network.tail, network.head])
    there = np.concatenate([network.head, network.tail])
    near = np.isin(here, nodes)
    here, there = here[near], there[near]
    position = np.searchsorted(nodes, here)
    east = (network.x[there] - network.x[here]) * ratio[position]
    span = np.hypot(east, network.y[there] - network.y[here])
    position, span = position[span > 0], span[span > 0]
    with np.errstate(invalid="ignore"):
        total = np.bincount(position, np.log(span), len(nodes))
        return _REACH * np.exp(total / np.bincount(position, minlength=len(nodes)))
