"""Imports run from ui to plugin to engine, and loading the plugin stays light."""

import ast
import subprocess
import sys
from importlib.util import resolve_name

import pytest

from scripts import ROOT
from scripts.translations.extract import source_files

BARRED = {
    "engine": ("wardrop.plugin", "wardrop.ui", "qgis", "processing"),
    "plugin": ("wardrop.ui",),
    "ui": (),
}


def imports_of(source, package):
    """Yield each imported name in full, and whether the import is relative."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((f"{module}.{alias.name}", node.level > 0) for alias in node.names)


def all_imports():
    for path in source_files():
        relative = path.relative_to(ROOT)
        package = ".".join(("wardrop", *relative.parent.parts))
        for name, is_relative in imports_of(path.read_text("utf-8"), package):
            yield relative, name, is_relative


def within(name, packages):
    return any(f"{name}.".startswith(f"{package}.") for package in packages)


def test_relative_imports_are_resolved():
    source = "def late():\n    from ... import ui\nimport qgis.core"
    found = set(imports_of(source, "wardrop.engine.cli"))
    assert found == {("wardrop.ui", True), ("qgis.core", False)}


def test_imports_run_one_way():
    wrong = [
        f"{path}: {name}" for path, name, _ in all_imports() if within(name, BARRED[path.parts[0]])
    ]
    assert wrong == []


def test_the_package_works_under_any_name():
    absolute = [
        f"{path}: {name}"
        for path, name, is_relative in all_imports()
        if not is_relative and within(name, ["wardrop", "scripts", *BARRED])
    ]
    assert absolute == []


@pytest.mark.parametrize("absent", [[], ["numba", "llvmlite", "shapely", "scipy", "pyproj"]])
def test_loading_the_plugin_imports_no_heavy_package(absent):
    script = f"""
import sys
sys.modules.update(dict.fromkeys({absent}))
from qgis.core import QgsApplication
from qgis.testing import start_app
start_app()
before = set(sys.modules)
import scripts, wardrop
import wardrop.ui.panel.dock
plugin = wardrop.classFactory(None)
plugin.initProcessing()
assert QgsApplication.processingRegistry().algorithmById("wardrop:assign").parameterDefinitions()
print("heavy:", sorted({{"numba", "llvmlite", "shapely", "scipy"}} & (set(sys.modules) - before)))
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert "heavy: []" in done.stdout, done.stdout + done.stderr
