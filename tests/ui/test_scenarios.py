"""Drawing schemes with the mouse, on networks that are solved by hand."""

import math

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from support.panel import click, enter, pick, problems, type_into
from support.qgis_layers import column, memory_layer, two_routes
from wardrop.plugin import styles
from wardrop.ui.session import work
from wardrop.ui.whatif import scenario_list
from wardrop.ui.widgets.theme import Tone

MIDDLE_ROAD, DIRECT_ROAD = (405000, 300000), (405000, 300000)


def near(values):
    return pytest.approx(values, abs=0.05)


def test_closing_the_middle_road_lowers_each_trip_from_92_to_83(user, braess):
    before = [feature.attributes() for feature in braess.getFeatures()]
    user.change("close", MIDDLE_ROAD)
    assert column(user.run_scenario().difference(), "change") == near([-1, 1, 1, -2, -1])
    assert "92 before, 83 after" in user.whatif.verdict.notice.text()
    assert [feature.attributes() for feature in braess.getFeatures()] == before


@pytest.mark.parametrize("selected_on", ["roads", "flows"])
def test_a_change_applies_to_a_selection(user, braess, selected_on):
    user.change_selected("close", braess if selected_on == "roads" else user.session.flows(), [4])
    assert column(user.run_scenario().difference(), "change") == near([-1, 1, 1, -2, -1])


def test_selected_roads_are_named_by_their_id_field_before_any_run(user):
    layers = two_routes()
    (link_id,) = memory_layer("None", "link_id:integer", []).fields()
    layers["roads"].addExpressionField("4 - $id", link_id)
    user.choose(**layers)
    user.change_selected("close", layers["roads"], [1])
    assert user.session.scenarios[0].changes[0].roads == ("3",)
    assert column(user.run_scenario().flows(), "flow") == near([0, 1000, 1000])
    assert column(user.session.runs.base.flows(), "flow") == near([750, 250, 250])


def test_a_second_click_does_not_widen_a_road_twice(user, routes):
    for _ in range(2):
        user.change("capacity", DIRECT_ROAD)
    assert column(user.run_scenario().flows(), "flow") == near([900, 100, 100])


def test_a_toll_has_its_weight_beside_it(user, routes):
    change = user.whatif.toolbox.road_change
    user.take("toll")
    type_into(change.amount, "2")
    enter(change.toll_weight.editors["toll_factor"], "2.5")
    user.click_at(*DIRECT_ROAD)
    assert column(user.run_scenario().flows(), "flow") == near([500, 500, 500])


def test_an_outdated_base_is_run_again_first(user, routes):
    user.change("close", DIRECT_ROAD)
    enter(user.editors["demand_factor"], "2")
    assert column(user.run_scenario().difference(), "flow_base") == near([1250, 750, 750])
    assert column(user.session.runs.base.flows(), "flow") == near([1250, 750, 750])


def test_a_change_needs_a_road_and_an_amount(user, routes):
    change = user.whatif.toolbox.road_change
    user.change("close", (405000, 298000))
    user.press(user.whatif.run_button)
    assert "empty" in user.whatif.notice.text()
    user.take("speed")
    for value in ("", "fast", "0", "-3", "nan"):
        type_into(change.amount, value)
        user.click_at(*DIRECT_ROAD)
        assert change.notice.text()
    assert user.session.scenarios == ()


def test_trips_that_are_cut_off_make_a_warning(user, routes):
    user.change("close", DIRECT_ROAD, (402500, 302000))
    user.run_scenario()
    assert user.whatif.verdict.notice.tone is Tone.WARNING
    assert "1,000 TRIPS ARE CUT OFF" in user.whatif.verdict.notice.text()
    assert "trips cut off: 1,000" in user.pages.compare.totals.topLevelItem(1).text(0)


@pytest.mark.parametrize(("y", "open_way"), [(300040, [100, 0]), (299960, [0, 30])])
def test_one_way_keeps_the_side_that_was_clicked(user, two_way, y, open_way):
    user.change("oneway", (405000, y))
    assert column(user.run_scenario().flows(), "flow") == near(open_way)


def test_a_turn_is_banned_at_a_clicked_junction(user, braess):
    turns = user.whatif.toolbox.turns
    user.change("ban", (405010, 303990))
    assert turns.listing.texts() == [
        "road 1, eastbound: right into road 3",
        "road 1, eastbound: right into road 4",
    ]
    turns.listing.setCurrentRow(1)
    click(turns.button)
    assert column(user.run_scenario().flows(), "flow") == near([3, 3, 3, 0, 3])


