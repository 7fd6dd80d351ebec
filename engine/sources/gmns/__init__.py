"""GMNS, as its specification has it, and as osm2gmns, Path4GMNS and DTALite write it."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .files import FILES, complete_links, is_link_table, member, read_gmns
    from .links import SOURCE
    from .zones import centroid_table
else:
    __getattr__ = on_first_use(__name__, __file__)
