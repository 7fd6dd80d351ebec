"""The strip at the foot of the panel that shows the work in hand."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from qgis.core import Qgis, QgsMessageLog
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QProgressBar, QWidget

from ...engine.core import STAGES, InputError, Progress, Status, tr
from ...engine.equilibrium import warm_up
from ...plugin.core import number
from ...plugin.dependencies import in_engine
from ...plugin.running import Task, ToolTask, percent_done
from ..forms import write_number
from ..widgets import (
    STRETCH,
    Background,
    GapPlot,
    Notice,
    Tone,
    button,
    column,
    group,
    padded,
    paragraph,
    row,
)

_COMPILE_NOTE_MILLISECONDS = 2500  # loading compiled kernels is over before this


class RunView(QWidget):
    """Runs one task at a time, and compiles the engine meanwhile."""

    busy_changed = pyqtSignal(bool)

    def __init__(self) -> None:
        super().__init__()
        self.task: Task | None = None
        self._then: tuple[Callable[[Any], None], Callable[[InputError], None]] | None = None
        self.stage = paragraph(bold=True)
        self.state = paragraph(quiet=True)
        self.bar = QProgressBar()
        self.plot = GapPlot()
        self.stop_button = button(
            tr("Stop and keep"),
            tr("End after this iteration and map its flows, although they have not converged."),
            self._stop,
        )
        self.cancel_button = button(tr("Cancel"), tr("Leave everything as it was."), self.cancel)
        buttons = row(STRETCH, self.stop_button, self.cancel_button)
        self._working = group(self.stage, self.bar, self.plot, self.state, buttons)
        self._working.hide()
        self.compile_note = Notice()
        self._compiling = Background(self, self._compiled)
        self.setLayout(padded(column(self.compile_note, self._working), self))
        self._fit()

    @property
    def compiling(self) -> bool:
        return self._compiling.busy

    def compile(self) -> None:
        self._compiling.start(_warm_up)
        QTimer(self, singleShot=True, timeout=self._note_compiling).start(
            _COMPILE_NOTE_MILLISECONDS
        )

    def start(
        self,
        task: Task,
        succeeded: Callable[[Any], None],
        failed: Callable[[InputError], None],
        gap: float | None = None,
    ) -> None:
        """Start a task. With the `gap` that it aims for, its iterations are plotted."""
        self.task, self._then = task, (succeeded, failed)
        focused = QApplication.focusWidget()  # keys on the map stay with the map
        self.stage.setText(task.description())
        self.bar.setRange(0, 0)
        self.plot.reset(gap or 0)
        self.state.setText("")
        for widget in (self.plot, self.state, self.stop_button):
            widget.setVisible(gap is not None)
        self.stop_button.setEnabled(False)
        self.cancel_button.setEnabled(True)
        task.status.connect(self._show_status)
        task.ended.connect(self._ended)
        self._working.show()
        self._fit()
        self.busy_changed.emit(True)
        if self.parentWidget().isAncestorOf(focused):
            self.cancel_button.setFocus()
        task.start()

    def cancel(self) -> None:
        if self.task is not None:
            self.cancel_button.setEnabled(False)
            self.stop_button.setEnabled(False)
            self.task.cancel()

    def shut_down(self) -> None:
        self._then = None
        self._compiling.abandon()
        self.cancel()

    def _stop(self) -> None:
        if isinstance(self.task, ToolTask):
            self.task.stop_and_keep()
            self.stop_button.setEnabled(False)

    def _show_status(self, status: Status) -> None:
        self.stage.setText(tr(STAGES[status.stage]))
        self.bar.setRange(0, 100)
        self.bar.setValue(max(self.bar.value(), round(percent_done(status))))
        if status.iteration is None:
            return
        if not self.state.text():
            self.stop_button.setEnabled(self.cancel_button.isEnabled())
        self.plot.add(status.iteration)
        self.state.setText(
            tr(
                "Iteration {number}, relative gap {gap}",
                number=number(status.iteration.number),
                gap=write_number(float(f"{status.iteration.gap:.2g}")),
            )
        )

    def _ended(self) -> None:
        task, then = self.task, self._then
        self.task = self._then = None
        self._working.hide()
        self._fit()
        self.busy_changed.emit(False)
        if task is None or then is None or task.cancelled:
            return
        succeeded, failed = then
        if task.details:
            QgsMessageLog.logMessage(task.details, "Wardrop", Qgis.MessageLevel.Critical)
        try:
            if task.error is None:
                succeeded(task)
            else:
                failed(InputError(task.message, getattr(task.error, "setting", None)))
        except InputError as error:
            failed(error)

    def _note_compiling(self) -> None:
        if self.compiling:
            text = tr(
                "Wardrop is compiling its engine for this computer. This happens once, and you "
                "can go on meanwhile."
            )
            self.compile_note.say(text, Tone.NOTE)
            self._fit()

    def _compiled(self, _future: Future[None]) -> None:
        # If compiling has failed, the first run tries again and explains why.
        self.compile_note.clear()
        self._fit()

    def _fit(self) -> None:
        self.setHidden(self._working.isHidden() and self.compile_note.isHidden())


def _warm_up(progress: Progress) -> None:
    in_engine(warm_up, progress)
