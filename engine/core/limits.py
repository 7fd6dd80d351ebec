"""The largest input that we take, which is well above what a country needs."""

from __future__ import annotations

import contextlib
import ctypes
import os
import sys
from pathlib import Path

from .messages import InputError, tr, translatable
from .numerals import grouped

MAX_LINKS = 100_000_000
MAX_ZONES = 1_000_000
MAX_PAIRS = 1_000_000_000
MAX_MATRIX_ZONES = 30_000
MAX_CLASSES = 1000
EXCEL_ROWS = 1_048_576  # with the header; Excel cuts a longer file off here

_LIMITS = {
    "links": (MAX_LINKS, translatable("{name} has {count} links. The limit is {limit}.")),
    "zones": (MAX_ZONES, translatable("{name} has {count} zones. The limit is {limit}.")),
    "pairs": (MAX_PAIRS, translatable("{name} has {count} pairs. The limit is {limit}.")),
    "matrix": (
        MAX_MATRIX_ZONES,
        translatable(
            "{name} is a matrix of {count} zones. The limit is {limit}: "
            "give the trips as a list of pairs instead."
        ),
    ),
    "classes": (MAX_CLASSES, translatable("{name} has {count} classes. The limit is {limit}.")),
}
_ROWS_ARE = {"roads": "links", "demand": "pairs"}
_SMALL = 64 * 2**20  # not worth asking the system about


def require_count(kind: str, count: int, name: str, spare: int = 0) -> None:
    """Refuse more "links", "zones", "pairs", "matrix" zones or "classes" than the limit.

    `spare` is by how much the count may be too high.
    """
    limit, message = _LIMITS[kind]
    if count - spare > limit:
        raise InputError(tr(message, name=name, count=grouped(count), limit=grouped(limit)))


def most_rows(role: str) -> int | None:
    """Return the limit on the rows of a table in this role, if there is one."""
    return _LIMITS[_ROWS_ARE[role]][0] if role in _ROWS_ARE else None


def require_rows(role: str, count: int, name: str) -> None:
    """Refuse a table by its count of rows, which is known long before it has been read."""
    if role in _ROWS_ARE:
        require_count(_ROWS_ARE[role], count, name)


def require_memory(size: float, what: str) -> None:
    """Refuse work that needs `size` more bytes than are free; `what` names it, translated."""
    free = free_memory() if size > _SMALL else None
    if free is not None and size > free:
        message = tr(
            "{what}: this needs about {needed} GiB of memory, but only {free} GiB are free. "
            "Close other programs, or use a smaller model.",
            what=what,
            needed=grouped(size / 2**30, 1),
            free=grouped(free / 2**30, 1),
        )
        raise InputError(message)


def free_memory() -> int | None:
    """Return the bytes that can still be used, or None where the system does not say."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its own size, the total physical memory, then the available.
        status = (ctypes.c_uint64 * 8)(64)
        return status[2] if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else None
    if sys.platform == "darwin":
        # macOS fills all memory with caches, so the total is the only honest bound.
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    bounds = []
    with contextlib.suppress(OSError, ValueError, IndexError):
        available = Path("/proc/meminfo").read_text().split("MemAvailable:")[1]
        bounds.append(int(available.split()[0]) * 1024)
    with contextlib.suppress(OSError, ValueError):  # a container may allow less
        bounds.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return min(bounds, default=None)
