"""A run in the background, and all that may happen to it on the way."""

import dataclasses
import gc
import sys
import threading

import pytest
from qgis.core import QgsApplication
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    column,
    memory_layer,
    result_layers,
    spin_until,
    started,
    tool_task,
    two_routes,
)
from wardrop.engine.core.messages import InputError
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin import dependencies
from wardrop.plugin.core import worker
from wardrop.plugin.running.outputs import add_results
from wardrop.plugin.running.task import ToolTask, cancel_all

pytestmark = pytest.mark.usefixtures("project")

ENDLESS = {"gap": 0, "method": "msa", "max_iterations": 10**9}


def endless_task():
    """Return a task that is iterating, and the call that waits for its end."""
    task = tool_task("assign", two_routes(1000 * 2**0.5), **ENDLESS)
    statuses = []
    task.status.connect(statuses.append)
    wait = started(task)
    spin_until(lambda: any(status.iteration for status in statuses) or task.error)
    return task, wait


def task_running(run, layers=None):
    tool = dataclasses.replace(all_tools()["assign"], run=run)
    return ToolTask(tool, layers or two_routes(), tool.settings())


def test_a_run_reports_on_the_main_thread_and_gives_the_flows():
    task = tool_task("assign", two_routes(), gap=1e-9)
    seen = []
    task.status.connect(lambda status: seen.append((status.stage, threading.current_thread())))
    started(task)()
    assert (task.error, task.cancelled, task.outcome.converged) == (None, False, True)
    assert {"read", "solve", "write"} <= {stage for stage, _ in seen}
    assert {thread for _, thread in seen} == {threading.main_thread()}
    assert column(add_results(task.results)["output"], "flow") == pytest.approx(TWO_ROUTE_FLOWS)


def test_an_expression_sets_the_capacity():
    # At 10 + v/50 and 15 + v/50 minutes, the routes take 625 and 375.
    layers = result_layers("assign", two_routes(), capacity_field='"capacity" / 2', gap=1e-9)
    assert column(layers["output"], "flow") == pytest.approx([625, 375, 375])


def test_two_runs_at_once_keep_apart():
    waits = [started(tool_task("assign", two_routes(trips), gap=1e-9)) for trips in (1000, 2000)]
    flows = [wait().outcome.tables["output"].columns["flow"][0] for wait in waits]
    assert flows == pytest.approx([750, 1250])


def test_bad_input_is_a_message():
    layers = two_routes()
    layers["roads"].dataProvider().changeAttributeValues({2: {2: -5.0}})
    task = started(tool_task("assign", layers))()
    assert isinstance(task.error, InputError)
    assert "roads, feature 2" in task.message
    assert (task.details, task.outcome) == ("", None)


def test_a_fault_of_ours_keeps_its_traceback():
    task = started(task_running(lambda job: 1 / 0))()
    assert "ZeroDivisionError" in task.message
    assert "Traceback" in task.details


def test_missing_numba_is_explained(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    monkeypatch.setattr(dependencies, "require", lambda: __import__("numba"))
    assert "needs the Python package numba" in started(tool_task("assign", two_routes()))().message


def test_stop_keeps_the_flows_and_the_layer_says_so():
    task, wait = endless_task()
    task.stop_and_keep()
    assert wait().outcome.result.stopped_by == "user"
    assert add_results(task.results)["output"].name() == "Flows (NOT CONVERGED)"


def test_cancel_does_not_wait_for_a_stage_that_never_reports():
    entered, release = threading.Event(), threading.Event()
    task = task_running(lambda job: entered.set() or release.wait())
    wait = started(task)
    spin_until(entered.is_set)
    task.cancel()
    assert (wait().cancelled, task.error, task.outcome) == (True, None, None)
    release.set()


def test_a_cancelled_task_is_no_failure_to_qgis():
    task, wait = endless_task()
    heard = []
    task.taskTerminated.connect(lambda: heard.append("Task failed"))
    task.ended.connect(lambda: heard.append(task.description()))
    task.cancel()
    wait()
    assert heard == ["Wardrop: Assign traffic (cancelled)"]


def test_a_task_may_be_cancelled_before_it_starts_and_after_it_ends():
    task = tool_task("assign", two_routes())
    wait = started(task)
    task.cancel()
    assert wait().cancelled
    QgsApplication.sendPostedEvents(None, 52)  # QGIS's deferred deletion of the task
    task.cancel()
    task.stop_and_keep()
    assert task.outcome is None


def test_removing_the_layers_does_not_disturb_a_run(project):
    layers = two_routes()
    project.addMapLayers(list(layers.values()))
    task = tool_task("assign", layers, gap=1e-9)
    project.removeAllMapLayers()
    flows = started(task)().outcome.tables["output"].columns["flow"]
    assert flows == pytest.approx(TWO_ROUTE_FLOWS)


def test_closing_the_project_cancels(project):
    _, wait = endless_task()
    project.clear()
    assert wait().cancelled


def test_cancel_all_leaves_no_work_behind_and_python_as_it_was():
    spin_until(lambda: not worker._workers)
    interval, thresholds = sys.getswitchinterval(), gc.get_threshold()
    _, wait = endless_task()
    assert sys.getswitchinterval() < interval
    cancel_all()
    assert not worker._workers
    assert sys.getswitchinterval() == pytest.approx(interval, rel=1e-3)
    assert (gc.get_threshold(), gc.get_freeze_count()) == (thresholds, 0)
    assert wait().cancelled


def test_a_row_may_name_a_layer_of_the_project(project):
    fields = "origin:integer destination:integer trips:double"
    project.addMapLayer(memory_layer("None", fields, [(1, 2, 200)], "Lorry trips"))
    rows = [("car", "trips", 1.0), ("lorry", "Lorry trips", 2.0)]
    classes = memory_layer("None", "name:string demand:string pce:double", rows)
    flows = result_layers("assign", {**two_routes(600), "classes": classes}, gap=1e-9)["output"]
    assert column(flows, "flow") == pytest.approx(TWO_ROUTE_FLOWS)
    assert flows.attributeAlias(flows.fields().indexOf("flow")) == "Flow (car units)"
