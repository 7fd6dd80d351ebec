"""The steps that make the study's trips, or fit them to counts."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .making import MakeDemand
    from .step import Step, adopt
else:
    __getattr__ = on_first_use(__name__, __file__)
