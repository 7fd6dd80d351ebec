"""Finished scenarios on disk, each under a key that changes with anything that decides it."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import hashlib
import json
import zipfile
import zlib
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..compiled.cache import cache_root
from ..crs import Crs
from ..formats.staging import Staging
from ..messages import InputError, tr
from ..network.ground import Ground
from ..notes import Notes
from ..table import Table

FORMAT = 1
_DESCRIPTIVE = (Table, Notes, Ground, Crs)  # whatever they decide is in the arrays


class Finished(NamedTuple):
    """What is kept of a scenario: plain numbers, and arrays of numbers or text."""

    figures: dict[str, Any]
    links: dict[str, Array]  # the links that changed; "wkb" holds their lines in hexadecimal


def fingerprint(*values: object) -> str:
    """Return a hash of arrays, numbers and text, in tuples and data classes."""
    digest = hashlib.sha256()
    for value in values:
        _feed(digest, value)
    return digest.hexdigest()[:32]


@functools.cache
def engine_version() -> str:
    """Return a hash of the engine's sources, since another version may give other numbers."""
    paths = sorted(Path(__file__).parents[1].rglob("*.py"), key=Path.as_posix)
    return fingerprint(*(path.read_bytes().replace(b"\r\n", b"\n") for path in paths))


def _feed(digest: Any, value: object) -> None:
    if isinstance(value, _DESCRIPTIVE):
        return
    if dataclasses.is_dataclass(value):
        value = tuple(getattr(value, field.name) for field in dataclasses.fields(value))
    if isinstance(value, tuple):
        digest.update(b"(")
        for item in value:
            _feed(digest, item)
        digest.update(b")")
    elif isinstance(value, np.ndarray) and value.dtype != object:
        digest.update(f"{value.dtype}{value.shape}".encode() + value.tobytes())
    else:
        digest.update(
            ascii(value.tolist() if isinstance(value, np.ndarray) else value).encode() + b","
        )


class Store:
    """A folder of finished scenarios. Without a name, it is in the user's cache."""

    def __init__(self, folder: str) -> None:
        self._own = not folder.strip()
        self._folder = cache_root().parent / "scenarios" if self._own else Path(folder).expanduser()
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with Staging() as staging:
                staging.draft(self._path("trial"))
        except OSError as error:
            raise self._unwritable(error) from None

    def load(self, key: str) -> Finished | None:
        """Return None if the scenario is not there, is damaged, or is in another format."""
        try:
            with self._path(key).open("rb") as stream, np.load(stream, allow_pickle=False) as file:
                record = json.loads(str(file["record"]))
                if (record["format"], record["key"]) != (FORMAT, key):
                    return None
                return Finished(record["figures"], {name: file[name] for name in record["links"]})
        except (OSError, EOFError, ValueError, KeyError, TypeError, zipfile.BadZipFile, zlib.error):
            return None

    def save(self, key: str, finished: Finished) -> None:
        figures, links = finished
        record = {"format": FORMAT, "key": key, "figures": figures, "links": list(links)}
        arrays: dict[str, Any] = {"record": np.array(json.dumps(record)), **links}
        try:
            with Staging() as staging:
                np.savez_compressed(staging.draft(self._path(key)), **arrays)
                staging.commit()
        except OSError as error:
            raise self._unwritable(error) from None

    def tidy(self, keys: list[str]) -> None:
        """Remove a complete batch from the cache. A folder that the user named is theirs."""
        for key in keys if self._own else ():
            with contextlib.suppress(OSError):
                self._path(key).unlink()

    def _path(self, key: str) -> Path:
        return self._folder / f"scenario-{key}.npz"

    def _unwritable(self, error: OSError) -> InputError:
        message = tr(
            "Finished scenarios cannot be saved in {folder}: {reason}",
            folder=self._folder,
            reason=error.strerror or error,
        )
        return InputError(message, "folder")
