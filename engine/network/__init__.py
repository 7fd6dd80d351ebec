"""A table of roads becomes a network."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .build import build_network, draft_network, draft_roads
    from .guess import guess_roads, guess_zones
else:
    __getattr__ = on_first_use(__name__, __file__)
