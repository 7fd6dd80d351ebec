"""Failures to write, as messages for the user."""

from __future__ import annotations

import contextlib
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from ...engine.core import InputError, tr
from ...engine.formats import reason_of


def cannot_write(path: Path | str, reason: object) -> InputError:
    return InputError(
        tr(
            "{path} could not be written: {reason}. Check that no other program has it open and "
            "that the disk is not full, or choose another file.",
            path=path,
            reason=reason_of(reason).rstrip("."),
        )
    )


@contextlib.contextmanager
def write_errors(path: Path | str) -> Iterator[None]:
    """Turn a failure to write into a message about `path`."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise cannot_write(path, error) from error
