"""Saves a result elsewhere when it cannot be written where it was meant to go."""

from __future__ import annotations

import contextlib
import itertools
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from ..compiled import cache_root
from ..core import InputError, tr


@contextlib.contextmanager
def rescuing(save: Callable[[Path], object]) -> Iterator[None]:
    """If writing fails, have `save` fill a new folder, and add its name to the message."""
    try:
        yield
    except InputError as error:
        for parent in _havens():
            if folder := _saved(save, parent):
                note = tr("The results were saved in {folder} instead.", folder=folder)
                raise InputError(f"{str(error).rstrip('.')}. {note}", error.setting) from None
        raise


def _havens() -> Iterator[Path]:
    yield cache_root().parent / "rescued"
    with contextlib.suppress(OSError):  # with a full disk, Python finds no temporary folder
        yield Path(tempfile.gettempdir())


def _saved(save: Callable[[Path], object], parent: Path) -> Path | None:
    try:
        folder = _new_folder(parent)
    except OSError:
        return None
    try:
        save(folder)
    except (OSError, InputError):
        shutil.rmtree(folder, ignore_errors=True)
        return None
    return folder


def _new_folder(parent: Path) -> Path:
    parent.mkdir(parents=True, exist_ok=True)
    numbers = itertools.count(1)
    while True:
        folder = parent / f"wardrop-{time.strftime('%Y-%m-%d-%H%M')}-{next(numbers)}"
        with contextlib.suppress(FileExistsError):
            folder.mkdir(0o700)
            return folder
