"""How every page tells what a run found, and offers to keep it."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...engine.core import InputError, tr
from ...plugin.core import Record
from ...plugin.running import KeepTask
from ..forms import ask_for_file
from ..project import siblings
from ..widgets import Notice, Tone, button, column, empty, fold, paragraph, row
from .state import Session
from .work import Answer


class Verdict(QWidget):
    """The verdict in a tinted box, then the warnings, and the assumptions folded away."""

    def __init__(self) -> None:
        super().__init__()
        self.notice = Notice()
        self.warnings = Notice()
        self.assumed = paragraph()
        self._assumptions = fold("", self.assumed)
        self.setLayout(column(self.notice, self.warnings, self._assumptions))
        self.hide()

    def tell(
        self, sentences: Sequence[str], tone: Tone, warnings: Sequence[str], assumed: Sequence[str]
    ) -> None:
        self.notice.say("\n\n".join(sentences[1:]), tone, sentences[0] if sentences else "")
        self.warnings.say("\n\n".join(w for w in warnings if w not in sentences), Tone.WARNING)
        self.assumed.setText("\n\n".join(assumed))
        self._assumptions.setTitle(tr("Assumptions ({count})", count=len(assumed)))
        self._assumptions.setVisible(bool(assumed))
        self.show()

    def tell_answer(self, answer: Answer, tone: Tone = Tone.NOTE) -> None:
        outcome = answer.outcome
        assumed = [assumption.message for assumption in outcome.notes.assumptions]
        tone = tone if outcome.converged else Tone.ERROR
        doubts = outcome.summary.get("doubts", [])
        tone = Tone.WARNING if doubts and tone is not Tone.ERROR else tone
        self.tell(
            _led_by(doubts, outcome.verdict, outcome.converged),
            tone,
            outcome.notes.warnings,
            assumed,
        )

    def tell_record(self, record: Record, most: int | None = None) -> None:
        """Tell of a base or a scenario, in at most so many sentences after the doubts."""
        summary, trips = record.summary, record.summary["trips"]
        doubts, warnings = summary.get("doubts", []), summary["warnings"]
        tone = Tone.GOOD if record.tool == "assign" else Tone.NOTE
        if doubts or warnings or trips["unreachable"] + trips["unknown_zone"] > 0:
            tone = Tone.WARNING
        sentences = _led_by(doubts, record.verdict[:most], record.converged)
        assumed = [assumption["message"] for assumption in summary["assumptions"]]
        self.tell(sentences, tone if record.converged else Tone.ERROR, warnings, assumed)


def _led_by(doubts: Sequence[str], verdict: Sequence[str], converged: bool) -> list[str]:
    """Only the news that a run has not converged comes before its doubts."""
    marked = [*(tr("DOUBTFUL: {doubt}", doubt=each) for each in doubts[:1]), *doubts[1:]]
    rest = [sentence for sentence in verdict if not any(each in sentence for each in doubts)]
    return list(dict.fromkeys([*verdict[: int(not converged)], *marked, *rest]))


class Figures(QWidget):
    """A few rows of a name and its number."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[Sequence[str]] = ()
        self.setLayout(QGridLayout())
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.layout().setColumnStretch(0, 1)

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        self.rows = rows
        empty(self.layout())
        for number, (name, figure) in enumerate(rows):
            self.layout().addWidget(paragraph(name), number, 0)
            label = paragraph(figure, bold=True, wrap=False)
            self.layout().addWidget(label, number, 1, Qt.AlignmentFlag.AlignRight)


class Keeper(QWidget):
    """The button that puts a run's layers into a GeoPackage, and the news of how that went."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._layer_id = ""
        self.button = button(
            tr("Keep…"),
            tr("Save these layers in a GeoPackage, with their styles and settings."),
            self._ask,
            "/mGeoPackage.svg",
        )
        self.notice = Notice()
        self._buttons = row(self.button)
        self.setLayout(column(self._buttons, self.notice))
        session.runner.busy_changed.connect(self._enable)
        session.watch.layers_changed.connect(self._enable)
        self._enable()

    def add_button(self, other: QWidget) -> None:
        self._buttons.addWidget(other)

    def offer(self, layer: QgsVectorLayer | None) -> None:
        layer_id = "" if layer is None else layer.id()
        if layer_id != self._layer_id:
            self.notice.clear()
        self._layer_id = layer_id
        self._enable()

    def keep(self, path: str) -> None:
        layer = QgsProject.instance().mapLayer(self._layer_id)
        if layer is not None:
            self.notice.clear()
            task = KeepTask(siblings(self._session.watch, layer), path)
            self._session.runner.start(task, self._kept, self._failed)

    def _ask(self) -> None:
        title, filters = tr("Keep in GeoPackage"), tr("GeoPackage (*.gpkg)")
        if path := ask_for_file(self, title, filters, "results.gpkg", adds=True):
            self.keep(path)

    def _kept(self, task: KeepTask) -> None:
        self.notice.say(tr("Kept in {path}.", path=task.path), Tone.GOOD)

    def _failed(self, error: InputError) -> None:
        self.notice.say(str(error))

    def _enable(self) -> None:
        made = self._session.watch.record(QgsProject.instance().mapLayer(self._layer_id))
        self.button.setEnabled(made is not None and self._session.runner.task is None)
