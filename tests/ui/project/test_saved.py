"""The panel's choices in the project."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsProject
from support.panel import enter, problems
from support.qgis_layers import TWO_ROUTE_FLOWS, column, two_routes
from wardrop.ui.project.choices import Source

SAMPLE = (Path(__file__).parents[1] / "panel-format-1.json").read_text()


def stored():
    return QgsProject.instance().readEntry("Wardrop", "/panel")[0]


def reopen(user, path):
    project = QgsProject.instance()
    assert project.write(str(path))
    project.clear()
    user.wait()
    assert user.session.study.values == user.session.study.sources == {}
    assert stored() == ""
    assert project.read(str(path))
    user.wait()


def open_with(user, text, folder):
    """Open a project that holds this text, saved while no panel was there to rewrite it."""
    other = QgsProject()
    roads = other.addMapLayer(two_routes()["roads"])
    other.writeEntry("Wardrop", "/panel", text.replace("ROADS_ID", roads.id()))
    assert other.write(str(folder / "study.qgs"))
    assert QgsProject.instance().read(str(folder / "study.qgs"))
    features = list(roads.getFeatures())  # a project does not store a scratch layer's rows
    QgsProject.instance().mapLayer(roads.id()).dataProvider().addFeatures(features)
    user.wait()


def test_a_project_of_format_1_opens_and_runs(user, tmp_path):
    (tmp_path / "trips.csv").write_text("origin,destination,trips\n1,2,500\n")
    open_with(user, SAMPLE, tmp_path)
    assert user.editors["gap"].control.text() == "0.000001"
    assert user.pages.counts.form.editors["hours"].control.text() == "12"
    assert user.pages.whatif.scenarios.names.currentText() == "Direct road shut"
    assert user.pages.whatif.scenarios.changes.texts() == ["Close: 1"]
    assert column(user.run(), "flow") == pytest.approx(TWO_ROUTE_FLOWS, abs=0.01)
    assert user.session.runs.base.layer("skims") is not None
    roads_id = user.session.study.source("roads").layer_id
    assert json.loads(stored()) == json.loads(SAMPLE.replace("ROADS_ID", roads_id))


def test_a_reopened_project_has_its_choices_and_its_result(user, routes, tmp_path):
    enter(user.editors["demand_factor"], "2")
    user.run()
    totals = user.result.totals.rows
    reopen(user, tmp_path / "study.qgz")
    assert user.editors["demand_factor"].control.text() == "2"
    assert user.model.pickers["roads"].combo.currentText() == "roads"
    assert column(user.session.flows(), "flow") == pytest.approx([1250, 750, 750], abs=0.5)
    assert user.result.totals.rows == totals
    assert user.result.bottlenecks.topLevelItemCount() == 2
    assert not QgsProject.instance().isDirty()


def test_a_file_is_found_again_after_save_as(user, routes, tmp_path):
    trips = tmp_path / "trips.csv"
    trips.write_text("origin,destination,trips\n1,2,500\n")
    QgsProject.instance().write(str(tmp_path / "first.qgz"))
    user.model.pickers["demand"].choose(Source(path=str(trips)))
    (tmp_path / "elsewhere").mkdir()
    reopen(user, tmp_path / "elsewhere" / "second.qgz")
    assert Path(user.session.study.source("demand").path) == trips


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": 2}', "newer Wardrop"),
        ('{"format": 1, "tools": 7}', "damaged"),
        ("{", "damaged"),
    ],
)
def test_settings_that_cannot_be_read_are_reported_and_left_alone(user, tmp_path, text, words):
    open_with(user, text, tmp_path)
    assert words in user.model.notice.text()
    QgsProject.instance().write()
    assert stored() == text


def test_an_unknown_or_impossible_setting_is_never_passed_over(user, tmp_path):
    (tmp_path / "trips.csv").write_text("origin,destination,trips\n1,2,500\n")
    open_with(
        user, SAMPLE.replace('"gap": 1e-06', '"warp": 9, "method": [1], "threads": {}'), tmp_path
    )
    assert "warp" in user.model.notice.text()
    assert user.run() is None
    assert any("Method" in problem for problem in problems(user.pages))
