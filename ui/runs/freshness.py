"""Finds out which runs are out of date, and why."""

from __future__ import annotations

import dataclasses
import json
import uuid
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QApplication

from ...engine.core import InputError, listed, tr
from ...plugin.layers import snapshot, unquoted
from ..project import Choices, ProjectWatch, Source, tables_of_classes, version_of
from .digests import UNREADABLE, Digests
from .run import Run, Stamp
from .run_list import RunList

_PAUSE_MILLISECONDS = 150
_WITHOUT_EFFECT = ("threads", "units", "junctions", "junction_points")
_TURN_PENALTIES = ("near_turn_penalty", "far_turn_penalty")
_DRAFT = ("action", "direction", "value", "factor")  # the first release stored its half-made change


class Watched(NamedTuple):
    source: Source
    role: str  # the input as which it is read

    @property
    def name(self) -> str:
        layer = self.source.layer()
        return Path(self.source.path).name if layer is None else layer.name()


class Freshness(QObject):
    """It compares data and not events, so a run is current again once an edit is undone."""

    def __init__(
        self,
        runs: RunList,
        watch: ProjectWatch,
        study: Choices,
        whatif: Choices,
        classes: Callable[[], Sequence[dict[str, str]]],
    ) -> None:
        super().__init__(runs)
        self._runs, self._watch, self._classes = runs, watch, classes
        self._study, self._whatif = study, whatif
        self._digests = Digests(self)
        self._digests.found.connect(self._judge)
        self._occasion = uuid.uuid4().hex
        self._in_hand: Stamp | None = None
        self._then: Callable[[], None] | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._judge)
        for signal in (study.changed, whatif.changed, watch.layers_changed, watch.data_changed):
            signal.connect(self.look_soon)
        watch.selection_changed.connect(self.look_soon)
        # Whoever comes back from another program may have edited a file there.
        QApplication.instance().applicationStateChanged.connect(self.look_soon)

    @property
    def busy(self) -> bool:
        return self._pause.isActive() or self._digests.busy

    def look_soon(self) -> None:
        self._pause.start()

    def verify(self, then: Callable[[], None]) -> None:
        """Call `then` once all runs are judged, reading again what can change unnoticed."""
        self._occasion, self._then = uuid.uuid4().hex, then
        self._judge()

    def stamp(self, run: Run) -> Stamp:
        """Return the stamp for a run that starts now, and will itself hash what it reads."""
        if run.scenario is None:  # a scenario starts only after `verify`
            self._occasion = uuid.uuid4().hex
        self._in_hand = self._present(run, unread=[*self._study.sources, "new_roads"])
        return self._in_hand

    def reset(self) -> None:
        self._then = self._in_hand = None
        self._digests.keep_only(set())
        self._pause.stop()

    def _present(self, run: Run, unread: Sequence[str] = ()) -> Stamp:
        watched = self._watched(run).items()
        versions = {key: self._version(each, read=key not in unread) for key, each in watched}
        values = {k: v for k, v in self._study.values.items() if k not in _WITHOUT_EFFECT}
        if len({str(self._study.value(name)) for name in _TURN_PENALTIES}) == 1:
            values.pop("driving_side", None)
        scenario: Any = ""
        if run.scenario is not None:
            own = {k: v for k, v in self._whatif.values.items() if k not in _DRAFT}
            scenario = _text([dataclasses.replace(run.scenario, name="").to_json(), own])
        return Stamp(_text([values, self._classes()]), scenario, versions, {})

    def _watched(self, run: Run) -> dict[str, Watched]:
        watched = {key: Watched(source, key) for key, source in self._study.sources.items()}
        for name, source in tables_of_classes(self._study, self._classes()).items():
            watched[f"class {name}"] = Watched(source, "demand")
        if run.scenario is not None and run.scenario.new_roads:
            watched["new_roads"] = Watched(Source(run.scenario.new_roads), "new_roads")
        return watched

    def _version(self, watched: Watched, read: bool) -> str:
        """Return an input's version. With `read`, see to it that its digest will be known."""
        source, role = watched
        try:
            settings = unquoted(self._study.settings())
        except InputError:
            settings = None  # the settings then differ from those of any run
        version = version_of(source, role, settings, self._watch, self._occasion)
        if (layer := source.layer()) is not None:  # a digest leaves out the CRS
            version += " " + (layer.crs().authid() or layer.crs().toProj())
        if read and self._digests.lacks(version):
            if (given := source.opened()) is None:
                self._digests.known[version] = UNREADABLE
            else:
                rows = snapshot(given, role, settings, selected_only=source.selected_only)
                self._digests.read(version, rows)
        return version

    def _judge(self) -> None:
        self._pause.stop()
        runs = [run for run in self._runs.own() if run.has_result]
        learnt = [self._share_digests(run.stamp) for run in runs if run.stamp is not None]
        present = {run: self._present(run) for run in runs if run.stamp is not None}
        stamps = [*present.values(), *(run.stamp for run in runs), self._in_hand]
        self._digests.keep_only({v for each in stamps if each for v in each.versions.values()})
        if any(learnt):
            self._runs.save()
        reasons = [self._reason(run, present.get(run)) for run in runs]
        if reasons != [run.stale for run in runs]:
            for run, reason in zip(runs, reasons):
                run.stale = reason
            self._runs.changed.emit()
        if self._then is not None and not self._digests.busy:
            then, self._then = self._then, None
            then()

    def _share_digests(self, stamp: Stamp) -> bool:
        """Tell the stamp what has been read since, and take from it what need not be read."""
        known, count = self._digests.known, len(stamp.digests)
        for key, version in stamp.versions.items():
            if key in stamp.digests:
                known.setdefault(version, stamp.digests[key])
            elif version in known:
                stamp.digests[key] = known[version]
        return len(stamp.digests) > count

    def _reason(self, run: Run, now: Stamp | None) -> str:
        then = run.stamp
        if then is None or now is None:
            return tr("It is not known whether its inputs have changed since it was run.")
        if now.settings != then.settings:
            return tr("The settings have changed.")
        if now.scenario != then.scenario:
            return tr("The scenario has changed.")
        if now.versions.keys() != then.versions.keys():
            return tr("The study has other inputs now.")
        moved = [key for key, version in now.versions.items() if version != then.versions[key]]
        if moved and self._digests.busy:
            return run.stale
        changed = [key for key in moved if not self._is_same(now.versions[key], then, key)]
        watched = self._watched(run)
        names = [watched[key].name or tr("a layer that is gone") for key in changed]
        return tr("The data have changed: {layers}.", layers=listed(names)) if names else ""

    def _is_same(self, version: str, then: Stamp, key: str) -> bool:
        digest = self._digests.known.get(version, UNREADABLE)
        same_crs = version.partition(" ")[2] == then.versions[key].partition(" ")[2]
        return same_crs and UNREADABLE != digest == then.digests.get(key)


def _text(value: Any) -> str:
    return json.dumps(value, sort_keys=True, ensure_ascii=False)
