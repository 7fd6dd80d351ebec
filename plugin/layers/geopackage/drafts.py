"""Changes a GeoPackage whole or not at all, even while QGIS has it open.

The changes are made in a copy, which SQLite then writes back in one transaction. Renaming the copy
would fail on Windows, and elsewhere would leave the open file's journal beside the new one.
"""

from __future__ import annotations

import contextlib
import sqlite3
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from ....engine.core import Monitor, tr
from ....engine.formats import Scratch, Staging, lack_of_room, require_kind
from ...core import cannot_write, write_errors
from ..attachments import open_layer
from .dataset import has_content

LOCK_SECONDS = 3.0
_CLOCK_TICK_SECONDS = 0.03
_PAGES_AT_ONCE = 2000
_LOCKED = (5, 6)  # SQLITE_BUSY and SQLITE_LOCKED


@contextlib.contextmanager
def package_draft(path: Path, staging: Staging, monitor: Monitor) -> Iterator[Path]:
    """Yield the file to change. A new one is left to `staging`; an old one is updated on exit."""
    with write_errors(path), contextlib.ExitStack() as stack:
        staging.claim([path])
        if not has_content(path):
            yield staging.draft(path)
            return
        require_kind(path)
        draft = stack.enter_context(Scratch()).path / path.name
        original = stack.enter_context(contextlib.closing(sqlite3.connect(path, timeout=0.2)))
        with _room_at(draft.parent, path), contextlib.closing(sqlite3.connect(draft)) as copy:
            original.backup(copy, pages=_PAGES_AT_ONCE, progress=_watcher(path, monitor))
            version = _version(original)
        yield draft
        if _version(original) != version:
            raise cannot_write(path, tr("Something else changed it in the meantime"))
        beside = staging.folder(path)
        with _room_at(beside, draft), contextlib.closing(sqlite3.connect(draft)) as copy:
            copy.backup(original, pages=_PAGES_AT_ONCE, progress=_watcher(path, monitor))
            names = copy.execute("SELECT table_name FROM gpkg_contents LIMIT 1").fetchall()
    for (name,) in names:
        _refresh_qgis(path, name)


@contextlib.contextmanager
def _room_at(folder: Path, copied: Path) -> Iterator[None]:
    """SQLite calls some full disks an error of input and output."""
    try:
        yield
    except sqlite3.Error as error:
        raise OSError(lack_of_room(folder, copied.stat().st_size) or str(error)) from error


def _refresh_qgis(path: Path, name: str) -> None:
    """Make QGIS drop its cached list of the file's layers, which lacks the new ones.

    It does so only if the file has changed since it last opened one of the layers by name.
    """
    open_layer(path, name, "")
    time.sleep(_CLOCK_TICK_SECONDS)
    with contextlib.suppress(OSError):
        path.touch()


def _version(database: sqlite3.Connection) -> int:
    return database.execute("PRAGMA data_version").fetchone()[0]


def _watcher(path: Path, monitor: Monitor) -> Callable[[int, int, int], None]:
    """Return a callback that lets a copy be cancelled, and keeps it from waiting for ever."""
    deadline = time.monotonic() + LOCK_SECONDS

    def watch(status: int, remaining: int, _total: int) -> None:
        if status in _LOCKED and time.monotonic() > deadline:
            raise cannot_write(path, tr("It is locked"))
        if remaining or status in _LOCKED:
            monitor.report()

    return watch
