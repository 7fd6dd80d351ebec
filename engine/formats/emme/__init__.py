"""Emme's transaction files."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .attributes import read_extra_attributes
    from .matrices import read_emme_matrices
    from .transactions import read_transactions
else:
    __getattr__ = on_first_use(__name__, __file__)
