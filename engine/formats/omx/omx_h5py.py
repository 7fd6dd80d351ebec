"""OMX files through h5py, outside QGIS."""

from __future__ import annotations

import io
from collections.abc import Iterable
from pathlib import Path

import h5py
import numpy as np

from ...core import Array, Floats, objects
from .lookups import ZONE_LOOKUP, Lookup


class OmxFile:
    """An open file, with the `shapes` of its matrices by name."""

    def __init__(self, path: Path) -> None:
        self._file = h5py.File(path, "r")
        self.shapes = {name: array.shape for name, array in self._arrays("data").items()}

    def __enter__(self) -> OmxFile:
        return self

    def __exit__(self, *_error: object) -> None:
        self._file.close()

    def matrix(self, name: str) -> Floats:
        array = self._file["data"][name]
        cells = array[...]
        missing = np.isin(cells, array.attrs.get("NA", []))
        return np.where(missing, np.nan, cells.astype(np.float64, copy=False))

    def lookups(self, sizes: set[int]) -> dict[str, Lookup]:
        return {
            name: Lookup(_decoded(array[...]), _first(array.attrs.get("DIM", "")))
            for name, array in self._arrays("lookup").items()
            if array.ndim == 1 and array.size in sizes
        }

    def _arrays(self, group: str) -> dict[str, h5py.Dataset]:
        members = self._file.get(group, {})
        return {name: item for name, item in members.items() if isinstance(item, h5py.Dataset)}


def _first(attribute: object) -> object:
    value = next(iter(np.ravel(np.asarray(attribute)).tolist()), "")
    return value.decode("utf-8", "replace") if isinstance(value, bytes) else value


def _decoded(cells: Array) -> Array:
    if cells.dtype.kind not in "SO":
        return cells
    return objects(cell.decode("utf-8", "replace") for cell in cells.tolist())


def write_file(
    path: Path, zones: Array, matrices: Iterable[tuple[str, Floats]], _count: int
) -> None:
    image = io.BytesIO()  # HDF5 does not recover from a full disk
    with h5py.File(image, "w") as file:
        file.attrs["OMX_VERSION"] = np.bytes_("0.2")
        file.attrs["SHAPE"] = np.array([len(zones)] * 2, dtype=np.int32)
        ids = np.array([zone.encode() for zone in zones]) if zones.dtype == object else zones
        file.create_group("lookup").create_dataset(ZONE_LOOKUP, data=ids)
        data = file.create_group("data")
        for name, cells in matrices:
            data.create_dataset(name, data=cells, compression="gzip", compression_opts=1)
    with image:  # it could not close if a failure's traceback held a view from `getbuffer`
        path.write_bytes(image.getvalue())
