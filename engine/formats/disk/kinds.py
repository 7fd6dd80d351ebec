"""What an existing file holds, so that no output replaces a file of another kind."""

from __future__ import annotations

import contextlib
import errno
import re
import sqlite3
from pathlib import Path

from ...core import tr
from .in_use import patiently
from .names import sqlite_uri

_HEAD = 4096
# The first bytes of a format, and the endings of the outputs that are written in it.
_SIGNATURES = {
    b"SQLite format 3\0": (".gpkg", ".sqlite", ".db", ".mbtiles"),
    b"\x89HDF\r\n\x1a\n": (".omx", ".nc"),
    b"PK\x03\x04": (".xlsx", ".ods", ".npz", ".kmz", ".zip", ".shz", ".qgz"),
    b"\x00\x00\x27\x0a": (".shp",),
    b"fgb\x03": (".fgb",),
    b"%PDF-": (".pdf",),
    b"\x89PNG": (".png",),
    b"\x1f\x8b": (".gz",),
    b"\xd0\xcf\x11\xe0": (".xls",),
}
_TEXTS = {
    ".json": re.compile(rb'\s*\{\s*"'),
    ".svg": re.compile(rb"\s*(<\?xml[^>]*>\s*)?<svg"),
    ".html": re.compile(rb"\s*<(!doctype )?html", re.IGNORECASE),
}
_LAYER_IN_JSON = re.compile(rb'"(features|FeatureCollection|geometryType)"')


def require_kind(path: Path, ending: str = "") -> None:
    """Raise OSError if the file exists and is not of the kind that `ending`, or its own, names.

    A file with the right ending passes unless it is plainly something else, so that a damaged
    output can be made again. One with another ending must show that it is of this kind.
    """
    named = path.suffix.lower()
    ending = ending or named
    if named == ".shp" and not path.exists() and path.with_suffix(".dbf").exists():
        message = tr("It would replace the table {file}.", file=path.with_suffix(".dbf").name)
        raise OSError(errno.EEXIST, message, str(path))
    if not (head := _head(path)):
        return
    if ending == ".gpkg":
        if not _is_geopackage(path):  # GDAL would start afresh, and lose whatever the file holds
            raise OSError(errno.EEXIST, tr("It exists, and is not a GeoPackage."), str(path))
    elif not _is_of_kind(head, ending, named):
        raise _another_kind(path)


def _is_of_kind(head: bytes, ending: str, named: str) -> bool:
    if endings := _endings(head):
        return ending in endings
    if ending == ".json" and _LAYER_IN_JSON.search(head):
        return False
    return ending == named or bool(ending in _TEXTS and _TEXTS[ending].match(head))


def require_like(path: Path, draft: Path) -> None:
    """Raise OSError if the file is in a format that we know, and its draft is not in the same."""
    if (endings := _endings(_head(path))) and endings != _endings(_head(draft)):
        raise _another_kind(path)


def _head(path: Path) -> bytes:
    if not path.is_file():
        return b""
    with patiently(lambda: path.open("rb")) as file:
        return file.read(_HEAD)


def _endings(head: bytes) -> tuple[str, ...]:
    return next((endings for start, endings in _SIGNATURES.items() if head.startswith(start)), ())


def _is_geopackage(path: Path) -> bool:
    if ".gpkg" not in _endings(_head(path)):
        return False
    if any(path.with_name(path.name + suffix).exists() for suffix in ("-wal", "-journal")):
        return True  # it is open, and only changed through SQLite
    try:
        # Called immutable, it is neither locked nor given a journal.
        database = sqlite3.connect(f"{sqlite_uri(path)}?immutable=1", uri=True)
        with contextlib.closing(database):
            database.execute("SELECT count(*) FROM gpkg_contents").fetchall()
    except sqlite3.Error:
        return False
    return True


def _another_kind(path: Path) -> OSError:
    message = tr("It exists, and is a file of another kind. Choose another name.")
    return OSError(errno.EEXIST, message, str(path))
