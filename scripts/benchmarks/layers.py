"""Reading, noding and writing a large layer in QGIS, against QGIS's own copy of it.

The layer is a grid of streets without node ids in a GeoPackage. A fifth are one-way, and the
avenues run through a junction, so they must be split. Wardrop therefore writes more than twice as
many rows as it reads. The peer is "Save Features As" to a GeoPackage, which runs wholly in C++.
"""

from __future__ import annotations

import dataclasses
import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer
from wardrop.engine import Settings
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.progress import Iteration, Monitor
from wardrop.engine.core.table import Table
from wardrop.engine.core.values import objects
from wardrop.engine.model.demand import Demand
from wardrop.engine.model.network import Network
from wardrop.engine.model.result import Result
from wardrop.engine.network.build import build_network
from wardrop.engine.results.tables import flow_table
from wardrop.engine.tools.assign import TOOL
from wardrop.plugin import styles
from wardrop.plugin.layers.geopackage.write import Content, write_package
from wardrop.plugin.layers.tables import snapshot

from .. import ROOT
from ..headless import headless_qgis
from .common import TINY, peak_gib, report, sized, timed

LINES = sized(500_000, 1000)
BLOCK_METRES = 150


def street_grid(count: int) -> Table:
    """Return `count` lines of three vertices each."""
    side = 2 * round((count / 1.5) ** 0.5 / 2) + 3
    random = np.random.default_rng(1)
    grid = np.stack(np.meshgrid(np.arange(side), np.arange(side)), axis=-1) * BLOCK_METRES
    nodes = grid + random.uniform(-30, 30, grid.shape) + (400_000, 5_500_000)
    bends = (nodes[:-1] + nodes[1:]) / 2 + random.uniform(-10, 10, nodes[1:].shape)
    streets = np.stack([nodes[:-1], bends, nodes[1:]], axis=2)
    avenues = np.stack([nodes[:-1, :-2:2], nodes[:-1, 1::2], nodes[:-1, 2::2]], axis=2)
    lines = np.concatenate([avenues, streets], axis=1).reshape(-1, 3, 2)[:count]
    columns = {
        "name": objects([f"Street {row // 7}" for row in range(count)]),
        "oneway": objects(["no", "yes"])[(random.random(count) < 0.2).astype(int)],
        "capacity": random.choice([600, 900, 1800], count),
        "speed": random.choice([30.0, 50.0, 70.0], count),
    }
    return Table("roads", columns, shapely.to_wkb(shapely.linestrings(lines)), Crs("EPSG:32632"))


def measure(roads: Path) -> dict[str, float]:
    """Return the seconds of each step, and the memory that they took, for a process of its own."""
    layer = QgsVectorLayer(str(roads), "roads", "ogr")
    _write_flows(build_network(street_grid(100)), roads.with_name("warm.gpkg"))
    idle = peak_gib()
    read, table = timed(snapshot(layer).read)
    node, network = timed(lambda: build_network(table))
    write, _ = timed(lambda: _write_flows(network, roads.with_name("flows.gpkg")))
    figures = {"read": read, "node": node, "write": write, "gib": peak_gib() - idle}
    copy, _ = timed(lambda: _copy(layer, roads.with_name("copy.gpkg")))
    return {**figures, "all": read + node + write, "copy": copy, "links": network.link_count}


def _write_flows(network: Network, path: Path) -> None:
    """Write and style a full table of flows. They are made up, as solving is no part of this."""
    flow = network.capacity * np.random.default_rng(2).random(network.link_count)
    no_pairs = np.zeros(0, np.int32)
    parts: dict[str, Any] = dict.fromkeys(field.name for field in dataclasses.fields(Result))
    parts.update(network=network, flow=flow, class_flow=flow[None], time=1.1 * network.free_time)
    parts.update(demand=Demand(no_pairs, no_pairs, flow[:0]), history=[Iteration(1, *[0.0] * 8)])
    parts.update(settings=Settings())
    result = Result(**parts)
    table = flow_table(result)
    content = Content("flows", table, "line", styles.documents(table, TOOL.outputs[0]))
    write_package(path, [content], Monitor(None, "write"))


def _copy(layer: QgsVectorLayer, path: Path) -> None:
    options, context = QgsVectorFileWriter.SaveVectorOptions(), QgsCoordinateTransformContext()
    error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), context, options
    )
    if error:
        raise SystemExit(message)


def _measured(count: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        roads = str(Path(folder, "roads.gpkg"))
        # A child starts with its parent's peak memory, so the grid is made in a child as well.
        for arguments in ([roads, str(count)], [roads]):
            command = [sys.executable, "-m", __spec__.name, *arguments]
            printed = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    return json.loads(printed)


def main() -> None:
    small = _measured(LINES // 10)
    large = small if TINY else _measured(LINES)
    steps = ", ".join(f"{step} {large[step]:.1f} s" for step in ("read", "node", "write", "copy"))
    report(
        f"Read, node and write {LINES:,} lines, against a plain copy",
        large["all"] / large["copy"],
        at_most=3,
        detail=f"{steps}; {large['links']:,} links",
    )
    for name, key, unit in (("time", "all", "s"), ("memory", "gib", "GiB")):
        report(
            f"Ten times the lines: {name}",
            large[key] / small[key] if small[key] else math.nan,
            at_most=13,
            detail=f"{small[key]:.2f} to {large[key]:.2f} {unit}",
        )


def _child(path: str, count: str | None = None) -> None:
    with headless_qgis():
        if count is None:
            print(json.dumps(measure(Path(path))))
        else:
            content = Content("roads", street_grid(int(count)))
            write_package(Path(path), [content], Monitor(None, "write"))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        _child(*sys.argv[1:])
    else:
        main()
