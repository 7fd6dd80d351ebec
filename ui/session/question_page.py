"""What the pages that ask a question of a run have in common."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import InputError
from ..project import discard
from ..widgets import Notice, Page, Tone, group, paragraph
from .answers import Keeper, Verdict
from .state import Session
from .work import Answer


class QuestionPage(Page):
    """It shows one answer, which goes when its layer does."""

    def __init__(self, session: Session, *details: QWidget) -> None:
        super().__init__()
        self.session = session
        self.answer: Answer | None = None
        self.notice = Notice()
        self.subject = paragraph(bold=True)
        self.verdict = Verdict()
        self.keeper = Keeper(session)
        self.answer_box = group(self.subject, self.verdict, *details, self.keeper)
        self.answer_box.hide()
        session.watch.layers_changed.connect(self._drop_if_removed)
        session.loaded.connect(self.notice.clear)

    def show_answer(self, answer: Answer, subject: str, tone: Tone = Tone.NOTE) -> None:
        """The layers of the last answer are removed, unless they were kept."""
        if self.answer is not None:
            inputs = {source.layer_id for source in self.session.study.sources.values()}
            discard(set(self.answer.layer_ids.values()) - inputs)
        self.answer = answer
        self.notice.clear()
        self.subject.setText(subject)
        self.verdict.tell_answer(answer, tone)
        self.keeper.offer(answer.layer())
        self.answer_box.show()
        self.scroll_to(self.answer_box)

    def show_error(self, error: InputError) -> None:
        # The last answer would pass for the answer to this question.
        self.answer_box.hide()
        self.notice.say(str(error))
        self.scroll_to(self.notice)

    def _drop_if_removed(self) -> None:
        if self.answer is not None and self.answer.layer() is None:
            self.answer_box.hide()
