"""Whose traffic it is: select link, select zone and desire lines."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .desire import desire_lines
    from .selection import link_selection, pair_table, select_link, select_zone
else:
    __getattr__ = on_first_use(__name__, __file__)
