"""The algorithms, as a script runs them. The dialogs are tested in desktop QGIS."""

import contextlib
import csv
import importlib
import json
import sqlite3
import subprocess
import sys

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorFileWriter,
)
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    Log,
    assignment,
    column,
    file_layer,
    full_disk,
    memory_layer,
    process,
    text_layer,
    two_routes,
)
from wardrop.engine.core.messages import InputError
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin import dependencies, styles
from wardrop.plugin.layers.geopackage import drafts
from wardrop.plugin.processing.reporting import figures_of
from wardrop.plugin.processing.values import Values
from wardrop.plugin.running.outputs import record_of

pytestmark = pytest.mark.usefixtures("provider", "project")


def assign(layers=None, feedback=None, **parameters):
    given = assignment(layers or two_routes(), **{"GAP": 1e-9, **parameters})
    return process("wardrop:assign", given, feedback)


def assign_and_load(**parameters):
    import processing

    return processing.runAndLoadResults("wardrop:assign", assignment(two_routes(), **parameters))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_anaheim_passes_the_referee_with_no_field_chosen(data, referee, tmp_path):
    net, trips = (data / "tntp" / "Anaheim" / f"Anaheim_{part}.tntp" for part in ("net", "trips"))
    problem = referee.read_problem(net, trips)
    pairs = np.column_stack([problem.origin + 1, problem.destination + 1, problem.trips])
    header = "origin,destination,trips"
    np.savetxt(tmp_path / "od.csv", pairs, "%d,%d,%.17g", header=header, comments="")
    layers = {
        "roads": file_layer(net.with_name("anaheim.geojson")),
        "demand": text_layer(tmp_path / "od.csv"),
    }
    flows = tmp_path / "flows.csv"
    results = assign(layers, GAP=1e-5, FIRST_THROUGH_NODE=39, OUTPUT=str(flows))
    judged = [sys.executable, referee.__file__, net, trips, flows, "--gap", "1e-5"]
    subprocess.run(judged, check=True)
    assert results["CONVERGED"] is True
    assert results["RELATIVE_GAP"] <= 1e-5
    assert (results["ASSIGNED_TRIPS"], results["UNASSIGNED_TRIPS"]) == (pytest.approx(104694.4), 0)


def test_every_tool_is_an_algorithm_with_help(provider):
    algorithms = {algorithm.name(): algorithm for algorithm in provider.algorithms()}
    assert set(algorithms) == set(all_tools())
    for name, tool in all_tools().items():
        keys = [item.key for item in (*tool.inputs, *tool.outputs)] + ["summary"]
        keys += [setting.name for setting in tool.settings.declared()]
        definitions = algorithms[name].parameterDefinitions()
        assert sorted(each.name() for each in definitions) == sorted(map(str.upper, keys)), name
        assert all(each.help() for each in definitions)
        assert (
            len(algorithms[name].outputDefinitions())
            == len(tool.outputs) + len(figures_of(tool)) + 1
        )
        assert len(algorithms[name].shortHelpString()) > 100
        assert not algorithms[name].icon().isNull()


def test_only_roads_demand_and_output_are_required(provider):
    definitions = provider.algorithm("assign").parameterDefinitions()
    required = [each.name() for each in definitions if not each.flags() & each.Flag.FlagOptional]
    assert required == ["ROADS", "DEMAND", "OUTPUT"]
    results = process("wardrop:assign", assignment(two_routes()))
    assert {"CONVERGED", "RELATIVE_GAP", "ITERATIONS", "ASSIGNED_TRIPS"} <= set(results)
    assert "CONNECTORS" not in results
    assert styles.current_view(results["OUTPUT"]) == "vc_ratio"


@pytest.mark.parametrize("name", ["", "f.gpkg", "f.shp", "f.geojson", "f.fgb", "f"])
def test_an_output_is_loaded_with_its_styles(project, tmp_path, name):
    assign_and_load(GAP=1e-9, OUTPUT=str(tmp_path / name) if name else "TEMPORARY_OUTPUT")
    (layer,) = project.mapLayers().values()
    assert sorted(column(layer, "flow")) == pytest.approx(sorted(TWO_ROUTE_FLOWS))
    assert (len(layer.styleManager().styles()), styles.current_view(layer)) == (5, "vc_ratio")
    assert layer.crs().authid() == "EPSG:27700"


@pytest.mark.parametrize("name", ["flows.gpkg", "flows.shp"])
def test_a_file_opens_styled_later(tmp_path, name):
    path = assign(OUTPUT=str(tmp_path / name), SUMMARY=str(tmp_path / "run.json"))["OUTPUT"]
    assert path == str(tmp_path / name)
    assert styles.current_view(file_layer(path)) == "vc_ratio"
    assert json.loads((tmp_path / "run.json").read_text())["trips"]["assigned"] == 1000


