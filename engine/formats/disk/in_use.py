"""Files that another program holds. On Windows they can be neither replaced nor deleted."""

from __future__ import annotations

import ctypes
import errno
import os
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ...core import tr

T = TypeVar("T")

PATIENCE_SECONDS = 3.0  # a virus scanner or an indexer lets go well within this
_PAUSE_SECONDS = 0.05
_DELETE, _SHARE_ALL, _OPEN_EXISTING = 0x10000, 7, 3
_SHARING_VIOLATIONS = (32, 33)


def patiently(action: Callable[[], T]) -> T:
    """Repeat an action for a few seconds while it fails as it would under a brief lock."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while True:
        try:
            return action()
        except OSError as error:
            # Windows calls a locked file denied. Elsewhere, only a share of Windows's locks files.
            denied = isinstance(error, PermissionError) and sys.platform == "win32"
            if not (denied or error.errno == errno.EBUSY) or time.monotonic() >= deadline:
                raise
        time.sleep(_PAUSE_SECONDS)


def require_closed(path: Path) -> None:
    """Replacing a GeoPackage under another program's journal would corrupt it."""
    if any(path.with_name(path.name + suffix).exists() for suffix in ("-wal", "-journal")):
        raise _in_use(path)


def require_free(path: Path) -> None:
    """Raise OSError if a file could not be replaced now. Nothing of it is changed."""
    require_closed(path)
    if not path.exists():
        return
    if sys.platform == "win32":
        _open_for_deleting(path)
    try:
        # Unlike os.access, this sees access control lists.
        os.close(os.open(path, os.O_WRONLY))
    except PermissionError:
        raise OSError(errno.EROFS, tr("It is read-only."), str(path)) from None


def _open_for_deleting(path: Path) -> None:
    """Ask for the right that replacing needs. GDAL, for one, shares all rights but this."""
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateFileW.restype = ctypes.c_void_p
        handle = kernel.CreateFileW(str(path), _DELETE, _SHARE_ALL, None, _OPEN_EXISTING, 0, None)
        if handle != ctypes.c_void_p(-1).value:
            kernel.CloseHandle(ctypes.c_void_p(handle))
        elif ctypes.get_last_error() in _SHARING_VIOLATIONS:
            raise _in_use(path)


def _in_use(path: Path) -> OSError:
    message = tr("It is open in another program. Close it there, or remove its layer from QGIS.")
    return OSError(errno.EBUSY, message, str(path))
