"""A QGIS that numba would crash: the engine moves out by itself, and may then be killed."""

import os
import sysconfig
import time
from pathlib import Path

import pytest
from support.desktop import TESTS, Desktop

STEPS = Path(__file__).with_name("outside_engine_steps.py")

CRASHING_NUMBA = """
import os, sys
if "qgis.core" in sys.modules:
    os.abort()
sys.path[:] = [path for path in sys.path if path != os.path.dirname(__file__)]
del sys.modules["numba"]
import numba
"""


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


@pytest.mark.usefixtures("plugin_zip")
def test_qgis_goes_on_when_its_engine_is_killed(root, tmp_path):
    # Unlike a copy, a link finds the kernels that other tests have compiled.
    plugins = tmp_path / "profiles" / "default" / "python" / "plugins"
    plugins.mkdir(parents=True)
    (plugins / "wardrop").symlink_to(root)
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "numba.py").write_text(CRASHING_NUMBA)
    paths = os.pathsep.join(map(str, [tmp_path / "site", TESTS, sysconfig.get_path("purelib")]))
    with Desktop(tmp_path, environment={"PYTHONPATH": paths}) as qgis:
        flows = qgis.play(STEPS, "run_the_example")
        selected, stages = qgis.play(STEPS, "select_the_old_bridge")
        assert selected > 0
        assert "network" not in stages

        assert "ended unexpectedly" in qgis.play(STEPS, "kill_the_engine_in_mid_run")
        assert qgis.play(STEPS, "flows_on_the_map") == flows
        again, stages = qgis.play(STEPS, "select_the_old_bridge")
        assert again == selected
        assert "network" in stages

        engine = qgis.play(STEPS, "start_iterating")
        qgis.play(STEPS, "quit_qgis")
        assert qgis.exit_status() == 0
        deadline = time.monotonic() + 60
        while is_running(engine):
            assert time.monotonic() < deadline, "the engine outlives QGIS"
            time.sleep(0.05)
