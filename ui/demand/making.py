"""What the Model page offers for roads that have no trips."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import tr
from ...engine.tools import DISTRIBUTE, FIRST_MODEL
from ..project import Source
from ..session import Answer, Session, Verdict
from ..widgets import column, fold, paragraph
from .step import Step, adopt


class MakeDemand(QWidget):
    """It is hidden while the study has trips of the user's own. `then` runs the study."""

    def __init__(self, session: Session, then: Callable[[], None]) -> None:
        super().__init__()
        self._session, self._then = session, then
        self._asked_for = False
        text = tr("Make trips and run")
        self.first = Step(session, FIRST_MODEL, text, self.make_first_model)
        self.gravity = Step(session, DISTRIBUTE, text, lambda: self.gravity.start(self._made))
        self.verdict = Verdict()
        self._offer = paragraph(
            tr("No table of trips? Type how many people live here, and Wardrop makes a first one.")
        )
        gravity = fold(tr("Or distribute the trips of your zones"), self.gravity)
        self.setLayout(column(self._offer, self.first, gravity, self.verdict))
        session.study.changed.connect(self._refresh)
        session.loaded.connect(self._loaded)
        self._refresh()

    def open(self) -> None:
        self._asked_for = True
        self._refresh()

    def make_first_model(self) -> None:
        zones = self.first.choices.source("zones")
        self.first.start(self._made, ["model_zones"], {"zones": zones})

    def _made(self, answer: Answer) -> None:
        self.verdict.tell_answer(answer)
        adopt(self._session, answer)
        self._then()

    def _loaded(self) -> None:
        self._asked_for = False
        self.verdict.hide()
        self._refresh()

    def _maker_of(self, key: str) -> str:
        record = self._session.watch.record(self._session.study.source(key).layer())
        return "" if record is None else record.tool

    def _refresh(self) -> None:
        study = self._session.study
        lacking = "roads" in study.sources and "demand" not in study.sources
        made = self._maker_of("demand") in (FIRST_MODEL.name, DISTRIBUTE.name)
        self._offer.setVisible(lacking)
        self.setVisible(lacking or made or self._asked_for)
        if not made:
            self.verdict.hide()
        # A first model is made anew from the user's own zones, never from those that it made.
        own_zones = self._maker_of("zones") != FIRST_MODEL.name
        for choices in (self.gravity.choices, *[self.first.choices] * own_zones):
            if choices.source("zones") != study.source("zones"):
                sources = {**choices.sources, "zones": study.source("zones")}
                choices.load({k: v for k, v in sources.items() if v != Source()}, choices.values)
