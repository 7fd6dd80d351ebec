"""Where roads meet: by their node ids, or by their lines."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .noding import join_by_geometry
    from .parting import part_levels
    from .topology import Topology, join_by_ids
    from .touching import NEAR_MISS
else:
    __getattr__ = on_first_use(__name__, __file__)
