"""Calls into a real second process: what travels, what stays, and how each side may end."""

import dataclasses
import datetime
import functools
import gc
import math
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from wardrop.engine.core import (
    Cancelled,
    Command,
    Crs,
    InputError,
    Monitor,
    Notes,
    Problem,
    Table,
    set_translator,
    tr,
    translatable,
)
from wardrop.engine.core import objects as as_objects
from wardrop.engine.model import Job
from wardrop.engine.remote import EngineCrash, EngineProcess, NotStarted, Python, is_lost, link
from wardrop.engine.tools import ASSIGN, SELECT_LINK, all_tools

THIS_PYTHON = Python(Path(sys.executable), os.environ)
ENDLESS = {"gap": 0, "method": "msa", "max_iterations": 10**9}


@pytest.fixture(scope="module")
def engine():
    process = EngineProcess(THIS_PYTHON)
    yield process
    process.end()


def there_and_back(engine, value):
    return engine.call(translatable, value)  # which returns its argument


def job_of(trips=1000.0, progress=None, **settings):
    """At 10 + v/100 and 15 + v/100 minutes, the direct road takes trips / 2 + 250."""
    roads = {
        "from_node": [1, 1, 3],
        "to_node": [2, 3, 2],
        "free_time": [10, 7.5, 7.5],
        "capacity": [1000, 1500, 1500],
        "alpha": [1, 1, 1],
        "beta": [1, 1, 1],
    }
    demand = {"origin": [1], "destination": [2], "trips": [trips]}
    tables = {
        name: Table(name, {key: np.array(cells) for key, cells in columns.items()})
        for name, columns in {"roads": roads, "demand": demand}.items()
    }
    return Job(tables, ASSIGN.settings(**{"gap": 1e-9, **settings}), progress=progress)


@pytest.mark.parametrize(
    "value",
    [
        [None, True, 2**70, -0.0, math.inf, 0.1 + 0.2, "Straße \udc80", b"\x00\r\n\x1a", b""],
        {(1, "a"): {frozenset({2})}, 3: ["list", ("tuple",)]},
        [Path("a b") / "ü.csv", datetime.date(2024, 2, 29), datetime.datetime(2024, 1, 2, 3)],
        [np.float64(0.5), np.int32(7), np.bool_(True), np.str_("x")],
        [Command.STOP, Notes({"a": "b"}, problems=[Problem("k", "error", "m", "7", 1, 2)]), Table],
    ],
)
def test_values_come_back_as_they_were(engine, value):
    assert repr(there_and_back(engine, value)) == repr(value)


@pytest.mark.parametrize(
    "array",
    [
        np.arange(12, dtype=np.int32).reshape(3, 4).T,
        np.array([math.nan, 1e-320, -math.inf]),
        np.empty((2, 0)),
        np.array(["a", "ü"]),
        np.array([(1, 2.5)], [("id", "i8"), ("x", "f4")]),
        np.empty(0, object),
        as_objects(["007", 7, 7.0, None, True, "", math.nan] * 20_000),
        as_objects([b"\x01\x00", None, b"", b"abc"] * 20_000),
        np.fromiter([(1, 2), (3, 4), np.int64(5), b"x", "y"], object),
    ],
)
def test_arrays_keep_their_type_shape_and_cells(engine, array):
    back = there_and_back(engine, array)
    assert (back.dtype, back.shape, back.flags.writeable) == (array.dtype, array.shape, True)
    assert repr(back.tolist()) == repr(array.tolist())


def test_a_default_that_is_marked_by_its_type_keeps_both(engine):
    settings = ASSIGN.settings()
    back = there_and_back(engine, settings)
    assert (back, type(back.gap)) == (settings, type(settings.gap))
    assert back.gap > 0


def test_every_tool_travels_by_name(engine):
    for tool in all_tools().values():
        assert link.name_of(tool.run), tool.name
        assert there_and_back(engine, tool) == tool


def test_what_cannot_travel_is_refused_and_the_engine_goes_on(engine):
    with pytest.raises(TypeError, match="cannot go to another process"):
        there_and_back(engine, threading.Lock())
    assert there_and_back(engine, 1) == 1


def test_a_run_reports_on_the_calling_thread_and_gives_the_flows(engine):
    seen = set()
    job = job_of(progress=lambda status: seen.add((status.stage, threading.current_thread())))
    outcome = engine.call(ASSIGN.run, job)
    assert outcome.tables["output"].columns["flow"] == pytest.approx([750, 250, 250])
    assert ("solve", threading.current_thread()) in seen
    assert len({thread for _, thread in seen}) == 1


