"""Finished scenarios on disk, each under a key that changes with anything that decides it."""

from __future__ import annotations

import contextlib
import dataclasses
import hashlib
import json
import numbers
import zipfile
import zlib
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...compiled import cache_root
from ...core import Array, Crs, InputError, Notes, Table, tr
from ...formats import Staging, patiently, reason_of
from ...model import DemandRows, Ground
from ...settings import USUAL_GAP, SolverSettings

FORMAT = 1
_DESCRIPTIVE = (Table, Notes, Ground, Crs, DemandRows)  # whatever they decide is in the arrays
_FIRST_DEFAULTS = {"method": "bfw", "gap": USUAL_GAP}  # on which the keys of format 1 rest


class Finished(NamedTuple):
    """What is kept of a scenario: plain numbers, and arrays of numbers or text."""

    figures: dict[str, Any]
    links: dict[str, Array]  # the links that changed; "wkb" holds their lines in hexadecimal


def fingerprint(*values: object) -> str:
    """Return a hash of arrays, numbers and text, in tuples and data classes.

    Users' folders are named by it, so the same input must give the same hash in every release.
    """
    digest = hashlib.sha256()
    for value in values:
        _feed(digest, value)
    return digest.hexdigest()[:32]


def _feed(digest: Any, value: object) -> None:
    if isinstance(value, _DESCRIPTIVE):
        return
    if dataclasses.is_dataclass(value):
        value = _stated_fields(value)
    if isinstance(value, tuple):
        digest.update(b"(")
        for item in value:
            _feed(digest, item)
        digest.update(b")")
    elif isinstance(value, np.ndarray):
        digest.update(_as_bytes(value))
    elif isinstance(value, (numbers.Real, np.bool_)):
        digest.update(_as_bytes(np.array(float(value))))
    else:
        digest.update(ascii(value).encode() + b",")


def _stated_fields(value: Any) -> tuple[tuple[str, object], ...]:
    """Leave out what is at its default, so that a field added by a later release changes no key."""
    stated = []
    for field in sorted(dataclasses.fields(value), key=lambda field: field.name):
        own = getattr(value, field.name)
        plain = own is None or isinstance(own, (str, numbers.Real))
        default = field.default
        if isinstance(value, SolverSettings):
            default = _FIRST_DEFAULTS.get(field.name, default)
        if not isinstance(own, _DESCRIPTIVE) and not (plain and own == default):
            stated.append((field.name, own))
    return tuple(stated)


def _as_bytes(cells: Array) -> bytes:
    """Return the same bytes whatever the width of the numbers, and the sign of a NaN."""
    if cells.dtype.kind == "f":
        content = np.where(np.isnan(cells), np.nan, cells).astype("<f8").tobytes()
    elif cells.dtype.kind in "iub":
        content = cells.astype("<i8").tobytes()
    else:
        content = ascii(cells.tolist()).encode()
    return f"{cells.shape}".encode() + content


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
        """Return None if the scenario is not there or is damaged."""
        try:
            stream = patiently(lambda: self._path(key).open("rb"))
            with stream, np.load(stream, allow_pickle=False) as file:
                record = json.loads(str(file["record"]))
                if record["format"] > FORMAT:
                    raise self._newer()
                if record["key"] != key:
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

    def _newer(self) -> InputError:
        message = tr(
            "The scenarios in {folder} were saved by a newer Wardrop. Update Wardrop, or choose "
            "another folder.",
            folder=self._folder,
        )
        return InputError(message, "folder")

    def _unwritable(self, error: OSError) -> InputError:
        message = tr(
            "Finished scenarios cannot be saved in {folder}: {reason}",
            folder=self._folder,
            reason=reason_of(error),
        )
        return InputError(message, "folder")
