"""Steps that run inside a desktop QGIS whose engine is in another process."""

import os
import signal
import sys

from qgis.core import QgsFeatureRequest, QgsProject
from qgis.utils import iface, loadPlugin, startPlugin
from support.panel import (
    click,
    click_map,
    drawn,
    enter,
    idle,
    open_example,
    open_panel,
    problems,
    quit_qgis,  # noqa: F401 - a step
    start_endless_run,
)


def run_the_example():
    assert loadPlugin("wardrop")
    assert startPlugin("wardrop")
    pages = open_panel().pages
    yield from open_example(pages)
    click(pages.model.run_button)
    yield idle(pages)
    assert problems(pages) == []
    return (yield from flows_on_the_map())


def flows_on_the_map():
    yield drawn()
    (flows,) = QgsProject.instance().mapLayersByName("Flows")
    return [feature["flow"] for feature in flows.getFeatures()]


def select_the_old_bridge():
    pages, stages = open_panel().pages, set()
    request = QgsFeatureRequest().setFilterExpression("name = 'Old Bridge'")
    line = next(QgsProject.instance().mapLayersByName("Roads")[0].getFeatures(request)).geometry()
    button = pages.explore.tools["select_link"].push_button
    if not button.isChecked():
        click(button)
    iface.mapCanvas().setExtent(line.boundingBox().buffered(100))
    yield drawn()
    enter(pages.explore.forms["select_link"].editors["direction"], "Both directions")

    def listen(busy):
        if busy:
            pages.runner.task.status.connect(lambda status: stages.add(status.stage))

    pages.runner.busy_changed.connect(listen)
    click_map(iface.mapCanvas(), line.interpolate(line.length() / 2).asPoint())
    yield idle(pages)
    pages.runner.busy_changed.disconnect(listen)
    assert pages.explore.answer is not None, problems(pages)
    return pages.explore.answer.outcome.figures["selected_trips"], sorted(stages)


def start_iterating():
    """Return the id of the engine's process."""
    pages = open_panel().pages
    yield start_endless_run(pages)
    assert pages.runner.task is not None, problems(pages)
    return sys.modules["wardrop.plugin.dependencies.calling"]._process.pid


def kill_the_engine_in_mid_run():
    pages = open_panel().pages
    study = pages.session.study
    os.kill((yield from start_iterating()), signal.SIGKILL)
    yield idle(pages)
    (message,) = problems(pages)
    study.load(study.sources, {}, study.wanted)
    return message