def test_a_run_that_did_not_converge_says_so(project):
    log = Log()
    assert assign(feedback=log, MAX_ITERATIONS=1)["CONVERGED"] is False
    assert log.errors[-1].startswith("NOT CONVERGED")
    assign_and_load(MAX_ITERATIONS=1)
    assert [layer.name() for layer in project.mapLayers().values()] == ["Flows (NOT CONVERGED)"]


def test_bad_input_is_a_clean_message():
    with pytest.raises(QgsProcessingException) as caught:
        assign(CAPACITY_FIELD="lanes")
    assert "roads has no field “lanes”" in str(caught.value)
    assert "CAPACITY_FIELD" in str(caught.value)
    assert "Traceback" not in str(caught.value)


@pytest.mark.parametrize("wrong", [{"METHOD": 17}, {"GAP": -1}, {"DEMAND": "nowhere.omx"}])
def test_a_wrong_parameter_is_refused(wrong):
    with pytest.raises(QgsProcessingException, match=next(iter(wrong))):
        assign(**wrong)


def test_missing_packages_are_explained(monkeypatch):
    def require():
        raise InputError("Wardrop needs numba.")

    monkeypatch.setattr(dependencies, "require", require)
    with pytest.raises(QgsProcessingException, match=r"^Wardrop needs numba\.$"):
        assign()


def test_choices_expressions_and_quoted_fields_reach_the_engine():
    assert column(assign(METHOD=4)["OUTPUT"], "flow") == [1000, 0, 0]
    flows = assign(CAPACITY_FIELD='"capacity" / 2', TRIPS_FIELD='"trips"')["OUTPUT"]
    assert column(flows, "flow") == pytest.approx([625, 375, 375])


def test_selected_features_only(project):
    roads = project.addMapLayer(two_routes()["roads"])
    roads.selectByIds([2, 3])
    flows = assign(ROADS=QgsProcessingFeatureSourceDefinition(roads.id(), True))["OUTPUT"]
    assert column(flows, "flow") == [1000, 1000]
    assert roads.selectedFeatureCount() == 2


def test_zones_in_another_crs(project):
    layers = two_routes()
    rows = [(2, "Point(410000 300020)"), (1, "Point(400000 300020)")]
    zones = memory_layer("Point?crs=EPSG:27700", "zone_id:integer", rows)
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    request = QgsFeatureRequest().setDestinationCrs(degrees, project.transformContext())
    results = assign({**layers, "zones": zones.materialize(request)}, CONNECTORS="memory:")
    assert column(results["OUTPUT"], "flow") == pytest.approx(TWO_ROUTE_FLOWS)
    assert column(results["CONNECTORS"], "length") == pytest.approx([0.02] * 4, rel=0.01)
    assert results["CONNECTORS"].crs() == layers["roads"].crs()


def test_sioux_falls_is_the_same_from_every_format(data, project, tmp_path):
    folder, tntp = data / "sioux-falls-gis", data / "tntp" / "SiouxFalls"
    table = file_layer(folder / "SiouxFalls_od.csv")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "XLSX"
    workbook = str(tmp_path / "od.xlsx")
    QgsVectorFileWriter.writeAsVectorFormatV3(table, workbook, project.transformContext(), options)
    links = f"{folder / 'SiouxFalls.gpkg'}|layername=links"
    # The published CSV file holds the transpose of the TNTP and OMX matrices.
    turned = {"ORIGIN_FIELD": "D", "DESTINATION_FIELD": "O"}
    studies = [
        (str(tntp / "SiouxFalls_net.tntp"), str(tntp / "SiouxFalls_trips.tntp"), {}),
        (links, table, turned),
        (links, workbook, turned),
        (links, file_layer(workbook), turned),
        (links, str(folder / "demand.omx"), {}),
    ]
    published = np.loadtxt(tntp / "SiouxFalls_flow.tntp", skiprows=1)
    for roads, demand, fields in studies:
        flows = assign({"roads": roads, "demand": demand}, GAP=1e-6, **fields)["OUTPUT"]
        found = sorted(
            (row["from_node"], row["to_node"], row["flow"]) for row in flows.getFeatures()
        )
        np.testing.assert_allclose(found, published[:, :3], rtol=2e-3)


def test_text_in_a_csv_file_stays_text(tmp_path):
    layers = two_routes()
    layers["roads"].addExpressionField(
        "'=1+' || $id", memory_layer("None", "road_id:string", []).fields()[0]
    )
    assign(layers, OUTPUT=str(tmp_path / "flows.csv"))
    with (tmp_path / "flows.csv").open(encoding="utf-8-sig") as file:
        assert next(csv.DictReader(file))["road_id"] == "'=1+1"


