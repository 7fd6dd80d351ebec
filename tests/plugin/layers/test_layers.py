"""Layers reach the engine as the user sees them."""

import threading

import numpy as np
import pytest
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QDate
from support.qgis_layers import column, file_layer, memory_layer, two_routes
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.messages import Cancelled, InputError
from wardrop.engine.core.progress import Command
from wardrop.engine.settings.study import Settings
from wardrop.plugin.layers import tables as layers
from wardrop.plugin.layers.crs import QgisCrs
from wardrop.plugin.layers.expressions import unquoted
from wardrop.plugin.layers.tables import LayerSource, sample, snapshot, table_to_layer

pytestmark = pytest.mark.usefixtures("project")


@pytest.fixture
def roads(project):
    return project.addMapLayer(two_routes()["roads"])


@pytest.mark.parametrize("batch", [1, 2, 2000])
def test_types_and_nulls_do_not_depend_on_the_batches(monkeypatch, batch):
    monkeypatch.setattr(layers, "ROWS_AT_ONCE", batch)
    huge = 2**53 + 1
    layer = memory_layer(
        "None",
        "whole:integer gaps:integer big:long real:double text:string flag:boolean day:date",
        [
            (1, 5, huge, 0.5, None, True, QDate(2020, 1, 2)),
            (2, 6, 7, None, "Straße", False, None),
            (3, None, None, 2.0, "", True, None),
        ],
    )
    cells = LayerSource(layer).read().columns
    assert cells["whole"].dtype == np.int64
    np.testing.assert_array_equal(cells["gaps"], [5, 6, np.nan])
    assert cells["big"].tolist() == [huge, 7, None]
    np.testing.assert_array_equal(cells["real"], [0.5, np.nan, 2])
    assert cells["text"].tolist() == [None, "Straße", ""]
    assert cells["flag"].tolist() == [1, 0, 1]
    assert cells["day"].tolist() == ["2020-01-02", None, None]


def test_an_empty_layer_keeps_its_fields():
    table = LayerSource(memory_layer("LineString", "a:integer", [])).read()
    assert (len(table), list(table.columns)) == (0, ["a"])


def test_selection_and_filter(roads):
    roads.selectByIds([3, 1])
    assert snapshot(roads, selected_only=True).read().row_numbers.tolist() == [1, 3]
    assert len(snapshot(roads).read()) == 3
    roads.setSubsetString("from_node = 1")
    assert snapshot(roads).read().columns["to_node"].tolist() == [2, 3]


def test_an_empty_selection_is_not_the_whole_layer(roads):
    with pytest.raises(InputError, match="roads has no selected features"):
        snapshot(roads, selected_only=True).read()


def test_unsaved_edits_count_and_later_ones_do_not(roads):
    roads.startEditing()
    roads.changeAttributeValue(1, 2, 1234.0)
    roads.deleteFeature(2)
    added = QgsFeature(roads.fields())
    added.setAttributes([7, 8, 50.0, 1.0, None, None])
    roads.addFeature(added)
    source = snapshot(roads)
    roads.rollBack()
    assert sorted(source.read().columns["capacity"]) == [50, 1000, 1234]


@pytest.mark.parametrize("cached", [True, False])
def test_joined_and_virtual_fields_outlive_their_layers(project, roads, cached):
    lanes = memory_layer("None", "node:integer lanes:integer", [(2, 3)], "extra")
    project.addMapLayer(lanes)
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(lanes)
    join.setJoinFieldName("node")
    join.setTargetFieldName("to_node")
    join.setUsingMemoryCache(cached)
    roads.addJoin(join)
    roads.addExpressionField("capacity * 2", memory_layer("None", "twice:double", []).fields()[0])
    source = snapshot(roads)
    project.removeAllMapLayers()
    tables = []
    thread = threading.Thread(target=lambda: tables.append(source.read()))
    thread.start()
    thread.join()
    np.testing.assert_array_equal(tables[0].columns["extra_lanes"], [3, np.nan, 3])
    assert tables[0].columns["twice"].tolist() == [2000] * 3


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('"free_time" * 100', [1000, 1000, 500]),
        ("free_time + 1", [11, 11, 6]),
        ("CASE WHEN to_node = 2 THEN 900 ELSE 100 END", [900, 100, 900]),
        ("1800 / 2", [900] * 3),
        ("round(length($geometry))", [10000, 6403, 6403]),
    ],
)
def test_an_expression_becomes_a_column(roads, text, expected):
    assert sample(roads, "roads", Settings(capacity_field=text)).columns[text].tolist() == expected


@pytest.mark.parametrize(
    "text", ["1800", "1e-3", "30 mph", "50 km/h", "-1", "Free Time", "capcity"]
)
def test_names_and_values_are_left_to_the_engine(roads, text):
    table = sample(roads, "roads", Settings(speed_field=text))
    assert list(table.columns) == roads.fields().names()


def test_a_quoted_name_is_a_field():
    assert unquoted(Settings(capacity_field='"cap ab"')).capacity_field == "cap ab"


@pytest.mark.parametrize("text", ['"lanes" * 2', "round(capacity", "to_int('x' || to_node)"])
def test_a_faulty_expression_names_its_setting(roads, text):
    with pytest.raises(InputError, match=r"roads.*Capacity") as caught:
        sample(roads, "roads", Settings(capacity_field=text))
    assert caught.value.setting == "capacity_field"


