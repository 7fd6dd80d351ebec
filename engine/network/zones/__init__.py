"""Zones, and the connectors that join them to the roads."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .zone_table import ZoneTable, moved, points_from_fields, read_zones, zone_id_column
    from .zoning import add_zones
else:
    __getattr__ = on_first_use(__name__, __file__)
