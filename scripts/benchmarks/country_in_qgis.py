"""Belgium's size from layers in QGIS: does progress keep moving, and does Cancel act at once?"""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer
from wardrop.engine.core.progress import Monitor, Status
from wardrop.engine.core.table import Table
from wardrop.engine.modelling.random_trips.pairs import generate_pairs
from wardrop.engine.routing.hierarchy.library import forget_hierarchies
from wardrop.engine.tools.assign import TOOL
from wardrop.plugin.core.worker import end_workers
from wardrop.plugin.layers.geopackage.write import Content, write_package
from wardrop.plugin.running.task import ToolTask

from ..headless import headless_qgis
from .common import THREADS, peak_gib, report, sized
from .copies import copies_of_new_york
from .scale import HOURS_PER_TRIP_AND_COPY

TRIPS = sized(10**7, 1000)
STAGES = ("read", "network", "demand", "check", "order", "solve", "write")


def write_layers(path: Path) -> None:
    network = copies_of_new_york(2, 1, HOURS_PER_TRIP_AND_COPY * TRIPS / 2)
    points = np.column_stack([network.x, network.y])
    lines = shapely.linestrings(np.stack([points[network.tail], points[network.head]], axis=1))
    roads = {
        "from_node": network.tail.astype(np.int64),
        "to_node": network.head.astype(np.int64),
        "capacity": network.capacity,
        "free_time": network.free_time,
    }
    pairs = generate_pairs(network, TRIPS)
    trips = {
        "origin": pairs.origin.astype(np.int64),
        "destination": pairs.destination.astype(np.int64),
        "trips": np.ones(TRIPS),
    }
    contents = [
        Content("roads", Table("roads", roads, shapely.to_wkb(lines), network.crs)),
        Content("demand", Table("demand", trips)),
    ]
    write_package(path, contents, Monitor(None, "write"))


class Watched:
    """One run of the panel's task, which is cancelled as `cancel_in` begins."""

    def __init__(self, path: Path, cancel_in: str = "", **settings: Any) -> None:
        layers = {
            name: QgsVectorLayer(f"{path}|layername={name}", name, "ogr")
            for name in ("roads", "demand")
        }
        forget_hierarchies()
        self.task = ToolTask(TOOL, layers, TOOL.settings(threads=THREADS, **settings))
        self.seconds: dict[str, float] = {}  # in each stage
        self.silence: dict[str, float] = {}  # the longest wait for a report in each stage
        self.stall = 0.0
        self._cancel_in, self._stage = cancel_in, "read"
        self._heard = self._ticked = self._cancelled = time.perf_counter()
        loop, timer = QEventLoop(), QTimer(interval=10, timeout=self._tick)
        self.task.status.connect(self._hear)
        self.task.ended.connect(loop.quit)
        timer.start()
        self.task.start()
        loop.exec()
        self.cancel_seconds = time.perf_counter() - self._cancelled
        timer.stop()
        end_workers(600)
        if self.task.error or self.task.cancelled != bool(cancel_in):
            raise SystemExit(f"The run to {cancel_in or 'the end'} failed: {self.task.message}")

    def _tick(self) -> None:
        now = time.perf_counter()
        self.stall, self._ticked = max(self.stall, now - self._ticked), now

    def _hear(self, status: Status) -> None:
        now, stage = time.perf_counter(), self._stage
        self.seconds[stage] = self.seconds.get(stage, 0) + now - self._heard
        self.silence[stage] = max(self.silence.get(stage, 0), now - self._heard)
        self._heard, self._stage = now, status.stage
        if status.stage == self._cancel_in and not self.task.cancelled:
            self._cancelled = now
            self.task.cancel()


def _listed(seconds: dict[str, float]) -> str:
    return ", ".join(f"{stage} {value:.2f}" for stage, value in seconds.items())


def measure(path: Path) -> None:
    run = Watched(path)
    figures = run.task.outcome.figures if run.task.outcome else {}
    detail = f"{figures['iterations']} iterations; {_listed(run.seconds)} s"
    report("From layers, gap", figures["relative_gap"], at_most=1e-4, detail=detail)
    report("The whole process, GiB", peak_gib(), at_most=8)
    silence, stall = run.silence, run.stall
    del run
    report("Longest silence, s", max(silence.values()), at_most=10, detail=_listed(silence))
    report("Longest stall of the event loop, s", stall, at_most=0.25)
    waits = {stage: Watched(path, stage, max_iterations=1).cancel_seconds for stage in STAGES}
    report("Longest wait for Cancel, s", max(waits.values()), at_most=1, detail=_listed(waits))


def main() -> None:
    with headless_qgis(), tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "country.gpkg")
        write_layers(path)
        measure(path)


if __name__ == "__main__":
    main()
