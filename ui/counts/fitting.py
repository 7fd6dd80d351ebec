"""Fits the study's trips to the counts, and lets the user decide whether to use them."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import tr
from ...engine.tools import ESTIMATE
from ..demand import Step, adopt
from ..project import Choices, name_group
from ..session import Answer, Session
from ..widgets import button, column, paragraph

HELD_OUT = 0.25  # a fit to all counts says nothing of the roads that were not counted


class Fitting(QWidget):
    """`answered` shows an answer, and `adopted` is told that its trips are the study's now."""

    def __init__(
        self,
        session: Session,
        counts: Choices,
        answered: Callable[[Answer], None],
        adopted: Callable[[], None],
    ) -> None:
        super().__init__()
        self._session, self._counts = session, counts
        self._answered, self._adopted = answered, adopted
        self._answer: Answer | None = None
        session.choices(ESTIMATE).defaults["hold_out"] = HELD_OUT
        shared = [*counts.inputs, *counts.declared]
        self.step = Step(session, ESTIMATE, tr("Fit the trips"), self.run, elsewhere=shared)
        self.adopt_button = button(
            tr("Use the fitted trips"),
            tr("Make them the study's demand, and run all again. Your own table is not changed."),
            self._adopt,
            "/mActionStart.svg",
        )
        self.adopt_button.hide()
        note = tr(
            "Some counts take no part in the fitting. How well they are met is the real test."
        )
        self.setLayout(column(paragraph(note, quiet=True), self.step))
        session.runner.busy_changed.connect(self.adopt_button.setDisabled)
        session.study.changed.connect(self.adopt_button.hide)  # they were fitted to another study
        counts.recognised.connect(self._list_fields)

    def run(self) -> None:
        counts, declared = self._counts, self.step.choices.declared
        if counts.source("counts").opened() is None:
            self.step.notice.say(tr("Choose the counts first."))
            return
        values = {name: value for name, value in counts.values.items() if name in declared}
        wanted = ["fit", "validation", *["screenline_fit"] * ("screenlines" in counts.sources)]
        self.step.start(self._fitted, wanted, counts.sources, values)

    def _fitted(self, answer: Answer) -> None:
        self._answer = answer
        if (trips := answer.layer()) is not None:
            trips.setName(tr("Trips fitted to counts"))
            name_group(trips, trips.name())
        self._answered(answer)
        self.adopt_button.show()

    def _adopt(self) -> None:
        session, answer = self._session, self._answer
        if answer is None or answer.layer() is None:
            return
        # The new table has a field for each class, with the class's factor in it.
        session.set_classes({**row, "demand": "", "factor": ""} for row in session.classes)
        adopt(session, answer)
        self._adopted()
        session.work.run_due()

    def _list_fields(self) -> None:
        self.step.choices.columns.update(self._counts.columns)
        self.step.choices.recognised.emit()
