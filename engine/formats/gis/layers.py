"""Reads and writes the layers of GIS files, through either of two bindings to GDAL."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType

import numpy as np
import shapely

from ...core import (
    STORED_HINTS,
    Array,
    InputError,
    Table,
    as_text,
    listed,
    most_rows,
    objects,
    require_rows,
    simple_name,
    tr,
)
from ..backend import use_osgeo
from ..text import damaged
from . import geojson

DRIVERS = {
    ".gpkg": "GPKG",
    ".shp": "ESRI Shapefile",
    ".geojson": "GeoJSON",
    ".fgb": "FlatGeobuf",
    ".xlsx": "XLSX",
    ".ods": "ODS",
}
_USUAL_NAMES = {
    "roads": ("roads", "links", "link", "network", "edges", "lines"),
    "zones": ("zones", "zone", "taz", "centroids"),
    "demand": ("demand", "od", "trips", "matrix"),
    "turns": ("turns", "movements", "movement"),
}
_USUAL_SHAPES = {"roads": ("line", "curve"), "zones": ("polygon", "point"), "demand": ("none",)}
_NOT_DATA = ("layer_styles", "qgis_projects")
_SHAPE_NAMES = {0: "Point", 1: "LineString", 3: "Polygon", 4: "MultiPoint", 5: "MultiLineString"}


def binding() -> ModuleType:
    """Return a module with `ERRORS`, and functions that list, count, read and write layers."""
    if use_osgeo("pyogrio"):
        from . import gis_osgeo  # loads osgeo

        return gis_osgeo
    from . import gis_pyogrio  # loads pyogrio

    return gis_pyogrio


def read_gis(path: Path, role: str = "", layer: str = "", encoding: str = "") -> Table:
    """Return the named layer, or the only one that can play the role."""
    if path.suffix.lower() in geojson.SUFFIXES:
        geojson.require_features(path)
    gdal = binding()
    try:
        layers = gdal.list_layers(path)
        layer = choose_layer(path, layers, role, layer)
        if path.stat().st_size > (most_rows(role) or math.inf):
            require_rows(role, gdal.stated_rows(path, layer), path.name)
        table = gdal.read_layer(path, layer, encoding)
    except UnicodeError:
        message = tr("The text in {file} is not valid UTF-8. Save it as UTF-8.", file=path.name)
        raise InputError(message, "encoding") from None
    except gdal.ERRORS as error:
        raise damaged(path, error) from None
    table.name = path.name if len(layers) == 1 else f"{path.name} ({layer})"
    table.path, table.rows_are_features = str(path), True
    table.hints = {key: table.hints[key] for key in STORED_HINTS if key in table.hints}
    table.hints["layer"] = layer
    return table


def usual_layers(names: Iterable[str], role: str) -> list[str]:
    """Return the layers or sheets that are called what the role's usually are."""
    return [name for name in names if simple_name(name) in (role, *_USUAL_NAMES.get(role, ()))]


def choose_layer(path: Path, shapes: dict[str, str], role: str, wanted: str) -> str:
    """Pick among layers or sheets, given with their kinds of geometry."""
    by_name = {simple_name(name): name for name in shapes if name not in _NOT_DATA}
    if wanted in shapes or simple_name(wanted) in by_name:
        return wanted if wanted in shapes else by_name[simple_name(wanted)]
    fitting = [
        name
        for name in by_name.values()
        if any(word in shapes[name].lower() for word in _USUAL_SHAPES.get(role, ()))
    ]
    for choices in (list(by_name.values()), usual_layers(shapes, role), fitting):
        if len(choices) == 1 and not wanted:
            return choices[0]
    if wanted:
        message = tr("{file} has no layer or sheet “{name}”. It has: {layers}.")
    else:
        message = tr("{file} has several layers or sheets. Choose one of: {layers}.")
    text = message.format(file=path.name, name=wanted, layers=listed(by_name.values(), 30))
    raise InputError(text, f"{role}_layer" if role else None)


def write_gis(table: Table, path: Path, layer: str) -> None:
    """Write a layer; in a GeoPackage it joins the others, or replaces its namesake."""
    driver = DRIVERS[path.suffix.lower()]
    geometry = None if driver in ("XLSX", "ODS") else table.geometry
    options = {}
    if driver == "GPKG" and "fid" in map(str.lower, table.columns):
        options["FID"] = "feature_number"
    if driver == "FlatGeobuf":
        options["SPATIAL_INDEX"] = "NO"  # an index would reorder the rows
    if driver == "ESRI Shapefile":
        options["ENCODING"] = "UTF-8"
    columns = {name: _storable(column) for name, column in table.columns.items()}
    plain = Table(layer, columns, geometry, None if geometry is None else table.crs)
    plain.hints = {
        key: table.hints[key] for key in STORED_HINTS if key in table.hints and driver == "GPKG"
    }
    gdal = binding()
    try:
        gdal.write_layer(plain, path, driver, _shape_name(geometry), options)
        # On a full disk some drivers fail as they close the file, and do not say so.
        complete = not len(table) or gdal.count_rows(path, layer if driver == "GPKG" else 0) >= len(
            table
        )
    except gdal.ERRORS as error:
        raise OSError(str(error)) from None
    if not complete:
        raise OSError(tr("Not all rows were written. Is the disk full?"))


def _storable(column: Array) -> Array:
    if column.dtype.kind == "f":
        return np.where(np.isfinite(column), column, np.nan)
    if column.dtype.kind in "iub":
        return column.astype(np.int64)
    return objects(cell if cell is None else as_text(cell) for cell in column.tolist())


def _shape_name(geometry: Array | None) -> str | None:
    if geometry is None:
        return None
    shapes = shapely.from_wkb(geometry)
    kinds = set(shapely.get_type_id(shapes).tolist()) - {-1}
    if len(kinds) != 1:
        return "Unknown"
    name = _SHAPE_NAMES.get(kinds.pop(), "Unknown")
    return name + " Z" if name != "Unknown" and shapely.has_z(shapes).any() else name
