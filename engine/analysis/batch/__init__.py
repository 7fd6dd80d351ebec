"""Many scenarios against one base, on threads or on a cluster."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .ranking import rank_closures
    from .run import run_scenarios
else:
    __getattr__ = on_first_use(__name__, __file__)
