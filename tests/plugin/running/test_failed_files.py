"""A failure must close its files though the error lives on, as it does in a task or a log."""

import gc

import numpy as np
import pytest
import shapely
from osgeo import gdal, ogr
from support.files import either_library, table_of  # noqa: F401
from support.qgis_layers import full_disk
from wardrop.engine import InputError, read_table, write_table
from wardrop.engine.core.progress import Monitor
from wardrop.plugin.layers.geopackage.write import Content, write_package

pytestmark = pytest.mark.usefixtures("either_library")
HOLDERS = (gdal.Dataset, gdal.Group, gdal.MDArray, ogr.DataSource)


@pytest.fixture(autouse=True)
def exceptions():
    """Processing switches GDAL's exceptions on in newer QGIS, and any plugin may."""
    switched = []
    for module in (gdal, ogr):
        if not module.GetUseExceptions():
            module.UseExceptions()
            switched.append(module)
    yield
    for module in reversed(switched):
        module.DontUseExceptions()


@pytest.fixture
def left_open():
    def held():
        return {id(each) for each in gc.get_objects() if issubclass(type(each), HOLDERS)}

    before = held()
    return lambda: held() - before


def pairs(zones=60):
    origin, destination = np.divmod(np.arange(zones**2), zones)
    values = np.random.default_rng(0).random(zones**2)
    table = table_of(origin=origin.tolist(), destination=destination.tolist(), value=values)
    table.geometry = shapely.to_wkb(shapely.points(values, values))
    return table


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "xlsx", "ods", "omx"])
def test_after_a_full_disk(tmp_path, left_open, suffix):
    with full_disk(4000), pytest.raises(InputError, match="be written") as kept:
        write_table(pairs(), tmp_path / f"a.{suffix}")
    assert not left_open(), kept.value


@pytest.mark.parametrize("size", [200, 40_000, 80_000])
def test_after_a_full_disk_in_the_plugins_own_writer(tmp_path, left_open, size):
    with full_disk(size), pytest.raises(InputError, match="be written") as kept:
        write_package(tmp_path / "a.gpkg", [Content("a", pairs())], Monitor(None, "write"))
    assert not left_open(), kept.value


def test_after_reading_a_file_that_is_cut_short(tmp_path, left_open):
    write_table(pairs(), tmp_path / "a.shp")
    fields = tmp_path / "a.dbf"
    fields.write_bytes(fields.read_bytes()[:5000])
    with pytest.raises(InputError) as kept:
        read_table(tmp_path / "a.shp")
    assert not left_open(), kept.value


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "xlsx", "ods", "omx"])
def test_a_disk_that_fills_as_the_file_is_closed_is_noticed(tmp_path, suffix):
    table = pairs(20)
    write_table(table, tmp_path / f"a.{suffix}")
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    largest = max(map(len, before.values()))
    for missing in (30, 300, largest // 10):
        with full_disk(largest - missing), pytest.raises(InputError, match="be written"):
            write_table(table, tmp_path / f"a.{suffix}")
        assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before
