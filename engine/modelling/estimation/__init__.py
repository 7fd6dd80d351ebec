"""Adjusts a table of trips to traffic counts, and says how well that went."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .run import estimate
else:
    __getattr__ = on_first_use(__name__, __file__)
