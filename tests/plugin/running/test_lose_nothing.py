"""Edits to what a project holds, runs that share a GeoPackage, and results with nowhere to go."""

import contextlib
import re
import shutil
import sqlite3
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Event

import pytest
from qgis.core import QgsCoordinateTransformContext
from support.files import table_of
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    column,
    file_layer,
    full_disk,
    started,
    tool_task,
    two_routes,
)
from wardrop.engine.core import InputError, Monitor
from wardrop.engine.formats import rescue
from wardrop.plugin.layers import journals
from wardrop.plugin.layers.geopackage import Content, write_package
from wardrop.plugin.processing import destinations
from wardrop.plugin.running import results
from wardrop.plugin.running.example import load_example
from wardrop.plugin.running.outputs import add_results, record_of


@pytest.fixture(autouse=True)
def haven(tmp_path, monkeypatch):
    monkeypatch.setattr(rescue, "cache_root", lambda: tmp_path / "cache" / "kernels")


def set_capacity(layer, capacity):
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("capacity"), capacity)
    assert layer.commitChanges(False)


def reopened(project, path):
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))
    return project.mapLayersByName("Roads")[0]


@pytest.mark.parametrize("name", ["town.qgz", "town.qgs"])
def test_saved_edits_to_the_example_are_in_the_saved_project(project, tmp_path, name):
    roads = load_example(project)["roads"]
    count = roads.featureCount()
    for removed in (1, 2):
        project.setDirty(False)
        roads.startEditing()
        roads.deleteFeature(removed)
        # As the map's drawing does, this leaves a connection open, and so the log unmerged.
        other = sqlite3.connect(roads.source().partition("|")[0])
        other.execute("PRAGMA journal_mode=WAL")
        other.execute("SELECT count(*) FROM roads").fetchall()
        assert roads.commitChanges(removed == 1)
        assert project.isDirty()  # or QGIS would close without a word, and the edit be gone
        with contextlib.closing(other):
            roads = reopened(project, tmp_path / name)
        assert len(roads.allFeatureIds()) == count - removed


def test_they_are_even_while_something_reads_the_earlier_state(project, tmp_path, monkeypatch):
    monkeypatch.setattr(journals, "WAIT_SECONDS", 0)
    roads = load_example(project)["roads"]
    set_capacity(roads, 123)
    with contextlib.closing(sqlite3.connect(roads.source().partition("|")[0])) as reader:
        rows = reader.execute("SELECT fid FROM roads")
        set_capacity(roads, 456)
        assert project.write(str(tmp_path / "town.qgz"))
        rows.close()
    assert project.write(str(tmp_path / "later.qgz"))
    with zipfile.ZipFile(tmp_path / "later.qgz") as later:
        assert sum(name.endswith(".gpkg") for name in later.namelist()) == 1
    project.clear()
    assert project.read(str(tmp_path / "town.qgz"))
    assert project.mapLayersByName("Roads")[0].getFeature(1)["capacity"] == 456
    assert all(layer.isValid() for layer in project.mapLayers().values())


@pytest.mark.parametrize("exists", [False, True])
def test_two_algorithms_add_their_layers_to_one_geopackage(project, tmp_path, monkeypatch, exists):
    path, drafted, waits = tmp_path / "study.gpkg", Event(), Event()
    if exists:
        write_package(path, [Content("earlier", table_of(n=[0]))], Monitor(None, "write"))

    def slowly(draft, contents, *rest):
        if contents[0].name == "first":
            drafted.set()
            waits.wait(20)
        return write_package(draft, contents, *rest)

    def write(name, number):
        content = {destinations.Place(path, name): Content(name, table_of(n=[number]))}
        monitor = Monitor(None, "write")
        if name == "second":
            monitor.report = lambda *_: waits.set()
        destinations.write_files(content, {}, QgsCoordinateTransformContext(), monitor)

    monkeypatch.setattr(destinations, "write_package", slowly)
    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(write, "first", 1)
        assert drafted.wait(20)
        write("second", 2)
        first.result()
    for name, number in (("first", 1), ("second", 2)):
        assert column(file_layer(f"{path}|layername={name}"), "n") == [number]


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson", "a.fgb", "a.csv"])
@pytest.mark.parametrize("room", [200, 5000])
def test_a_full_disk_is_called_that(project, tmp_path, name, room):
    table = table_of(n=list(range(5000)))
    table.geometry = table_of(wkb=[bytes([1, 1]) + bytes(19)] * 5000).columns["wkb"]
    place = destinations.Place(tmp_path / name, "a" if name == "a.gpkg" else "")
    rest = {}, QgsCoordinateTransformContext(), Monitor(None, "write")
    with full_disk(room), pytest.raises(InputError, match="be written: The disk is full"):
        destinations.write_files({place: Content("a", table)}, *rest)


def check_rescued(message):
    folder = re.search(r"were saved in (.*) instead", message)[1]
    flows = file_layer(f"{folder}/results.gpkg|layername=flows")
    assert column(flows, "flow") == pytest.approx(TWO_ROUTE_FLOWS)
    assert record_of(flows).summary["trips"]["assigned"] == 1000


def test_a_result_that_the_temporary_folder_cannot_take_is_saved_elsewhere(project, monkeypatch):
    def denied():
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(results, "Scratch", denied)
    check_rescued(started(tool_task("assign", two_routes(), gap=1e-9))().message)


def test_so_is_one_that_the_project_cannot_take(project, monkeypatch):
    def full(*_paths):
        raise OSError(28, "No space left on device")

    task = started(tool_task("assign", two_routes(), gap=1e-9))()
    monkeypatch.setattr(shutil, "move", full)
    with pytest.raises(InputError, match="The disk is full") as failure:
        add_results(task.results)
    check_rescued(str(failure.value))
    assert not [name for name in project.attachedFiles() if "wardrop" in Path(name).name]
