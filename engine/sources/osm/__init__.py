"""OpenStreetMap."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .ways import SOURCE, take_classes
else:
    __getattr__ = on_first_use(__name__, __file__)
