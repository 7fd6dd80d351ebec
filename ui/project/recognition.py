"""Looks into the study's inputs as they are chosen, to show fields and problems before a run."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Mapping
from concurrent.futures import Future
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.core import InputError, Notes, Progress, Table, tr
from ...engine.demand import guess_demand
from ...engine.settings import DemandSettings, RoadSettings, Setting, TurnSettings, ZoneSettings
from ...engine.sources import recognise
from ...plugin.core import explain
from ...plugin.layers import LayerSource, snapshot, unquoted
from ..widgets import Background
from .choices import Choices
from .project_watch import ProjectWatch

SAMPLE_ROWS = 1000
_PAUSE_MILLISECONDS = 250  # between the last keystroke and the next look
_UNREMARKABLE = ("from_node_field", "to_node_field", "road_id_field", "alpha_field", "beta_field")
_INPUT_OF_GROUP = {
    RoadSettings.title: "roads",
    DemandSettings.title: "demand",
    ZoneSettings.title: "zones",
    TurnSettings.title: "turns",
}


class Finding(NamedTuple):
    columns: list[str] = []  # noqa: RUF012 - never changed
    notes: Notes = Notes()
    error: InputError | None = None


def input_of(declared: Setting) -> str | None:
    """Return the key of the input whose reading a setting governs."""
    return declared.table or _INPUT_OF_GROUP.get(declared.group)


def describe(choices: Choices, key: str) -> dict[str, str]:
    """Return the field, with its unit, that is used for each thing that an input supplies."""
    described = {}
    for name, declared in choices.declared.items():
        field = choices.guesses.get(name)
        if field and declared.table == key and name not in _UNREMARKABLE:
            unit = choices.guess_label(name.removesuffix("_field") + "_unit")
            described[tr(declared.label)] = f"{field} ({unit})" if unit else field
    if key == "roads" and choices.guesses.get("source", "plain") != "plain":
        described = {
            tr(choices.declared["source"].label): choices.guess_label("source"),
            **described,
        }
    return described


class Recogniser(QObject):
    """Looks at one input in the background whenever it, or a setting about it, changes."""

    found = pyqtSignal(object)  # a Finding

    def __init__(self, watch: ProjectWatch, choices: Choices, key: str) -> None:
        super().__init__(choices)
        self._choices = choices
        self._key = key
        self._names = [name for name, each in choices.declared.items() if input_of(each) == key]
        self._seen: object = None
        self.overtaken = False
        self._background = Background(self, self._done)
        self._pause = QTimer(
            self, singleShot=True, interval=_PAUSE_MILLISECONDS, timeout=self._look
        )
        choices.changed.connect(self._consider)
        watch.layers_changed.connect(self._consider)
        watch.content_changed.connect(self._content_changed)

    @property
    def busy(self) -> bool:
        return self._pause.isActive() or self._background.busy

    def look_again(self) -> None:
        self.overtaken = False
        self._background.abandon()
        self._pause.start()

    def yield_to_run(self) -> None:
        """Keep the look in hand from replacing what a run has to say, since that sees all rows."""
        self.overtaken = True

    def shut_down(self) -> None:
        self._pause.stop()
        self._background.abandon()

    def _values(self) -> dict[str, Any]:
        return {name: value for name, value in self._choices.values.items() if name in self._names}

    def _has_zones(self) -> bool:
        return self._key == "demand" and "zones" in self._choices.sources

    def _consider(self) -> None:
        source = self._choices.source(self._key)
        now = (source, source.layer() is None, self._values(), self._has_zones())
        if now != self._seen:
            self._seen = now
            self.look_again()

    def _content_changed(self, layer_id: str) -> None:
        if layer_id == self._choices.source(self._key).layer_id:
            self.look_again()

    def _look(self) -> None:
        try:
            given = self._choices.open(self._key)
            settings = unquoted(self._choices.settings())
        except InputError as error:
            # A setting about something else is wrong, and says so itself.
            if error.setting == self._key or error.setting in self._names:
                self.found.emit(Finding(self._choices.columns.get(self._key, []), error=error))
            self._seen = None
            return
        if given is None:
            self._publish(Finding())
            return
        source = snapshot(given, self._key, settings)
        guess = functools.partial(_guess, self._key, settings, self._has_zones())
        self._background.start(functools.partial(_examine, source, guess))

    def _done(self, future: Future[Finding]) -> None:
        error = future.exception()
        if error is None:
            self._publish(future.result())
        else:
            problem = InputError(explain(error), getattr(error, "setting", None))
            self._publish(Finding(self._choices.columns.get(self._key, []), error=problem))

    def _publish(self, finding: Finding) -> None:
        choices = self._choices
        others = {name: guess for name, guess in choices.guesses.items() if name not in self._names}
        choices.guesses = {**others, **_among(finding.notes.chosen, self._names)}
        choices.columns[self._key] = finding.columns
        choices.recognised.emit()
        self.found.emit(finding)


def _among(chosen: Mapping[str, str], names: list[str]) -> dict[str, str]:
    return {name: value for name, value in chosen.items() if name in names}


def _examine(source: Any, guess: Callable[[Table], Finding], progress: Progress) -> Finding:
    if not isinstance(source, LayerSource):
        return guess(source.read(progress))
    sample = source.read_features(progress, SAMPLE_ROWS)
    finding = guess(sample)
    if finding.error is not None and sample.geometry is None:
        # The run reads a spreadsheet itself, and copes with more than QGIS does.
        return guess(source.read(progress))
    return finding


def _guess(key: str, settings: Any, has_zones: bool, table: Table) -> Finding:
    from ...engine.network import guess_roads, guess_zones  # loads scipy

    columns = list(table.columns)
    try:
        if key == "demand":
            return Finding(columns, guess_demand(table, settings, has_zones))
        guess = {"roads": guess_roads, "zones": guess_zones}.get(key)
        return Finding(columns, guess(table, settings) if guess else Notes())
    except InputError as error:
        notes = Notes()
        if key == "roads":
            # The fields are known although values are missing, and the road classes need theirs.
            with contextlib.suppress(InputError):
                recognise(table, settings, notes)
        return Finding(columns, notes, error.with_traceback(None))
