"""Replaces several files together, or none of them."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
import tempfile
from pathlib import Path

from ..core import tr

SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")


def parts_of(path: Path) -> list[Path]:
    """Return all files that make up a data set, whether or not they exist."""
    if path.suffix.lower() != ".shp":
        return [path]
    return [path, *(path.with_suffix(suffix) for suffix in SHAPEFILE_PARTS[1:])]


class Staging:
    """Drafts are written in a hidden folder beside their targets, and moved in by `commit`."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}  # by target

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_error: object) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def draft(self, target: Path) -> Path:
        """Return where to write. The draft of a GeoPackage starts with the layers that it has."""
        target = target.resolve()
        if target not in self._folders:
            folder = Path(tempfile.mkdtemp(prefix=".wardrop-", dir=target.parent))
            self._folders[target] = folder
            (folder / "new").mkdir()
            (folder / "old").mkdir()
            if target.suffix.lower() == ".gpkg" and target.exists() and target.stat().st_size:
                require_closed(target)
                shutil.copyfile(target, folder / "new" / target.name)
        return self._folders[target] / "new" / target.name

    def commit(self) -> None:
        """Move all drafts in; if one fails, put back what was there."""
        undo: list[tuple[Path | None, Path]] = []
        try:
            for target, folder in self._folders.items():
                drafts = {target.with_name(path.name): path for path in (folder / "new").iterdir()}
                for final in dict.fromkeys([*parts_of(target), *drafts]):
                    kept = _keep(final, folder / "old") if final.exists() else None
                    undo.append((kept, final))
                    _replace(final, drafts.get(final))
        except BaseException:
            for kept, final in reversed(undo):
                with contextlib.suppress(OSError):
                    _replace(final, kept)
            raise


def require_closed(path: Path) -> None:
    """Replacing a GeoPackage under another program's journal would corrupt it."""
    if any(path.with_name(path.name + suffix).exists() for suffix in ("-wal", "-journal")):
        raise OSError(errno.EBUSY, tr("It is open in another program. Close it there."), str(path))


def require_room(path: Path, size: int) -> None:
    """Raise OSError unless a file of `size` bytes fits on the disk, and is allowed there."""
    if shutil.disk_usage(path.parent).free < size:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(path))
    with tempfile.TemporaryFile(dir=path.parent) as trial:
        trial.truncate(size)


def _keep(path: Path, folder: Path) -> Path:
    """Keep the old contents without moving them, so that the name is never missing."""
    kept = folder / path.name
    try:
        os.link(path, kept)
    except OSError:
        shutil.copy2(path, kept)
    return kept


def _replace(final: Path, source: Path | None) -> None:
    if source is None:
        final.unlink(missing_ok=True)
        return
    if final.exists():
        with contextlib.suppress(OSError):  # some network drives have no modes
            shutil.copymode(final, source)
    os.replace(source, final)