def test_a_question_reuses_a_base_that_stays_in_the_engine(engine):
    base = engine.call(ASSIGN.run, job_of()).result
    assert isinstance(base, link.Handle)
    stages = []
    settings = SELECT_LINK.settings(select_link="1,3", gap=1e-6)
    job = Job({}, settings, progress=lambda status: stages.append(status.stage), base=base)
    flows = engine.call(SELECT_LINK.run, job).tables["output"].columns["sel_flow"]
    assert flows[flows > 0] == pytest.approx([250, 250])
    assert "network" not in stages


def test_a_lent_thing_is_given_up_with_its_handle(engine):
    def callback(_status):
        return None

    gone = threading.Event()
    link.weakref.finalize(callback, gone.set)
    engine.call(functools.partial(Monitor, callback), "read")
    del callback
    deadline = time.monotonic() + 60
    while not gone.wait(0.01) and time.monotonic() < deadline:
        gc.collect()
    assert gone.is_set()


def test_stop_keeps_the_flows_and_cancel_raises(engine):
    def at_an_iteration(command):
        return job_of(1414.2, lambda status: status.iteration and command, **ENDLESS)

    assert engine.call(ASSIGN.run, at_an_iteration(Command.STOP)).result.stopped_by == "user"
    with pytest.raises(Cancelled):
        engine.call(ASSIGN.run, at_an_iteration(Command.CANCEL))


def test_runs_at_once_keep_apart(engine):
    def direct_flow(trips):
        job = job_of(trips, progress=lambda _status: None)
        return engine.call(ASSIGN.run, job).tables["output"].columns["flow"][0]

    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(direct_flow, [1e3, 2e3, 3e3])) == pytest.approx([750, 1250, 1750])


def test_errors_keep_their_kind_their_setting_and_their_traceback(engine):
    def refuse():
        raise InputError("No such layer.", "classes")

    with pytest.raises(InputError, match="No such layer") as raised:
        engine.call(refuse)
    assert raised.value.setting == "classes"
    with pytest.raises(KeyError) as raised:
        engine.call(ASSIGN.run, dataclasses.replace(job_of(), tables={}))
    assert "study.py" in str(raised.value.__cause__)
    with pytest.raises(MemoryError):
        engine.call(lambda: np.empty(2**60, np.uint8))


def test_a_crs_of_the_caller_converts_in_its_own_way(engine):
    class Shifted(Crs):
        def to_degrees(self, x, y):
            return x + 1, y + 2

        def from_degrees(self, longitude, latitude):
            return longitude - 10, latitude - 20

    first, second = Shifted("first"), Shifted("second")
    x, y = engine.call(Crs.to, first, second, np.zeros(1), np.zeros(1))
    assert (x[0], y[0]) == (-9, -18)
    assert there_and_back(engine, Table("roads", {}, crs=first)).crs is first


def test_the_engine_speaks_the_language_of_its_caller(engine):
    set_translator({"{count} ferries": "{count} Fähren"}.get)
    try:
        assert engine.call(functools.partial(tr, count=2), "{count} ferries") == "2 Fähren"
    finally:
        set_translator(None)


def test_a_killed_engine_ends_the_call_and_loses_its_results():
    doomed = EngineProcess(THIS_PYTHON)
    base = doomed.call(ASSIGN.run, job_of()).result
    assert not is_lost(base)

    def kill(status):
        if status.iteration and status.iteration.number == 2:
            os.kill(doomed.pid, getattr(signal, "SIGKILL", signal.SIGTERM))

    with pytest.raises(EngineCrash, match="ended unexpectedly"):
        doomed.call(ASSIGN.run, job_of(1414.2, kill, **ENDLESS))
    assert (is_lost(base), doomed.alive) == (True, False)


def test_a_python_that_has_gone_or_lacks_numba_is_named(tmp_path):
    with pytest.raises(NotStarted, match="no python"):
        EngineProcess(Python(tmp_path / "no python", {}))
    (tmp_path / "numba.py").write_text("print('noise'); raise ImportError('DLL load failed')")
    with pytest.raises(NotStarted) as raised:
        there_and_back(EngineProcess(THIS_PYTHON._replace(folders=[str(tmp_path)])), 1)
    assert "DLL load failed" in str(raised.value.__cause__)


def test_the_engine_ends_when_its_caller_has_gone(root):
    command = [sys.executable, root / "engine" / "remote" / "server.py", "another_name"]
    done = subprocess.run(command, input=b"", capture_output=True, timeout=300)
    assert (done.returncode, done.stdout) == (0, b"Wardrop's engine is ready\n"), done.stderr
