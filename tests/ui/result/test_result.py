"""The Result page."""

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


def test_a_doubt_comes_before_the_news_of_convergence(user):
    user.choose(**two_routes(50_000))
    user.run()
    said = user.result.verdict.notice.text()
    assert said.startswith("DOUBTFUL: " + user.session.watch.record(user.session.flows()).doubts[0])
    assert "Converged" in said
    assert user.result.verdict.notice.tone is Tone.WARNING
    assert "times their capacity" in user.result.verdict.warnings.text()


def test_bottlenecks_sort_by_value_and_zoom_to_their_link(user):
    user.choose(**two_routes(2000))
    user.run()
    view = user.result.bottlenecks
    first, second = listed(view)
    assert first == ["1 AB", "1,250", "1.25", "260.4"]
    assert second[:3] == ["2 AB", "750", "0.75"]
    assert second[3] in ("93.7", "93.8")  # it is 93.75, so its last bit decides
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


def test_a_new_run_takes_the_place_and_the_view_of_the_last(user, routes):
    user.run()
    click(user.result.views["delay"])
    count = QgsProject.instance().count()
    enter(user.editors["demand_factor"], "2")
    second = user.run()
    assert (is_shown(second), is_shown(routes["roads"])) == (True, True)
    assert (QgsProject.instance().count(), styles.current_view(second)) == (count, "delay")
    assert not user.result.bar.isVisible()


def test_keeping_writes_the_layers_with_their_settings(user, routes, tmp_path):
    enter(user.editors["gap"], "0.000001")
    click(user.model.folds.outputs["skims"])
    flows = user.run()
    user.result.keeper.keep(str(tmp_path / "study.gpkg"))
    user.wait()
    kept = file_layer(f"{tmp_path / 'study.gpkg'}|layername=flows")
    assert column(kept, "flow") == column(flows, "flow")
    assert record_of(kept).settings["gap"] == 1e-6
    assert "study.gpkg" in user.session.runs.base.layer("skims").source()
    assert user.result.keeper.notice.tone is Tone.GOOD


def report_of(user, path):
    user.result.publisher.write_report(str(path))
    user.wait()
    return path.read_text("utf-8") if path.exists() else ""


def test_the_report_is_written_or_its_failure_explained(user, routes, tmp_path):
    user.run()
    assert "All 1,000 trips were assigned." in report_of(user, tmp_path / "report.html")
    assert not report_of(user, tmp_path / "report.html" / "inside.html")
    assert "inside.html" in user.result.keeper.notice.text()
