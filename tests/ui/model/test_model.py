"""From layers to flows through the Model page."""

import numpy as np
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QDialog
from support.panel import click, enter, pick, problems, start_endless_run
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    column,
    file_layer,
    memory_layer,
    spin_until,
    text_layer,
    two_routes,
)
from wardrop.plugin import styles
from wardrop.ui.project.choices import Source
from wardrop.ui.widgets.theme import Tone


def flows_of(layer):
    return pytest.approx(column(layer, "flow"), abs=0.5)


def open_dialog(user, button):
    click(button)
    (dialog,) = [each for each in user.pages.findChildren(QDialog) if each.isVisible()]
    return dialog


def test_anaheim_passes_the_referee_with_no_field_chosen(user, data, referee, tmp_path):
    folder = data / "tntp" / "Anaheim"
    problem = referee.read_problem(folder / "Anaheim_net.tntp", folder / "Anaheim_trips.tntp")
    pairs = np.column_stack([problem.origin + 1, problem.destination + 1, problem.trips])
    np.savetxt(tmp_path / "od.csv", pairs, "%d,%d,%.17g", header="o,d,trips", comments="")
    user.choose(
        roads=file_layer(folder / "anaheim.geojson"), demand=text_layer(tmp_path / "od.csv")
    )
    assert user.model.pickers["roads"].guesses["Free-flow time"] == "free_flow_time (Minutes)"
    enter(user.editors["gap"], "1e-5")
    enter(user.editors["first_through_node"], "39")
    gap, _, imbalance = referee.judge(problem, np.array(column(user.run(), "flow")))
    assert 0 <= gap <= 1e-5
    assert imbalance <= 1e-9
    assert gap == pytest.approx(10 ** user.result.plot.points[-1][1], rel=1e-6)
    assert user.pages.tabs.currentWidget() is user.result


def test_bristol_needs_only_its_trips_column(user, data):
    folder = data / "bristol"
    demand = text_layer(folder / "od.csv")
    roads, zones = (file_layer(folder / f"{name}.geojson", name) for name in ("ways", "zones"))
    user.choose(roads=roads, demand=demand, zones=zones)
    remedy = user.model.pickers["demand"].remedy
    assert problems(user.pages) == [remedy.notice.text()]
    assert "car_driver" in remedy.notice.text()
    enter(remedy.form.editors["trips_field"], "car_driver")
    user.wait()
    assert problems(user.pages) == []
    flows = user.run()
    trips = user.session.watch.record(flows).summary["trips"]
    assert trips["total"] == sum(column(demand, "car_driver"))
    assert trips["assigned"] + trips["intrazonal"] == pytest.approx(trips["total"])
    assert styles.is_flow_layer(flows)
    assert user.result.side.currentText() == "Left"
    assert user.session.study.values == {"trips_field": "car_driver"}


def test_an_omx_file_gives_the_published_flows(user, data, referee):
    folder = data / "sioux-falls-gis"
    user.choose(roads=file_layer(f"{folder / 'SiouxFalls.gpkg'}|layername=links"))
    user.model.pickers["demand"].choose(Source(path=str(folder / "demand.omx")))
    enter(user.editors["gap"], "1e-6")
    assert user.model.pickers["demand"].combo.currentText() == "demand.omx"
    published = referee.read_flows(data / "tntp" / "SiouxFalls" / "SiouxFalls_flow.tntp")
    assert column(user.run(), "flow") == pytest.approx(published, abs=10)


def test_the_only_fitting_layers_are_chosen_without_changing_the_project(user):
    QgsProject.instance().addMapLayers(list(two_routes().values()))
    QgsProject.instance().setDirty(False)
    user.wait()
    assert not QgsProject.instance().isDirty()
    assert flows_of(user.run()) == TWO_ROUTE_FLOWS


def test_run_with_nothing_chosen_points_at_the_roads(user):
    assert user.run() is None
    assert problems(user.pages) == [user.model.pickers["roads"].remedy.notice.text()]


