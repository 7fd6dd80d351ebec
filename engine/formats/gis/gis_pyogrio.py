"""GDAL through pyogrio, outside QGIS."""

from __future__ import annotations

import re
import warnings
from pathlib import Path

import numpy as np
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from pyogrio.raw import read, write
from pyogrio.util import vsi_path

from ...core import Array, Crs, InputError, Table, objects, require_memory, tr

ERRORS = (DataSourceError, DataLayerError)
_BYTES_PER_FILE_BYTE = 3


def _named(path: Path) -> str:
    """pyogrio takes a path for an address, and would open another file than this one."""
    if not vsi_path(str(path)).endswith(str(path)):
        message = tr(
            "{file} has “!” or “;” in its name or in that of a folder above it, which the library "
            "pyogrio misreads. Rename it.",
            file=path.name,
        )
        raise InputError(message)
    return str(path)


def list_layers(path: Path) -> dict[str, str]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that M values will be dropped
        return {name: str(shape) for name, shape in pyogrio.list_layers(_named(path))}


def read_layer(path: Path, layer: str, encoding: str = "") -> Table:
    require_memory(path.stat().st_size * _BYTES_PER_FILE_BYTE, path.name)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        meta, fids, geometry, fields = read(
            _named(path),
            layer=layer,
            encoding=encoding or None,
            return_fids=True,
            datetime_as_string=True,
        )
    table = Table(
        layer,
        {str(name): _widened(column) for name, column in zip(meta["fields"], fields)},
        geometry,
        Crs(meta["crs"]) if meta["crs"] else None,
        fids.astype(np.int64),
    )
    if path.suffix.lower() in (".gpkg", ".sqlite"):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # the same again
            info = pyogrio.read_info(_named(path), layer=layer)
        key, table.hints = info.get("fid_column"), info["layer_metadata"] or {}
        if key and key not in ("fid", "ogc_fid"):  # the user's own ids, which QGIS shows too
            table.columns = {key: fids.astype(np.int64), **table.columns}
    # GDAL repeats a warning for each feature, with only the numbers changed.
    own = [str(item.message) for item in reversed(caught) if item.category is RuntimeWarning]
    for message in list({re.sub(r"-?[0-9]+", "", text): text for text in own}.values())[:5]:
        table.notes.warn(f"{path.name}: {message}")
    return table


def stated_rows(path: Path, layer: str) -> int:
    """Return the count of rows where the format states it, or else -1."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that M values will be dropped
        return int(pyogrio.read_info(_named(path), layer=layer)["features"])


def count_rows(path: Path, layer: str | int) -> int:
    """A shapefile whose .dbf was cut off opens with its shapes alone, which count for nothing."""
    found = pyogrio.read_info(_named(path), layer=layer, force_feature_count=True)
    return int(found["features"]) if len(found["fields"]) or path.suffix.lower() != ".shp" else 0


def _widened(column: Array) -> Array:
    if column.dtype.kind in "iub":
        return column.astype(np.int64)
    if column.dtype.kind == "f":
        return column.astype(np.float64, copy=False)
    return column if column.dtype == object else objects(map(str, column))


def write_layer(
    table: Table, path: Path, driver: str, shape: str | None, options: dict[str, str]
) -> None:
    # GeoPackage 1.4, the default of newer GDAL, makes older QGIS warn.
    version = {"VERSION": "1.2"} if driver == "GPKG" and not path.exists() else {}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that there is no CRS
        write(
            _named(path),
            table.geometry,
            list(table.columns.values()),
            list(table.columns),
            layer=table.name,
            driver=driver,
            geometry_type=shape,
            crs=table.crs.definition if table.crs else None,
            promote_to_multi=False,
            dataset_options=version,
            layer_options=options,
            layer_metadata=table.hints or None,
        )
