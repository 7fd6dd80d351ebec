"""Cheapest routes on a plain graph, by any of three routers behind one call."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .choice import make_router
    from .expansion import Expansion, expand
    from .router import Graph, Pairs, Router, in_units, units_per_trip
else:
    __getattr__ = on_first_use(__name__, __file__)