def test_a_geopackage_keeps_its_other_layers_while_they_are_open(tmp_path):
    path = tmp_path / "study.gpkg"
    first = file_layer(assign(OUTPUT=f"ogr:dbname='{path}' table=\"base\" (geom)")["OUTPUT"])
    for trips in (3000, 2000):
        address = assign(two_routes(trips), OUTPUT=str(path))["OUTPUT"]
    assert address == f"{path}|layername=study"
    assert column(file_layer(address), "flow")[0] == pytest.approx(1250)
    assert record_of(file_layer(address)).summary["trips"]["total"] == 2000
    assert len(list(file_layer(address).getFeatures(first.extent()))) == 3
    assert column(first, "flow") == pytest.approx(TWO_ROUTE_FLOWS)


def test_a_new_layer_opens_from_a_geopackage_that_is_open_without_a_layer_name(project, tmp_path):
    path, options = tmp_path / "study.gpkg", QgsVectorFileWriter.SaveVectorOptions()
    context = project.transformContext()
    QgsVectorFileWriter.writeAsVectorFormatV3(two_routes()["roads"], str(path), context, options)
    address = assign(ROADS=(roads := file_layer(path)), OUTPUT=f"{path}|layername=flows")["OUTPUT"]
    assert column(file_layer(address), "flow") == pytest.approx(TWO_ROUTE_FLOWS)
    assert roads.featureCount() == 3


def test_an_input_is_never_overwritten(tmp_path):
    path = tmp_path / "od.csv"
    path.write_text("origin,destination,trips\n1,2,1000\n")
    with pytest.raises(QgsProcessingException, match="is an input"):
        assign(DEMAND=str(path), OUTPUT=str(path))
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        assign(OUTPUT=str(tmp_path / "a.shp"), PROBLEMS=str(tmp_path / "a.shp"))
    assert contents(tmp_path) == {"od.csv": b"origin,destination,trips\n1,2,1000\n"}


@pytest.mark.parametrize("name", ["f.gpkg", "f.shp", "f.csv", "f.geojson", "f.xlsx"])
@pytest.mark.parametrize("mishap", ["bad input", "cancel", "full disk"])
def test_earlier_outputs_stay_whole(tmp_path, name, mishap):
    outputs = {"OUTPUT": str(tmp_path / name), "SUMMARY": str(tmp_path / "run.json")}
    assign(**outputs)
    before = contents(tmp_path)
    if mishap == "cancel":
        log = Log()
        log.progressChanged.connect(lambda percent: percent >= 90 and log.cancel())
        assert not assign(two_routes(5), log, **outputs)
    elif mishap == "bad input":
        with pytest.raises(QgsProcessingException, match="at least 0"):
            assign(two_routes(-5), **outputs)
    else:
        with full_disk(200), pytest.raises(QgsProcessingException, match="be written"):
            assign(two_routes(5), OUTPUT=outputs["OUTPUT"])
    assert contents(tmp_path) == before


def test_a_locked_geopackage_holds_back_the_other_outputs_too(tmp_path, monkeypatch):
    monkeypatch.setattr(drafts, "LOCK_SECONDS", 0)
    outputs = {"OUTPUT": str(tmp_path / "f.gpkg"), "SUMMARY": str(tmp_path / "run.json")}
    assign(**outputs)
    before = contents(tmp_path)
    with contextlib.closing(sqlite3.connect(outputs["OUTPUT"], isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match="locked"):
            assign(two_routes(5), **outputs)
    assert contents(tmp_path) == before


def test_the_dialogs_own_values_are_the_defaults(project, provider, monkeypatch):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    # The dialog rejects the tests' stand-in for QGIS's window, and does without one.
    monkeypatch.setattr(importlib.import_module("processing.gui.ParametersPanel"), "iface", None)
    project.addMapLayers(list(two_routes().values()))
    for name, tool in all_tools().items():
        if not any(given.is_path for given in tool.inputs):
            dialog = AlgorithmDialog(provider.algorithm(name).create())
            given = dialog.mainWidget().createProcessingParameters()
            values = Values(dialog.algorithm(), given, QgsProcessingContext())
            assert values.settings(tool.settings) == tool.settings(), name


def test_an_expression_may_look_at_another_layer(project):
    project.addMapLayer(memory_layer("None", "factor:double", [(0.5,)], "factors"))
    flows = assign(CAPACITY_FIELD="capacity * aggregate('factors', 'max', factor)")["OUTPUT"]
    assert column(flows, "flow") == pytest.approx([625, 375, 375])