def test_a_bad_cell_is_named_before_the_run_and_clears_when_it_is_mended(user, routes):
    roads, remedy = routes["roads"], user.model.pickers["roads"].remedy
    for capacity in (-5, 1000):
        roads.startEditing()
        roads.changeAttributeValue(2, roads.fields().lookupField("capacity"), capacity)
        roads.commitChanges()
        user.wait()
        assert ("feature 2" in remedy.notice.text()) == (capacity < 0)
    assert problems(user.pages) == []


def test_a_missing_field_is_chosen_right_under_its_message(user):
    layers = two_routes()
    layers["roads"].dataProvider().renameAttributes({2: "leistung"})
    layers["roads"].updateFields()
    user.choose(**layers)
    enter(user.model.pickers["roads"].remedy.form.editors["capacity_field"], '"leistung" * 2')
    user.wait()
    assert problems(user.pages) == []
    assert user.editors["capacity_field"].control.currentText() == '"leistung" * 2'
    assert flows_of(user.run()) == [1000, 0, 0]


@pytest.mark.parametrize("text", ["abc", "2", "nan", "1,5"])
def test_a_bad_number_stops_the_run(user, routes, text):
    enter(user.editors["gap"], text)
    assert "Relative gap" in user.editors["gap"].notice.text()
    assert user.run() is None
    assert "Relative gap" in user.model.remedy.notice.text()


def test_a_removed_layer_is_not_replaced_by_another(user, routes):
    zones = [(1, "Point(400000 300000)"), (2, "Point(410000 300000)")]
    for name in ("other", "zones"):
        user.choose(zones=memory_layer("Point?crs=EPSG:27700", "zone_id:integer", zones, name))
    picker = user.model.pickers["zones"]
    QgsProject.instance().removeMapLayer(picker.combo.currentLayer())
    user.wait()
    assert picker.combo.currentLayer() is None
    assert user.run() is None
    assert "no longer in the project" in picker.remedy.notice.text()
    pick(picker.combo, "")
    assert flows_of(user.run()) == TWO_ROUTE_FLOWS


def test_selected_features_only(user, routes):
    routes["roads"].selectByIds([2, 3])
    click(user.model.pickers["roads"].selected_only)
    assert flows_of(user.run()) == [1000, 1000]


def test_results_are_not_offered_as_roads(user, routes):
    user.run()
    names = [layer.name() for layer in user.model.pickers["roads"].candidates()]
    assert sorted(names) == ["demand", "roads"]


def test_cancel_leaves_nothing(user):
    user.choose(**two_routes(1000 * np.pi))
    spin_until(start_endless_run(user.pages))
    assert not user.model.run_button.isEnabled()
    assert user.pages.runner.stage.text() == "Finding the equilibrium"
    user.press(user.pages.runner.cancel_button)
    assert QgsProject.instance().count() == 2
    assert problems(user.pages) == []
    assert user.model.run_button.isEnabled()


def test_stop_and_keep_maps_the_flows_and_says_that_they_have_not_converged(user):
    user.choose(**two_routes(1000 * np.pi))
    spin_until(start_endless_run(user.pages))
    user.press(user.pages.runner.stop_button)
    assert sum(column(user.session.flows(), "flow")[:2]) == pytest.approx(1000 * np.pi)
    assert user.result.verdict.notice.text().startswith("NOT CONVERGED")
    assert user.result.verdict.notice.tone is Tone.ERROR


