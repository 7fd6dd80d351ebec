"""The flows against traffic counts."""

from __future__ import annotations

import math

import numpy as np

from ...engine.core import InputError, amount, as_text, tr
from ...engine.tools import COUNTS
from ..forms import ANY, LINES, InputPicker, SettingsForm
from ..project import bring_forward, name_group
from ..runs import Run
from ..session import Answer, Figures, QuestionPage, RunBar, Session
from ..widgets import STRETCH, Column, PlaceList, ScatterPlot, fold, group, main_button, paragraph
from .fitting import Fitting


class CountsPage(QuestionPage):
    def __init__(self, session: Session) -> None:
        scatter = ScatterPlot()
        sites = PlaceList(session.canvas, tr("Counts"), _columns())
        legend = paragraph(tr("Orange points miss the criteria."), quiet=True)
        criteria, adopting = Figures(), group()
        super().__init__(session, adopting, criteria, scatter, legend, sites)
        self.criteria = criteria
        self.scatter, self.sites = scatter, sites
        self.bar = RunBar(session, session.runs.with_results)
        self.choices = choices = session.choices(COUNTS)
        self.picker = InputPicker(session.watch, choices, "counts", ANY)
        self.form = SettingsForm(
            choices, [n for n, s in choices.declared.items() if not s.advanced]
        )
        more = SettingsForm(choices, [n for n, s in choices.declared.items() if s.advanced])
        self.screenlines = InputPicker(session.watch, choices, "screenlines", LINES)
        self._against = paragraph(
            tr("Run the model first: the counts are compared with its result."), quiet=True
        )
        self.run_button = main_button(tr("Compare with counts"), tr(COUNTS.help), self.run)
        self.fitting = Fitting(session, choices, self._fitted, self._adopted)
        adopting.layout().addWidget(self.fitting.adopt_button)
        fitting = fold(tr("Fit the trips to the counts"), self.fitting)
        matching = fold(tr("Matching and fields"), self.screenlines, more)
        self.fill(
            self.bar, self.picker, self.form, matching, fitting, self._against, self.notice,
            self.answer_box, STRETCH, footer=[self.run_button],
        )  # fmt: skip
        for signal in (choices.changed, session.runs.changed):
            signal.connect(self._refresh)
        session.runner.busy_changed.connect(self._refresh)

    def run(self) -> None:
        run = self.session.runs.chosen
        self.picker.remedy.solved()
        try:
            task = self.session.work.counts_task(self.choices, run)
        except InputError as error:
            self.show_error(error)
            return
        self.session.work.run(task, lambda answer: self._answered(run, answer), self.show_error)

    def show_error(self, error: InputError) -> None:
        declared = self.choices.declared.get(error.setting or "")
        if declared is None or not declared.advanced:
            super().show_error(error)
        else:
            self.answer_box.hide()
            self.picker.remedy.show_error(error)

    def _answered(self, run: Run, answer: Answer) -> None:
        name_group(answer.layer(), tr("{place}: {message}", place=tr("Counts"), message=run.name))
        self.session.runs.note_answer([run], answer.layer_ids.values())
        self.fitting.adopt_button.hide()
        self.criteria.show_rows([])
        self._show_sites(answer, "output")
        self.show_answer(answer, tr("Compared with: {layer}", layer=run.name))

    def _fitted(self, answer: Answer) -> None:
        cells = answer.outcome.tables["validation"].columns
        rows = zip(*(cells[key].tolist() for key in ("label", "before", "after")))
        self.criteria.show_rows([[label, _change(*figures)] for label, *figures in rows])
        self._show_sites(answer, "fit")
        bring_forward(self.session.watch, answer.layer("fit"))
        self.show_answer(answer, tr("Trips fitted to counts"))

    def _adopted(self) -> None:
        self.answer = None  # so that the next answer does not take the study's trips with it

    def _show_sites(self, answer: Answer, key: str) -> None:
        cells = answer.outcome.tables[key].columns
        figures = [cells[name].tolist() for name in ("count", "flow", "geh")]
        self.scatter.show_points(list(zip(*figures[:2], map(bool, cells["meets"].tolist()))))
        names = list(map(as_text, cells["site"].tolist()))
        for row in np.flatnonzero(cells.get("held_out", [])).tolist():
            names[row] = tr("{site} (held out)", site=names[row])
        self.sites.show_rows(answer.layer(key), dict(enumerate(zip(names, *figures), 1)))

    def _refresh(self) -> None:
        flows = self.session.flows()
        layers = {"flows": flows, "counts": self.choices.source("counts").layer()}
        self.choices.columns = {
            key: layer.fields().names() for key, layer in layers.items() if layer is not None
        }
        self.choices.recognised.emit()
        self._against.setVisible(flows is None)
        self.run_button.setEnabled(len(self.choices.columns) == 2 and not self.session.runner.task)


def _change(before: float, after: float) -> str:
    return " → ".join(amount(each) for each in (before, after) if not math.isnan(each)) or "–"


def _columns() -> list[Column]:
    return [
        Column(tr("Site"), tr("Click a row to go there.")),
        Column(tr("Counted"), "", 0),
        Column(tr("Modelled"), "", 0),
        Column(tr("GEH"), tr("Under 5 is commonly taken as a good match."), 1),
    ]
