"""The list of runs: each is a full result, is saved, and knows when it is out of date."""

import re

import pytest
from qgis.core import QgsProject, QgsVectorFileWriter
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication
from support.panel import click, enter, pick, problems, type_into
from support.qgis_layers import column, file_layer, text_layer, two_routes

DIRECT_ROAD, NORTH_ROAD = (405000, 300000), (402500, 302000)


def near(values):
    return pytest.approx(values, abs=0.05)


def write_trips(folder, trips):
    (folder / "trips.csv").write_text(f"origin,destination,trips\n1,2,{trips}\n")
    return folder / "trips.csv"


@pytest.fixture
def study(user, tmp_path):
    """The two routes in files, with the direct road widened by half, and then shut."""
    QgsVectorFileWriter.writeAsVectorFormatV3(
        two_routes()["roads"],
        str(tmp_path / "roads.gpkg"),
        QgsProject.instance().transformContext(),
        QgsVectorFileWriter.SaveVectorOptions(),
    )
    roads = file_layer(tmp_path / "roads.gpkg", "roads")
    user.choose(roads=roads, demand=text_layer(write_trips(tmp_path, 1000)))
    for name, verb in (("Wider", "capacity"), ("Shut", "close")):
        if user.session.scenarios:
            click(user.whatif.scenarios.new_button)
        type_into(user.whatif.scenarios.names.lineEdit(), name)
        user.change(verb, DIRECT_ROAD)
        user.run_scenario()
    return roads


def table(user):
    totals = user.pages.compare.totals
    items = map(totals.topLevelItem, range(totals.topLevelItemCount()))
    return [(item.text(0), item.text(1)) for item in items]


def stale(user):
    """Return the runs that are out of date, and check that the layer list marks just those."""
    user.wait()
    runs, root = user.session.runs.own(), QgsProject.instance().layerTreeRoot()
    for run in runs:
        node = root.findLayer(run.flows().id())
        for marked in (node, node.parent()):
            assert len(user.session.watch.tree_view.indicators(marked)) == bool(run.stale)
    assert bool(user.result.bar.notice.text()) == any(run.stale for run in runs)
    return [run.name for run in runs if run.stale]


def reopen(user, path):
    project = QgsProject.instance()
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))
    user.wait()


def through_the_north(user):
    tool = user.pages.explore.tools["select_link"]
    if not tool.push_button.isChecked():
        click(tool.push_button)
    user.click_at(*NORTH_ROAD)
    assert problems(user.pages) == []
    return user.pages.explore.subject.text(), column(user.pages.explore.answer.layer(), "sel_flow")


# A trip takes 17.5 minutes, 16 with the wider road, and 25 without it.
TABLE = [("Base", "292"), ("Wider", "267\n−25"), ("Shut", "417\n+125")]
ALL = ["Base", "Wider", "Shut"]


def test_a_scenario_is_a_full_result_now_and_next_week(user, study, tmp_path):
    for _ in range(2):
        assert table(user) == TABLE
        pick(user.result.bar.chooser, "Wider")
        assert user.result.totals.rows[0] == ["Vehicle-hours", "267 (−25)"]
        assert user.result.bottlenecks.topLevelItem(0).text(1) == "900"
        assert through_the_north(user) == ("Answer for: Wider", near([0, 100, 100]))
        pick(user.pages.explore.bar.chooser, "Base")
        assert through_the_north(user) == ("Answer for: Base", near([0, 250, 250]))
        pick(user.result.bar.chooser, "Shut")
        reopen(user, tmp_path / "study.qgz")
        assert user.result.bar.chooser.currentText() == "Shut"
        assert stale(user) == []
        assert not QgsProject.instance().isDirty()


def test_the_map_shows_a_scenarios_flows_or_its_difference(user, study):
    run, root = user.session.runs.chosen, QgsProject.instance().layerTreeRoot()
    for control, layer in (
        (user.result.views["delay"], run.flows()),
        (user.result.difference_button, run.difference()),
    ):
        user.press(control)
        assert [each for each in root.checkedLayers() if each.isSpatial()] == [layer, study]
        assert control.isChecked()


def test_any_two_runs_are_compared_and_the_table_is_copied(user, study):
    page = user.pages.compare
    pick(page.before, "Wider")
    pick(page.after, "Shut")
    user.press(page.compare_button)
    assert column(page.answer.layer(), "change") == near([-900, 900, 900])
    assert page.subject.text() == "From Wider to Shut"
    pick(user.whatif.scenarios.names, "Wider")
    type_into(user.whatif.scenarios.names.lineEdit(), "+1 lane")
    click(page.copy_button)
    rows = [line.split("\t") for line in QApplication.clipboard().text().splitlines()]
    assert rows[2][0] == "'+1 lane"
    assert [float(cell) for cell in rows[2][1:3]] == near([266.67, -25])


