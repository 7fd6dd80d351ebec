"""The page of a result: its verdict, totals, map styles and bottlenecks."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .page import ResultPage
else:
    __getattr__ = on_first_use(__name__, __file__)
