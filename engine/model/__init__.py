"""Networks, demand and results as plain data, and the simplest questions about them."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .connectivity import Connectivity
    from .demand import Demand, VehicleClass
    from .graphs import graph, groups, only_neighbours, strong_parts
    from .ground import Ground, missing_crs
    from .job import Job, Outcome
    from .lookup import all_matches, find_links, find_nodes, find_road_links, zone_labels
    from .network import Network, Turns, Zones
    from .plain import plain_network
    from .problems import (
        KINDS,
        MOST_OF_A_KIND,
        flag_links,
        flag_nodes,
        link_place,
        listable,
        note_unlisted,
        trip_end_labels,
    )
    from .result import Result, Selected, Selection, Trips
    from .rows import ClassRows, DemandRows, Source, row_numbers
else:
    __getattr__ = on_first_use(__name__, __file__)
