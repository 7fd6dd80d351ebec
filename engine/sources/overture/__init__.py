"""The segments of Overture Maps' transportation theme."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .segments import SOURCE
else:
    __getattr__ = on_first_use(__name__, __file__)
