"""The GeoPackages that we write in bulk are those that GDAL and SQLite expect."""

import contextlib
import sqlite3

import numpy as np
import pytest
import shapely
from osgeo import ogr
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle
from support.qgis_layers import file_layer
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.progress import Monitor
from wardrop.engine.core.table import Table
from wardrop.engine.core.values import objects
from wardrop.plugin.layers.geopackage.write import Content, write_package
from wardrop.plugin.layers.tables import snapshot

pytestmark = pytest.mark.usefixtures("project")


def write(path, table, shape=None):
    write_package(path, [Content("layer", table, shape)], Monitor(None, "write"))
    return file_layer(f"{path}|layername=layer")


def random_lines(count):
    random = np.random.default_rng(count)
    starts = 400_000 + 1000 * random.random((count, 1, 2))
    return shapely.linestrings(starts + 30 * random.random((count, 3, 2)))


def in_box(layer, *box):
    request = QgsFeatureRequest(QgsRectangle(*box)).setFlags(QgsFeatureRequest.Flag.ExactIntersect)
    return sorted(feature.id() for feature in layer.getFeatures(request))


def index_report(path):
    with contextlib.closing(sqlite3.connect(path)) as database:
        return database.execute("SELECT rtreecheck('rtree_layer_geom')").fetchone()[0]


@pytest.mark.parametrize("count", [1, 51, 52, 51 * 51, 51 * 51 + 1, 12_345])
def test_the_packed_index_finds_what_shapely_finds(tmp_path, count):
    lines = random_lines(count)
    table = Table("t", {"n": np.arange(count)}, shapely.to_wkb(lines), Crs("EPSG:27700"))
    layer = write(tmp_path / "a.gpkg", table)
    assert index_report(tmp_path / "a.gpkg") == "ok"
    assert layer.featureCount() == count
    assert layer.extent().xMaximum() == pytest.approx(shapely.total_bounds(lines)[2])
    for box in [(400_200, 400_300, 400_500, 400_450), (0, 0, 1e6, 1e6), lines[0].bounds]:
        expected = np.flatnonzero(shapely.intersects(lines, shapely.box(*box))) + 1
        assert in_box(layer, *box) == expected.tolist()


def test_the_file_can_be_edited_afterwards(tmp_path):
    table = Table(
        "t", {"n": np.arange(3000)}, shapely.to_wkb(random_lines(3000)), Crs("EPSG:27700")
    )
    layer = write(tmp_path / "a.gpkg", table)
    added = QgsFeature(layer.fields())
    added.setGeometry(QgsGeometry.fromWkt("LineString(5 5, 6 6)"))
    assert layer.dataProvider().addFeature(added)
    assert layer.dataProvider().deleteFeatures(list(range(1, 2000)))
    assert in_box(layer, 0, 0, 10, 10) == [3001]
    assert len(in_box(layer, 0, 0, 1e6, 1e6)) == 1002
    del layer
    assert index_report(tmp_path / "a.gpkg") == "ok"


def test_values_nulls_and_awkward_names_survive(tmp_path):
    columns = {
        "fid": objects(["a", "a", None]),
        'geom "x"': np.array([0.1 + 0.2, np.nan, 1e-300]),
        "big": np.array([2**62, -1, 0]),
        "mixed": objects([1, "B", None]),
    }
    shapes = shapely.to_wkb([shapely.Point(1, 2), None, shapely.Point()])
    read = snapshot(
        write(tmp_path / "a.gpkg", Table("t", columns, shapes, Crs("EPSG:4326")))
    ).read()
    assert read.columns["fid"].tolist() == ["a", "a", None]
    np.testing.assert_array_equal(read.columns['geom "x"'], columns['geom "x"'])
    assert read.columns["big"].tolist() == [2**62, -1, 0]
    assert read.columns["mixed"].tolist() == ["1", "B", None]
    assert (read.geometry[0], read.geometry[1]) == (shapes[0], None)
    assert read.crs.definition == "EPSG:4326"


def test_a_crs_without_a_code_is_kept(tmp_path):
    own = Crs("PROJ:+proj=tmerc +lat_0=10 +lon_0=20 +ellps=GRS80 +units=us-ft")
    table = Table("t", {"n": np.arange(2)}, shapely.to_wkb(random_lines(2)), own)
    crs = snapshot(write(tmp_path / "a.gpkg", table)).read().crs
    assert np.ravel(crs.to_degrees(np.zeros(1), np.zeros(1))) == pytest.approx([20, 10])


def test_lines_without_a_crs_are_not_called_degrees(tmp_path):
    table = Table("t", {"n": np.arange(2)}, shapely.to_wkb(random_lines(2)))
    layer = write(tmp_path / "a.gpkg", table)
    assert not layer.crs().isGeographic()
    assert snapshot(layer).read().crs is None


def test_a_table_with_no_rows_has_its_declared_shape(tmp_path):
    write(tmp_path / "a.gpkg", Table("t", {"n": objects([])}, objects([])), "point")
    dataset = ogr.Open(str(tmp_path / "a.gpkg"))
    assert dataset.GetLayer(0).GetGeomType() == ogr.wkbPoint
