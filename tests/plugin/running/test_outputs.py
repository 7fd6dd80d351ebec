"""Results in the project, in a saved project and in a GeoPackage of the user's."""

import contextlib
import json
import shutil
import sqlite3
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsSettings, QgsVectorFileWriter
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    column,
    file_layer,
    full_disk,
    result_layers,
    spin_until,
    started,
    tool_task,
    two_routes,
)
from wardrop.engine.core.messages import Cancelled, InputError
from wardrop.engine.core.progress import Command, Monitor
from wardrop.engine.formats.staging import Staging
from wardrop.engine.formats.write import write_table
from wardrop.engine.sources.read import read_table
from wardrop.plugin import styles
from wardrop.plugin.core.record import Record
from wardrop.plugin.layers.geopackage import drafts
from wardrop.plugin.layers.tables import LayerSource
from wardrop.plugin.running.example import ExampleTask
from wardrop.plugin.running.outputs import KeepTask, record_of

VIEWS = ["Delay", "Flow", "Speed", "Travel time", "Volume / capacity"]


@pytest.fixture
def flows(project):
    return result_layers("assign", two_routes(), ["problems"], gap=1e-9)["output"]


@pytest.fixture
def study(tmp_path, project):
    """A GeoPackage of the user's that holds the roads."""
    path = tmp_path / "study.gpkg"
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = "roads"
    context = project.transformContext()
    QgsVectorFileWriter.writeAsVectorFormatV3(two_routes()["roads"], str(path), context, options)
    return path


def dump(path):
    with contextlib.closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        return list(database.iterdump())


def our_attachments(project):
    return [path for path in project.attachedFiles() if "wardrop" in Path(path).name]


def check_complete(layer):
    assert column(layer, "flow") == pytest.approx(TWO_ROUTE_FLOWS)
    assert record_of(layer).settings["gap"] == 1e-9
    assert record_of(layer).inputs == {"roads": "roads", "demand": "demand"}
    assert record_of(layer).summary["trips"]["assigned"] == 1000
    assert layer.crs().authid() == "EPSG:27700"
    for view in styles.FLOW_VIEWS:
        styles.show_view(layer, view)
        assert styles.current_view(layer) == view


def test_each_run_gets_a_group_and_no_empty_layers(project, flows):
    result_layers("assign", two_routes())
    groups = project.layerTreeRoot().findGroups()
    assert [group.name() for group in groups] == ["Assign traffic 2", "Assign traffic"]
    assert [node.layer() for node in groups[1].findLayers()][-1] is flows
    assert all(layer.featureCount() for layer in project.mapLayers().values())


@pytest.mark.parametrize("name", ["study.qgz", "study.qgs"])
def test_a_saved_project_reopens_complete_without_keeping(project, flows, tmp_path, name):
    styles.show_view(flows, "delay")
    assert project.write(str(tmp_path / name))
    project.clear()
    assert project.read(str(tmp_path / name))
    (layer,) = project.mapLayersByName("Flows")
    assert (styles.current_view(layer), sorted(layer.styleManager().styles())) == ("delay", VIEWS)
    check_complete(layer)


def test_a_removed_result_leaves_the_project_file(project, flows):
    (attached,) = our_attachments(project)
    project.removeAllMapLayers()
    spin_until(lambda: not our_attachments(project))
    assert not Path(attached).exists()


def test_opening_a_project_over_another_loses_none_of_its_results(project, flows, tmp_path):
    """QGIS runs its event loop between the layers that it loads."""
    result_layers("assign", two_routes(), gap=1e-9)
    assert project.write(str(tmp_path / "study.qgz"))

    def spin(*_counts):
        QgsApplication.processEvents()

    project.layerLoaded.connect(spin)
    try:
        assert project.read(str(tmp_path / "study.qgz"))
    finally:
        project.layerLoaded.disconnect(spin)
    QgsApplication.processEvents()
    assert len(our_attachments(project)) == 2
    for layer in project.mapLayersByName("Flows"):
        check_complete(layer)


def test_a_result_is_temporary_only_if_qgis_would_drop_it_without_asking(project, flows, tmp_path):
    assert project.isDirty()
    assert not flows.isTemporary()
    QgsSettings().setValue("qgis/askToSaveProjectChanges", False)
    try:
        assert flows.isTemporary()
        assert project.write(str(tmp_path / "study.qgz"))
        assert not flows.isTemporary()
    finally:
        QgsSettings().remove("qgis/askToSaveProjectChanges")


def test_the_gap_passes_between_qgis_and_the_command_line(project, flows, tmp_path):
    stated = LayerSource(flows).read().hints["relative_gap"]
    assert started(KeepTask([flows], tmp_path / "kept.gpkg"))().error is None
    table = read_table(tmp_path / "kept.gpkg", layer="flows")
    assert table.hints["relative_gap"] == stated
    table.hints["capacity_factor"] = "3"
    write_table(table, tmp_path / "written.gpkg")
    hints = LayerSource(file_layer(tmp_path / "written.gpkg")).read().hints
    assert hints == {"relative_gap": stated, "capacity_factor": "3"}


