"""The Processing provider. Its algorithms are made from the engine's declarations of tools."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .provider import WardropProvider
else:
    __getattr__ = on_first_use(__name__, __file__)
