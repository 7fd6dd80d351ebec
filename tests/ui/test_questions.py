"""Explore and Counts, on networks that are solved by hand."""

import math

import pytest
from qgis.core import QgsProject
from support.panel import click, enter, pick, problems
from support.qgis_layers import column, memory_layer, two_routes


def near(values):
    return pytest.approx(values, abs=0.05)


def test_a_fault_in_the_study_is_shown_on_the_model_page(user):
    click(user.pages.explore.tools["reach"].push_button)
    user.click_at(400000, 300000)
    assert user.pages.tabs.currentWidget() is user.model
    assert user.model.pickers["roads"].remedy.notice.text()


def test_select_link_follows_the_clicked_road_and_replaces_its_last_answer(user, braess):
    page = user.pages.explore
    click(page.tools["select_link"].push_button)
    user.click_at(405050, 300000)
    assert column(page.answer.layer(), "sel_flow") == near([2, 0, 0, 2, 2])
    count = QgsProject.instance().count()
    user.click_at(407500, 302000)
    assert column(page.answer.layer(), "sel_flow") == near([2, 0, 2, 0, 0])
    assert QgsProject.instance().count() == count


def followed(user, x, y):
    """Return the trips on the clicked road, and what the panel says of their direction."""
    page = user.pages.explore
    if not page.tools["select_link"].push_button.isChecked():
        click(page.tools["select_link"].push_button)
    user.click_at(x, y)
    assert problems(user.pages) == []
    said = page.verdict.notice.text().splitlines()[0]
    return page.answer.outcome.figures["selected_trips"], said.split(": ")[-1]


EAST, WEST = (100, "eastbound (AB)."), (30, "westbound (BA).")
BOTH = (130, "Both directions are followed.")


def test_the_clicked_side_chooses_the_direction_as_the_map_draws_it(user, two_way):
    user.run()
    north, south, beyond_the_bend = (405000, 300040), (405000, 299960), (410040, 299960)
    assert [followed(user, *at) for at in (north, south, beyond_the_bend)] == [EAST, WEST, WEST]
    pick(user.result.side, "Right")
    assert [followed(user, *at) for at in (north, south)] == [WEST, EAST]
    enter(user.pages.explore.forms["select_link"].editors["direction"], "Both directions")
    assert followed(user, *north) == BOTH


def test_a_road_has_sides_only_once_flows_are_drawn(user, two_way):
    assert [followed(user, 405000, 300040) for _ in range(2)] == [BOTH, EAST]


def test_the_side_chooses_between_two_rows_for_one_road(user):
    fields = "from_node:integer to_node:integer capacity:double free_time:double"
    rows = [
        (2, 1, 900, 9, "LineString(410000 300000, 400000 300000)"),
        (1, 2, 900, 9, "LineString(400000 300000, 410000 300000)"),
    ]
    roads = memory_layer("LineString?crs=EPSG:27700", fields, rows, "roads")
    fields = "origin:integer destination:integer trips:double"
    user.choose(roads=roads, demand=memory_layer("None", fields, [(1, 2, 100), (2, 1, 30)]))
    user.run()
    assert [followed(user, 405000, y) for y in (300040, 299960)] == [EAST, (30, "westbound (AB).")]


def test_either_side_of_a_one_way_road_selects_it(user, routes):
    user.run()
    assert [followed(user, 405000, y)[0] for y in (300040, 299960)] == near([750, 750])


def test_a_kept_answer_is_not_replaced(user, braess, tmp_path):
    page = user.pages.explore
    click(page.tools["select_link"].push_button)
    user.click_at(405050, 300000)
    kept = page.answer
    page.keeper.keep(str(tmp_path / "kept.gpkg"))
    user.wait()
    user.click_at(407500, 302000)
    assert column(kept.layer(), "sel_flow") == near([2, 0, 0, 2, 2])


def test_select_zone_follows_the_trips_of_the_clicked_zone(user):
    fields = "origin:integer destination:integer trips:double"
    demand = memory_layer("None", fields, [(1, 2, 1000), (3, 2, 40)], "demand")
    user.choose(roads=two_routes()["roads"], demand=demand)
    click(user.pages.explore.tools["select_zone"].push_button)
    user.click_at(405100, 304100)
    assert column(user.pages.explore.answer.layer(), "sel_flow") == near([0, 0, 40])


def test_travel_time_from_a_clicked_place(user, routes):
    click(user.pages.explore.tools["reach"].push_button)
    user.click_at(400000, 300000)
    assert column(user.pages.explore.answer.layer(), "minutes") == near([17.5, 12.5, 17.5])
    user.pages.tabs.setCurrentWidget(user.model)
    assert not user.pages.explore.tools["reach"].push_button.isChecked()


def test_counts_give_a_scatter_plot_and_reach_the_report(user, routes, tmp_path):
    page = user.pages.counts
    rows = [("Main", 700, "Point(405000 300010)"), ("North", 400, "Point(402500 302010)")]
    counts = memory_layer("Point?crs=EPSG:27700", "site:string count:double", rows, "counts")
    QgsProject.instance().addMapLayer(counts)
    user.wait()
    pick(page.picker.combo, "counts")
    assert not page.run_button.isEnabled()
    user.run()
    user.press(page.run_button)
    assert [point[1] for point in page.scatter.points] == near([750, 250])
    assert [(point[0], point[2]) for point in page.scatter.points] == [(700, True), (400, False)]
    worst = page.sites.topLevelItem(0)
    assert (worst.text(0), worst.text(3)) == ("North", f"{math.sqrt(2 * 150**2 / 650):.1f}")
    user.result.publisher.write_report(str(tmp_path / "report.html"))
    user.wait()
    assert "North" in (tmp_path / "report.html").read_text("utf-8")
