"""Tells when a study cannot have changed, so that a question need not read it again."""

from __future__ import annotations

import itertools
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from qgis.core import QgsFields, QgsProject, QgsVectorLayer

from ...engine.core import InputError
from ...plugin.layers import column_settings, expressions_among, file_of
from ...plugin.running import files_called
from .choices import Choices, Source
from .project_watch import ProjectWatch


class _InDoubt(Exception):
    """Something could change without our noticing."""


def fingerprint(
    study: Choices, classes: Iterable[Mapping[str, str]], watch: ProjectWatch
) -> object | None:
    """Return a value that is equal only while the study is the same, or None if in any doubt."""
    rows = [dict(row) for row in classes]
    try:
        inputs = {key: _of_input(study, key, watch) for key in study.sources}
        paths = [_path_of(source) for source in study.sources.values()]
        named = {name: _of_name(name, paths, watch) for name in _possible_tables(rows)}
    except (_InDoubt, InputError, OSError):
        return None
    transformations = QgsProject.instance().transformContext().coordinateOperations()
    return inputs, dict(study.values), rows, named, transformations


def _of_input(study: Choices, key: str, watch: ProjectWatch) -> object:
    source = study.source(key)
    if source.path:
        return _of_file(source.path)
    layer = source.layer()
    if layer is None or source.selected_only:
        raise _InDoubt
    # An expression may look at other layers, at variables or at the clock.
    if expressions_among(column_settings(study.settings(), key).values(), layer.fields()):
        raise _InDoubt
    return _of_layer(layer, watch)


def _path_of(source: Source) -> str | None:
    return source.path or file_of(source.layer())


def _possible_tables(classes: Iterable[Mapping[str, str]]) -> set[str]:
    """Return every name that a class's demand could stand for, even if it is in fact a field."""
    cells = (row.get("demand", "").split("|") for row in classes)
    starts = (start for cell in cells for start in itertools.accumulate(cell, "{}|{}".format))
    return {start.strip() for start in starts} - {""}


def _of_name(name: str, beside: list[str | None], watch: ProjectWatch) -> object:
    layers = QgsProject.instance().mapLayers().values()
    tables = [each for each in layers if isinstance(each, QgsVectorLayer) and each.name() == name]
    files = [_of_file(str(path)) for path in files_called(name, beside)]
    return [_of_layer(layer, watch) for layer in tables], files


def _of_layer(layer: QgsVectorLayer, watch: ProjectWatch) -> object:
    if not _is_just_its_file(layer):
        raise _InDoubt
    state = layer.source(), layer.subsetString(), layer.crs().toWkt(), layer.fields().names()
    # QGIS holds some formats in memory, and shows a changed file only once it is reloaded.
    loaded = layer.id(), watch.revisions[layer.id()], layer.dataProvider().encoding()
    return _of_file(file_of(layer) or ""), state, loaded


def _is_just_its_file(layer: QgsVectorLayer) -> bool:
    fields = layer.fields()
    own = QgsFields.FieldOrigin.OriginProvider
    return (
        layer.isValid()
        and layer.providerType() in ("ogr", "delimitedtext")
        and not layer.isEditable()
        and all(fields.fieldOrigin(position) == own for position in range(fields.count()))
    )


def _of_file(path: str) -> object:
    file = Path(path)
    if not file.is_file() or file.suffix.lower() == ".vrt":
        raise _InDoubt
    file = file.resolve()
    folders = {Path(path).parent, file.parent}
    beside = (folder / name for folder in folders for name in os.listdir(folder))
    # Each file is asked itself: on Windows, a folder's listing lags behind a file that is open.
    stats = {other: other.stat() for other in beside if _belongs(other.name, Path(path), file)}
    # SQLite makes an empty journal, and touches its index, when it merely reads.
    return file, {
        other: (stat.st_size, stat.st_mtime_ns, stat.st_ino)
        for other, stat in stats.items()
        if stat.st_size and not other.name.endswith("-shm")
    }


def _belongs(name: str, *files: Path) -> bool:
    """Take in a shapefile's table, a journal, and the other files of a GMNS or TNTP model."""
    name = name.lower().removesuffix(".gz")
    stems = tuple(file.stem.lower() for file in files)
    return name.startswith(stems) or name.endswith((".csv", ".tntp", "node.txt", "nodes.txt"))
