"""A made-up town with a morning peak, drawn by seeded code."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .town import example_town
else:
    __getattr__ = on_first_use(__name__, __file__)
