"""Replaces several files together, or none of them."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from ..core import tr
from .disk import (
    Scratch,
    patiently,
    real_path,
    require_closed,
    require_free,
    require_kind,
    require_like,
)

SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")


def parts_of(path: Path) -> list[Path]:
    """Return all files that make up a data set, whether or not they exist."""
    if path.suffix.lower() != ".shp":
        return [path]
    return [path, *(path.with_suffix(suffix) for suffix in SHAPEFILE_PARTS[1:])]


class Staging:
    """Drafts are written in a hidden folder beside their targets, and moved in by `commit`.

    Another run that wants one of the targets waits until this has been left. `waiting` is called
    while this one waits, and may raise.
    """

    def __init__(self, waiting: Callable[[], object] | None = None) -> None:
        self._waiting = waiting
        self._claims: dict[Path, Scratch] = {}  # by target
        self._drafts: dict[Path, Path] = {}
        self._copied: dict[Path, object] = {}  # the state of each GeoPackage when it was copied

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_error: object) -> None:
        for scratch in self._claims.values():
            scratch.close()

    def claim(self, targets: Iterable[Path]) -> None:
        """Wait for these files. All runs take theirs in one order, so none wait for each other."""
        for target in sorted({real_path(target) for target in targets} - set(self._claims)):
            try:
                self._claims[target] = Scratch(target.parent, target.name, self._waiting)
            except OSError as error:
                raise OSError(error.errno, error.strerror, str(target)) from None

    def folder(self, target: Path) -> Path:
        """Return the hidden folder beside a target."""
        self.claim([target])
        return self._claims[real_path(target)].path

    def draft(self, target: Path, ending: str = "") -> Path:
        """Return where to write. The draft of a GeoPackage starts with the layers that it has.

        `ending` names the format, where the target's own ending may not.
        """
        target = real_path(target)
        if target not in self._drafts:
            draft = self.folder(target) / "new" / target.name
            patiently(partial(require_closed, target))
            require_kind(target, ending)
            draft.parent.mkdir()
            if (ending or target.suffix.lower()) == ".gpkg":
                self._copied[target] = _state(target)
                if target.exists() and target.stat().st_size:
                    patiently(partial(shutil.copyfile, target, draft))
            self._drafts[target] = draft
        return self._drafts[target]

    def check(self) -> None:
        """Raise OSError if a target cannot be replaced now."""
        for final, draft, _ in self._moves():
            patiently(partial(require_free, final))
            if draft is not None:
                require_like(final, draft)
        for target, state in self._copied.items():
            if _state(target) != state:
                message = tr("Something else changed it in the meantime")
                raise OSError(errno.ESTALE, message, str(target))

    def commit(self) -> None:
        """Move all drafts in; if one fails, put back what was there."""
        self.check()
        undo: list[tuple[Path | None, Path]] = []
        try:
            for final, draft, aside in self._moves():
                undo.append((_keep(final, aside) if final.exists() else None, final))
                _replace(final, draft)
        except BaseException:
            for kept, final in reversed(undo):
                with contextlib.suppress(OSError):
                    _replace(final, kept)
            raise

    def _moves(self) -> list[tuple[Path, Path | None, Path]]:
        """Return each file, its draft or None if it is to go, and a folder for its old contents."""
        moves = []
        for target, draft in self._drafts.items():
            made = {target.with_name(path.name): path for path in draft.parent.iterdir()}
            for final in dict.fromkeys([*parts_of(target), *made]):
                moves.append((final, made.get(final), draft.parent.with_name("old")))
        return moves


def _state(path: Path) -> object:
    if not path.exists():
        return None
    found = path.stat()
    with patiently(lambda: path.open("rb")) as file:
        # SQLite counts its changes in the header, which tells even within one tick of the clock.
        return found.st_size, found.st_mtime_ns, file.read(100)


def _keep(path: Path, folder: Path) -> Path:
    """Keep the old contents without moving them, so that the name is never missing."""
    folder.mkdir(exist_ok=True)
    kept = folder / path.name
    try:
        os.link(path, kept)
    except OSError:
        patiently(partial(shutil.copy2, path, kept))
    return kept


def _replace(final: Path, source: Path | None) -> None:
    if source is None:
        patiently(partial(final.unlink, missing_ok=True))
        return
    if final.exists():
        with contextlib.suppress(OSError):  # some network drives have no modes
            shutil.copymode(final, source)
    patiently(partial(os.replace, source, final))
