"""A road network as directed links between numbered nodes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..arrays import Array, Flags, Floats, Indices
from ..crs import Crs
from ..notes import Notes
from ..table import Table


class Zones(NamedTuple):
    """Where trips start and end. No two zones share a node."""

    ids: Array
    node: Indices


class Turns(NamedTuple):
    """Movements with a rule, each listed once. All others are free.

    A result holds the flow of each row, so a row with no penalty asks for a turning volume.
    """

    from_link: Indices
    to_link: Indices
    penalty: Floats  # minutes; infinite for a ban


@dataclass
class Network:
    """Links from the roads come first, in input order, and then the connectors that we made.

    Likewise the roads' nodes come first, and then the centroids that we made.
    """

    # For each node.
    crossable: Flags  # false where trips may start and end but not pass
    x: Floats  # in `crs`; NaN where unknown
    y: Floats
    node_ids: Array  # int64 or text, for the roads' nodes only

    # For each link.
    tail: Indices
    head: Indices
    capacity: Floats  # car units in the period; positive, and infinite where nothing congests
    free_time: Floats  # minutes
    length: Floats  # km; NaN where unknown
    weighed_length: Floats  # in the unit that the distance factor is given in; NaN where unknown
    toll: Floats
    delay: Array  # int8 position in DELAY_FUNCTIONS; -1 takes the settings' function
    alpha: Floats  # NaN takes the settings' value, or else the function's default
    beta: Floats
    preload: Floats  # background traffic in car units
    closed: Flags
    row: Indices  # the link's row in `roads`; -1 for a connector that we made
    road_ids: Array  # int64 or text, for the roads' links only
    backward: Flags  # true for BA, against the direction of the row
    geometry: Array | None  # WKB in the direction of travel, or None for each link

    crs: Crs | None = None
    roads: Table | None = None
    zones: Zones | None = None  # None means that origins and destinations are node ids
    turns: Turns | None = None
    notes: Notes = field(default_factory=Notes)

    @property
    def node_count(self) -> int:
        return len(self.crossable)

    @property
    def link_count(self) -> int:
        return len(self.tail)

    @property
    def road_link_count(self) -> int:
        return len(self.road_ids)
