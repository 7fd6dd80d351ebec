"""A project that the first release saved: the two routes, run twice, and a scenario."""

import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProject
from support.panel import pick, problems
from support.qgis_layers import column

SAMPLE = Path(__file__).with_name("first-release")


def flows(user):
    return pytest.approx(column(user.session.flows(), "flow"), abs=0.5)


def test_it_opens_whole_and_running_it_again_removes_nothing(user, tmp_path):
    project, chooser = QgsProject.instance(), user.result.bar.chooser
    assert project.read(str(shutil.copytree(SAMPLE, tmp_path / "study") / "study.qgz"))
    user.wait()
    layers = set(project.mapLayers())
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert (user.model.notice.text(), problems(user.pages), project.isDirty()) == ("", [], False)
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
