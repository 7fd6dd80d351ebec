"""The program of the engine's process. Its arguments are the package's name and folders to search.

It runs as a file, since Wardrop is not installed in that Python.
"""

from __future__ import annotations

import faulthandler
import functools
import importlib
import importlib.util
import os
import sys
from pathlib import Path
from typing import Any

READY = b"Wardrop's engine is ready\n"


def main(package: str, folders: list[str]) -> None:
    faulthandler.enable()
    incoming, outgoing = _private_pipes()
    here = Path(__file__).resolve().parent
    sys.path[:] = [*folders, *(each for each in sys.path if Path(each).resolve() != here)]
    _load(package, here.parents[1])
    importlib.import_module("numba").njit(lambda x: x + 1)(1)  # if this fails, it is never ready
    core = importlib.import_module(f"{package}.engine.core")
    ends = importlib.import_module(f"{package}.engine.remote.link")
    outgoing.write(READY)
    outgoing.flush()
    link = ends.Link(incoming, outgoing)
    core.set_translator(functools.cache(functools.partial(link.call, core.tr)))
    link.listen()
    os._exit(0)  # at once: nobody is left to take a result


def _private_pipes() -> tuple[Any, Any]:
    """Take the pipes away from the libraries, which may print.

    On Windows, loading a library also waits for as long as a thread reads the standard input.
    """
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    return incoming, outgoing


def _load(package: str, root: Path) -> None:
    spec: Any = importlib.util.spec_from_file_location(package, root / "__init__.py")
    sys.modules[package] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[package])


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
