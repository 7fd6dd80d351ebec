"""The decorators that compile kernels.

A kernel may call only kernels of its own folder and of this one, because the cache is keyed on
those sources. None holds the GIL, so the QGIS window stays live and threads run side by side.
"""

from __future__ import annotations

import inspect
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from .cache import cache_folder

F = TypeVar("F", bound=Callable[..., Any])

_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
_config_lock = threading.Lock()


def kernel(function: F) -> F:
    """Compile a function on its first call, and cache it."""
    return _cached(function, numba.njit(**_OPTIONS)(function))


def lean_kernel(function: F) -> F:
    """Like `kernel`, for code that makes no arrays: it counts no references to them."""
    return _cached(function, numba.njit(_nrt=False, **_OPTIONS)(function))


def summing_kernel(function: F) -> F:
    """Like `lean_kernel`, but sums may be regrouped, so that they vectorise."""
    return _cached(function, numba.njit(_nrt=False, fastmath={"reassoc"}, **_OPTIONS)(function))


def inner(function: F) -> F:
    """Compile a function that makes no arrays and that only kernels call."""
    return cast(F, numba.njit(_nrt=False, no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: F) -> F:
    """Like `inner`, for the body of a hot loop: it becomes part of each caller."""
    options = {"_nrt": False, "no_cpython_wrapper": True, "forceinline": True}
    return cast(F, numba.njit(**options, **_OPTIONS)(function))


def _cached(function: F, dispatcher: Any) -> F:
    folder = cache_folder(
        function.__module__.rpartition(".")[0], Path(inspect.getfile(function)).parent
    )
    if folder is not None and hasattr(dispatcher, "enable_caching"):
        # numba reads the folder just once, here, so other plugins keep their own setting.
        with _config_lock:
            theirs = numba.config.CACHE_DIR
            numba.config.CACHE_DIR = str(folder)
            try:
                dispatcher.enable_caching()
            finally:
                numba.config.CACHE_DIR = theirs
    return cast(F, dispatcher)
