"""GDAL through its own bindings, for files that are named inside QGIS rather than loaded.

Whether these bindings raise exceptions is a switch for all of QGIS, so we check what they return.
"""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ...core import Array, Crs, Table, objects

ERRORS = (RuntimeError,)
_FIELD_TYPES = {"i": ogr.OFTInteger64, "f": ogr.OFTReal, "O": ogr.OFTString}


@contextmanager
def watched() -> Iterator[None]:
    """Keep GDAL from printing, and raise the first failure that it reports on this thread.

    A function that holds a dataset must use this as a decorator, so that the dataset is closed,
    and thereby written, under watch.
    """
    failures: list[str] = []

    def record(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(record)
    try:
        with ExitStack() as quiet:
            # A failure in closing a file would be raised in a destructor, where it is lost.
            for module in (gdal, ogr) if hasattr(gdal, "ExceptionMgr") else ():
                quiet.enter_context(module.ExceptionMgr(useExceptions=False))
            yield
    except AttributeError as error:  # on the None that a failed call returned
        failures.append(gdal.GetLastErrorMsg() or "GDAL")
        _let_go(error)
    except BaseException as error:
        _let_go(error)
        raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise RuntimeError(failures[0])


def _let_go(error: BaseException | None) -> None:
    """Close the datasets that an error's frames hold.

    Windows cannot delete an open draft, and a dataset that outlives QGIS's drivers is freed twice.
    """
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__


@watched()
def list_layers(path: Path) -> dict[str, str]:
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    layers = map(source.GetLayer, range(source.GetLayerCount()))
    return {layer.GetName(): ogr.GeometryTypeToName(layer.GetGeomType()) for layer in layers}


@watched()
def read_layer(path: Path, layer: str, encoding: str = "") -> Table:
    options = [f"ENCODING={encoding}"] if encoding and path.suffix.lower() == ".shp" else []
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=options)
    if source.GetDriver().ShortName == "OSM":  # or the other layers' features pile up
        source.ExecuteSQL(f"SET interest_layers = {layer}")
    features = source.GetLayerByName(layer)
    fields = features.schema
    rows, fids, shapes = [], [], []
    for feature in features:
        rows.append([feature.GetField(index) for index in range(len(fields))])
        fids.append(feature.GetFID())
        shape = feature.GetGeometryRef()
        shapes.append(None if shape is None else bytes(shape.GetLinearGeometry().ExportToWkb()))
    cells = list(zip(*rows)) or [()] * len(fields)
    columns = {field.name: _column(part, field.type) for field, part in zip(fields, cells)}
    table = Table(layer, columns, row_numbers=np.array(fids, dtype=np.int64))
    table.hints = dict(features.GetMetadata())
    if features.GetFIDColumn() not in ("", "fid", "ogc_fid"):
        table.columns = {features.GetFIDColumn(): np.array(fids, dtype=np.int64), **columns}
    if features.GetGeomType() != ogr.wkbNone:
        reference = features.GetSpatialRef()
        table.geometry = objects(shapes)
        table.crs = Crs(reference.ExportToWkt()) if reference else None
    return table


@watched()
def stated_rows(path: Path, layer: str) -> int:
    """Return the count of rows where the format states it, or else -1."""
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    return int(source.GetLayerByName(layer).GetFeatureCount(force=0))


@watched()
def count_rows(path: Path, layer: str | int) -> int:
    """A shapefile whose .dbf was cut off opens with its shapes alone, which count for nothing."""
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    features = source.GetLayer(layer)
    if features is None or (path.suffix.lower() == ".shp" and not features.schema):
        return 0
    return sum(1 for _ in features)  # a header may promise more


def _column(cells: tuple[Any, ...], kind: int) -> Array:
    if kind in (ogr.OFTInteger, ogr.OFTInteger64) and None not in cells:
        return np.array(cells, dtype=np.int64)
    return np.array(cells, dtype=np.float64) if kind == ogr.OFTReal else objects(cells)


@watched()
def write_layer(
    table: Table, path: Path, driver: str, shape: str | None, options: dict[str, str]
) -> None:
    if path.exists():
        target = ogr.Open(str(path), update=1)
    else:
        target = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    reference = None
    if table.crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(table.crs.definition)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    kind = getattr(ogr, "wkb" + (shape or "None").replace(" Z", "25D"))
    settings = ["OVERWRITE=YES", *(f"{key}={value}" for key, value in options.items())]
    layer = target.CreateLayer(table.name, reference, kind, settings)
    for name, column in table.columns.items():
        layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[column.dtype.kind]))
    if table.hints:
        layer.SetMetadata(table.hints)
    layer.StartTransaction()
    _add_features(layer, table)
    layer.CommitTransaction()


def _add_features(layer: Any, table: Table) -> None:
    for row, cells in enumerate(zip(*(column.tolist() for column in table.columns.values()))):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, cell in enumerate(cells):
            if cell is not None and cell == cell:
                feature.SetField(index, cell)
        if table.geometry is not None and table.geometry[row] is not None:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(table.geometry[row]))
        layer.CreateFeature(feature)
