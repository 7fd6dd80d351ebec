"""GeoPackages through GDAL: their layers, styles and records."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ....engine.formats import lack_of_room
from ....engine.formats.gis import watched
from ...core import cannot_write

RECORD_KEY = "WARDROP"
_STYLES = "layer_styles"  # where QGIS looks for them
_STYLE_TEXTS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


class Package:
    """An open GeoPackage."""

    def __init__(self, path: Path) -> None:
        if has_content(path):
            flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            self.dataset: Any = gdal.OpenEx(str(path), flags, ["GPKG"])
        else:
            self.dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, 0)

    def close(self) -> None:
        """Write the file. From a destructor, newer GDAL could not report a failure."""
        dataset, self.dataset = self.dataset, None
        if hasattr(dataset, "Close"):
            dataset.FlushCache()  # a Close that fails on a full disk crashes QGIS 3.40

    def layer_names(self) -> list[str]:
        layers = map(self.dataset.GetLayerByIndex, range(self.dataset.GetLayerCount()))
        return [layer.GetName() for layer in layers if layer.GetName() != _STYLES]

    def store_styles(self, name: str, documents: Mapping[str, str]) -> None:
        """Replace a layer's styles by these QML documents. The first is the default."""
        styles = self.dataset.GetLayerByName(_STYLES)
        if not documents and styles is None:
            return
        if styles is None:
            styles = self._create_styles()
        for old in [row.GetFID() for row in styles if row["f_table_name"] == name]:
            styles.DeleteFeature(old)
        geometry_column = self.dataset.GetLayerByName(name).GetGeometryColumn()
        for position, (title, document) in enumerate(documents.items()):
            row = ogr.Feature(styles.GetLayerDefn())
            for field, text in zip(_STYLE_TEXTS, ("", "", name, geometry_column, title, document)):
                row.SetField(field, text)
            row.SetField("description", title)
            row.SetField("useAsDefault", int(position == 0))
            styles.CreateFeature(row)

    def _create_styles(self) -> Any:
        styles = self.dataset.CreateLayer(_STYLES, None, ogr.wkbNone, ["FID=id"])
        for field in _STYLE_TEXTS:
            styles.CreateField(ogr.FieldDefn(field, ogr.OFTString))
        default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
        default.SetSubType(ogr.OFSTBoolean)
        styles.CreateField(default)
        updated = ogr.FieldDefn("update_time", ogr.OFTDateTime)
        updated.SetDefault("CURRENT_TIMESTAMP")
        styles.CreateField(updated)
        return styles


@contextlib.contextmanager
def editing(draft: Path, shown_as: Path | None = None) -> Iterator[Package]:
    """Open or create a GeoPackage. GDAL does not undo all of a failed change, so use a draft."""
    try:
        with watched():
            package = Package(draft)
            try:
                yield package
            finally:
                package.close()
    except RuntimeError as error:
        reason = lack_of_room(draft.parent) or str(error).rpartition("failed: ")[2]
        raise cannot_write(shown_as or draft, reason) from error


def stored_metadata(path: Path | str, name: str | None) -> dict[str, str]:
    """Return the metadata items of a layer, or of the first if `name` is None."""
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"])
        layer = None if dataset is None else dataset.GetLayer(name or 0)
        return {} if layer is None else layer.GetMetadata() or {}
    except RuntimeError:
        return {}


def stored_record(path: Path | str, name: str | None) -> str | None:
    """Return the JSON that Wardrop stored with a layer."""
    return stored_metadata(path, name).get(RECORD_KEY)


def has_content(path: Path) -> bool:
    return path.exists() and path.stat().st_size > 0
