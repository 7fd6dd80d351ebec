"""Gets saved edits into a project's file.

QGIS writes edits to a GeoPackage's write-ahead log, a second file that it merges only now and then.
It packs an attachment into the project without that log.
"""

from __future__ import annotations

import contextlib
import sqlite3
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtXml import QDomElement

from ..core import write_errors

WAIT_SECONDS = 2.0


class Journals:
    """Merges the logs of the attachments with this ending whenever the project is written."""

    def __init__(self, project: QgsProject, ending: str) -> None:
        self._project = project
        self._ending = ending
        self._stand_ins: dict[str, str] = {}  # their files, by the name of what each stands for
        # Unlike a bound method, a lambda keeps this object alive. QGIS writes the layers last.
        project.writeProject.connect(lambda: self._merge())
        project.writeMapLayer.connect(lambda _layer, element: self._redirect(element))

    def _merge(self) -> None:
        project = self._project
        while self._stand_ins:  # of the last time: no signal says when they have been packed
            project.removeAttachedFile(self._stand_ins.popitem()[1])
        for path in map(Path, project.attachedFiles()):
            log = path.with_name(f"{path.name}-wal")
            if path.name.endswith(self._ending) and log.exists() and log.stat().st_size:
                with write_errors(project.fileName()):
                    self._merge_or_copy(path)

    def _merge_or_copy(self, path: Path) -> None:
        with contextlib.closing(sqlite3.connect(path, timeout=WAIT_SECONDS)) as database:
            _, pages, merged = database.execute("PRAGMA wal_checkpoint(FULL)").fetchone()
            if pages == merged >= 0:
                return
            # A reader is still at an earlier state, so the saved project gets a copy instead.
            stand_in = self._project.createAttachedFile(self._ending)
            with contextlib.closing(sqlite3.connect(stand_in)) as copy:
                database.backup(copy)
        self._stand_ins[path.name] = stand_in

    def _redirect(self, element: QDomElement) -> None:
        source = element.firstChildElement("datasource").firstChild()
        for name, stand_in in self._stand_ins.items():
            source.setNodeValue(source.nodeValue().replace(name, Path(stand_in).name))
