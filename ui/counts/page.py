"""The flows against traffic counts."""

from __future__ import annotations

from ...engine.core import InputError, as_text, tr
from ...engine.tools import COUNTS
from ...plugin.running import ToolTask
from ..forms import ANY, InputPicker, SettingsForm
from ..project import full_name
from ..session import Answer, QuestionPage, Session
from ..widgets import STRETCH, Column, PlaceList, ScatterPlot, fold, gap, main_button, paragraph

GOOD_GEH = 5


class CountsPage(QuestionPage):
    def __init__(self, session: Session) -> None:
        scatter = ScatterPlot()
        sites = PlaceList(session.canvas, tr("Counts"), _columns())
        legend = paragraph(tr("Orange points have a GEH of 5 or more."), quiet=True)
        super().__init__(session, scatter, legend, sites)
        self.scatter, self.sites = scatter, sites
        self._flows_id = ""  # of the comparison in hand
        self.choices = choices = session.choices(COUNTS)
        self.picker = InputPicker(session.watch, choices, "counts", ANY)
        self.form = SettingsForm(
            choices, [n for n, s in choices.declared.items() if not s.advanced]
        )
        more = SettingsForm(choices, [n for n, s in choices.declared.items() if s.advanced])
        self._against = paragraph(quiet=True)
        self.run_button = main_button(tr("Compare with counts"), tr(COUNTS.help), self.run)
        self.fill(
            self.picker, self.form, fold(tr("Matching and fields"), more), gap(), self._against,
            self.run_button, self.notice, self.answer_box, STRETCH,
        )  # fmt: skip
        for signal in (choices.changed, session.flows_changed, session.watch.layers_changed):
            signal.connect(self._refresh)
        session.runner.busy_changed.connect(self._refresh)

    def run(self) -> None:
        if (flows := self.session.flows()) is None:
            return
        self.picker.remedy.solved()
        try:
            settings = self.choices.settings()
            inputs = {"flows": flows, "counts": self.choices.open("counts")}
        except InputError as error:
            self.show_error(error)
            return
        self._flows_id = flows.id()
        task = ToolTask(COUNTS, inputs, settings, selected_only=self.choices.selected_only())
        self.session.run(task, self._answered, self.show_error)

    def show_error(self, error: InputError) -> None:
        declared = self.choices.declared.get(error.setting or "")
        if declared is None or not declared.advanced:
            super().show_error(error)
        else:
            self.answer_box.hide()
            self.picker.remedy.show_error(error)

    def _answered(self, answer: Answer) -> None:
        cells = answer.outcome.tables["output"].columns
        figures = [cells[name].tolist() for name in ("count", "flow", "geh")]
        self.scatter.show_points(
            [(count, flow, geh < GOOD_GEH) for count, flow, geh in zip(*figures)]
        )
        names = map(as_text, cells["site"].tolist())
        self.sites.show_rows(answer.layer(), dict(enumerate(zip(names, *figures), 1)))
        self.session.counted[self._flows_id] = answer.outcome
        self.show_answer(answer)

    def _refresh(self) -> None:
        flows = self.session.flows()
        layers = {"flows": flows, "counts": self.choices.source("counts").layer()}
        self.choices.columns = {
            key: layer.fields().names() for key, layer in layers.items() if layer is not None
        }
        self.choices.recognised.emit()
        self._against.setText(
            tr("Run the model first: the counts are compared with its result.")
            if flows is None
            else tr("Compared with: {layer}", layer=full_name(flows))
        )
        self.run_button.setEnabled(len(self.choices.columns) == 2 and not self.session.runner.task)


def _columns() -> list[Column]:
    return [
        Column(tr("Site"), tr("Click a row to go there.")),
        Column(tr("Counted"), "", 0),
        Column(tr("Modelled"), "", 0),
        Column(tr("GEH"), tr("Under 5 is commonly taken as a good match."), 1),
    ]
