"""The project's named scenarios, and the changes of the one in hand."""

from __future__ import annotations

import dataclasses
import itertools
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...engine.analysis.scenarios import Scenario
from ...engine.core import tr
from ..runs import Run
from ..session import Session
from ..widgets import (
    STRETCH,
    TextList,
    button,
    choice,
    column,
    confirm,
    group,
    icon_button,
    paragraph,
    row,
)


class ScenarioList(QWidget):
    """Typing in the box renames the scenario. The first is stored once it is edited."""

    switched = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.run = self._blank()
        self._followed: Run | None = None
        self.names = choice({}, tr("Type to rename the scenario. All are saved in the project."))
        self.names.setAccessibleName(tr("Scenario"))
        self.names.setEditable(True)
        self.names.setCompleter(None)
        self.names.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.names.activated.connect(self._activated)
        self.names.lineEdit().editingFinished.connect(self._rename)
        self.new_button = icon_button("/symbologyAdd.svg", tr("New scenario"), self._add)
        self.copy_button = icon_button("/mActionEditCopy.svg", tr("Copy scenario"), self._copy)
        self.delete_button = icon_button(
            "/symbologyRemove.svg", tr("Delete scenario"), self._delete
        )
        self.changes = TextList(tr("Changes"), 6)
        self.remove_button = button(tr("Remove change"), "", self._remove_change)
        self.listing = group(self.changes, row(STRETCH, self.remove_button))
        title = paragraph(tr("Scenario"), bold=True, wrap=False)
        self.setLayout(
            column(row(title, self.names, self.new_button, self.copy_button, self.delete_button))
        )
        session.loaded.connect(self._loaded)
        session.runs.changed.connect(self._follow_choice)

    def current(self) -> Scenario:
        return self.run.scenario or Scenario()

    def edit(self, **values: Any) -> None:
        self._session.set_scenario(self.run, dataclasses.replace(self.current(), **values))
        self._show()
        if set(values) != {"name"}:
            self._session.work.follow(self.run)

    def switch(self, run: Run) -> None:
        self.run = run
        self._show()
        self.switched.emit()

    def _all(self) -> list[Run]:
        return self._session.runs.scenarios or [self.run]

    def _blank(self) -> Run:
        names = (tr("Scenario {number}", number=number) for number in itertools.count(1))
        return Run(Scenario(next(name for name in names if name not in self._taken())))

    def _taken(self) -> set[str]:
        return {scenario.name for scenario in self._session.scenarios}

    def _unused(self, name: str) -> str:
        names = itertools.chain([name], (f"{name} {number}" for number in itertools.count(2)))
        return next(each for each in names if each not in self._taken())

    def _loaded(self) -> None:
        runs = self._session.runs
        first = runs.scenarios[0] if runs.scenarios else self._blank()
        self.switch(runs.chosen if runs.chosen in runs.scenarios else first)

    def _follow_choice(self) -> None:
        if self.changes.texts() != self.current().describe(self._session.units()):
            self._show()
        runs = self._session.runs
        if runs.chosen is not self._followed:
            self._followed = runs.chosen
            if runs.chosen in runs.scenarios and runs.chosen is not self.run:
                self.switch(runs.chosen)

    def _activated(self, position: int) -> None:
        self._open(self._all()[position])

    def _open(self, run: Run) -> None:
        """Put a scenario's difference on the map or, while it has none, the base to draw on."""
        self.switch(run)
        runs = self._session.runs
        runs.choose(*((run, run.difference()) if run.has_result else (runs.base, None)))

    def _add(self) -> None:
        self._session.set_scenario(self.run, self.current())
        self._begin(self._blank().scenario or Scenario())

    def _copy(self) -> None:
        self._session.set_scenario(self.run, self.current())
        self._begin(dataclasses.replace(self.current(), name=self._unused(self.current().name)))

    def _begin(self, scenario: Scenario) -> None:
        run = Run(scenario)
        self._session.set_scenario(run, scenario)
        self._open(run)
        self.names.setFocus()
        self.names.lineEdit().selectAll()

    def _delete(self) -> None:
        question = tr("Delete “{name}”, with its changes and its result?", name=self.run.name)
        if not self.run.is_empty and not confirm(self, tr("Delete scenario"), question):
            return
        scenarios = self._session.runs.scenarios
        position = self._all().index(self.run)
        self._session.delete_scenario(self.run)
        self._open(scenarios[min(position, len(scenarios) - 1)] if scenarios else self._blank())

    def _rename(self) -> None:
        line = self.names.lineEdit()
        # Choosing another scenario also ends the editing, with that one's name in the box.
        if line.isModified() and line.text().strip() not in ("", self.run.name):
            self.edit(name=self._unused(line.text().strip()))

    def _remove_change(self) -> None:
        scenario, position = self.current(), self.changes.currentRow()
        changes, drawn = (
            enumerate(scenario.changes),
            enumerate(scenario.drawn, len(scenario.changes)),
        )
        self.edit(
            changes=tuple(each for at, each in changes if at != position),
            drawn=tuple(each for at, each in drawn if at != position),
        )

    def _show(self) -> None:
        self.names.clear()
        self.names.addItems([run.name for run in self._all()])
        self.names.setCurrentIndex(self._all().index(self.run) if self.run in self._all() else 0)
        lines = self.current().describe(self._session.units())
        self.changes.show_lines(lines)
        self.changes.setCurrentRow(len(lines) - 1)
        self.listing.setVisible(bool(lines))
