"""The decorators that compile kernels.

A kernel's cache is keyed on its own folder, this one, and those from which its file imports
kernels. None holds the GIL, so the QGIS window stays live and threads run side by side.
"""

from __future__ import annotations

import inspect
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.dispatcher import Dispatcher

from .cache import cache_folder, tolerate_unsaved

F = TypeVar("F", bound=Callable[..., Any])

_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
_config_lock = threading.Lock()


def kernel(function: F) -> F:
    """Compile a function on its first call, and cache it."""
    return _cached(function)


def lean_kernel(function: F) -> F:
    """Like `kernel`, for code that makes no arrays: it counts no references to them."""
    return _cached(function, _nrt=False)


def summing_kernel(function: F) -> F:
    """Like `lean_kernel`, but sums may be regrouped, so that they vectorise."""
    return _cached(function, _nrt=False, fastmath={"reassoc"})


def inner(function: F) -> F:
    """Compile a function that makes no arrays and that only kernels call."""
    return _compiled(function, _nrt=False, no_cpython_wrapper=True)


def inlined(function: F) -> F:
    """Like `inner`, for the body of a hot loop: it becomes part of each caller."""
    return _compiled(function, _nrt=False, no_cpython_wrapper=True, forceinline=True)


def called_folders(function: Callable[..., Any]) -> list[Path]:
    """Return the folders of a kernel and of the kernels that its file has imported."""
    known = function.__globals__.values()
    kernels = [function, *(each.py_func for each in known if isinstance(each, Dispatcher))]
    return sorted({Path(inspect.getfile(each)).parent for each in kernels})


def _compiled(function: F, **options: Any) -> F:
    options.update(_OPTIONS)
    return cast(F, numba.njit(**options)(function))


def _cached(function: F, **options: Any) -> F:
    dispatcher: Any = _compiled(function, **options)
    package = function.__module__.rpartition(".")[0]
    folder = cache_folder(package, *called_folders(function))
    if folder is not None and hasattr(dispatcher, "enable_caching"):
        # numba reads the folder just once, here, so other plugins keep their own setting.
        config: Any = numba.config
        with _config_lock:
            theirs, config.CACHE_DIR = config.CACHE_DIR, str(folder)
            try:
                dispatcher.enable_caching()
            finally:
                config.CACHE_DIR = theirs
        tolerate_unsaved(dispatcher)
    return cast(F, dispatcher)
