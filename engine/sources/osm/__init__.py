"""OpenStreetMap."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from . import restrictions
else:
    __getattr__ = on_first_use(__name__, __file__)
