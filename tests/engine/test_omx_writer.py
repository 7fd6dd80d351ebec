"""Our OMX files, read back by the libraries that other programs use."""

import numpy as np
import openmatrix
import pytest
from wardrop.engine.analysis.omx import omx_bytes
from wardrop.engine.messages import InputError
from wardrop.engine.table import Table


def pairs(zones, **columns):
    ends = {"origin": np.repeat(zones, len(zones)), "destination": np.tile(zones, len(zones))}
    return Table("skims", {**ends, **columns})


def written(table, folder):
    (folder / "skims.omx").write_bytes(omx_bytes(table))
    return openmatrix.open_file(str(folder / "skims.omx"))


@pytest.mark.parametrize("size", [1, 2, 181, 182, 700, 1500])
def test_every_cell_and_the_zones_order_survive(size, tmp_path):
    random = np.random.default_rng(size)
    zones, cost = random.permutation(5 * size)[:size], random.integers(0, 999, size**2) / 7
    with written(pairs(zones, cost=cost), tmp_path) as file:
        assert file.version() == b"0.2"
        assert file.shape() == (size, size)
        assert file.list_matrices() == ["cost"]
        assert list(file.map_entries("zone")) == zones.tolist()
        assert np.array_equal(np.array(file["cost"]).ravel(), cost)


def test_missing_pairs_are_nan_and_huge_ids_are_kept(tmp_path):
    ends = {"origin": np.array([2**40, 7]), "destination": np.array([7, 2**40])}
    with written(Table("skims", {**ends, "time": np.array([1.5, 2.5])}), tmp_path) as file:
        assert list(file.map_entries("zone")) == [2**40, 7]
        assert np.array_equal(file["time"], [[np.nan, 1.5], [2.5, np.nan]], equal_nan=True)


def test_many_classes_and_text_ids(tmp_path):
    names = [f"Lkw/Güter {number}" for number in range(40)]
    zones = np.array(["Süd", "007"], dtype=object)
    one = pairs(zones).columns
    columns = {key: np.tile(ends, 40) for key, ends in one.items()}
    columns |= {"class": np.repeat(np.array(names, dtype=object), 4), "cost": np.arange(160.0)}
    with written(Table("skims", columns), tmp_path) as file:
        assert len(file.list_matrices()) == 40
        assert [zone.decode() for zone in file["lookup"]["zone"][:]] == ["Süd", "007"]
        for number in range(40):
            matrix = np.array(file[f"Lkw∕Güter {number}_cost"])
            assert matrix.ravel().tolist() == list(range(4 * number, 4 * number + 4))


def test_gdal_reads_it(tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")
    written(pairs(np.arange(300), cost=np.arange(90000.0)), tmp_path).close()
    file = gdal.OpenEx(str(tmp_path / "skims.omx"), gdal.OF_MULTIDIM_RASTER)
    matrix = file.GetRootGroup().OpenGroup("data").OpenMDArray("cost").ReadAsArray()
    assert np.array_equal(matrix.ravel(), np.arange(90000.0))


def test_a_table_without_pairs_is_refused():
    with pytest.raises(InputError, match="flows cannot be written as OMX"):
        omx_bytes(Table("flows", {"flow": np.ones(3)}))
