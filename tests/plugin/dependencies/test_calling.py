"""The engine outside QGIS gives what it gives inside, and the way there is found by itself."""

import dataclasses
import os
import signal
import subprocess
import sys

import numpy as np
import pytest
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    assignment,
    column,
    memory_layer,
    process,
    result_layers,
    spin_until,
    started,
    tool_task,
    two_routes,
)
from wardrop.engine.core import InputError, translatable
from wardrop.engine.tools import all_tools
from wardrop.plugin import dependencies
from wardrop.plugin.dependencies import calling, choice, pythons
from wardrop.plugin.dependencies.host import Host, this_host
from wardrop.plugin.running import ToolTask

pytestmark = pytest.mark.usefixtures("project")

ENDLESS = {"gap": 0, "method": "msa", "max_iterations": 10**9}


@pytest.fixture
def outside(monkeypatch):
    monkeypatch.setenv(choice.VARIABLE, sys.executable)
    yield
    dependencies.end_engine()


def iterating():
    task, statuses = tool_task("assign", two_routes(1000 * 2**0.5), **ENDLESS), []
    task.status.connect(statuses.append)
    wait = started(task)
    spin_until(lambda: any(status.iteration for status in statuses) or task.error)
    return task, wait


def what_if(base):
    tool = all_tools()["whatif"]
    settings = tool.settings(changed_links="1,2", gap=1e-6)
    unread = ["roads", "demand"] if base else []
    task = ToolTask(tool, two_routes(), settings, base=base, unread=unread)
    stages = set()
    task.status.connect(lambda status: stages.add(status.stage))
    started(task)()
    assert task.error is None, task.details or task.message
    assert task.outcome.tables["output"].columns["change"] == pytest.approx([-750, 750, 750])
    return stages


@pytest.mark.slow
def test_tools_give_the_same_tables_outside(monkeypatch):
    counts = [(1, 2, 700.0), (1, 3, 300.0)]
    counts = memory_layer("None", "from_node:integer to_node:integer count:double", counts)
    flows = result_layers("assign", two_routes())["output"]
    cases = {
        "assign": (two_routes(), {"junctions": "3"}),
        "check": (two_routes(), {}),
        "counts": ({"flows": flows, "counts": counts}, {}),
        "rank": (two_routes(), {"busiest": 2}),
        "select_link": (two_routes(), {"select_link": "1,3"}),
        "skims": (two_routes(), {}),
        "whatif": (two_routes(), {"changed_links": "1,2"}),
    }

    def outcomes():
        for name, (layers, settings) in cases.items():
            wanted = {each.key for each in all_tools()[name].outputs} - {"selected_trips", "omx"}
            task = started(tool_task(name, layers, wanted, **settings))()
            assert task.error is None, task.details or task.message
            tables = {
                key: (table.columns, table.geometry, table.crs and table.crs.definition)
                for key, table in task.outcome.tables.items()
            }
            yield [tables, task.outcome.figures, task.outcome.notes.warnings, task.outcome.files]

    inside = list(outcomes())
    monkeypatch.setenv(choice.VARIABLE, sys.executable)
    try:
        np.testing.assert_equal(list(outcomes()), inside)
        assert calling._process.alive
    finally:
        dependencies.end_engine()


def test_processing_and_rows_that_name_a_layer(outside, provider, project):
    fields = "origin:integer destination:integer trips:double"
    project.addMapLayer(memory_layer("None", fields, [(1, 2, 200)], "Lorry trips"))
    rows = [("car", "trips", 1.0), ("lorry", "Lorry trips", 2.0)]
    classes = memory_layer("None", "name:string demand:string pce:double", rows)
    parameters = assignment({**two_routes(600), "classes": classes}, GAP=1e-9)
    flows = process("wardrop:assign", parameters)["OUTPUT"]
    assert column(flows, "flow") == pytest.approx(TWO_ROUTE_FLOWS)
    assert flows.crs().authid() == "EPSG:27700"
    assert calling._process.alive