def test_a_drawn_road_snaps_takes_its_class_and_carries_its_share(user, routes):
    new_road = user.whatif.toolbox.new_road
    user.take("draw")
    pick(new_road.road_class, "motorway")
    assert (new_road.speed.text(), new_road.capacity.text()) == ("110", "4000")
    type_into(new_road.name, "Bypass")
    for place in ((400012, 299990), (403000, 297000), (405000, 296000), (409990, 300008)):
        user.click_at(*place)
        if place[0] == 403000:
            user.press_key(Qt.Key.Key_Backspace)
    user.press_key(Qt.Key.Key_Return)
    (road,) = user.session.scenarios[0].drawn
    assert (road.points[0], road.points[2]) == ((400000, 300000), (410000, 300000))
    flows = user.run_scenario().flows()
    assert column(flows, "flow") == near([0, 0, 0, 1000, 0])
    assert column(flows, "free_time")[3] == pytest.approx(2 * math.hypot(5, 4) * 60 / 110, rel=2e-3)
    assert column(flows, "name")[3:] == ["Bypass"] * 2
    click(user.whatif.scenarios.remove_button)
    user.wait()
    assert user.session.runs.with_results() == [user.session.runs.base]


def test_a_drawn_road_is_changed_by_clicks_like_any_other(user, routes):
    change, bend, on_it = user.whatif.toolbox.road_change, (405000, 296000), (402500, 297990)
    user.take("draw")
    for place in ((410000, 300000), bend, (400000, 300000)):
        user.click_at(*place)
    user.press_key(Qt.Key.Key_Return)
    (drawn,) = user.session.scenarios[0].drawn
    user.change("capacity", on_it)
    user.change("close", on_it)
    assert "Remove change" in change.notice.text()
    user.take("toll")
    type_into(change.amount, "3")
    enter(change.toll_weight.editors["toll_factor"], "100")
    user.click_at(*on_it)
    user.change("oneway", on_it)  # south of it, where eastbound traffic drives on the right
    scenario = user.session.scenarios[0]
    (road,) = scenario.drawn
    assert (road.capacity, road.toll, road.one_way) == (1.5 * drawn.capacity, 3, True)
    left = styles.drives_on_left(user.session.runs.base.flows())
    assert road.points == (drawn.points if left else drawn.points[::-1])
    assert scenario.changes == ()
    assert column(user.run_scenario().flows(), "flow") == near([750, 250, 250, 0])


def test_a_quick_scenario_follows_each_edit(user, routes, monkeypatch):
    monkeypatch.setattr(work, "QUICK_SECONDS", math.inf)
    user.change("capacity", DIRECT_ROAD)
    assert column(user.session.flows(), "flow") == near([900, 100, 100])
    count = QgsProject.instance().count()
    user.change("close", DIRECT_ROAD)
    assert column(user.session.flows(), "flow") == near([0, 1000, 1000])
    assert QgsProject.instance().count() == count
    assert user.whatif.toolbox.tools["close"].push_button.isChecked()


def test_each_scenario_has_its_own_name_changes_and_new_roads(user, routes, monkeypatch):
    page, scenarios = user.whatif, user.whatif.scenarios
    line = "LineString(400000 300000, 405000 296000, 410000 300000)"
    fields = "capacity:double free_time:double alpha:double beta:double"
    bypass = memory_layer("LineString?crs=EPSG:27700", fields, [(1000, 10, 1, 1, line)], "bypass")
    QgsProject.instance().addMapLayer(bypass)
    user.change("close", DIRECT_ROAD, (402500, 302000))
    click(scenarios.remove_button)
    click(scenarios.new_button)
    type_into(scenarios.names.lineEdit(), "Bypass")
    pick(page.new_roads.combo, "bypass")
    flows = column(user.run_scenario().flows(), "flow")
    assert flows[:4] == pytest.approx([500, 0, 0, 500], abs=1)
    assert QgsProject.instance().layerTreeRoot().findGroup("What if: Bypass") is not None
    pick(scenarios.names, "Scenario 1")
    assert page.new_roads.combo.currentLayer() is None
    assert column(user.run_scenario().flows(), "flow") == near([0, 1000, 1000])
    for agreed in (False, True):
        assert len(user.session.scenarios) == 2
        monkeypatch.setattr(scenario_list, "confirm", lambda *_, agreed=agreed: agreed)
        click(scenarios.delete_button)
    assert [scenario.name for scenario in user.session.scenarios] == ["Bypass"]
    assert QgsProject.instance().layerTreeRoot().findGroup("What if: Scenario 1") is None
    assert page.new_roads.combo.currentLayer() is bypass
    click(scenarios.copy_button)
    assert user.session.scenarios[1].new_roads == bypass.id()
    assert problems(user.pages) == []
