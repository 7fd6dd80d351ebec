"""The page that sets the runs side by side."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .page import ComparePage
else:
    __getattr__ = on_first_use(__name__, __file__)
