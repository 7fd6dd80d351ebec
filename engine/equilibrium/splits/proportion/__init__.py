"""The proportional division: whose traffic is on which of several equally cheap routes."""

from typing import TYPE_CHECKING

from ....core import on_first_use

if TYPE_CHECKING:
    from .sharing import Sharing
else:
    __getattr__ = on_first_use(__name__, __file__)
