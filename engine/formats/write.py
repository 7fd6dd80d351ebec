"""Writes tables to files: all of them, or none."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ..core import InputError, Table, tr
from .disk import Scratch, lack_of_room, patiently, real_path, reason_of, require_free, require_kind
from .fit import extent_of, require_fit
from .gis import DRIVERS, write_gis
from .omx import require_omx_writer, write_omx
from .paths import split_layer
from .sheets import write_delimited
from .staging import Staging, parts_of

SUFFIXES = (".csv", ".tsv", *DRIVERS, ".omx")
_BYTES_PER_CELL = 24  # as a number in text or in a .dbf; generous for the other formats


def write_table(table: Table, path: str | os.PathLike[str], *, layer: str = "") -> None:
    """Write a table in the format that the suffix names. A GeoPackage keeps its other layers."""
    file, named = split_layer(path)
    with Staging() as staging:
        stage_table(staging, table, file, layer or named or file.stem)
        commit(staging)


def require_writable(
    path: Path,
    suffixes: Sequence[str] = SUFFIXES,
    *,
    ending: str = "",
    layer: str = "",
    in_place: bool = False,
) -> None:
    """Raise InputError for what can be known to fail before any work is done.

    `ending` names the format of an output that has just one, whatever its file is called.
    `in_place` is for a GeoPackage that will be changed through SQLite, and so may be open.
    """
    _require_place(path, suffixes)
    ending = ending or path.suffix.lower()
    if ending == ".omx":
        require_omx_writer()
    file = real_path(path)
    with writing(path):
        require_kind(file, ending)
        if in_place and file.exists():
            os.close(os.open(file, os.O_RDWR))
        for part in [] if in_place else parts_of(file):
            patiently(partial(require_free, part))
        # Only trying shows the rights to a folder, and whether it takes this name.
        with Scratch(file.parent, f"trial of {file.name}") as scratch:
            trial = scratch.path / file.name
            if layer or (suffixes and ending in DRIVERS):
                _write_draft(_sample(), trial, layer or "trial")
            else:
                trial.write_bytes(b"\0")


def stage_table(staging: Staging, table: Table, path: Path, layer: str) -> None:
    """Write a table's draft."""
    _require_place(path, SUFFIXES)
    require_fit(path, extent_of(table))
    with writing(path):
        _write_draft(table, staging.draft(path), layer)


def stage_bytes(staging: Staging, contents: bytes, path: Path, ending: str = "") -> None:
    """Write the draft of a file that is no table."""
    with writing(path):
        staging.draft(path, ending).write_bytes(contents)


def commit(staging: Staging) -> None:
    """Put all drafts in place."""
    with writing():
        staging.commit()


@contextmanager
def writing(path: Path | None = None) -> Iterator[None]:
    """Turn a failure to write into a message about `path`, or else the file that it names."""
    try:
        yield
    except OSError as error:
        file = path or error.filename2 or error.filename
        message = tr("{file} cannot be written: {reason}", file=file, reason=reason_of(error))
        raise InputError(message) from None


def save_spares(folder: Path, tables: Mapping[str, Table], files: Mapping[str, bytes]) -> None:
    """Save each table under its name as a GeoPackage or, failing that, as CSV with its shapes."""
    for name, table in tables.items():
        if table.geometry is not None:
            with suppress(InputError):
                write_table(table, folder / f"{name}.gpkg")
                continue
        plain = replace(table, hints={**table.hints, "wkt": "yes"})
        write_table(plain, folder / f"{name}.csv")
    for name, contents in files.items():
        (folder / name).write_bytes(contents)


def rough_size(table: Table) -> int:
    """Return about the most bytes that a table takes in a file."""
    shapes = () if table.geometry is None else table.geometry.tolist()
    return len(table) * len(table.columns) * _BYTES_PER_CELL + sum(map(len, filter(None, shapes)))


def _require_place(path: Path, suffixes: Sequence[str]) -> None:
    if suffixes and path.suffix.lower() not in suffixes:
        message = tr(
            "{file}: the name must end in one of {suffixes}.",
            file=path,
            suffixes=", ".join(suffixes),
        )
        raise InputError(message)
    with writing(path):
        if not real_path(path).parent.is_dir():
            raise OSError(tr("The folder does not exist."))
        if path.exists() and not path.is_file():
            raise OSError(tr("It is not an ordinary file."))


def _write_draft(table: Table, draft: Path, layer: str) -> None:
    suffix = draft.suffix.lower()
    try:
        if suffix in DRIVERS:
            write_gis(table, draft, layer)
        elif suffix == ".omx":
            write_omx(table, draft)
        else:
            write_delimited(table, draft, "\t" if suffix == ".tsv" else ",")
    except OSError as error:
        if error.errno is None and (reason := lack_of_room(draft.parent, rough_size(table))):
            raise OSError(reason) from None
        raise


def _sample() -> Table:
    origin = bytes([1, 1]) + bytes(19)  # a point, as WKB
    return Table("trial", {"number": np.zeros(1)}, np.array([origin], dtype=object))
