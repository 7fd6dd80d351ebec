"""A widget for each kind of setting, kept in step with the user's choices."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsFieldExpressionWidget, QgsFilterLineEdit
from qgis.PyQt.QtCore import QLocale, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSizePolicy, QToolButton, QWidget

from ...engine.core import InputError, number_marks, tr
from ...engine.settings import Kind, Setting
from ..project import Choices
from ..widgets import Notice, choice, column, labelled, narrow, tip


def read_number(text: str) -> float | str:
    """Return a typed number, or the text if it is none. A point is a decimal point everywhere."""
    try:
        return float(text.replace(QLocale().decimalPoint(), ".").replace(number_marks()[1], "."))
    except ValueError:
        return text


def write_number(value: Any) -> str:
    if not isinstance(value, (int, float)):
        return "" if value is None else str(value)
    digits = f"{value:.12f}".rstrip("0").rstrip(".")
    exact = digits if float(digits) == value else repr(value)
    return exact.replace(".", number_marks()[1])


class NumberBox(QLineEdit):
    """A typed number that is no setting."""

    def __init__(self, label: str) -> None:
        super().__init__()
        self.setAccessibleName(label)

    def set_number(self, value: float | None) -> None:
        self.setText(write_number(value))

    def number(self) -> float:
        value = read_number(self.text())
        if isinstance(value, str):
            raise InputError(tr("Type a number for “{label}”.", label=self.accessibleName()))
        return value


_WRITTEN = (Kind.CHOICE, Kind.TEXT, Kind.FIELD, Kind.VALUE)  # a damaged project may hold anything


class Editor(QWidget):
    """One setting's label and control, with a notice under it while its value cannot be used."""

    control: Any

    def __init__(self, choices: Choices, declared: Setting) -> None:
        super().__init__()
        self.choices = choices
        self.declared = declared
        self.notice = Notice()
        self._showing = False
        self._silent = False
        self.build()
        self.control.setToolTip(tip(tr(declared.help)))
        self.control.setAccessibleName(tr(declared.label))
        self.control.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        named = (
            labelled(tr(declared.label), self.control, tr(declared.help))
            if declared.kind is not Kind.FLAG
            else self.control
        )
        self.setLayout(column(named, self.notice))
        choices.changed.connect(self.refresh)
        choices.recognised.connect(self.refresh)
        self.refresh()

    def build(self) -> None:
        raise NotImplementedError

    def display(self, value: Any) -> None:
        raise NotImplementedError

    def enter(self, value: Any) -> None:
        if not self._showing:
            self.choices.set_value(self.declared.name, value)

    def refresh(self) -> None:
        value = self.choices.value(self.declared.name)
        self._showing = True
        try:
            self.display(str(value) if self.declared.kind in _WRITTEN else value)
        finally:
            self._showing = False
        try:
            self.declared.check(value)
        except InputError as error:
            self.notice.say("" if self._silent else str(error))
        else:
            self.notice.clear()

    def silence(self) -> None:
        """Leave it to another widget to say what is wrong with the value."""
        self._silent = True
        self.notice.clear()

    def automatic(self) -> str:
        """Return what stands in place of a field that the user has not chosen."""
        guess = self.choices.guess_label(self.declared.name)
        if guess and self.declared.name not in self.choices.values:
            return tr("{guess} (automatic)", guess=guess)
        return tr("Automatic")


class FlagEditor(Editor):
    def build(self) -> None:
        self.control = QCheckBox(tr(self.declared.label))
        self.control.toggled.connect(self.enter)

    def display(self, value: Any) -> None:
        self.control.setChecked(bool(value))


class ChoiceEditor(Editor):
    def build(self) -> None:
        self.control = choice({key: tr(label) for key, label in self.declared.choices.items()})
        self.control.currentIndexChanged.connect(self._chosen)

    def _chosen(self) -> None:
        self.enter(self.control.currentData())

    def display(self, value: Any) -> None:
        if "auto" in self.declared.choices:
            guessed = value == "auto" and self.declared.name in self.choices.guesses
            label = self.automatic() if guessed else tr(self.declared.choices["auto"])
            self.control.setItemText(self.control.findData("auto"), label)
        self.control.setCurrentIndex(self.control.findData(value))


