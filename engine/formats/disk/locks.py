"""Locks between runs. The system lifts them when a run ends, however it ends."""

from __future__ import annotations

import contextlib
import errno
import os
import sys
from pathlib import Path

from .in_use import patiently

if sys.platform == "win32":
    import msvcrt
else:
    import fcntl

_TAKEN = (errno.EACCES, errno.EAGAIN, errno.EDEADLK)
_FLAGS = os.O_CREAT | getattr(os, "O_NOFOLLOW", 0)


class Lock:
    """An empty file, which exists while it is held or after its holder was killed."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._file: int | None = None
        self.is_real = True  # some network drives know no locks

    def acquire(self) -> bool:
        """Return at once whether the lock is now ours."""
        file = patiently(self._open)
        try:
            if sys.platform == "win32":
                msvcrt.locking(file, msvcrt.LK_NBLCK, 1)
            else:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            if error.errno in _TAKEN:
                os.close(file)
                return False
            self.is_real = False
        if self.is_real and not self._still_names(file):
            os.close(file)
            return False
        self._file = file
        return True

    def release(self) -> None:
        file, self._file = self._file, None
        if file is None:
            return
        # Windows deletes no open file. Elsewhere it must go before another run can lock it.
        if sys.platform == "win32":
            os.close(file)
        with contextlib.suppress(OSError):
            self._path.unlink()
        if sys.platform != "win32":
            os.close(file)

    def _open(self) -> int:
        try:
            return os.open(self._path, _FLAGS | os.O_RDWR, 0o666)
        except PermissionError:  # a colleague's, which can still be locked
            return os.open(self._path, _FLAGS | os.O_RDONLY, 0o666)

    def _still_names(self, file: int) -> bool:
        """The last holder may have deleted the file after we opened it."""
        try:
            return sys.platform == "win32" or os.path.samestat(os.fstat(file), self._path.stat())
        except FileNotFoundError:
            return False
