"""How long a planner waits for an answer on BerlinCenter in QGIS, against the base run."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop
from wardrop.engine import read_table
from wardrop.engine.core.progress import Monitor
from wardrop.engine.equilibrium.warm import warm_up
from wardrop.engine.model.job import Outcome
from wardrop.engine.routing.hierarchy.library import forget_hierarchies
from wardrop.engine.settings.analysis import SCHEME_GAP
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin.layers.geopackage.write import Content, write_package
from wardrop.plugin.report.maps import render_map
from wardrop.plugin.running.outputs import add_results
from wardrop.plugin.running.task import ToolTask

from ..headless import headless_qgis
from .common import DATA, THREADS, in_turns, report, sized

PROBLEM, FIRST_THROUGH_NODE = sized(("BerlinCenter", 866), ("SiouxFalls", 1))
FOLDER = DATA / "tntp" / PROBLEM
FILES = {"roads": f"{PROBLEM}_net.tntp", "demand": f"{PROBLEM}_trips.tntp"}
RANKS = sized([1, 30, 300], [1])  # of the links that are changed, by flow


class Click(NamedTuple):
    seconds: float  # until the map is drawn
    task_seconds: float  # of those, until the layers are ready
    outcome: Outcome


class Panel:
    """Starts tasks on Berlin's layers as the panel does, and draws what they return."""

    def __init__(self, path: Path) -> None:
        contents = [Content(key, read_table(FOLDER / file)) for key, file in FILES.items()]
        write_package(path, contents, Monitor(None, "write"))
        self._layers = {key: QgsVectorLayer(f"{path}|layername={key}", key) for key in FILES}

    def click(
        self, name: str, base: Click | None = None, reread: bool = False, **settings: Any
    ) -> Click:
        """Without a base, the layers are read and the network is ordered anew."""
        QgsProject.instance().clear()
        if base is None:
            forget_hierarchies()
        tool, loop = all_tools()[name], QEventLoop()
        started = time.perf_counter()
        task = ToolTask(
            tool,
            self._layers,
            tool.settings(threads=THREADS, first_through_node=FIRST_THROUGH_NODE, **settings),
            ["flows", "totals"] if name == "whatif" else [],
            base=base and base.outcome.result,
            unread=FILES if base and not reread else (),
        )
        task.ended.connect(loop.quit)
        task.start()
        loop.exec()
        ready = time.perf_counter()
        if task.outcome is None or task.results is None:
            raise SystemExit(task.message)
        render_map([add_results(task.results)["output"]], name)
        return Click(time.perf_counter() - started, ready - started, task.outcome)


def busy_roads(base: Outcome) -> list[str]:
    """Return the ids of the links of these ranks, leaving out the zones' connectors."""
    flows = base.tables["output"].columns
    order = np.argsort(-flows["flow"] * (flows["free_time"] > 0))
    return [str(flows["road_id"][order[rank - 1]]) for rank in RANKS]


def compare(work: str, run: Callable[[], Click], base_run: Callable[[], Click], most: int) -> None:
    ratio, click, base = in_turns(run, base_run)
    detail = (
        f"{click.seconds:.2f} s against {base.seconds:.2f} s; "
        f"without drawing {click.task_seconds / base.task_seconds:.2f}; "
        f"{click.outcome.summary['iterations']} iterations "
        f"against {base.outcome.summary['iterations']}"
    )
    report(work, ratio, at_most=most, detail=detail)


def measure(panel: Panel) -> None:
    usual, tight = partial(panel.click, "assign"), partial(panel.click, "assign", gap=SCHEME_GAP)
    roads = busy_roads(tight().outcome)
    for base_run, gap in ((usual, "1e-4"), (tight, "1e-5")):
        halve = partial(panel.click, "whatif", base_run(), action="capacity", factor=0.5)
        for rank, road in zip(RANKS, roads):
            work = f"Half the capacity on link {rank} by flow, base at {gap}"
            compare(work, partial(halve, changed_roads=road), base_run, 1)
    work = "The same on the busiest link, if the layers must be read again"
    compare(work, partial(halve, changed_roads=roads[0], reread=True), tight, 1)
    select = partial(panel.click, "select_link", select_road=roads[0], gap=SCHEME_GAP)
    compare("Select link on the busiest link, both runs from the layers", select, tight, 2)


def main() -> None:
    warm_up()
    with headless_qgis(), tempfile.TemporaryDirectory() as folder:
        measure(Panel(Path(folder, "berlin.gpkg")))


if __name__ == "__main__":
    main()