class TextEditor(Editor):
    def build(self) -> None:
        self.control = QgsFilterLineEdit()
        self.control.textChanged.connect(self._typed)

    def _typed(self, text: str) -> None:
        self.enter(self.read(text))

    def read(self, text: str) -> Any:
        return text

    def display(self, value: Any) -> None:
        # Rewriting what is being typed would move the cursor and swallow "0.".
        if self.read(self.control.text()) != value:
            given = self.declared.name in self.choices.values
            self.control.setText(write_number(value) if given else "")


class NumberEditor(TextEditor):
    """Typed, because a spin box takes neither 1e-5 nor an empty value."""

    def build(self) -> None:
        super().build()
        self.control.editingFinished.connect(self._show_as_understood)

    def display(self, value: Any) -> None:
        default = self.choices.default(self.declared.name)
        self.control.setPlaceholderText(write_number(default) or tr("Not set"))
        super().display(value)

    def _show_as_understood(self) -> None:
        if self.control.text():
            self.control.setText(write_number(self.read(self.control.text())))

    def read(self, text: str) -> Any:
        if not text.strip():
            return self.choices.default(self.declared.name)
        value = read_number(text)
        if isinstance(value, float) and value - value != 0:  # "nan" and "inf" are not numbers
            return text
        whole = self.declared.kind is Kind.INTEGER and isinstance(value, float) and value % 1 == 0
        return int(value) if whole else value


class FieldEditor(Editor):
    """Lists the columns that the engine sees, which for an OMX file are its matrices."""

    def build(self) -> None:
        self.control = narrow(QComboBox())
        self.control.currentIndexChanged.connect(self._chosen)

    def _chosen(self) -> None:
        self.enter(self.control.currentData())

    def display(self, value: Any) -> None:
        names = list(
            dict.fromkeys(["", *self.choices.columns.get(self.declared.table or "", []), value])
        )
        if names != [self.control.itemData(index) for index in range(self.control.count())]:
            self.control.clear()
            for name in names:
                self.control.addItem(name, name)
        self.control.setItemText(0, self.automatic())
        self.control.setCurrentIndex(names.index(value))


class ValueEditor(Editor):
    """A field, one number for all rows, or an expression."""

    def build(self) -> None:
        self._layer_id = ""
        self.control = QgsFieldExpressionWidget()
        self.control.setAllowEmptyFieldName(True)
        self.control.setExpressionDialogTitle(tr(self.declared.label))
        combo = narrow(self.control.findChild(QComboBox))
        combo.setAccessibleName(tr(self.declared.label))
        combo.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)  # or Enter empties an expression
        self._line = combo.lineEdit()
        # The widget's own signal comes late for typing, and also comes when its layer is removed.
        self._line.textEdited.connect(self._chosen)
        combo.activated.connect(self._chosen)
        for dialog_button in self.control.findChildren(QToolButton):
            dialog_button.clicked.connect(self._chosen)
        self._restore = QTimer(self, singleShot=True, timeout=self.refresh)
        self.control.fieldChanged.connect(self._restore_later)

    def _restore_later(self) -> None:
        if not self._showing:
            self._restore.start()

    def _chosen(self) -> None:
        self.enter(self.control.currentText())

    def display(self, value: Any) -> None:
        layer = self.choices.source(self.declared.table or "").layer()
        if (layer.id() if layer else "") != self._layer_id:
            self._layer_id = layer.id() if layer else ""
            self.control.setLayer(layer)
        if self.control.currentText() != value:
            self.control.setField(value)
        self._line.setPlaceholderText(self.automatic())


EDITORS: dict[Kind, type[Editor]] = {
    Kind.NUMBER: NumberEditor,
    Kind.INTEGER: NumberEditor,
    Kind.FLAG: FlagEditor,
    Kind.CHOICE: ChoiceEditor,
    Kind.TEXT: TextEditor,
    Kind.FIELD: FieldEditor,
    Kind.VALUE: ValueEditor,
}
