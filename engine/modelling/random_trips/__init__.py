"""Random trips, as in Luxen and Sanders's paper."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .pairs import as_demand, generate_pairs
else:
    __getattr__ = on_first_use(__name__, __file__)
