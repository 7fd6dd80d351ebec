"""What the pages share: the choices, the runs, the work in hand, and how answers are told."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .answers import Figures, Keeper, Verdict
    from .publisher import Publisher
    from .question_page import QuestionPage
    from .run_bar import RunBar, list_runs
    from .run_view import RunView
    from .state import Session
    from .work import Answer
else:
    __getattr__ = on_first_use(__name__, __file__)
