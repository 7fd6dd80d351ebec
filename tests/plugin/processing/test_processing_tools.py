"""The other tools and the sample model in Processing, on a case that is solved by hand."""

import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingOutputLayerDefinition
from support.qgis_layers import (
    Log,
    assignment,
    column,
    file_layer,
    memory_layer,
    process,
    two_routes,
)
from support.qgis_maps import labels_of
from wardrop.engine.sources.read import read_table
from wardrop.plugin.report.maps import render_map

pytestmark = pytest.mark.usefixtures("provider", "project")


def run(name, layers=None, **parameters):
    study = {} if layers else {"GAP": 1e-9}
    return process(f"wardrop:{name}", assignment(layers or two_routes(), **study, **parameters))


def classes_of(layer):
    """Return the legend's label for each feature, and check that the layer can be drawn."""
    assert not render_map([layer], size=(320, 220)).isNull()
    return labels_of(layer)


def test_what_if_a_road_is_closed():
    results = run("whatif", CHANGED_LINKS="1,2", FLOWS="memory:", TOTALS="memory:")
    assert column(results["OUTPUT"], "change") == pytest.approx([-750, 750, 750])
    assert classes_of(results["OUTPUT"]) == ["closed or removed road", *["more traffic"] * 2]
    assert classes_of(results["FLOWS"]) == ["closed", "1 to 1.2", "1 to 1.2"]
    assert results["VEHICLE_HOURS_CHANGE"] == pytest.approx(1000 * (25 - 17.5) / 60)


@pytest.mark.parametrize("ending", ["", "gpkg"])
def test_compare_knows_the_gap_of_saved_results(tmp_path, ending):
    flows = {
        key: process(
            "wardrop:assign",
            assignment(
                two_routes(trips),
                GAP=1e-9,
                OUTPUT=str(tmp_path / f"{key}.gpkg") if ending else "memory:",
            ),
        )["OUTPUT"]
        for key, trips in (("before", 1000), ("after", 800))
    }
    log = Log()
    difference = process("wardrop:compare", assignment(flows), log)["OUTPUT"]
    assert column(difference, "change") == pytest.approx([-100] * 3)
    assert classes_of(difference) == ["less traffic"] * 3
    assert "does not state its relative gap" not in log.textLog()


def test_select_link_and_zone():
    results = run("select_link", SELECT_LINK="1,3", PAIRS="memory:")
    assert column(results["OUTPUT"], "sel_flow") == pytest.approx([0, 250, 250])
    expected = ["other roads", "the chosen road", "routes of the chosen trips"]
    assert classes_of(results["OUTPUT"]) == expected
    assert column(results["PAIRS"], "trips") == pytest.approx([250])
    assert run("select_zone", ZONE="1")["SELECTED_TRIPS"] == pytest.approx(1000)


def test_reach_and_desire_lines():
    reach = run("reach", ZONE="1")["OUTPUT"]
    assert column(reach, "minutes") == pytest.approx([17.5, 12.5, 17.5])
    assert len(set(classes_of(reach))) == 2
    lines = run("desire_lines")["OUTPUT"]
    assert (column(lines, "trips"), classes_of(lines)) == ([1000], ["600 and over"])


def test_skims_as_a_table_and_as_omx(tmp_path):
    results = run("skims", OMX=str(tmp_path / "skims.omx"))
    costs = {
        (row["origin"], row["destination"]): row["cost"] for row in results["OUTPUT"].getFeatures()
    }
    assert costs[1, 2] == pytest.approx(17.5)
    assert pytest.approx(17.5) in read_table(results["OMX"]).columns["cost"].tolist()


def test_counts_with_a_plot():
    rows = [(1, 2, 750.0), (1, 3, 400.0), (3, 2, 500.0)]
    counts = memory_layer("None", "from_node:integer to_node:integer count:double", rows)
    results = run(
        "counts", {"flows": run("assign")["OUTPUT"], "counts": counts}, PLOT="TEMPORARY_OUTPUT"
    )
    said = [label.partition(" (")[0] for label in classes_of(results["OUTPUT"])]
    assert said == ["fits", "too low", "far too low"]
    assert results["GEH_UNDER_5"] == pytest.approx(100 / 3)
    with open(results["PLOT"], encoding="utf-8") as plot:
        assert "<svg" in plot.read()


def test_ranking_and_scenarios():
    ranking = run("rank", BUSIEST=2)["OUTPUT"]
    assert column(ranking, "harm") == pytest.approx([125, 1000 * 2.5 / 60])
    assert len(set(classes_of(ranking))) == 2
    rows = [("shut", "close", 1, 2)]
    fields = "scenario:string action:string from_node:integer to_node:integer"
    table = run("scenarios", CHANGES=memory_layer("None", fields, rows))["OUTPUT"]
    assert column(table, "hours_diff") == pytest.approx([125])


def test_turning_volumes():
    arrows = run("assign", JUNCTIONS="3", TURN_FLOWS="memory:")["TURN_FLOWS"]
    assert (column(arrows, "flow"), classes_of(arrows)) == (pytest.approx([250]), ["allowed"])


def test_check_maps_an_island():
    roads = two_routes()["roads"]
    line = "LineString(420000 300000, 421000 300000)"
    island = memory_layer(
        "LineString", "a:int b:int c:double d:double e:int f:int", [(8, 9, 900, 1, 1, 1, line)]
    )
    roads.dataProvider().addFeatures(list(island.getFeatures()))
    results = run("check", {"roads": roads}, LINKS="memory:", NODES="memory:")
    assert "island" in column(results["OUTPUT"], "kind")
    assert set(classes_of(results["OUTPUT"])) <= {"warning", "error"}
    assert classes_of(results["LINKS"]) == ["road"] * 4


def test_an_imported_model_can_be_assigned(data, tmp_path):
    source = data / "tntp" / "Braess" / "Braess_net.tntp"
    outputs = {key: str(tmp_path / f"{key}.gpkg") for key in ("OUTPUT", "DEMAND", "NODES")}
    imported = process("wardrop:import", {"SOURCE": str(source), **outputs})
    layers = {"roads": file_layer(imported["OUTPUT"]), "demand": imported["DEMAND"]}
    flows = run("assign", layers, GAP=1e-8)["OUTPUT"]
    assert column(flows, "flow") == pytest.approx([4, 2, 2, 2, 4], abs=1e-3)


def test_generated_trips_can_be_assigned(data):
    roads = str(data / "tntp" / "Anaheim" / "anaheim.geojson")
    demand = run("generate", {"roads": roads}, TRIP_COUNT=500, MEAN_LENGTH=5)["OUTPUT"]
    assert run("assign", {"roads": roads, "demand": demand})["ASSIGNED_TRIPS"] == 500


def test_the_sample_model_runs_and_styles_its_outputs(root, project):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(root / "docs" / "examples" / "traffic-growth.model3"))
    assert model.validate() == (True, [])
    outputs = {
        each.name(): QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        for each in model.destinationParameterDefinitions()
    }
    processing.runAndLoadResults(model, {**two_routes(), "growth": 1.2, **outputs})
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert sorted(layers) == ["Change in flow", "Future flows"]
    assert column(layers["Change in flow"], "change") == pytest.approx([100] * 3, rel=1e-3)
    assert classes_of(layers["Change in flow"]) == ["more traffic"] * 3
    assert len(layers["Future flows"].styleManager().styles()) == 5
