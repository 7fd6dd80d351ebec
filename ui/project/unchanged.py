"""Tells when a study cannot have changed, so that a question need not read it again."""

from __future__ import annotations

import contextlib
import hashlib
import itertools
import os
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsFields, QgsProject, QgsVectorLayer

from ...engine.core import InputError
from ...engine.formats.kinds import files_beside, is_native
from ...plugin.layers import column_settings, expressions_among, file_of
from ...plugin.running import files_called
from .choices import Choices, Source
from .project_watch import ProjectWatch

_SESSION = uuid.uuid4().hex  # revisions are counted anew each time that QGIS starts


class _InDoubt(Exception):
    """Something could change without our noticing."""


def fingerprint(
    study: Choices, classes: Iterable[Mapping[str, str]], watch: ProjectWatch
) -> object | None:
    """Return a value that is equal only while the study is the same, or None if in any doubt."""
    rows = [dict(row) for row in classes]
    try:
        inputs = {
            key: _of_input(each, key, study.settings(), watch)
            for key, each in study.sources.items()
        }
        paths = [_path_of(source) for source in study.sources.values()]
        named = {name: _of_name(name, paths, watch) for name in _possible_tables(rows)}
    except (_InDoubt, InputError, OSError):
        return None
    transformations = QgsProject.instance().transformContext().coordinateOperations()
    return inputs, dict(study.values), rows, named, transformations


def version_of(source: Source, key: str, settings: Any, watch: ProjectWatch, occasion: str) -> str:
    """Return a name that is the same only for the same data.

    Where a change could go unnoticed, it is the same only for one `occasion`.
    """
    layer = source.layer()
    revision = watch.revisions[source.layer_id]
    state: list[object] = [key, source, revision and (_SESSION, revision)]
    try:
        state.append(_of_input(source, key, settings, watch))
    except (_InDoubt, OSError):
        state += [occasion, layer is None]
        if layer is not None:
            state += [layer.subsetString(), layer.fields().names()]
            state.append(sorted(column_settings(settings, key).values()))
            state.append(source.selected_only and sorted(layer.selectedFeatureIds()))
            with contextlib.suppress(_InDoubt, OSError):
                state.append(_of_file(file_of(layer) or ""))
    return hashlib.sha256(ascii(state).encode()).hexdigest()[:32]


def tables_of_classes(study: Choices, classes: Iterable[Mapping[str, str]]) -> dict[str, Source]:
    """Return the layers and files that the vehicle classes name as their demand."""
    paths = [_path_of(source) for source in study.sources.values()]
    found = {}
    for name in sorted(_possible_tables(classes)):
        layers = [Source(layer.id()) for layer in _layers_called(name)]
        for source in [*layers, *(Source(path=str(path)) for path in files_called(name, paths))][
            :1
        ]:
            found[name] = source
    return found


def _of_input(source: Source, key: str, settings: Any, watch: ProjectWatch) -> object:
    if source.path:
        return _of_file(source.path)
    layer = source.layer()
    if layer is None or source.selected_only:
        raise _InDoubt
    # An expression may look at other layers, at variables or at the clock.
    if expressions_among(column_settings(settings, key).values(), layer.fields()):
        raise _InDoubt
    return _of_layer(layer, watch)


def _path_of(source: Source) -> str | None:
    layer = source.layer()
    return source.path or (None if layer is None else file_of(layer))


def _possible_tables(classes: Iterable[Mapping[str, str]]) -> set[str]:
    """Return every name that a class's demand could stand for, even if it is in fact a field."""
    cells = (row.get("demand", "").split("|") for row in classes)
    starts = (start for cell in cells for start in itertools.accumulate(cell, "{}|{}".format))
    return {start.strip() for start in starts} - {""}


def _layers_called(name: str) -> list[QgsVectorLayer]:
    layers = QgsProject.instance().mapLayers().values()
    return [each for each in layers if isinstance(each, QgsVectorLayer) and each.name() == name]


def _of_name(name: str, beside: list[str | None], watch: ProjectWatch) -> object:
    files = [_of_file(str(path)) for path in files_called(name, beside)]
    return [_of_layer(layer, watch) for layer in _layers_called(name)], files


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
    # An Emme or SUMO network is read with the turns, modes and zones beside it.
    model = {p for paths in files_beside(file).values() for p in paths} if is_native(file) else ()
    # Each file is asked itself: on Windows, a folder's listing lags behind a file that is open.
    stats = {
        other: other.stat()
        for other in beside
        if _belongs(other.name, Path(path), file) or other in model
    }
    # SQLite makes an empty journal, and touches its index, when it merely reads.
    return file, {
        other: (stat.st_size, stat.st_mtime_ns, stat.st_ino)
        for other, stat in sorted(stats.items())
        if stat.st_size and not other.name.endswith("-shm")
    }


def _belongs(name: str, *files: Path) -> bool:
    """Take in a shapefile's table, a journal, and the other files of a GMNS or TNTP model."""
    name = name.lower().removesuffix(".gz")
    stems = tuple(file.stem.lower() for file in files)
    return name.startswith(stems) or name.endswith((".csv", ".tntp", "node.txt", "nodes.txt"))
