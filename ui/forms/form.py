"""Forms made from the declarations of settings."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import InputError
from ..project import Choices
from ..widgets import Notice, column, empty, order_tabs
from .editors import EDITORS, Editor


class SettingsForm(QWidget):
    """A labelled editor for each of the named settings."""

    def __init__(self, choices: Choices, names: Iterable[str] = ()) -> None:
        super().__init__()
        self._choices = choices
        self.editors: dict[str, Editor] = {}
        self.setLayout(column())
        for name in names:
            self.add(name)

    def add(self, name: str) -> None:
        declared = self._choices.declared[name]
        self.editors[name] = editor = EDITORS[declared.kind](self._choices, declared)
        self.layout().addWidget(editor)

    def clear(self) -> None:
        self.editors = {}
        empty(self.layout())


class Remedy(QWidget):
    """A problem, and under it the setting that mends it, so that nobody has to look for that.

    The setting stays once the problem is gone, to show what was chosen.
    """

    def __init__(self, choices: Choices) -> None:
        super().__init__()
        self._choices = choices
        self.notice = Notice()
        self.form = SettingsForm(choices)
        self.setLayout(column(self.notice, self.form))
        self.reset()

    def show_error(self, error: InputError) -> None:
        self.notice.say(str(error))
        name = error.setting or ""
        declared = self._choices.declared.get(name)
        if declared and name not in self.form.editors and name != "road_classes":
            self.form.add(name)
            self.form.editors[name].silence()
            self.form.show()
            order_tabs(self)
        self.show()

    def solved(self) -> None:
        self.notice.clear()
        self.setVisible(bool(self.form.editors))

    def reset(self) -> None:
        self.form.clear()
        self.form.hide()
        self.solved()
