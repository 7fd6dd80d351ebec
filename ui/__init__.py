"""The panel."""

from typing import TYPE_CHECKING

from ..engine.core import on_first_use

if TYPE_CHECKING:
    from .main import WardropPlugin
else:
    __getattr__ = on_first_use(__name__, __file__)
