"""How a link's time grows with its flow."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .links import Curves, Delay, Evaluation, link_cost, parameters
else:
    __getattr__ = on_first_use(__name__, __file__)
