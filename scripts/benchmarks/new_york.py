"""New York from the 9th DIMACS Challenge, as a table of roads.

The data gives lengths and relative speeds only. Classes follow from the speeds, lanes follow the
paper's rule, and the top speed and the capacities are our own assumptions.
"""

from __future__ import annotations

import functools
import gzip
from typing import TYPE_CHECKING

import numpy as np
from wardrop.engine.core.arrays import Array, Floats, Longs
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.table import Table
from wardrop.engine.model.ground import Ground

from .common import DATA, TINY

if TYPE_CHECKING:
    from wardrop.engine.model.network import Network
    from wardrop.engine.settings.study import Settings

# For each class, from the slowest to the fastest.
CLASSES = np.array(["residential", "secondary", "primary", "motorway"], dtype=object)
SPEEDS = np.array([40.0, 60.0, 80.0, 100.0])  # km/h, in the data's proportions
LANES = np.array([1, 1, 1, 2])
LANE_CAPACITIES = np.array([600.0, 1000.0, 1500.0, 2000.0])  # vehicles an hour

DEGREES = Crs("EPSG:4326")


def coordinates() -> tuple[Floats, Floats]:
    """Return longitudes and latitudes; node id 1 is at position 0."""
    nodes = _records("USA-road-d.NY.co.gz", b"v")
    return nodes[:, 1] / 1e6, nodes[:, 2] / 1e6


def roads(geometry: bool = False) -> Table:
    """Return one row for each directed arc, with length in km and free time in minutes."""
    tail, head, decimetres = _records("USA-road-d.NY.gr.gz", b"a").T
    relative_speed = decimetres / _records("USA-road-t.NY.gr.gz", b"a")[:, 2]
    kind = np.clip(np.rint(relative_speed * 5).astype(np.int64) - 2, 0, len(CLASSES) - 1)
    length = decimetres / 1e4
    columns = {
        "from_node": tail.copy(),
        "to_node": head.copy(),
        "class": CLASSES[kind],
        "lanes": LANES[kind],
        "length": length,
        "free_time": 60 * length / SPEEDS[kind],
        "capacity": (LANES * LANE_CAPACITIES)[kind],
    }
    lines, crs = (_straight_lines(tail - 1, head - 1), DEGREES) if geometry else (None, None)
    return Table("New York", columns, lines, crs, hints={"length_unit": "km"})


def network(settings: Settings | None = None) -> Network:
    """Return the network with its nodes' coordinates, but without the cost of its lines."""
    from wardrop.engine.network.build import build_network

    built = build_network(roads(), settings)
    built.x, built.y = (values[built.node_ids - 1] for values in coordinates())
    built.crs, built.ground = DEGREES, Ground(DEGREES)
    return built


def _straight_lines(tail: Longs, head: Longs) -> Array:
    import shapely

    points = np.column_stack(coordinates())
    return shapely.to_wkb(shapely.linestrings(np.stack([points[tail], points[head]], axis=1)))


@functools.cache
def _records(name: str, letter: bytes) -> Longs:
    """Read the three numbers of each line that starts with `letter`."""
    if TINY:
        return _grid_records(name)
    text = gzip.decompress((DATA / "new-york" / name).read_bytes())
    body = text[text.index(b"\n" + letter + b" ") :].replace(letter, b"")
    return np.fromstring(body.decode(), dtype=np.int64, sep=" ").reshape(-1, 3)


def _grid_records(name: str, side: int = 40) -> Longs:
    """Return what the file would hold if New York were a small grid of all four classes."""
    node = np.arange(side**2).reshape(side, side)
    if ".co." in name:
        row, column = np.divmod(node.ravel(), side)
        return np.column_stack(
            [node.ravel() + 1, 6000 * column + row - 74e6, 4500 * row + column + 41e6]
        )
    ends = np.hstack([[grid[:-1].ravel(), grid[1:].ravel()] for grid in (node, node.T)])
    tail, head = np.hstack([ends, ends[::-1]]) + 1
    relative_speed = (2 + (tail + head) // 2 % 4) / 5 if "-t." in name else np.ones(len(tail))
    return np.column_stack([tail, head, 5000 / relative_speed]).astype(np.int64)
