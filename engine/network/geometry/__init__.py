"""Lines as arrays, their lengths, and what lies nearest to a point."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .lines import BATCH, Lines, read_lines, read_shapes, to_wkb
    from .measure import step_lengths
    from .snap import NodeFinder, connectable, nearest_links, roads_name, snap_points
else:
    __getattr__ = on_first_use(__name__, __file__)
