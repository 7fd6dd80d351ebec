"""What the panel shows while a package that the engine needs is missing."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QFontDatabase
from qgis.PyQt.QtWidgets import QFileDialog, QLabel, QPlainTextEdit, QProgressBar

from ...engine.core import tr
from ...plugin import dependencies
from ..widgets import (
    STRETCH,
    Notice,
    Page,
    Tone,
    button,
    fold,
    group,
    icon,
    lines,
    main_button,
    paragraph,
    row,
)


class InstallView(Page):
    installed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._task: dependencies.InstallTask | None = None
        self.install_button = main_button(
            tr("Install"), tr("Download and install in the background."), self.install
        )
        self.step = paragraph()
        self.bar = QProgressBar()
        self.cancel_button = button(tr("Cancel"), tr("Leave everything as it was."), self.cancel)
        self._progress = group(self.step, row(self.bar, self.cancel_button))
        self._progress.hide()
        self.notice = Notice()
        self.steps = self._text_box(dependencies.manual_steps())
        recheck = button(tr("Check again"), tr("Look for the packages again."), self._recheck)
        self.python_button = button(
            tr("Choose a Python…"),
            tr("Run the engine outside QGIS, in a Python that you pick."),
            self._ask_for_python,
        )
        buttons = row(recheck, self.python_button, STRETCH)
        self._manual = fold(tr("Install by hand"), self.steps, buttons)
        self.log = self._text_box("")
        self._details = fold(tr("Details"), self.log)
        self._details.hide()
        self.fill(
            self._heading(),
            paragraph(dependencies.explain()),
            self.notice,
            self.install_button,
            self._progress,
            self._manual,
            self._details,
            STRETCH,
        )
        if not dependencies.can_install():
            self.install_button.hide()
            self.python_button.hide()
            self._manual.setCollapsed(False)

    def _heading(self) -> object:
        logo = QLabel()
        logo.setPixmap(icon("wardrop").pixmap(lines(self, 2.5)))
        heading = row(logo)
        heading.addWidget(paragraph(tr("One step before your first map"), bold=True), 1)
        return heading

    def _text_box(self, text: str) -> QPlainTextEdit:
        box = QPlainTextEdit(text)
        box.setReadOnly(True)
        box.setTabChangesFocus(True)
        box.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        box.setMinimumHeight(lines(self, 8))
        return box

    def install(self) -> None:
        self.install_in("")

    def install_in(self, python: str) -> None:
        self._task = task = dependencies.InstallTask(python)
        task.step.connect(self.step.setText)
        task.progressChanged.connect(self._advance)
        task.taskCompleted.connect(self._ended)
        task.taskTerminated.connect(self._ended)
        self.notice.clear()
        self.bar.setValue(0)
        self._show_busy(True)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def _ask_for_python(self) -> None:
        # The Python of a virtual environment is a link, and finds its packages only by that name.
        as_named = QFileDialog.Option.DontResolveSymlinks
        if python := QFileDialog.getOpenFileName(self, tr("Choose a Python…"), options=as_named)[0]:
            self.install_in(python)

    def _advance(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _show_busy(self, busy: bool) -> None:
        self.install_button.setVisible(not busy)
        self.python_button.setEnabled(not busy)
        self._progress.setVisible(busy)

    def _ended(self) -> None:
        failure = self._task.failure if self._task is not None else None
        self._task = None
        self._show_busy(False)
        if failure is not None:
            self.notice.say(failure.cause, Tone.ERROR, tr("The installation failed"))
            self.install_button.setText(tr("Try again"))
            self.steps.setPlainText(failure.steps)
            self._manual.setCollapsed(False)
            self.log.setPlainText(failure.log)
            self._details.setVisible(bool(failure.log))
        elif not dependencies.missing():
            self.installed.emit()

    def _recheck(self) -> None:
        dependencies.activate()
        if lacking := dependencies.missing():
            names = ", ".join(lack.name for lack in lacking)
            self.notice.say(tr("Still missing: {packages}.", packages=names), Tone.WARNING)
        else:
            self.installed.emit()
