"""Hidden folders for work in progress, which do not outlast a killed run for long.

`tempfile` will not do beside a user's files. On Windows it tries names almost for ever in a denied
folder, and what is moved out of its folders stays private to the owner.
"""

from __future__ import annotations

import contextlib
import errno
import hashlib
import os
import re
import secrets
import shutil
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from ...core import tr
from .in_use import patiently
from .locks import Lock
from .names import extensible

WAIT_SECONDS = 900.0  # for another run to finish writing
_PAUSE_SECONDS = 0.05
_ABANDONED_SECONDS = 86_400  # for a folder that no lock vouches for
_OURS = re.compile(r"(\.wardrop-[0-9a-f]{10})(-[0-9a-f]{4}|\.lock)")
_WITHOUT_LOCK = re.compile(r"\.wardrop-[a-z0-9_]{8}")  # as the first release named them
_ADDED_LENGTH = 40  # by our folders, and by a journal's ending


class Scratch:
    """A new folder at `path`, in `parent` or else in the system's temporary folder.

    Only one at a time is made for a `name` in a folder: the next waits, and calls `waiting` now and
    then. So two runs that write the same file take turns.
    """

    def __init__(
        self,
        parent: Path | None = None,
        name: str = "",
        waiting: Callable[[], object] | None = None,
    ) -> None:
        folder = extensible(parent or Path(tempfile.gettempdir()), len(name) + _ADDED_LENGTH)
        _sweep(folder)
        key = os.fsencode(name.casefold()) or secrets.token_bytes()
        stem = f".wardrop-{hashlib.sha256(key).hexdigest()[:10]}"
        self.path = folder / f"{stem}-{secrets.token_hex(2)}"
        self._lock = Lock(folder / f"{stem}.lock")
        deadline = time.monotonic() + WAIT_SECONDS
        while not self._lock.acquire():
            if time.monotonic() > deadline:
                raise OSError(errno.EBUSY, tr("Another run is still writing to it."), name)
            if waiting is not None:
                waiting()
            time.sleep(_PAUSE_SECONDS)
        try:
            self.path.mkdir(0o777 if parent else 0o700)
        except BaseException:
            self._lock.release()
            raise

    def __enter__(self) -> Scratch:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def close(self) -> None:
        """Delete the folder. If a program holds a file in it, a later run will."""
        with contextlib.suppress(OSError):
            patiently(lambda: shutil.rmtree(self.path))
        self._lock.release()


def _sweep(folder: Path) -> None:
    """Delete what killed runs have left."""
    with contextlib.suppress(OSError):
        for name in os.listdir(folder):
            if name.startswith(".wardrop-"):
                with contextlib.suppress(OSError):
                    _delete_if_abandoned(folder / name)


def _delete_if_abandoned(path: Path) -> None:
    if ours := _OURS.fullmatch(path.name):
        lock = Lock(path.with_name(f"{ours[1]}.lock"))
        try:
            if lock.acquire() and path.is_dir() and (lock.is_real or _is_old(path)):
                shutil.rmtree(path)
        finally:
            lock.release()
    elif _WITHOUT_LOCK.fullmatch(path.name) and (path / "new").is_dir() and _is_old(path):
        shutil.rmtree(path)


def _is_old(folder: Path) -> bool:
    newest = max(path.stat().st_mtime for path in (folder, *folder.rglob("*")))
    return time.time() - newest > _ABANDONED_SECONDS