def test_runs_are_out_of_date_for_as_long_as_an_edit_stands(user, study):
    study.startEditing()
    assert stale(user) == []
    study.beginEditCommand("widen")
    study.changeAttributeValue(1, study.fields().lookupField("capacity"), 2000)
    study.endEditCommand()
    assert stale(user) == ALL
    assert user.result.bar.notice.text().endswith("The data have changed: roads.")
    study.undoStack().undo()
    assert stale(user) == []
    study.rollBack()
    study.setSubsetString("fid < 3")
    assert stale(user) == ALL
    study.setSubsetString("")
    enter(user.editors["demand_factor"], "2")
    assert stale(user) == ALL
    enter(user.editors["demand_factor"], "")
    user.change("capacity", NORTH_ROAD)
    assert stale(user) == ["Shut"]
    assert table(user)[2][0] == "Shut (out of date)"


def test_what_changes_no_flow_leaves_runs_current(user, study, tmp_path):
    type_into(user.whatif.scenarios.names.lineEdit(), "Closed")
    pick(user.result.side, "Right")
    enter(user.editors["threads"], "1")
    study.setName("streets")
    study.selectAll()
    write_trips(tmp_path, 1000)
    user.result.keeper.keep(str(tmp_path / "roads.gpkg"))
    user.wait()
    user.session.freshness.look_soon()
    assert stale(user) == []
    assert QgsProject.instance().layerTreeRoot().findGroup("What if: Closed") is not None


def test_a_file_edited_while_qgis_was_closed_is_noticed_and_all_is_run_again(user, study, tmp_path):
    project, path = QgsProject.instance(), str(tmp_path / "study.qgz")
    through_the_north(user)
    count = project.count()
    project.write(path)
    project.clear()
    write_trips(tmp_path, 2000)
    project.read(path)
    assert stale(user) == ALL
    user.press(user.result.bar.button)
    assert stale(user) == []
    assert [hours.split()[0] for _, hours in table(user)] == ["750", "667", "1,167"]
    assert user.session.runs.chosen.name == "Shut"
    assert project.count() == count - 2  # the answer was about the old result


def test_a_question_is_never_answered_from_an_outdated_scenario(user, study, tmp_path):
    write_trips(tmp_path, 2000)
    assert through_the_north(user) == ("Answer for: Shut", near([0, 2000, 2000]))
    assert stale(user) == ["Wider"]


def test_a_scenario_that_fails_holds_up_no_other(user, study):
    pick(user.whatif.scenarios.names, "Wider")
    user.change("toll", DIRECT_ROAD)
    study.setSubsetString("fid > 0")
    enter(user.editors["demand_factor"], "2")
    user.wait()
    user.press(user.result.bar.button)
    assert stale(user) == ["Wider"]
    assert "A toll would change nothing" in problems(user.pages)[0]


def test_a_kept_result_stays_in_the_list_when_it_is_run_again(user, routes, tmp_path):
    first = user.run()
    user.result.keeper.keep(str(tmp_path / "kept.gpkg"))
    user.wait()
    enter(user.editors["demand_factor"], "2")
    user.run()
    user.run()
    assert table(user) == [("Base", "750"), ("Base (earlier) › Flows", "292")]
    pick(user.result.bar.chooser, "Base (earlier) › Flows")
    assert user.session.flows() is first
    assert "All 1,000 trips" in user.result.verdict.notice.text()
    QgsProject.instance().removeMapLayer(first)
    user.wait()
    assert "All 2,000 trips" in user.result.verdict.notice.text()


def test_the_report_covers_the_ticked_runs_and_is_the_same_next_week(user, study, tmp_path):
    def report():
        user.pages.compare.totals.topLevelItem(1).setCheckState(0, Qt.CheckState.Unchecked)
        user.pages.compare.publisher.write_report(str(tmp_path / "report.html"))
        user.wait()
        text = (tmp_path / "report.html").read_text("utf-8")
        return re.sub("<img[^>]*>", "", text.partition("</header>")[2])

    fresh = report()
    assert ("Shut" in fresh, "Wider" in fresh, "out of date" in fresh.lower()) == (
        True,
        False,
        False,
    )
    reopen(user, tmp_path / "study.qgz")
    assert report() == fresh
    enter(user.editors["demand_factor"], "2")
    assert "out of date" in report().lower()
