"""Frank-Wolfe and its conjugate relatives."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .loop import equilibrate
    from .warm_start import earlier_arc_flow, serves_same_pairs
else:
    __getattr__ = on_first_use(__name__, __file__)
