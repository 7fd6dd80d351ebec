"""Hashes of the inputs' data, read in the background once for each version."""

from __future__ import annotations

from concurrent.futures import Future
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.core import Progress
from ..widgets import Background

UNREADABLE = "unreadable"


class Digests(QObject):
    """A file's date says nothing once a project is copied, or a result is kept in the same file."""

    found = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.known: dict[str, str] = {}  # by version
        self._waiting: dict[str, Any] = {}  # sources by version; the first is being read
        self._background = Background(self, self._done)

    @property
    def busy(self) -> bool:
        return bool(self._waiting)

    def lacks(self, version: str) -> bool:
        return version not in self.known and version not in self._waiting

    def read(self, version: str, source: Any) -> None:
        self._waiting[version] = source
        self._read_next()

    def keep_only(self, versions: set[str]) -> None:
        """Give up on the versions that an edit has overtaken."""
        if self._waiting and next(iter(self._waiting)) not in versions:
            self._background.abandon()
        self._waiting = {key: each for key, each in self._waiting.items() if key in versions}
        self._read_next()

    def _read_next(self) -> None:
        if self._waiting and not self._background.busy:
            source = next(iter(self._waiting.values()))
            self._background.start(lambda progress: _read(source, progress))

    def _done(self, future: Future[str]) -> None:
        version = next(iter(self._waiting))
        del self._waiting[version]
        self.known[version] = UNREADABLE if future.exception() else future.result()
        self._read_next()
        self.found.emit()


def _read(source: Any, progress: Progress) -> str:
    from ...engine.results import fingerprints  # loads shapely

    return str(fingerprints({"": source.read(progress)})[""]["hash"])
