"""Where an algorithm's outputs go. Files change only once all outputs have been written."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
)

from ...engine.core import InputError, Monitor, tr
from ...engine.formats import (
    Staging,
    commit,
    lack_of_room,
    parts_of,
    real_path,
    require_writable,
    rescuing,
    rough_size,
    split_layer,
    stage_table,
    writing,
)
from ...engine.formats.gis import count_rows
from ..core import cannot_write, write_errors
from ..layers import feature_batches, fields_of, layer_uri, qgis_crs, wkb_type
from ..layers.geopackage import Content, has_content, package_draft, save_contents, write_package
from .values import Values

_PROVIDER = re.compile(r"[A-Za-z]{3,}:")  # too long for a drive letter
_ENGINE_FORMATS = (".csv", ".tsv", ".xlsx", ".omx")  # there our text must not become a formula


class Place(NamedTuple):
    """A file and, in a GeoPackage, a layer of it."""

    path: Path
    layer: str = ""
    ending: str = ""  # the format of an output that is no table

    def overlaps(self, other: Place) -> bool:
        same_layer = self.layer.lower() == other.layer.lower() or not (self.layer and other.layer)
        files = (set(parts_of(real_path(place.path))) for place in (self, other))
        return same_layer and bool(set.intersection(*files))


def place_of(values: Values, key: str, extension: str = "") -> Place | None:
    """Return an output's file, or None for a scratch layer or a database, which QGIS fills."""
    text = str(values.plain(key))
    definition = values.parameters.get(key.upper())
    if isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.useRemapping():
        return None
    if text == QgsProcessing.TEMPORARY_OUTPUT:
        name = f"{key.lower()}.{extension.lstrip('.')}"
        if not extension:
            return None
        text = QgsProcessingUtils.generateTempFilename(name)
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[4:])
        path, layer = Path(uri.database() or text[4:]), uri.table()
        if path.suffix.lower() != ".gpkg":
            return None
    elif _PROVIDER.match(text):
        return None
    else:
        path, layer = split_layer(text)
    if not path.suffix:
        path = path.with_name(f"{path.name}.{extension.lstrip('.') or 'gpkg'}")
    is_package = path.suffix.lower() == ".gpkg"
    if extension:
        return Place(path.absolute(), ending=f".{extension.lstrip('.')}")
    return Place(path.absolute(), (layer or path.stem) if is_package else "")


def check_places(places: Mapping[str, Place], inputs: Mapping[str, Place]) -> None:
    """Refuse, before any work is done, what would destroy an input or cannot be written."""
    for key, place in places.items():
        if any(map(place.overlaps, inputs.values())):
            message = tr("{file} is an input. Choose another file for the output.", file=place.path)
            raise InputError(message, key)
        if sum(map(place.overlaps, places.values())) > 1:
            message = tr("Two outputs would go to {file}. Give each its own.", file=place.path)
            raise InputError(message, key)
        if not place.ending and not _is_known(place.path):
            raise cannot_write(place.path, tr("QGIS knows no format with that ending"))
        in_place = bool(place.layer) and has_content(place.path)
        require_writable(place.path, (), ending=place.ending, layer=place.layer, in_place=in_place)


def _is_known(path: Path) -> bool:
    by_qgis = QgsVectorFileWriter.driverForExtension(path.suffix)
    return bool(by_qgis) or path.suffix.lower() in _ENGINE_FORMATS


def write_files(
    contents: Mapping[Place, Content],
    files: Mapping[Place, bytes],
    context: QgsCoordinateTransformContext,
    monitor: Monitor,
) -> dict[Place, str]:
    """Write all or, as far as files allow it, nothing. Return the address of each layer."""
    addresses = {place: str(place.path) for place in [*contents, *files]}
    with Staging(monitor.report) as staging, contextlib.ExitStack() as packages:
        with writing():
            staging.claim(place.path for place in addresses)
        for place, data in files.items():
            with write_errors(place.path):
                staging.draft(place.path, place.ending).write_bytes(data)
        for place, content in contents.items():
            if not place.layer:
                _stage_layer(staging, content, place.path, context, monitor)
        for path in dict.fromkeys(place.path for place in contents if place.layer):
            places = [place for place in contents if place.path == path]
            layers = [contents[place]._replace(name=place.layer) for place in places]
            draft = packages.enter_context(package_draft(path, staging, monitor))
            if len(write_package(draft, layers, monitor, path)) > 1:
                addresses.update({place: layer_uri(path, place.layer) for place in places})
        monitor.report(1.0)
        with writing():
            staging.check()  # before the GeoPackages that are changed in place
        packages.close()
        commit(staging)
    return addresses


def saved_on_failure(
    contents: Sequence[Content], files: Mapping[str, bytes]
) -> contextlib.AbstractContextManager[None]:
    """If writing fails inside this, the result is saved elsewhere. `files` are by their names."""
    monitor = Monitor(None, "write")
    return rescuing(lambda folder: save_contents(folder, contents, files, monitor))


def _stage_layer(
    staging: Staging,
    content: Content,
    path: Path,
    context: QgsCoordinateTransformContext,
    monitor: Monitor,
) -> None:
    if path.suffix.lower() in _ENGINE_FORMATS:
        stage_table(staging, content.table, path, path.stem)
        return
    with write_errors(path):
        draft = staging.draft(path)
        _write_with_qgis(content, draft, path, context, monitor)
        if content.styles:
            draft.with_suffix(".qml").write_text(next(iter(content.styles.values())), "utf-8")


def _write_with_qgis(
    content: Content,
    draft: Path,
    path: Path,
    context: QgsCoordinateTransformContext,
    monitor: Monitor,
) -> None:
    table = content.table
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    shape, crs = wkb_type(table, content.shape), qgis_crs(table.crs)
    writer = QgsVectorFileWriter.create(str(draft), fields_of(table), shape, crs, context, options)
    try:
        for batch in feature_batches(table):
            if writer.hasError() or not writer.addFeatures(batch):
                break
            monitor.report()
        failure = writer.errorMessage() if writer.hasError() else ""
    finally:
        del writer  # closing is what finishes the file
    if failure := failure or _missing_rows(draft, len(table)):
        raise cannot_write(path, lack_of_room(draft.parent, rough_size(table)) or failure)


def _missing_rows(draft: Path, rows: int) -> str:
    """Some formats write only as they close, when nothing reports a full disk."""
    try:
        written = count_rows(draft, 0) if rows else 0
    except RuntimeError as error:
        return str(error)
    if written == rows:
        return ""
    return tr("Only {written} of {rows} rows arrived", written=written, rows=rows)
