"""What the name of a file says, and which files a table came from."""

from __future__ import annotations

import os
from pathlib import Path

from ..core import Table

TEXT_SUFFIXES = ("", ".csv", ".tsv", ".txt", ".dat", ".psv")
EXCEL_SUFFIXES = (".xlsx", ".xlsm")
OTHER_SHEET_SUFFIXES = (".ods", ".xls")
_LAYER = "|layername="


def split_layer(source: str | os.PathLike[str]) -> tuple[Path, str]:
    """Return the file and the layer of "model.gpkg|layername=links", as QGIS writes it."""
    path, _, layer = os.fspath(source).partition(_LAYER)
    return Path(path), layer


def source_files(table: Table) -> list[Path]:
    """Return the files that a table was read from."""
    names = [table.path, *table.hints.get("files", "").split(os.pathsep)]
    return [Path(name) for name in names if name]
