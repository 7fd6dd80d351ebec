"""A full disk, which libraries report as anything from a missing table to a broken header."""

from __future__ import annotations

import contextlib
import errno
import os
import secrets
import shutil
from pathlib import Path

from ...core import tr

_MARGIN = 2**20


def require_room(folder: Path, size: int) -> None:
    """Raise OSError unless a file of `size` bytes fits on the disk, and is allowed there."""
    if shutil.disk_usage(folder).free < size:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    trial = folder / f"room-{secrets.token_hex(4)}"
    try:
        with trial.open("xb") as file:
            file.truncate(size)
    finally:
        with contextlib.suppress(OSError):
            trial.unlink()


def lack_of_room(folder: Path, size: int = 0) -> str:
    """After a failure to write about `size` bytes of drafts, say so if they had no room."""
    try:
        largest = max((path.stat().st_size for path in folder.iterdir()), default=0)
        if shutil.disk_usage(folder).free < size:  # the library may have deleted its attempt
            return _about_room(errno.ENOSPC)
        require_room(folder, max(size, largest) + _MARGIN)
    except OSError as error:
        return _about_room(error.errno)
    return ""


def reason_of(error: object) -> str:
    """Return why writing failed, in the user's words where we know the cause."""
    known = _about_room(getattr(error, "errno", None))
    return known or str(getattr(error, "strerror", None) or error).strip()


def _about_room(number: int | None) -> str:
    if number in (errno.ENOSPC, errno.EDQUOT):
        return tr("The disk is full.")
    if number == errno.EFBIG:
        return tr("The disk is full, or takes no file of this size.")
    return ""
