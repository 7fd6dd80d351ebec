"""Runs the engine's functions in another Python, as if they were called in this one."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .link import is_lost
    from .process import EngineCrash, EngineProcess, NotStarted, Python
else:
    __getattr__ = on_first_use(__name__, __file__)
