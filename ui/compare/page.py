"""All runs side by side, and the difference between any two."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QTreeWidgetItem

from ...engine.core import tr
from ...engine.tools import all_tools
from ...plugin.running import ToolTask
from ..project import name_group
from ..runs import Run
from ..session import Answer, Publisher, QuestionPage, RunBar, Session, list_runs
from ..widgets import STRETCH, Notice, Tone, button, choice, gap, labelled, paragraph, row
from .totals import Totals, caveats

COMPARE = all_tools()["compare"]


class ComparePage(QuestionPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._runs: list[Run] = []
        self.bar = RunBar(session)
        self.totals = Totals(lambda run: session.watch.record(run.flows()))
        self.totals.itemClicked.connect(self._clicked)
        self.before, self.after = choice({}), choice({})
        self.compare_button = button(tr("Map the difference"), tr(COMPARE.help), self.compare)
        self.copy_button = button(
            tr("Copy table"), tr("For a spreadsheet."), self.totals.copy, "/mActionEditCopy.svg"
        )
        self.written = Notice()
        self.publisher = Publisher(session, self.totals.ticked, self.written)
        note = tr(
            "Under each total is its change from the base. The report covers the ticked runs."
        )
        self.fill(
            self.bar, self.totals, paragraph(note, quiet=True), gap(),
            paragraph(tr("Any two runs"), bold=True), labelled(tr("Before"), self.before),
            labelled(tr("After"), self.after), row(STRETCH, self.compare_button), self.notice,
            self.answer_box, STRETCH,
            footer=[self.written, row(self.copy_button, self.publisher.report_button)],
        )  # fmt: skip
        session.runs.changed.connect(self._refresh)
        session.runner.busy_changed.connect(self._enable)

    def compare(self) -> None:
        before, after = (self._runs[combo.currentIndex()] for combo in (self.before, self.after))
        if before is after:
            self.notice.say(tr("Choose two different runs."), Tone.WARNING)
            return
        subject = tr(
            "From {before} to {after}", before=self._title(before), after=self._title(after)
        )

        def answered(answer: Answer) -> None:
            name_group(answer.layer(), subject)
            self.session.runs.note_answer([before, after], answer.layer_ids.values())
            self.show_answer(answer, subject)

        layers = {"before": before.flows(), "after": after.flows()}
        task = ToolTask(COMPARE, layers, COMPARE.settings())
        self.session.work.run(task, answered, self.show_error)

    def _title(self, run: Run) -> str:
        record = self.session.watch.record(run.flows())
        notes = [] if record is None else caveats(run, record)
        return f"{run.name} ({', '.join(notes)})" if notes else run.name

    def _clicked(self, item: QTreeWidgetItem) -> None:
        run = self.totals.runs[self.totals.indexOfTopLevelItem(item)]
        self.session.runs.choose(run, run.difference())

    def _refresh(self) -> None:
        runs = self.session.runs.with_results()
        for combo, usual in ((self.before, 0), (self.after, -1)):
            earlier = self._runs[combo.currentIndex()] if len(self._runs) > 1 else None
            list_runs(combo, runs, earlier if earlier in runs or not runs else runs[usual])
        self._runs = runs
        self.totals.show_runs(runs, self.session.runs.chosen, self.session.units())
        self.publisher.enable()
        self._enable()

    def _enable(self) -> None:
        self.compare_button.setEnabled(len(self._runs) > 1 and self.session.runner.task is None)
