"""The project's named scenarios, and the changes of the one in hand."""

from __future__ import annotations

import dataclasses
import itertools
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QListWidget, QWidget

from ...engine.analysis.scenarios import Scenario
from ...engine.core import tr
from ..session import Session
from ..widgets import (
    STRETCH,
    button,
    choice,
    column,
    group,
    icon_button,
    lines,
    paragraph,
    row,
    tip,
)


class ScenarioList(QWidget):
    """Typing in the box renames the scenario. The first is stored once it is edited."""

    switched = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._position = 0
        self.names = choice({}, tr("Type to rename the scenario. All are saved in the project."))
        self.names.setAccessibleName(tr("Scenario"))
        self.names.setEditable(True)
        self.names.setCompleter(None)
        self.names.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.names.activated.connect(self._switch)
        self.names.lineEdit().editingFinished.connect(self._rename)
        self.new_button = icon_button("/symbologyAdd.svg", tr("New scenario"), self._add)
        self.delete_button = icon_button(
            "/symbologyRemove.svg", tr("Delete scenario"), self._delete
        )
        self.changes = QListWidget()
        self.changes.setAccessibleName(tr("Changes"))
        self.changes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remove_button = button(tr("Remove change"), "", self._remove_change)
        self.changes.currentRowChanged.connect(self._enable)
        self.listing = group(self.changes, row(STRETCH, self.remove_button))
        naming = row(self.names, self.new_button, self.delete_button)
        self.setLayout(column(paragraph(tr("Scenario"), bold=True), naming))
        session.loaded.connect(self._loaded)

    def current(self) -> Scenario:
        return self._all()[self._position]

    def edit(self, **values: Any) -> None:
        scenarios = self._all()
        scenarios[self._position] = dataclasses.replace(self.current(), **values)
        self._store(scenarios)

    def _all(self) -> list[Scenario]:
        return list(self._session.scenarios) or [Scenario(self._unused_name())]

    def _unused_name(self) -> str:
        taken = {scenario.name for scenario in self._session.scenarios}
        names = (tr("Scenario {number}", number=number) for number in itertools.count(1))
        return next(name for name in names if name not in taken)

    def _store(self, scenarios: list[Scenario]) -> None:
        self._session.scenarios = tuple(scenarios)
        self._session.save()
        self._position = max(0, min(self._position, len(scenarios) - 1))
        self._show()

    def _loaded(self) -> None:
        self._switch(0)

    def _switch(self, position: int) -> None:
        self._position = position
        self._show()
        self.switched.emit()

    def _add(self) -> None:
        self._store(self._all())
        self._store([*self._all(), Scenario(self._unused_name())])
        self._switch(len(self._all()) - 1)
        self.names.setFocus()
        self.names.lineEdit().selectAll()

    def _delete(self) -> None:
        self._store([each for at, each in enumerate(self._all()) if at != self._position])
        self.switched.emit()

    def _rename(self) -> None:
        line = self.names.lineEdit()
        # Choosing another scenario also ends the editing, with that one's name in the box.
        if line.isModified() and line.text().strip():
            self.edit(name=line.text().strip())

    def _remove_change(self) -> None:
        changes = enumerate(self.current().changes)
        self.edit(changes=tuple(each for at, each in changes if at != self.changes.currentRow()))

    def _show(self) -> None:
        self.names.clear()
        self.names.addItems([scenario.name for scenario in self._all()])
        self.names.setCurrentIndex(self._position)
        self.changes.clear()
        for number, change in enumerate(self.current().changes):
            self.changes.addItem(change.describe())
            self.changes.item(number).setToolTip(tip(change.describe()))
        count = self.changes.count()
        self.changes.setFixedHeight(lines(self, 0.6 + 1.15 * min(max(count, 2), 6)))
        self.changes.setCurrentRow(count - 1)
        self.listing.setVisible(count > 0)

    def _enable(self) -> None:
        self.remove_button.setEnabled(self.changes.currentRow() >= 0)
