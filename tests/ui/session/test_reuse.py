"""A question reads the study again whenever it could have changed, and only then."""

import json

import pytest
from qgis.core import QgsProject, QgsVectorFileWriter
from support.panel import enter, pick, problems
from support.qgis_layers import column, file_layer, memory_layer, text_layer, two_routes
from wardrop.plugin.running.outputs import record_of

# Of n trips, the direct road takes n / 2 + 250.
READ, REUSED = True, False


def write_trips(path, trips):
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"origin,destination,trips\n1,2,{trips}\n")
    return path


@pytest.fixture
def roads(user, tmp_path):
    """The two routes and their 1,000 trips in files, with a scenario that closes the direct one."""
    QgsVectorFileWriter.writeAsVectorFormatV3(
        two_routes()["roads"],
        str(tmp_path / "roads.gpkg"),
        QgsProject.instance().transformContext(),
        QgsVectorFileWriter.SaveVectorOptions(),
    )
    layer = file_layer(tmp_path / "roads.gpkg", "roads")
    user.choose(roads=layer, demand=text_layer(write_trips(tmp_path / "trips.csv", 1000)))
    user.change_selected("close", layer, [1])
    return layer


def ask(user):
    """Return the base's flow on the direct road, and whether the roads were read for it."""
    page = user.pages.whatif
    read = []

    def note(_run, answer):
        read.append("roads" in answer.outcome.summary["fingerprints"])

    user.session.work.ran.connect(note)
    user.press(page.run_button)
    user.session.work.ran.disconnect(note)
    assert problems(user.pages) == []
    layer = page.answer.layer()
    assert record_of(layer).files.items() >= {("roads", "roads.gpkg"), ("demand", "trips.csv")}
    return round(column(layer, "flow_base")[0]), any(read)


def with_vans(user, demand, **cells):
    cars = {"name": "car", "demand": "trips"}
    user.session.set_classes([cars, {"name": "van", "demand": demand, **cells}])


def test_files_are_read_again_only_once_they_have_changed(user, roads, tmp_path):
    user.run()
    assert ask(user) == (750, REUSED)
    write_trips(tmp_path / "trips.csv", 2000)
    assert ask(user) == (1250, READ)
    assert ask(user) == (1250, REUSED)
    capacity = roads.fields().lookupField("capacity")
    roads.startEditing()
    roads.changeAttributeValue(1, capacity, 2000)
    assert ask(user) == (1667, READ)
    roads.rollBack()
    assert ask(user) == (1250, READ)
    roads.dataProvider().changeAttributeValues({1: {capacity: 2000}})
    assert ask(user) == (1667, READ)
    enter(user.editors["demand_factor"], "0.5")
    assert ask(user) == (1000, READ)


@pytest.mark.parametrize(("capacity", "again"), [("1000", REUSED), ("500 * 2", READ)])
def test_a_number_is_reused_but_no_expression(user, roads, capacity, again):
    user.session.study.set_value("capacity_field", capacity)
    user.run()
    assert ask(user) == (750, again)


def test_a_change_to_the_classes_is_noticed(user, roads):
    with_vans(user, "trips", factor="0.2")
    user.run()
    assert ask(user) == (850, REUSED)
    with_vans(user, "trips", factor="0.2", car_units="2")
    assert ask(user) == (950, READ)
    assert ask(user) == (950, REUSED)
    user.session.set_classes([])
    assert ask(user) == (750, READ)


@pytest.mark.parametrize("named", ["other/vans.csv", "other/vans.csv |trips", "{}/other/vans.csv"])
def test_a_change_to_the_file_of_a_class_is_noticed(user, roads, tmp_path, named):
    path = write_trips(tmp_path / "other" / "vans.csv", 200)
    with_vans(user, named.format(tmp_path))
    user.run()
    assert ask(user) == (850, REUSED)
    write_trips(path, 400)
    assert ask(user) == (950, READ)
    path.unlink()
    user.press(user.pages.whatif.run_button)
    assert "no layer and no file" in problems(user.pages)[0]


def test_a_change_to_the_layer_of_a_class_is_noticed(user, roads, tmp_path):
    project = QgsProject.instance()
    path = write_trips(tmp_path / "other" / "vans.csv", 200)
    vans = project.addMapLayer(text_layer(path))
    later = project.addMapLayer(text_layer(write_trips(tmp_path / "more" / "later.csv", 600)))
    with_vans(user, "vans|trips")
    user.run()
    assert ask(user) == (850, REUSED)
    write_trips(path, 400)
    assert ask(user) == (950, READ)
    later.setName("vans")
    user.press(user.pages.whatif.run_button)
    assert "Several layers" in problems(user.pages)[0]
    project.removeMapLayer(vans)
    user.model.remedy.solved()
    assert ask(user) == (1050, READ)


def test_a_class_in_a_scratch_layer_is_always_read(user, roads):
    fields = "origin:integer destination:integer trips:double"
    vans = QgsProject.instance().addMapLayer(memory_layer("None", fields, [(1, 2, 200)], "vans"))
    with_vans(user, "vans")
    user.run()
    vans.dataProvider().changeAttributeValues({1: {2: 400}})
    assert ask(user) == (950, READ)


def test_reloading_a_layer_is_noticed(user, roads, tmp_path):
    def write(trips):
        properties = {"origin": 1, "destination": 2, "trips": trips}
        feature = {"type": "Feature", "properties": properties, "geometry": None}
        path.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))

    path = tmp_path / "vans.geojson"
    write(200)
    vans = QgsProject.instance().addMapLayer(file_layer(path, "vans"))
    with_vans(user, "vans")
    user.run()
    write(400)
    ask(user)
    vans.reload()
    assert ask(user) == (950, READ)


def test_a_reused_study_still_bars_a_class_from_new_roads(user, roads):
    line = "LineString(400000 300000, 405000 296000, 410000 300000)"
    fields = "capacity:double free_time:double alpha:double beta:double"
    bypass = memory_layer("LineString?crs=EPSG:27700", fields, [(77, 1, 0, 1, line)], "bypass")
    QgsProject.instance().addMapLayer(bypass)
    with_vans(user, "trips", factor="0.2", barred="capacity=77")
    user.run()
    pick(user.pages.whatif.new_roads.combo, "bypass")
    assert ask(user) == (850, REUSED)
    flows = column(user.pages.whatif.answer.layer(), "flow")
    assert flows[:4] == pytest.approx([0, 200, 200, 1000], abs=0.1)
