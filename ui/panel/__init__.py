"""The docked panel, and what it shows while the engine lacks a package."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .dock import Dock
else:
    __getattr__ = on_first_use(__name__, __file__)
