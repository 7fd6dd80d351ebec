"""The names by which the system and SQLite know a file."""

from __future__ import annotations

import os
import sys
from pathlib import Path

_MAX_PATH = 259
_LONG, _LONG_SHARE = "\\\\?\\", "\\\\?\\UNC"  # what exempts a path from that limit of Windows's


def real_path(path: Path) -> Path:
    """Follow links, on the drives that can tell where they lead."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return Path(os.path.abspath(path))


def extensible(folder: Path, length: int) -> Path:
    """Return a name for the folder that can be made longer by so many characters."""
    text = os.path.abspath(folder)
    if sys.platform != "win32" or len(text) + length <= _MAX_PATH or text.startswith(_LONG):
        return folder
    return Path(_LONG_SHARE + text[1:] if text.startswith("\\\\") else _LONG + text)


def sqlite_uri(path: Path) -> str:
    """SQLite refuses the usual address of a file on a network share, which names a host."""
    uri = Path(str(path.absolute()).replace(_LONG_SHARE, "\\").removeprefix(_LONG)).as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)
