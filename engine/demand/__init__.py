"""A table of trips becomes demand."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .build import build_demand
    from .classes import read_classes
    from .guess import guess_demand
    from .matrix import find_label_column, matrix_as_list
else:
    __getattr__ = on_first_use(__name__, __file__)
