"""Where compiled kernels are kept.

numba notices a change only in the file that defines a kernel, not in the kernels that it calls,
and its cache breaks when the package is loaded under another name. So each folder of kernels gets
a cache folder named after the package and after the sources that its kernels can call.
"""

from __future__ import annotations

import contextlib
import functools
import hashlib
import os
import secrets
import shutil
import sys
import time
from pathlib import Path
from typing import Any

_KEEP_UNUSED_SECONDS = 60 * 86400


def cache_root() -> Path:
    """Return the user's cache folder for kernels; `WARDROP_CACHE` overrides its parent."""
    if os.environ.get("WARDROP_CACHE"):
        return Path(os.environ["WARDROP_CACHE"]) / "kernels"
    home = Path(os.path.expanduser("~"))
    if sys.platform == "win32":
        base = Path(os.environ.get("LOCALAPPDATA") or home / "AppData" / "Local")
    elif sys.platform == "darwin":
        base = home / "Library" / "Caches"
    else:
        base = Path(os.environ.get("XDG_CACHE_HOME") or home / ".cache")
    return base / "wardrop" / "kernels"


def cache_key(package: str, *sources: Path) -> str:
    """Hash a package's name, the folders that its kernels call, and this one."""
    digest = hashlib.sha256(package.encode())
    for folder in (*sources, Path(__file__).parent):
        for path in sorted(folder.glob("*.py")):
            digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()[:16]


@functools.cache
def cache_folder(package: str, *sources: Path) -> Path | None:
    """Return a writable folder for a package's kernels, or None if there is none."""
    folder = cache_root() / cache_key(package, *sources)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Not with tempfile, which on Windows tries names almost for ever in a denied folder.
        trial = folder / secrets.token_hex(8)
        trial.touch(exist_ok=False)
        with contextlib.suppress(OSError):
            trial.unlink()
        os.utime(folder)
    except OSError:
        return None
    _remove_unused(folder.parent)
    return folder


def _remove_unused(root: Path) -> None:
    for folder in root.glob("[0-9a-f]" * 16):
        with contextlib.suppress(OSError):
            if time.time() - folder.stat().st_mtime > _KEEP_UNUSED_SECONDS:
                shutil.rmtree(folder)


def tolerate_unsaved(dispatcher: Any) -> None:
    """numba would end the run if the cache's disk is full, or its path too long for Windows."""
    cache = getattr(dispatcher, "_cache", None)
    if cache is not None and hasattr(cache, "save_overload"):
        cache.save_overload = _Quiet(OSError)(cache.save_overload)


class _Quiet(contextlib.suppress, contextlib.ContextDecorator):
    """Suppresses an error in each call of a function."""
