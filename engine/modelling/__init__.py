"""Makes demand where there is none."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .tables import marked
else:
    __getattr__ = on_first_use(__name__, __file__)
