"""Steps that run inside desktop QGIS. Wardrop is importable only after `install`."""

import gc
import sys
import threading

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsSettings,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QMessageBox
from qgis.utils import iface
from support.panel import (
    click,
    click_map,
    drawn,
    enter,
    idle,
    install_zip,
    open_example,
    open_panel,
    pause,
    problems,
    quit_qgis,  # noqa: F401 - a step
    start_endless_run,
)

PROJECT = QgsProject.instance()


def flows_of(layer):
    return [feature["flow"] for feature in layer.getFeatures()]


def all_work_has_ended():
    working = any(thread.name == "wardrop" for thread in threading.enumerate())
    return not working and not QgsApplication.taskManager().countActiveTasks()


def run(pages):
    click(pages.model.run_button)
    yield idle(pages)
    assert problems(pages) == []
    return flows_of(pages.session.flows())


def install(path):
    iface.mainWindow().resize(1400, 900)
    pages = install_zip(path).pages
    yield lambda: not pages.runner.compiling


def start_an_endless_run():
    pages = open_panel().pages
    yield from open_example(pages)
    yield start_endless_run(pages)
    assert pages.runner.task is not None, problems(pages)


def two_runs_at_once():
    pages = open_panel().pages
    yield from open_example(pages)
    alone = yield from run(pages)
    yield start_endless_run(pages)
    study, context, feedback = pages.session.study, QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(PROJECT)
    parameters = {key.upper(): source.layer_id for key, source in study.sources.items()}
    algorithm = QgsApplication.processingRegistry().algorithmById("wardrop:assign")
    task = QgsProcessingAlgRunnerTask(
        algorithm, {**parameters, "OUTPUT": "memory:"}, context, feedback
    )
    ends = []
    task.executed.connect(lambda _succeeded, results: ends.append(results))
    QgsApplication.taskManager().addTask(task)
    yield lambda: ends
    assert pages.runner.task is not None
    assert flows_of(context.getMapLayer(ends[0]["OUTPUT"])) == alone
    click(pages.runner.stop_button)
    yield idle(pages)
    assert pages.result.verdict.notice.text().startswith("NOT CONVERGED")


def twenty_in_a_row():
    pages = open_panel().pages
    yield from open_example(pages)
    enter(pages.model.folds.editors["gap"], "0.01")
    first = yield from run(pages)
    for _ in range(19):
        assert (yield from run(pages)) == first
    assert len(PROJECT.mapLayersByName("Flows")) == 1
    assert [layer.name() for layer in iface.mapCanvas().layers()].count("Flows") == 1
    yield all_work_has_ended
    gc.collect()
    result = sys.modules["wardrop.engine.model.result"].Result
    assert sum(type(each) is result for each in gc.get_objects()) <= 2


def remove_the_layers_in_mid_run():
    pages = open_panel().pages
    yield from open_example(pages)
    expected = yield from run(pages)
    click(pages.model.run_button)
    PROJECT.removeAllMapLayers()
    yield idle(pages)
    # The example's file goes with its layers, so it may be gone before the run has read it.
    flows = pages.session.flows()
    assert problems(pages) if flows is None else flows_of(flows) == expected
    yield from start_an_endless_run()
    PROJECT.removeAllMapLayers()
    yield pause(0.3)
    click(pages.runner.stop_button)
    yield idle(pages)
    assert len(flows_of(pages.session.flows())) == len(expected)


def close_the_project_in_mid_run():
    pages = open_panel().pages
    yield from start_an_endless_run()
    iface.newProject(False)
    yield idle(pages)
    yield all_work_has_ended
    left = PROJECT.count(), problems(pages), pages.session.study.values
    assert left == (0, [], {}), left
    assert PROJECT.readEntry("Wardrop", "/panel")[0] == ""


