"""Tools as QGIS background tasks."""

from __future__ import annotations

import contextlib
import traceback
from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ...engine.core import Cancelled, InputError, Monitor, Progress, Status, tr
from ...engine.model import Outcome
from ...engine.tools import Tool
from .. import dependencies
from ..core import Worker, end_workers, explain
from ..layers import Given, snapshot, unquoted
from .results import Results, store_results
from .run import Run, named_sources, percent_done

_WAIT_SECONDS = 20

# Python would otherwise free a task that QGIS is still running.
_started: set[Task] = set()


class Task(QgsTask):
    """Work in the background that ends with its project, and reports failure as a message.

    `ended` is emitted once, on the main thread. The attributes stay readable after that, and
    `cancel` stays harmless, although QGIS has deleted its side of the task.
    """

    status = pyqtSignal(object)
    ended = pyqtSignal()

    def __init__(self, description: str, project: QgsProject | None = None) -> None:
        super().__init__(description, QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt)
        self.project = project or QgsProject.instance()
        self.error: BaseException | None = None
        self.message = ""
        self.details = ""  # the traceback of an error that is not the input's fault
        self.cancelled = False
        self._over = False
        self._percent = 0.0

    def work(self) -> None:
        """Do the work, on the task's thread."""
        raise NotImplementedError

    def conclude(self) -> None:
        """Act on the work's end, on the main thread and before `ended`."""

    def start(self) -> None:
        _started.add(self)
        self.project.cleared.connect(self.cancel)
        QgsApplication.instance().aboutToQuit.connect(cancel_all)
        QgsApplication.taskManager().addTask(self)

    def cancel(self) -> None:
        if not self._over:
            self.cancelled = True
            super().cancel()

    def run(self) -> bool:
        try:
            self.work()
        except Cancelled:
            self.cancelled = True
        except Exception as error:
            self.message = explain(error)
            self.details = "" if isinstance(error, InputError) else traceback.format_exc()
            # The frames would keep the run's arrays alive for as long as the error is shown.
            self.error = error.with_traceback(None)
        return self.error is None or self.cancelled  # or QGIS would announce a failed task

    def finished(self, _succeeded: bool) -> None:
        self._over = True
        if self.cancelled:
            self.setDescription(tr("{task} (cancelled)", task=self.description()))
        with contextlib.suppress(TypeError, RuntimeError):
            QgsApplication.instance().aboutToQuit.disconnect(cancel_all)
            self.project.cleared.disconnect(self.cancel)
        try:
            self.conclude()
            self.ended.emit()
        finally:
            _started.discard(self)

    def report(self, status: Status) -> None:
        if percent_done(status) >= self._percent + 0.5:
            self._percent = percent_done(status)
            self.setProgress(self._percent)
        self.status.emit(status)


class ToolTask(Task):
    """Runs a tool on the layers as they are now. What becomes of them later does not matter.

    Afterwards `outcome` is the tool's, and `results` is ready for `outputs.add_results`.
    """

    def __init__(
        self,
        tool: Tool,
        layers: Mapping[str, Given],
        settings: Any,
        wanted: Iterable[str] = (),
        *,
        selected_only: Iterable[str] = (),
        project: QgsProject | None = None,
        base: Any = None,
        unread: Iterable[str] = (),
    ) -> None:
        super().__init__(tr("Wardrop: {tool}", tool=tr(tool.label)), project)
        self.outcome: Outcome | None = None
        self.results: Results | None = None
        settings = unquoted(settings)
        opened = {given.key for given in tool.inputs if given.is_path}
        paths = {key: str(given) for key, given in layers.items() if key in opened}
        sources = {
            key: snapshot(given, key, settings, selected_only=key in selected_only)
            for key, given in layers.items()
            if given is not None and key not in opened
        }
        named = named_sources(self.project, sources)
        run = Run(tool, sources, settings, frozenset(wanted), named, paths, base, frozenset(unread))
        self._worker: Worker[tuple[Outcome, Results]] | None = Worker(
            lambda progress: _carry_out(run, progress)
        )

    def stop_and_keep(self) -> None:
        """End the iterations, and finish the run with the flows that they have reached."""
        if self._worker is not None:
            self._worker.stop()

    def work(self) -> None:
        if self._worker is not None:
            self.outcome, self.results = self._worker.run(self.report, lambda: self.cancelled)

    def conclude(self) -> None:
        self._worker = None
        if self.cancelled:
            self.outcome = self.results = None


def _carry_out(run: Run, progress: Progress) -> tuple[Outcome, Results]:
    outcome = run.outcome(progress)
    monitor = Monitor(progress, "write")
    return outcome, store_results(tr(run.tool.label), run.products(outcome), monitor)


def cancel_all() -> None:
    """Cancel every task and wait for its work to end. Call it before the plugin is unloaded."""
    tasks = list(_started)
    for task in tasks:
        task.cancel()
    end_workers(0)  # first, or a run would take the engine's end for a crash
    dependencies.end_engine()
    end_workers(_WAIT_SECONDS)
    for task in tasks:
        with contextlib.suppress(RuntimeError):
            if task.isActive():
                task.waitForFinished(1000 * _WAIT_SECONDS)
