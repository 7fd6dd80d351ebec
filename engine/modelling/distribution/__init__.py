"""Trip ends become trips between zones: by gravity, or by growing a table."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .balancing import furness
    from .costs import RoadCosts
    from .gravity import deterrence
    from .run import distribute
else:
    __getattr__ = on_first_use(__name__, __file__)