def test_the_base_outlasts_stop_and_cancel_but_not_a_crash(outside):
    base = started(tool_task("assign", two_routes(), gap=1e-9))().outcome.result
    task, wait = iterating()
    task.stop_and_keep()
    assert wait().outcome.result.stopped_by == "user"
    task, wait = iterating()
    task.cancel()
    assert (wait().cancelled, task.error) == (True, None)
    assert "network" not in what_if(base)

    task, wait = iterating()
    os.kill(calling._process.pid, signal.SIGSEGV)
    assert wait().message.startswith("Wardrop's engine ended unexpectedly")
    assert "Segmentation fault" in task.details
    with pytest.raises(AssertionError, match="Run it again first"):
        what_if(base)
    assert "network" in what_if(None)


def test_a_named_python_that_does_not_work(outside, monkeypatch, tmp_path):
    monkeypatch.setenv(choice.VARIABLE, str(tmp_path / "python"))
    message = started(tool_task("assign", two_routes()))().message
    assert str(tmp_path / "python") in message
    assert "WARDROP_PYTHON" in message


@pytest.fixture
def first_use(monkeypatch, tmp_path):
    """A fresh profile. Return a call that gives child processes a numba with this source."""
    host = dataclasses.replace(this_host(), profile=tmp_path)
    paths = [str(tmp_path / "site"), *host.own_paths()]
    monkeypatch.setattr(Host, "own_paths", lambda _: paths)
    monkeypatch.setattr(calling, "this_host", lambda: host)
    monkeypatch.setattr(calling, "_KERNELS", "not loaded")

    def with_numba(source):
        (tmp_path / "site").mkdir()
        (tmp_path / "site" / "numba.py").write_text(f"import os, sys\n{source}\nnjit = lambda f: f")
        return host

    yield with_numba
    dependencies.end_engine()


@pytest.mark.parametrize(
    ("source", "way"),
    [("", choice.INSIDE), ("if 'qgis.core' in sys.modules: os._exit(139)", choice.BESIDE)],
)
def test_a_numba_that_would_crash_qgis_runs_beside_it(first_use, source, way):
    host = first_use(source)
    assert dependencies.in_engine(translatable, "there") == "there"
    assert choice.current(host).way == way
    assert bool(calling._process and calling._process.alive) == (way == choice.BESIDE)
    assert not choice.current(dataclasses.replace(host, qgis="9.0.0")).way


def test_a_crash_that_no_trial_foresaw_happens_only_once(first_use, monkeypatch):
    host = first_use("")
    monkeypatch.setattr(calling, "_compiles_here", sys.exit)
    with pytest.raises(SystemExit):
        dependencies.in_engine(translatable, "")
    assert choice.current(host).way == choice.BESIDE


def test_a_numba_that_works_nowhere_brings_the_install_button_back(first_use):
    host = first_use("raise OSError('cannot allocate executable memory')")
    with pytest.raises(InputError, match="Restart QGIS and open the Wardrop panel"):
        dependencies.in_engine(translatable, "")
    assert [lack.name for lack in choice.unmet(host)] == ["numba"]


def test_what_stays_in_qgis_loads_without_numba(root):
    script = """
import importlib, pkgutil, sys
sys.modules["numba"] = None
import scripts, wardrop
for folder in ("plugin", "ui", "engine.sources", "engine.example", "engine.network"):
    package = importlib.import_module(f"wardrop.{folder}")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_another_python_gets_none_of_the_paths_of_qgis(monkeypatch):
    for name in ("PYTHONHOME", "GDAL_DRIVER_PATH", "PROJ_LIB", "DYLD_LIBRARY_PATH", "PIP_CERT"):
        monkeypatch.setenv(name, "of QGIS")
    environment = pythons.other_python("python").environment
    assert [name for name, value in environment.items() if value == "of QGIS"] == ["PIP_CERT"]
