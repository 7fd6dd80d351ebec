"""Zones and trips from the roads, a population and typical rates."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .run import first_model
else:
    __getattr__ = on_first_use(__name__, __file__)
