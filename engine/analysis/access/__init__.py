"""What travel costs: between all zones, or from one place."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .between_zones import skim_table, skims
    from .from_place import reach
else:
    __getattr__ = on_first_use(__name__, __file__)
