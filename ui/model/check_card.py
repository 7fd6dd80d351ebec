"""What Check network found."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import tr
from ..project import discard
from ..session import Answer, Session, Verdict
from ..widgets import Column, PlaceList, Tone, column

_MOST_LISTED = 200  # the layer has them all


class CheckCard(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._layer_ids: list[str] = []
        self.verdict = Verdict()
        self.problems = PlaceList(session.canvas, tr("Problems"), [Column(tr("Problem"))])
        self.problems.keep_order()
        self.setLayout(column(self.verdict, self.problems))
        self.hide()

    def show_answer(self, answer: Answer) -> None:
        discard(self._layer_ids)
        self._layer_ids = list(answer.layer_ids.values())
        table = answer.outcome.tables["output"]
        self.verdict.tell_answer(answer, Tone.WARNING if len(table) else Tone.GOOD)
        messages = table.columns["message"][:_MOST_LISTED]
        self.problems.show_rows(answer.layer(), {n: [text] for n, text in enumerate(messages, 1)})
        self.problems.setVisible(len(table) > 0)
        if not len(table):
            discard([answer.layer_ids["output"]])
        self.show()
