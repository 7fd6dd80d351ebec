"""Visum's text files: tables (.net, .dmd, .att) and matrices."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .matrix import read_visum_matrix
    from .tables import VisumFile
else:
    __getattr__ = on_first_use(__name__, __file__)