def test_a_result_that_is_never_added_leaves_no_file(project):
    task = started(tool_task("assign", two_routes()))()
    path = task.results.path
    assert path.exists()
    task.results = None
    assert not path.parent.exists()


def test_a_kept_result_opens_anywhere_with_its_styles_and_settings(project, flows, tmp_path):
    styles.show_view(flows, "speed")
    assert started(KeepTask([flows], tmp_path / "kept"))().error is None
    assert flows.source() == f"{tmp_path / 'kept.gpkg'}|layername=flows"
    assert styles.current_view(flows) == "speed"
    project.clear()
    layer = file_layer(tmp_path / "kept.gpkg")
    assert styles.current_view(layer) == "speed"
    assert sorted(layer.listStylesInDatabase()[2]) == VIEWS
    check_complete(layer)


def test_keeping_replaces_nothing(flows, study):
    roads = file_layer(study)
    more = result_layers("assign", two_routes(2000), gap=1e-9)["output"]
    for layer in (flows, more, flows):
        assert started(KeepTask([layer], study))().error is None
        assert layer.isValid()
        assert layer.source().startswith(str(study))
    assert column(roads, "free_time") == [10, 10, 5]
    assert (flows.source().split("=")[1], more.source().split("=")[1]) == ("flows", "flows_2")
    assert column(more, "flow")[0] == pytest.approx(1250)
    check_complete(file_layer(f"{study}|layername=flows"))


def test_a_locked_file_is_left_whole(flows, study, monkeypatch):
    monkeypatch.setattr(drafts, "LOCK_SECONDS", 0)
    before, source = dump(study), flows.source()
    with contextlib.closing(sqlite3.connect(study, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        task = started(KeepTask([flows], study))()
    assert "study.gpkg could not be written" in task.message
    assert (dump(study), flows.source()) == (before, source)


@pytest.mark.parametrize("name", ["study.gpkg", "new.gpkg"])
def test_a_full_disk_leaves_everything_as_it_was(flows, study, name):
    before = dump(study)
    with full_disk(study.stat().st_size + 20_000):
        task = started(KeepTask([flows], study.with_name(name)))()
    assert f"{name} could not be written" in task.message
    assert dump(study) == before
    assert [path.name for path in study.parent.iterdir()] == ["study.gpkg"]
    check_complete(flows)


def test_a_failure_while_the_file_is_written_back_leaves_it_whole(study, monkeypatch):
    monkeypatch.setattr(drafts, "_PAGES_AT_ONCE", 1)
    before, reports = dump(study), []

    def progress(status):
        reports.append(status)
        return Command.CANCEL if len(reports) == stop_at else None

    stop_at = None
    change = drafts.package_draft(study, Staging(), Monitor(progress, "write"))
    with contextlib.closing(sqlite3.connect(change.__enter__())) as draft:
        draft.executescript("DROP TABLE gpkg_extensions")
    stop_at = len(reports) + 10
    with pytest.raises(Cancelled):
        change.__exit__(None, None, None)
    assert dump(study) == before


def test_an_edit_made_in_the_meantime_is_not_lost(study):
    change = drafts.package_draft(study, Staging(), Monitor(None, "write"))
    change.__enter__()
    roads = file_layer(study)
    roads.dataProvider().deleteFeatures([1])
    with pytest.raises(InputError, match="in the meantime"):
        change.__exit__(None, None, None)
    assert column(roads, "free_time") == [10, 5]


def test_another_kind_of_file_is_not_overwritten(flows, tmp_path):
    (tmp_path / "notes.gpkg").write_text("not a database")
    assert isinstance(started(KeepTask([flows], tmp_path / "notes.gpkg"))().error, InputError)
    assert (tmp_path / "notes.gpkg").read_text() == "not a database"


def test_a_result_stored_in_format_1_still_opens(project, tmp_path):
    shutil.copy(Path(__file__).parents[1] / "format-1.gpkg", tmp_path)
    check_complete(file_layer(tmp_path / "format-1.gpkg"))


def test_records_of_a_newer_or_damaged_format_are_refused(flows):
    stored = json.loads(record_of(flows).to_json())
    assert Record.from_json(json.dumps({**stored, "added": 1})) == record_of(flows)
    with pytest.raises(InputError, match="newer Wardrop"):
        Record.from_json(json.dumps({**stored, "format": 2}))
    with pytest.raises(InputError, match="damaged"):
        Record.from_json("{")


def test_other_layers_have_no_record(study):
    assert record_of(file_layer(study)) is None
    assert record_of(two_routes()["roads"]) is None


def test_the_example_loads_in_the_background_and_is_saved_with_the_project(project, tmp_path):
    layers = started(ExampleTask())().layers
    assert list(layers) == ["roads", "zones", "demand"]
    count = layers["roads"].featureCount()
    assert count > 1000
    assert project.crs() == layers["roads"].crs()
    project.write(str(tmp_path / "town.qgz"))
    project.clear()
    project.read(str(tmp_path / "town.qgz"))
    assert project.mapLayersByName("Roads")[0].featureCount() == count
