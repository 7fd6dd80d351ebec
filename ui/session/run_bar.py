"""The head of a page: which run it is about, and whether that is out of date."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...engine.core import listed, tr
from ..runs import Run
from ..widgets import Notice, Tone, button, choice, column, paragraph, row
from .state import Session


def list_runs(combo: QComboBox, runs: Sequence[Run], chosen: Run | None) -> None:
    combo.clear()
    for run in runs:
        combo.addItem(run.name)
        if run.stale:
            combo.setItemIcon(combo.count() - 1, Tone.WARNING.icon())
    combo.setCurrentIndex(runs.index(chosen) if chosen in runs else -1)


class RunBar(QWidget):
    """It takes no room while there is one run to choose from, and none is out of date."""

    def __init__(self, session: Session, offered: Callable[[], list[Run]] = list) -> None:
        super().__init__()
        self._session, self._offered = session, offered
        self._runs: list[Run] = []
        self.chooser = choice(
            {}, tr("The base and the scenarios. Choose one to see it on the map.")
        )
        self.chooser.setAccessibleName(tr("Result"))
        self.chooser.activated.connect(lambda index: session.runs.choose(self._runs[index]))
        self._choosing = QWidget()
        self._choosing.setLayout(row(paragraph(tr("Showing"), bold=True, wrap=False), self.chooser))
        self.notice = Notice()
        self.button = button(
            tr("Run all again"),
            tr("Run the base and every scenario that is out of date or has no result."),
            session.work.run_due,
            "/mActionRefresh.svg",
        )
        self.notice.add_button(self.button)
        self.setLayout(column(self._choosing, self.notice))
        session.runs.changed.connect(self._refresh)
        session.runner.busy_changed.connect(self._enable)
        self._refresh()

    def about(self) -> Run:
        """Return the chosen run or, if this page cannot be about that one, the base."""
        runs = self._session.runs
        return runs.chosen if runs.chosen in self._offered() else runs.base

    def _refresh(self) -> None:
        runs, about = self._session.runs, self.about()
        self._runs = self._offered()
        list_runs(self.chooser, self._runs, about)
        several = len(self._runs) > 1 or any(run is not runs.base for run in self._runs)
        self._choosing.setVisible(several or bool(self._runs and runs.others))
        stale = [run for run in runs.own() if run.stale and run.has_result]
        if stale:
            heading = tr("Out of date: {runs}", runs=listed(run.name for run in stale))
            self.notice.say(about.stale or stale[0].stale, Tone.WARNING, heading)
        else:
            self.notice.clear()
        self.setVisible(bool(stale) or not self._choosing.isHidden())

    def _enable(self, busy: bool) -> None:
        self.button.setEnabled(not busy)
