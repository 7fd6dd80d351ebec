"""The page of questions that are asked by clicking on the map."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .page import ExplorePage
else:
    __getattr__ = on_first_use(__name__, __file__)