@pytest.mark.parametrize(
    ("shape", "wkt"),
    [
        ("CompoundCurve", "CompoundCurve(CircularString(0 0, 1 1, 2 0))"),
        ("CircularStringZ", "CircularStringZ(0 0 5, 1 1 5, 2 0 5)"),
        ("MultiCurve", "MultiCurve(CircularString(0 0, 1 1, 2 0))"),
    ],
)
def test_curves_become_segments(shape, wkt):
    table = snapshot(memory_layer(shape, "a:integer", [(1, wkt), (2, None)])).read()
    assert shapely.from_wkb(table.geometry[0]).length == pytest.approx(np.pi, rel=1e-4)
    assert table.geometry[1] is None


def test_a_file_layer_states_its_file_and_crs(data):
    path = data / "sioux-falls-gis" / "SiouxFalls.gpkg"
    table = snapshot(file_layer(f"{path}|layername=links")).read()
    assert (table.path, table.crs.definition, len(table)) == (str(path), "EPSG:4326", 76)


@pytest.mark.parametrize("shape", ["MultiCurveZ", "None"])
def test_a_geopackage_reads_the_same_in_bulk_as_by_features(project, tmp_path, monkeypatch, shape):
    rows = [
        (2**53 + 1, 0.1, "Straße", True, "MultiCurveZ(CircularStringZ(0 0 1, 1 1 1, 2 0 1))"),
        (None, None, None, None, None),
        (3, 2.0, "", False, "MultiCurveZ(LineStringZ(0 0 1, 5 5 2))"),
    ]
    scratch = memory_layer(shape, "a:long b:double c:string d:boolean", rows)
    options, path = QgsVectorFileWriter.SaveVectorOptions(), str(tmp_path / "it's #1 ä.gpkg")
    QgsVectorFileWriter.writeAsVectorFormatV3(scratch, path, project.transformContext(), options)
    layer = file_layer(path)
    by_features = LayerSource(layer).read_features(most=10)
    monkeypatch.setattr(LayerSource, "_iterate", None)
    bulk = LayerSource(layer).read()
    np.testing.assert_equal(bulk.columns, by_features.columns)
    np.testing.assert_equal(bulk.geometry, by_features.geometry)
    assert bulk.row_numbers.tolist() == [1, 2, 3]
    monkeypatch.undo()
    layer.setSubsetString("a = 3")
    assert LayerSource(layer).read().row_numbers.tolist() == [3]


def test_a_layer_whose_file_is_gone_is_not_read_as_empty(tmp_path):
    with pytest.raises(InputError, match="gone cannot be read"):
        snapshot(QgsVectorLayer(str(tmp_path / "gone.shp"), "gone", "ogr")).read()


def test_reading_can_be_cancelled_between_batches(roads, monkeypatch):
    monkeypatch.setattr(layers, "ROWS_AT_ONCE", 1)
    with pytest.raises(Cancelled):
        snapshot(roads).read(lambda status: Command.CANCEL if status.fraction else None)


def test_a_table_becomes_the_same_layer(roads):
    copy = table_to_layer(snapshot(roads).read())
    assert copy.crs() == roads.crs()
    assert column(copy, "free_time") == [10, 10, 5]
    assert [f.geometry().asWkt() for f in copy.getFeatures()] == [
        f.geometry().asWkt() for f in roads.getFeatures()
    ]


def test_transforms_agree_with_pyproj():
    x, y = np.array([440_000.0, np.nan, 500_000.0]), np.array([6_070_000.0, 0.0, 0.0])
    ours, theirs = QgisCrs(QgsCoordinateReferenceSystem("EPSG:32631")), Crs("EPSG:32631")
    known = [0, 2]
    degrees = ours.to_degrees(x, y)
    np.testing.assert_allclose(np.array(degrees)[:, known], theirs.to_degrees(x[known], y[known]))
    assert np.isnan(degrees[0][1])
    np.testing.assert_allclose(ours.from_degrees(*degrees)[0], x)
    mercator = Crs("EPSG:3857")
    np.testing.assert_allclose(ours.to(mercator, x[:1], y[:1]), theirs.to(mercator, x[:1], y[:1]))


def test_one_impossible_point_does_not_spoil_the_others():
    crs = QgisCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
    x, _ = crs.from_degrees(np.array([3.0, 3.0]), np.array([0.0, 400.0]))
    assert x[0] == pytest.approx(500_000)
    assert not np.isfinite(x[1])
    assert not np.isfinite(crs.from_degrees(np.array([3.0]), np.array([400.0]))[0]).any()
    assert crs.to_degrees(np.zeros(0), np.zeros(0))[0].shape == (0,)


def test_a_geojson_feature_with_a_misspelt_type_is_not_dropped(qgis_app, tmp_path):
    entry = '{"type": "%s", "properties": {"trips": 1}, "geometry": null}'
    entries = ", ".join(entry % kind for kind in ("Feature", "Feture", "Feature"))
    path = tmp_path / "trips.geojson"
    path.write_text(f'{{"type": "FeatureCollection", "features": [{entries}]}}')
    with pytest.raises(InputError, match="entry 2"):
        LayerSource(file_layer(path)).read()
