"""A full disk is called that, whatever the library that met it has to say."""

import shutil
from types import SimpleNamespace

import numpy as np
import pytest
import shapely
from support.disks import another_run, contents, full_disk
from support.files import either_library  # noqa: F401
from wardrop.engine import InputError, Table, write_table
from wardrop.engine.formats.omx import matrices


def pairs(zones):
    values = np.random.default_rng(0).random(zones**2)
    origin, destination = np.divmod(np.arange(len(values)), zones)
    table = Table("a", {"origin": origin, "destination": destination, "value": values})
    table.geometry = shapely.to_wkb(shapely.points(values, values))
    return table


@pytest.mark.usefixtures("either_library")
@pytest.mark.parametrize("room", [100, 9000])
@pytest.mark.parametrize("suffix", ["csv", "gpkg", "shp", "geojson", "fgb", "xlsx", "ods", "omx"])
def test_the_message_names_the_disk(tmp_path, suffix, room):
    with full_disk(room), pytest.raises(InputError, match="cannot be written: The disk is full"):
        write_table(pairs(50), tmp_path / f"a.{suffix}")
    assert not contents(tmp_path)


def free(monkeypatch, size, osgeo):
    pytest.importorskip("osgeo" if osgeo else "h5py")
    monkeypatch.setattr(matrices, "use_osgeo", lambda _wheel: osgeo)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=size))


def test_h5py_needs_room_only_for_the_compressed_file(tmp_path, monkeypatch):
    free(monkeypatch, 0, osgeo=False)
    write_table(pairs(10), tmp_path / "a.omx")
    assert (tmp_path / "a.omx").exists()


def test_gdal_begins_an_omx_file_only_with_room_for_its_matrices(tmp_path, monkeypatch):
    zones = np.arange(1000)
    table = Table("a", {"origin": zones, "destination": zones, "value": zones / 3})
    free(monkeypatch, 7_900_000, osgeo=True)
    with pytest.raises(InputError, match="The disk is full"):
        write_table(table, tmp_path / "a.omx")
    assert not contents(tmp_path)
    free(monkeypatch, 9_500_000, osgeo=True)
    write_table(table, tmp_path / "a.omx")


def test_a_disk_that_fills_while_gdal_writes_an_omx_file(tmp_path):
    """In a process of its own, since HDF5 then crashes on leaving."""
    pytest.importorskip("osgeo")
    code = """
        import os, resource, numpy as np
        from wardrop.engine import InputError, Table, write_table
        from wardrop.engine.formats.omx import matrices, omx_osgeo
        matrices.use_osgeo = lambda _wheel: True
        omx_osgeo.require_room = lambda *_: resource.setrlimit(resource.RLIMIT_FSIZE, (20000,) * 2)
        origin, destination = np.divmod(np.arange(10000), 100)
        value = np.random.default_rng(0).random(10000)
        table = Table("a", dict(origin=origin, destination=destination, value=value))
        try:
            write_table(table, sys.argv[1])
        except InputError as error:
            print(error, flush=True)
        os._exit(0)
    """
    write_table(pairs(2), tmp_path / "a.omx")
    before = contents(tmp_path)
    with another_run(code, tmp_path / "a.omx") as run:
        assert "a.omx cannot be written: The disk is full" in run.communicate()[0]
    assert contents(tmp_path) == before
