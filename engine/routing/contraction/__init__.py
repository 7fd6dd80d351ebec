"""Luxen and Sanders's own router: a contraction hierarchy built anew for every set of costs."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .router import ContractionRouter
else:
    __getattr__ = on_first_use(__name__, __file__)
