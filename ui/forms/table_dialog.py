"""A dialog for editing a small table, which is too wide for the panel."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...engine.core import InputError, tr
from ..widgets import STRETCH, Notice, button, column, lines, padded, paragraph, row, tip
from .editors import read_number, write_number

Cells = dict[str, str]  # by column key, with numbers written as the engine reads them
_TYPED_LETTERS = 15  # room for “freight.omx|hgv”


class TableColumn(NamedTuple):
    key: str
    label: str
    help: str = ""
    numeric: bool = False
    options: dict[str, str] | None = None  # value -> label
    editable: bool = False  # other values than the options may be typed


class TableDialog(QDialog):
    """`take` receives the rows on OK, and keeps the dialog open by raising InputError."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        explanation: str,
        columns: Sequence[TableColumn],
        take: Callable[[list[Cells]], None],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._columns = columns
        self._take = take
        self.table = self._make_table()
        self.notice = Notice()
        standard = QDialogButtonBox.StandardButton
        answers = QDialogButtonBox(standard.Ok | standard.Cancel)
        answers.accepted.connect(self.accept)
        answers.rejected.connect(self.reject)
        self._actions = row()
        self.add_action(tr("Add"), tr("Add a row"), self._add_blank, "/symbologyAdd.svg")
        self.add_action(tr("Remove"), tr("Remove the row"), self._remove, "/symbologyRemove.svg")
        bottom = row(self._actions, STRETCH, answers)
        self.setLayout(
            padded(column(paragraph(explanation), self.table, self.notice, bottom), self)
        )
        self.resize(lines(self, 66), lines(self, 32))

    def _make_table(self) -> QTableWidget:
        table = QTableWidget(0, len(self._columns))
        table.setAccessibleName(self.windowTitle())
        table.setTabKeyNavigation(False)  # or the keyboard could never reach OK
        table.setHorizontalHeaderLabels([declared.label for declared in self._columns])
        for position, declared in enumerate(self._columns):
            table.horizontalHeaderItem(position).setToolTip(tip(declared.help))
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setMinimumSectionSize(lines(self, 4))
        table.horizontalHeader().setStretchLastSection(True)
        table.verticalHeader().hide()
        return table

    def add_action(self, text: str, help: str, act: Callable[[], object], icon: str = "") -> None:
        made = button(text, help, act, icon)
        made.setAutoDefault(False)
        self._actions.addWidget(made)

    def set_rows(self, rows: Sequence[Cells]) -> None:
        self.table.setRowCount(0)
        for cells in rows:
            self.add_row(cells)

    def add_row(self, cells: Cells) -> None:
        number = self.table.rowCount()
        self.table.insertRow(number)
        for position, declared in enumerate(self._columns):
            text = cells.get(declared.key, "")
            if declared.options is not None:
                self.table.setCellWidget(number, position, _options(declared, text))
            else:
                shown = write_number(read_number(text)) if declared.numeric else text
                self.table.setItem(number, position, QTableWidgetItem(shown))

    def rows(self) -> list[Cells]:
        """Return the rows that are not blank."""
        found = [
            {declared.key: self._cell(number, at) for at, declared in enumerate(self._columns)}
            for number in range(self.table.rowCount())
        ]
        return [cells for cells in found if any(cells.values())]

    def accept(self) -> None:
        self.setFocus()  # ends the edit of a cell
        try:
            self._take(self.rows())
        except InputError as error:
            self.notice.say(str(error))
        else:
            super().accept()

    def _cell(self, number: int, position: int) -> str:
        declared = self._columns[position]
        if declared.options is not None:
            combo = self.table.cellWidget(number, position)
            return str(combo.currentText().strip() if declared.editable else combo.currentData())
        text = self.table.item(number, position).text().strip()
        return str(read_number(text)).removesuffix(".0") if declared.numeric else text

    def _add_blank(self) -> None:
        self.add_row({})
        self.table.setCurrentCell(self.table.rowCount() - 1, 0)
        self.table.setFocus()
        self.table.editItem(self.table.currentItem())

    def _remove(self) -> None:
        self.table.removeRow(self.table.currentRow())


def _options(declared: TableColumn, value: str) -> QComboBox:
    combo = QComboBox()
    combo.setAccessibleName(declared.label)
    combo.setFrame(False)
    for key, label in {"": "", value: value, **(declared.options or {})}.items():
        combo.addItem(label, key)
    combo.setEditable(declared.editable)
    combo.setMinimumContentsLength(_TYPED_LETTERS if declared.editable else 0)
    combo.setCurrentIndex(combo.findData(value))
    # Scrolling through the table must not change the values that pass under the mouse.
    combo.wheelEvent = lambda event: event.ignore()
    return combo
