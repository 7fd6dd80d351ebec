"""The Result page."""

import re

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from support.panel import click, enter, pick
from support.qgis_layers import column, file_layer, memory_layer, two_routes
from wardrop.plugin import styles
from wardrop.plugin.running.outputs import record_of
from wardrop.ui.widgets.theme import Tone


def listed(view):
    items = map(view.topLevelItem, range(view.topLevelItemCount()))
    return [[item.text(position) for position in range(view.columnCount())] for item in items]


def is_shown(layer):
    return QgsProject.instance().layerTreeRoot().findLayer(layer.id()).isVisible()


def test_the_verdict_and_totals_are_those_worked_out_by_hand(user, routes):
    user.run()
    assert user.result.verdict.notice.tone is Tone.GOOD
    assert "All 1,000 trips were assigned." in user.result.verdict.notice.text()
    hours, km, delay = (float(row[1].replace(",", "")) for row in user.result.totals.rows)
    assert (hours, delay) == (round(1000 * 17.5 / 60), round((750 * 7.5 + 250 * 2.5) / 60))
    assert km == pytest.approx(750 * 10 + 250 * 2 * 41**0.5, rel=1e-3)


def test_lost_trips_are_not_shown_in_green(user):
    fields = "origin:integer destination:integer trips:double"
    demand = memory_layer("None", fields, [(1, 2, 1000), (2, 1, 70)], "demand")
    user.choose(roads=two_routes()["roads"], demand=demand)
    user.run()
    assert user.result.verdict.notice.tone is Tone.WARNING
    assert "NOT ASSIGNED: 70" in user.result.verdict.notice.text()


def test_a_converged_run_with_a_warning_is_not_shown_in_green(user):
    user.choose(**two_routes(50_000))
    user.run()
    assert user.result.verdict.notice.text().startswith("Converged")
    assert user.result.verdict.notice.tone is Tone.WARNING
    assert "times their capacity" in user.result.verdict.warnings.text()


def test_bottlenecks_sort_by_value_and_zoom_to_their_link(user):
    user.choose(**two_routes(2000))
    user.run()
    view = user.result.bottlenecks
    assert listed(view) == [["1 AB", "1,250", "1.25", "260.4"], ["2 AB", "750", "0.75", "93.8"]]
    view.sortByColumn(1, Qt.SortOrder.AscendingOrder)
    assert [row[1] for row in listed(view)] == ["750", "1,250"]
    view.setCurrentItem(view.topLevelItem(0))
    assert user.session.canvas.center().distance(402500, 302000) < 1


def test_one_click_switches_the_style_and_the_side(user, routes):
    flows = user.run()
    for key, view in user.result.views.items():
        click(view)
        assert styles.current_view(flows) == key
        assert [each for each in user.result.views.values() if each.isChecked()] == [view]
    for side in ("Right", "Left"):
        pick(user.result.side, side)
        assert styles.drives_on_left(flows) == (side == "Left")
        assert user.session.study.value("driving_side") == side.lower()
    enter(user.editors["driving_side"], "Right")
    assert not styles.drives_on_left(flows)
    enter(user.editors["driving_side"], "Recognise")
    assert styles.drives_on_left(flows)


def test_one_result_is_on_the_map_at_a_time(user, routes):
    first = user.run()
    enter(user.editors["demand_factor"], "2")
    second = user.run()
    assert (is_shown(first), is_shown(second), is_shown(routes["roads"])) == (False, True, True)
    pick(user.result.chooser, user.result.chooser.itemText(1))
    assert (is_shown(first), is_shown(second)) == (True, False)
    assert "All 1,000 trips" in user.result.verdict.notice.text()
    QgsProject.instance().removeMapLayer(first)
    user.wait()
    assert "All 2,000 trips" in user.result.verdict.notice.text()


def test_keeping_writes_the_layers_with_their_settings(user, routes, tmp_path):
    enter(user.editors["gap"], "0.000001")
    click(user.model.folds.outputs["skims"])
    flows = user.run()
    user.result.keeper.keep(str(tmp_path / "study.gpkg"))
    user.wait()
    kept = file_layer(f"{tmp_path / 'study.gpkg'}|layername=flows")
    assert column(kept, "flow") == column(flows, "flow")
    assert record_of(kept).settings["gap"] == 1e-6
    assert "study.gpkg" in user.session.assigned.layer("skims").source()
    assert user.result.keeper.notice.tone is Tone.GOOD


def report_of(user, path):
    user.result.write_report(str(path))
    assert not user.result.report_button.isEnabled()
    user.wait()
    return path.read_text("utf-8") if path.exists() else ""


def test_the_report_is_written_or_its_failure_explained(user, routes, tmp_path):
    user.run()
    assert "All 1,000 trips were assigned." in report_of(user, tmp_path / "report.html")
    assert not report_of(user, tmp_path / "report.html" / "inside.html")
    assert "inside.html" in user.result.keeper.notice.text()


def test_a_reopened_result_has_the_same_report(user, routes, tmp_path):
    def sections(name):
        return re.sub("<img[^>]*>", "", report_of(user, tmp_path / name).partition("</header>")[2])

    project = QgsProject.instance()
    user.run()
    fresh = sections("fresh.html")
    enter(user.editors["demand_factor"], "2")
    user.run()
    project.write(str(tmp_path / "study.qgz"))
    project.clear()
    project.read(str(tmp_path / "study.qgz"))
    user.wait()
    assert "All 2,000 trips" in sections("later.html")
    pick(user.result.chooser, user.result.chooser.itemText(1))
    assert user.result.report_button.isEnabled()
    assert sections("earlier.html") == fresh
