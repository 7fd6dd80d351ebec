"""OMX files through GDAL's multidimensional API, which QGIS ships."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core import Array, Floats, objects
from ..disk import require_room
from ..gis import watched
from .lookups import ZONE_LOOKUP, Lookup

_BYTES_PER_CELL, _BYTES_PER_ID = 8, 256
_SPARE_BYTES_PER_ROW, _SPARE_BYTES = 64, 2**20  # for indexes and headers


class OmxFile:
    """An open file, with the `shapes` of its matrices by name."""

    @watched()
    def __init__(self, path: Path) -> None:
        flags = gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR
        file = gdal.OpenEx(str(path), flags, allowed_drivers=["HDF5"])
        self.shapes = {name: _shape(array) for name, array in _arrays(file, "data").items()}
        self._file = file

    def __enter__(self) -> OmxFile:
        return self

    def __exit__(self, *_error: object) -> None:
        self._file = None

    @watched()
    def matrix(self, name: str) -> Floats:
        array = _arrays(self._file, "data")[name]
        cells = _numbers(array)
        missing = [a.ReadAsDouble() for a in array.GetAttributes() if a.GetName() == "NA"]
        return np.where(np.isin(cells, missing), np.nan, cells)

    @watched()
    def lookups(self, sizes: set[int]) -> dict[str, Lookup]:
        return {
            name: Lookup(objects(array.Read()) if _is_text(array) else _numbers(array), _dim(array))
            for name, array in _arrays(self._file, "lookup").items()
            if _shape(array) in [(size,) for size in sizes]
        }


def has_driver(writing: bool) -> bool:
    """Either driver may be a plugin of GDAL's, which not every QGIS installs."""
    return gdal.GetDriverByName("netCDF" if writing else "HDF5") is not None


def _dim(array: Any) -> object:
    stated = [each for each in array.GetAttributes() if each.GetName() == "DIM"]
    return stated[0].ReadAsString() if stated else ""


def _arrays(file: Any, name: str) -> dict[str, Any]:
    root = file.GetRootGroup()
    if name not in (root.GetGroupNames() or ()):
        return {}
    group = root.OpenGroup(name)
    return {member: group.OpenMDArray(member) for member in group.GetMDArrayNames() or ()}


def _shape(array: Any) -> tuple[int, ...]:
    return tuple(dimension.GetSize() for dimension in array.GetDimensions())


def _is_text(array: Any) -> bool:
    return bool(array.GetDataType().GetClass() == gdal.GEDTC_STRING)


def _numbers(array: Any) -> Floats:
    # Plain bytes, since gdal_array works only with the numpy that it was built for.
    raw = array.Read(buffer_datatype=gdal.ExtendedDataType.Create(gdal.GDT_Float64))
    return np.frombuffer(raw, dtype=np.float64)


@watched()
def write_file(
    path: Path, zones: Array, matrices: Iterable[tuple[str, Floats]], count: int
) -> None:
    """GDAL cannot create HDF5 as such, but a netCDF-4 file is one."""
    size = len(zones)
    # Once HDF5 has met a full disk, it crashes the program on leaving.
    data_bytes = count * size * (size * _BYTES_PER_CELL + _SPARE_BYTES_PER_ROW)
    require_room(path.parent, data_bytes + size * _BYTES_PER_ID + _SPARE_BYTES)
    real, whole = map(gdal.ExtendedDataType.Create, (gdal.GDT_Float64, gdal.GDT_Int32))
    file = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path), [], ["CONVENTIONS="])
    root = file.GetRootGroup()
    root.CreateAttribute("OMX_VERSION", [], gdal.ExtendedDataType.CreateString()).Write("0.2")
    root.CreateAttribute("SHAPE", [2], whole).Write([size, size])
    axes = [root.CreateDimension(name, "", "", size) for name in ("origin", "destination")]
    _write_lookup(root.CreateGroup("lookup"), ZONE_LOOKUP, axes[0], zones)
    data = root.CreateGroup("data")
    options = ["COMPRESS=DEFLATE", "ZLEVEL=1", f"BLOCKSIZE={min(size, 16)},{size}"]
    for name, cells in matrices:
        data.CreateMDArray(name, axes, real, options).Write(cells.tobytes())


def _write_lookup(group: Any, name: str, axis: Any, zones: Array) -> None:
    if zones.dtype == object:
        group.CreateMDArray(name, [axis], gdal.ExtendedDataType.CreateString()).Write(list(zones))
        return
    small = np.abs(zones).max() < 2**31
    kind = gdal.ExtendedDataType.Create(gdal.GDT_Int32 if small else gdal.GDT_Float64)
    group.CreateMDArray(name, [axis], kind).Write(zones.astype("i4" if small else "f8").tobytes())
