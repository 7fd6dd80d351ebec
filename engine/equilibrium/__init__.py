"""Finds the flows at which no driver can gain by changing route."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .assignment import assign
    from .costs import tolls
    from .paths import Paths, cheapest_paths
    from .questions import flows_of, selected_in, use_of_links
    from .warm import end_compiling, warm_up
else:
    __getattr__ = on_first_use(__name__, __file__)
