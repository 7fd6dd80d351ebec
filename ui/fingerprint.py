"""Tells when a study cannot have changed, so that a question need not read it again."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsFields, QgsVectorLayer

from ..engine.settings.declare import Kind
from ..plugin.layers import file_of
from .choices import Choices, Source


def fingerprint(study: Choices) -> object | None:
    """Return a value that is equal only while the study is the same, or None if in any doubt."""
    inputs = {key: _of_source(source) for key, source in study.sources.items()}
    for name, value in study.values.items():
        declared = study.declared[name]
        layer = study.source(declared.table or "").layer()
        # An expression may look at other layers, at variables or at the clock.
        if declared.kind is Kind.VALUE and layer and value not in layer.fields().names():
            return None
    return None if None in inputs.values() else (inputs, dict(study.values))


def _of_source(source: Source) -> object | None:
    if source.path:
        return _of_file(source.path)
    layer = source.layer()
    if layer is None or source.selected_only or not _is_just_its_file(layer):
        return None
    files = _of_file(file_of(layer) or "")
    state = layer.source(), layer.subsetString(), layer.crs().toWkt(), layer.fields().names()
    return files and (files, state, layer.dataProvider().encoding())


def _is_just_its_file(layer: QgsVectorLayer) -> bool:
    fields = layer.fields()
    own = QgsFields.FieldOrigin.OriginProvider
    return (
        layer.providerType() in ("ogr", "delimitedtext")
        and not layer.isEditable()
        and all(fields.fieldOrigin(position) == own for position in range(fields.count()))
    )


def _of_file(path: str) -> object | None:
    """Take in the file's companions too: a shapefile's table, a journal, GMNS's other tables."""
    file = Path(path)
    try:
        if not file.is_file() or file.suffix.lower() == ".vrt":
            return None
        with os.scandir(file.parent) as entries:
            stats = {
                entry.path: entry.stat()
                for entry in entries
                if entry.name.startswith(file.stem) or entry.name.lower().endswith(".csv")
            }
    except OSError:
        return None
    # SQLite makes an empty journal, and touches its index, when it merely reads.
    return {
        name: (stat.st_size, stat.st_mtime_ns)
        for name, stat in stats.items()
        if stat.st_size and not name.endswith("-shm")
    }
