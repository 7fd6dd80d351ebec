"""The kernels' cache can never be stale, and the rehearsal leaves nothing to compile."""

import importlib
import pkgutil
import subprocess
import sys
from pathlib import Path

import numba
import wardrop.engine
from numba.core.dispatcher import Dispatcher
from wardrop.engine.compiled import cache
from wardrop.engine.compiled.decorators import called_folders


def test_the_key_changes_with_any_source_and_with_the_package_name(tmp_path):
    (tmp_path / "caller.py").write_text("one")
    (tmp_path / "callee.py").write_text("two")
    key = cache.cache_key("wardrop.engine", tmp_path)
    assert cache.cache_key("wardrop.engine", tmp_path) == key
    assert cache.cache_key("other.engine", tmp_path) != key
    (tmp_path / "callee.py").write_text("three")
    assert cache.cache_key("wardrop.engine", tmp_path) != key


def test_an_unwritable_cache_means_no_cache(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("WARDROP_CACHE", str(tmp_path / "file"))
    assert cache.cache_folder("wardrop.engine", tmp_path) is None


def test_kernels_call_only_what_their_cache_key_covers():
    checked = 0
    for found in pkgutil.walk_packages(wardrop.engine.__path__, "wardrop.engine."):
        if found.name.endswith(("__main__", "_osgeo")):
            continue
        names = vars(importlib.import_module(found.name))
        for caller in names.values():
            if isinstance(caller, Dispatcher) and caller.__module__ == found.name:
                checked += 1
                for name in caller.py_func.__code__.co_names:
                    if isinstance(names.get(name), Dispatcher):
                        covered = {*called_folders(caller.py_func), Path(cache.__file__).parent}
                        assert set(called_folders(names[name].py_func)) <= covered, name
    assert checked > 30
    assert numba.config.CACHE_DIR == ""


def test_after_the_rehearsal_a_run_compiles_nothing(root):
    program = """
import sys; sys.path[:0] = ["tests", "tests/engine/equilibrium"]
import scripts, numba.core.dispatcher as d
from wardrop.engine.equilibrium.warm import warm_up
warm_up()
d.Dispatcher.compile = lambda self, signature: sys.exit(f"compiled {self} for {signature}")
from wardrop.engine import Settings, assign
from test_equilibrium import congested
from test_classes_and_turn_graph import study
assign(*congested(side=150), Settings(max_iterations=4, memory=1))
assign(*study(0), Settings(optimum="system", delay="akcelik"))
"""
    run = subprocess.run([sys.executable, "-c", program], cwd=root, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
