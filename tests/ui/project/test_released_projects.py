"""Projects of the two routes, as each release saved them."""

import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProject
from support.panel import pick, problems
from support.qgis_layers import column


def opened(user, tmp_path, name):
    project = QgsProject.instance()
    folder = shutil.copytree(Path(__file__).with_name(name), tmp_path / "study")
    assert project.read(str(folder / "study.qgz"))
    user.wait()
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert (user.model.notice.text(), problems(user.pages), project.isDirty()) == ("", [], False)
    return project


def flows(user):
    return pytest.approx(column(user.session.flows(), "flow"), abs=0.5)


def test_the_first_opens_whole_and_running_it_again_removes_nothing(user, tmp_path):
    project, chooser = opened(user, tmp_path, "first-release"), user.result.bar.chooser
    layers = set(project.mapLayers())
    assert user.whatif.scenarios.changes.texts() == ["Capacity × 1.5: 0"]
    found = {
        "Base": [1250, 750, 750],
        "Wider": [1500, 500, 500],
        "Assign traffic › Flows": [750, 250, 250],
    }
    assert [chooser.itemText(row) for row in range(chooser.count())] == list(found)
    for name, expected in found.items():
        pick(chooser, name)
        assert flows(user) == expected
        assert user.result.totals.rows
    assert "not known" in user.result.bar.notice.text()
    user.pages.compare.publisher.write_report(str(tmp_path / "report.html"))
    user.wait()
    assert "Wider" in (tmp_path / "report.html").read_text("utf-8")
    user.press(user.result.bar.button)
    assert (user.result.bar.notice.text(), problems(user.pages)) == ("", [])
    pick(chooser, "Wider")
    assert flows(user) == found["Wider"]
    assert layers < set(project.mapLayers())


def test_the_second_has_its_list_of_runs_and_a_drawn_road_with_a_toll(user, tmp_path):
    """10 + (1000 - x) / 100 = 11.83 (1 + x / 1400) + 2 × 2.5 gives x = 171.85."""
    opened(user, tmp_path, "second-release")
    runs = user.session.runs.own()
    assert [(run.name, bool(run.stale)) for run in runs] == [("Base", False), ("Bypass", False)]
    assert flows(user) == [828.15, 0, 0, 171.85, 0]
    user.run_scenario()
    assert flows(user) == [828.15, 0, 0, 171.85, 0]