def test_check_network_lists_an_island_and_goes_there(user):
    layers = two_routes()
    island = (8, 9, 1000, 1, 1, 1, "LineString(420000 320000, 420100 320000)")
    fields = " ".join(f"{name}:double" for name in layers["roads"].fields().names())
    extra = memory_layer("LineString?crs=EPSG:27700", fields, [island])
    layers["roads"].dataProvider().addFeatures(list(extra.getFeatures()))
    user.choose(roads=layers["roads"])
    for _ in range(2):
        user.press(user.model.check_button)
    assert len(QgsProject.instance().mapLayersByName("Problems")) == 1
    listed, centres = user.model.checked.problems, []
    for position in range(listed.topLevelItemCount()):
        listed.setCurrentItem(listed.topLevelItem(position))
        centres.append(user.session.canvas.center())
    assert min(centre.distance(420050, 320000) for centre in centres) < 60


def test_road_classes_supply_capacity_and_speed(user):
    line = "LineString(400000 300000, 410000 300000)"
    fields = "from_node:integer to_node:integer road_class:string"
    roads = memory_layer("LineString?crs=EPSG:27700", fields, [(1, 2, "spine", line)], "roads")
    user.choose(roads=roads, demand=two_routes()["demand"])
    dialog = open_dialog(user, user.model.folds.edit_road_classes)
    assert dialog.rows()[0]["class"] == "spine"
    dialog.table.item(0, 2).setText("fast")
    dialog.accept()
    assert "fast" in dialog.notice.text()
    for position, text in ((2, "50"), (3, "2"), (4, "700")):
        dialog.table.item(0, position).setText(text)
    dialog.accept()
    assert user.session.study.value("road_classes") == "class,speed,lanes,capacity; spine,50,2,700"
    flows = user.run()
    assert column(flows, "capacity") == [1400]
    assert column(flows, "free_time") == pytest.approx([12], rel=1e-3)


def test_vehicle_classes_share_the_roads(user):
    fields = "origin:integer destination:integer cars:double lorries:double"
    demand = memory_layer("None", fields, [(1, 2, 750, 100)], "demand")
    user.choose(roads=two_routes()["roads"], demand=demand)
    dialog = open_dialog(user, user.model.folds.edit_vehicle_classes)
    dialog.set_rows([{"name": "cars"}, {"name": "hgv", "demand": "lorries", "car_units": "2.5"}])
    dialog.accept()
    user.wait()
    assert problems(user.pages) == []
    flows = user.run()
    assert flows_of(flows) == TWO_ROUTE_FLOWS
    assert sum(column(flows, "veh_hgv")[:2]) == pytest.approx(100)


def test_a_banned_turn_carries_nothing(user, routes):
    fields = "from_node:integer via_node:integer to_node:integer penalty:string"
    user.choose(turns=memory_layer("None", fields, [(1, 3, 2, "ban")], "turns"))
    assert flows_of(user.run()) == [1000, 0, 0]


def test_turning_volumes_at_a_clicked_junction(user, braess):
    click(user.model.folds.junction_tool.push_button)
    user.click_at(405000, 304000)
    user.run()
    turns = user.session.runs.base.layer("turn_flows")
    assert column(turns, "via_node") == [3, 3]
    assert column(turns, "flow") == pytest.approx([2, 2], abs=0.01)
    assert user.session.canvas.mapTool() is not user.model.folds.junction_tool


def test_an_expression_outlives_its_layer(user, routes):
    enter(user.editors["capacity_field"], "capacity * 2")
    QgsProject.instance().removeMapLayer(routes["roads"])
    user.wait()
    user.choose(roads=two_routes()["roads"])
    assert user.editors["capacity_field"].control.currentText() == "capacity * 2"
    assert column(user.run(), "capacity") == [2000] * 3


def test_background_traffic_takes_up_capacity(user, routes):
    enter(user.editors["preload_field"], "if(from_node = 1 and to_node = 2, 300, 0)")
    assert flows_of(user.run()) == [600, 400, 400]


def test_the_system_optimum_is_named_beside_the_totals(user, routes):
    enter(user.editors["optimum"], "System optimum")
    assert flows_of(user.run()) == [625, 375, 375]
    cost = 625 * 16.25 + 375 * 18.75
    assert user.result.totals.rows[-1][1] == f"{17500 / cost:.4f}"