def unload_in_mid_run():
    yield from start_an_endless_run()
    count = PROJECT.count()
    click(open_panel().pages.explore.tools["reach"].push_button)
    assert qgis.utils.unloadPlugin("wardrop")
    yield all_work_has_ended
    yield pause(0.3)
    gc.collect()
    assert PROJECT.count() == count
    assert iface.mainWindow().findChild(QDockWidget, "WardropPanel") is None
    assert QgsApplication.processingRegistry().providerById("wardrop") is None
    assert not type(iface.mapCanvas().mapTool()).__module__.startswith("wardrop")
    PROJECT.mapLayersByName("Roads")[0].selectAll()  # its signals must find no dead panel
    PROJECT.removeMapLayer(PROJECT.mapLayersByName("River")[0])
    yield drawn()
    assert qgis.utils.loadPlugin("wardrop")
    assert qgis.utils.startPlugin("wardrop")
    pages = open_panel().pages
    assert pages.session.study.value("method") == "msa"
    enter(pages.model.folds.editors["gap"], "0.05")
    assert max((yield from run(pages))) > 0


def select_on_the_map_and_ask_what_if():
    pages = open_panel().pages
    yield from open_example(pages)
    yield from run(pages)
    request = QgsFeatureRequest().setFilterExpression("name = 'Old Bridge'")
    bridge = next(PROJECT.mapLayersByName("Roads")[0].getFeatures(request))
    click(pages.whatif.toolbox.tools["close"].push_button)
    iface.mapCanvas().setExtent(bridge.geometry().boundingBox().buffered(100))
    yield drawn()
    middle = bridge.geometry().interpolate(bridge.geometry().length() / 2)
    click_map(iface.mapCanvas(), middle.asPoint())
    yield idle(pages)
    click(pages.whatif.run_button)
    yield idle(pages)
    assert problems(pages) == []
    removed = QgsFeatureRequest().setFilterExpression("effect = 'removed'")
    links = pages.whatif.answer.layer().getFeatures(removed)
    assert [link["road_id"] for link in links] == [bridge["road_id"]] * 2
    assert pages.session.runs.base.flows() not in iface.mapCanvas().layers()


def keep(path):
    pages = open_panel().pages
    pages.result.keeper.keep(path)
    yield idle(pages)
    return pages.result.keeper.notice.text()


def keep_and_run_again(path):
    pages = open_panel().pages
    yield from open_example(pages)
    yield from run(pages)
    assert (yield from keep(path)).startswith("Kept")
    yield from run(pages)
    pages.result.keeper.notice.clear()


def work_on_a_full_disk(path):
    from support.qgis_layers import full_disk

    pages = open_panel().pages
    count, flows = PROJECT.count(), flows_of(pages.session.flows())
    with full_disk(200_000):
        assert "could not be written" in (yield from keep(path))
        click(pages.model.run_button)
        yield idle(pages)
    assert "could not be written" in pages.model.remedy.notice.text()
    assert (PROJECT.count(), flows_of(pages.session.flows())) == (count, flows)


def save_close_and_reopen(path):
    """Return what QGIS asks on closing, before and after saving, and which layers come back."""
    pages, project = open_panel().pages, QgsProject.instance()
    yield from open_example(pages)
    click(pages.model.run_button)
    yield idle(pages)
    yield drawn()
    asked = []

    def decline():
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            asked.append(box.text())
            answers = QMessageBox.StandardButton
            (box.button(answers.Cancel) or box.button(answers.No)).click()

    timer = QTimer(interval=50, timeout=decline)
    timer.start()
    QgsSettings().setValue("qgis/askToSaveProjectChanges", True)
    try:
        iface.actionNewProject().trigger()
        count = project.count()
        assert project.write(path)
        assert iface.addProject(path)
    finally:
        timer.stop()
        QgsSettings().setValue("qgis/askToSaveProjectChanges", False)
    yield drawn()
    return asked, count, sum(layer.isValid() for layer in project.mapLayers().values())
