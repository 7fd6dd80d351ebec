"""Large test networks: copies of New York, mirrored and joined at their borders."""

from __future__ import annotations

import numpy as np
from wardrop.engine.core.arrays import Floats, Longs
from wardrop.engine.model.network import Network
from wardrop.engine.model.plain import plain_network

from . import new_york
from .common import sized

CROSSINGS = sized(60, 3)  # on each border, where the land reaches it
_BORDER_KM, _BORDER_MINUTES, _BORDER_CAPACITY = 1.0, 0.6, 4000.0


def copies_of_new_york(columns: int, rows: int, hours: float) -> Network:
    """Capacities are those of a period of `hours`."""
    one = new_york.network()
    nodes, tile = one.node_count, np.arange(columns * rows).reshape(rows, columns)
    first = nodes * tile.reshape(-1, 1)
    ends = [np.stack([(one.tail + first).ravel(), (one.head + first).ravel()])]
    for tiles, across, along in ((tile, one.x, one.y), (tile.T, one.y, one.x)):
        for border in range(tiles.shape[1] - 1):
            twins = _border_nodes(-across if border % 2 else across, along)
            joined = np.stack([(twins + nodes * tiles[:, [border + k]]).ravel() for k in (0, 1)])
            ends += [joined, joined[::-1]]
    tail, head = np.concatenate(ends, axis=1)

    def on_links(values: Floats, border: float) -> Floats:
        return np.pad(
            np.tile(values, tile.size),
            (0, len(tail) - tile.size * len(values)),
            constant_values=border,
        )

    network = plain_network(
        tail,
        head,
        free_time=on_links(one.free_time, _BORDER_MINUTES),
        length=on_links(one.length, _BORDER_KM),
        capacity=hours * on_links(one.capacity, _BORDER_CAPACITY),
    )
    network.x = _mirrored(one.x, tile.ravel() % columns)
    network.y = _mirrored(one.y, tile.ravel() // columns)
    network.crs, network.ground = one.crs, one.ground
    return network


def _border_nodes(across: Floats, along: Floats) -> Longs:
    """Return the outermost node of each of many strips of the land near the border."""
    near = np.flatnonzero(across > np.quantile(across, 0.98))
    strips = np.array_split(near[np.argsort(along[near])], CROSSINGS)
    return np.array([strip[np.argmax(across[strip])] for strip in strips])


def _mirrored(values: Floats, place: Longs) -> Floats:
    low, high = values.min(), values.max()
    flipped = np.where(place[:, None] % 2, low + high - values, values)
    return (flipped + (high - low + 0.01) * place[:, None]).ravel()
