"""Lookups for the rows or the columns alone, and a GDAL without HDF5."""

import h5py
import numpy as np
import pytest
from support.files import either_library, pairs_of  # noqa: F401
from wardrop.engine import InputError, read_table
from wardrop.engine.formats.omx import matrices

# As the standard has them, as PyTables stores a number, and as R's library writes them.
DIMS = [(0, 1), (np.int32([0]), np.int32([1])), (np.array([b"row"]), np.array([b"col"]))]


def saved(folder, cells, **lookups):
    with h5py.File(folder / "a.omx", "w") as file:
        file["data/trips"] = np.array(cells, dtype=float)
        for name, (ids, dim) in lookups.items():
            file[f"lookup/{name}"] = ids
            if dim is not None:
                file[f"lookup/{name}"].attrs["DIM"] = dim
    return folder / "a.omx"


@pytest.mark.usefixtures("either_library")
class TestDim:
    @pytest.mark.parametrize(("row", "column"), DIMS)
    def test_rows_and_columns_have_their_own_ids(self, tmp_path, row, column):
        path = saved(tmp_path, [[5, 6], [7, 0]], zone=([1, 2], row), arrivals=([4, 3], column))
        assert pairs_of(read_table(path)) == {(1, 4): 5, (1, 3): 6, (2, 4): 7}

    @pytest.mark.parametrize("dims", [(0, 1), (None, None)])
    def test_a_matrix_need_not_be_square(self, tmp_path, dims):
        path = saved(tmp_path, [[5, 0, 6]], a=([1], dims[0]), b=([4, 2, 3], dims[1]))
        table = read_table(path)
        assert pairs_of(table) == {(1, 4): 5, (1, 3): 6}
        assert set(table.columns["destination"]) == {2, 3, 4}

    def test_a_lookup_for_both_sides_is_not_mixed_with_one_for_a_side(self, tmp_path):
        path = saved(tmp_path, [[0, 6], [7, 0]], taz=([1, 2], None), homes=([30, 40], 0))
        assert pairs_of(read_table(path)) == {(1, 2): 6, (2, 1): 7}

    def test_a_doubt_is_left_to_the_user(self, tmp_path):
        lookups = {"old": ([1, 2], 0), "new": ([2, 1], 0), "to": ([3, 4], 1)}
        table = read_table(saved(tmp_path, [[5, 0], [0, 0]], **lookups))
        with pytest.raises(InputError, match="origin_new_to"):
            pairs_of(table)
        ends = {"origin_field": "origin_new_to", "destination_field": "destination_new_to"}
        assert pairs_of(table, **ends) == {(2, 3): 5}

    def test_the_ids_of_one_side_are_never_lent_to_the_other(self, tmp_path):
        with pytest.raises(InputError, match="both its rows and its columns"):
            read_table(saved(tmp_path, [[5, 6], [7, 0]], zone=([1, 2], 0)))

    def test_an_unknown_dim_is_named(self, tmp_path):
        with pytest.raises(InputError, match="“zone” has the DIM “2”"):
            read_table(saved(tmp_path, [[5]], zone=([1], 2)))


def test_without_gdals_driver_a_sound_file_is_not_called_damaged(tmp_path, monkeypatch):
    gdal = pytest.importorskip("osgeo.gdal")
    path = saved(tmp_path, [[0, 6], [7, 0]], zone=([1, 2], None))
    monkeypatch.setattr(matrices, "use_osgeo", lambda _wheel: True)
    driver = gdal.GetDriverByName("HDF5")
    driver.Deregister()
    try:
        assert pairs_of(read_table(path)) == {(1, 2): 6, (2, 1): 7}
        monkeypatch.setattr(matrices, "has_module", lambda _name: False)
        with pytest.raises(InputError, match="gdal-hdf5"):
            read_table(path)
    finally:
        driver.Register()
