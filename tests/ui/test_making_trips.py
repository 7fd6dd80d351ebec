"""From roads alone to a map, and from zones' totals to trips."""

import pytest
from qgis.core import QgsProject
from support.panel import click, enter, pick, problems
from support.qgis_layers import column, memory_layer, two_routes
from wardrop.engine.tools import all_tools
from wardrop.plugin.running.example import load_example
from wardrop.ui.explore.more_tools import parameters
from wardrop.ui.project import Source, source_of_file


def test_roads_without_trips_lead_to_a_first_model(user):
    roads = load_example()["roads"]
    user.session.begin({"roads": Source(roads.id())})
    making = user.model.making
    assert user.run() is None
    assert "make it below" in problems(user.pages)[0]
    totals = []
    for population in ("20000", "40000"):
        enter(making.first.form.editors["population"], population)
        user.press(making.first.button)
        assert problems(user.pages) == []
        assert user.pages.tabs.currentWidget() is user.result
        assert user.result.verdict.notice.text().startswith("DOUBTFUL")
        demand = user.session.study.source("demand").layer()
        totals.append(sum(column(demand, "trips")))
        trips = user.session.watch.record(user.session.flows()).summary["trips"]
        assert trips["assigned"] + trips["intrazonal"] == pytest.approx(totals[-1])
    assert totals[0] < totals[1]


def test_the_trips_of_zones_are_distributed_and_read_without_the_old_factor(user, two_way):
    rows = [(1, 100, 0, "Point(400000 300000)"), (2, 0, 7, "Point(410000 301000)")]
    fields = "zone_id:integer homes:double jobs:double"
    user.choose(zones=memory_layer("Point?crs=EPSG:27700", fields, rows, "zones"))
    enter(user.editors["demand_factor"], "3")
    assert user.model.making.isHidden()
    click(user.model.folds.make_demand)
    step = user.model.making.gravity
    enter(step.form.editors["productions"], "0.5 * homes")
    enter(step.form.editors["attractions"], "jobs")
    user.press(step.button)
    assert problems(user.pages) == []
    assert column(user.session.flows(), "flow") == pytest.approx([50, 0], abs=0.01)


def test_processing_gets_the_study(user):
    layers = two_routes()
    user.choose(**layers)
    enter(user.editors["method"], "Successive averages")
    user.session.set_classes([{"name": "van", "demand": "trips"}])
    tool = all_tools()["skims"]
    given = parameters(user.session, tool)
    assert (given["ROADS"], given["DEMAND"]) == (layers["roads"].id(), layers["demand"].id())
    assert list(user.session.study.declared["method"].choices)[given["METHOD"]] == "msa"
    with open(given["CLASSES"]) as file:
        assert file.read().split() == ["name,demand", "van,trips"]


def test_a_picked_geopackage_gives_the_layer_that_fits(user, data):
    path = str(data / "sioux-falls-gis" / "SiouxFalls.gpkg")
    sources = [source_of_file(path, "roads") for _ in range(2)]
    assert sources[0] == sources[1]
    assert [layer.name() for layer in QgsProject.instance().mapLayers().values()] == ["links"]
    assert source_of_file("town.osm.pbf", "roads") == Source(path="town.osm.pbf")


def test_fitted_trips_become_the_demand_only_when_they_are_accepted(user, routes, tmp_path):
    """The direct road takes n / 2 + 250 of n trips, so these counts ask for 1,200."""
    page = user.pages.counts
    rows = [("Main", 850, "Point(405000 300010)"), ("North", 350, "Point(402500 302010)")]
    counts = memory_layer("Point?crs=EPSG:27700", "site:string count:double", rows, "counts")
    QgsProject.instance().addMapLayer(counts)
    enter(user.editors["demand_factor"], "0.9")
    user.run()
    pick(page.picker.combo, "counts")
    hold_out = page.fitting.step.form.editors["hold_out"]
    assert page.fitting.step.choices.given() == {"hold_out": 0.25}
    enter(hold_out, "0")
    user.press(page.fitting.step.button)
    assert problems(user.pages) == []
    assert user.session.study.source("demand").layer() is routes["demand"]
    user.press(page.fitting.adopt_button)
    user.press(page.run_button)
    assert column(user.session.flows(), "flow") == pytest.approx([850, 350, 350], abs=30)
    assert user.session.study.source("demand").layer().name() == "Trips fitted to counts"
    user.pages.compare.publisher.write_report(str(tmp_path / "report.html"))
    user.wait()
    report = (tmp_path / "report.html").read_text("utf-8")
    assert "No count was held out" in report
    assert "does not test the model" in report
    assert (
        '<td class="number">900</td><td class="number">1,200<' in report
    )  # trips, before and after
