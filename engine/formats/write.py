"""Writes tables to files: all of them, or none."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..core import EXCEL_ROWS, InputError, Table, grouped, tr
from .gis import DRIVERS, write_gis
from .omx import write_omx
from .paths import split_layer
from .sheets import write_delimited
from .staging import Staging, require_closed

SUFFIXES = (".csv", ".tsv", *DRIVERS, ".omx")


def write_table(table: Table, path: str | os.PathLike[str], *, layer: str = "") -> None:
    """Write a table in the format that the suffix names. A GeoPackage keeps its other layers."""
    file, named = split_layer(path)
    with Staging() as staging:
        stage_table(staging, table, file, layer or named or file.stem)
        commit(staging)


def require_writable(path: Path, suffixes: Sequence[str] = SUFFIXES) -> None:
    """Raise InputError for what can be known to fail before any work is done."""
    if suffixes and path.suffix.lower() not in suffixes:
        message = tr(
            "{file}: the name must end in one of {suffixes}.",
            file=path,
            suffixes=", ".join(suffixes),
        )
        raise InputError(message)
    with _writing(path):
        folder = path.resolve().parent
        if not folder.is_dir():
            raise OSError(tr("The folder does not exist."))
        if path.exists() and not path.is_file():
            raise OSError(tr("It is not an ordinary file."))
        if not all(os.access(item, os.W_OK) for item in (folder, path) if item.exists()):
            raise OSError(tr("It is read-only."))
        require_closed(path)


def stage_table(staging: Staging, table: Table, path: Path, layer: str) -> None:
    """Write a table's draft."""
    require_writable(path)
    suffix = path.suffix.lower()
    if suffix in (".xlsx", ".ods") and len(table) >= EXCEL_ROWS:
        message = tr(
            "{file}: {count} rows are too many for a spreadsheet. Write a .csv file instead.",
            file=path.name,
            count=grouped(len(table)),
        )
        raise InputError(message)
    with _writing(path):
        draft = staging.draft(path)
        if suffix in DRIVERS:
            _require_geopackage(draft)
            write_gis(table, draft, layer)
        elif suffix == ".omx":
            write_omx(table, draft)
        else:
            write_delimited(table, draft, "\t" if suffix == ".tsv" else ",")


def stage_bytes(staging: Staging, contents: bytes, path: Path) -> None:
    """Write the draft of a file that is no table."""
    with _writing(path):
        staging.draft(path).write_bytes(contents)


def commit(staging: Staging) -> None:
    """Put all drafts in place."""
    try:
        staging.commit()
    except OSError as error:
        raise _unwritable(error.filename2 or error.filename, error) from None


def _require_geopackage(draft: Path) -> None:
    """GDAL would silently start afresh, and lose whatever the file holds."""
    if draft.exists():
        with draft.open("rb") as file:
            if file.read(15) != b"SQLite format 3":
                raise OSError(tr("It exists, and is not a GeoPackage."))


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _unwritable(path, error) from None


def _unwritable(path: object, error: OSError) -> InputError:
    reason = error.strerror or error
    return InputError(tr("{file} cannot be written: {reason}", file=path, reason=reason))
