"""A road network as directed links between numbered nodes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..core import Array, Crs, Flags, Floats, Indices, Notes, Table
from .ground import Ground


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
    ground: Ground = field(default_factory=Ground)  # measures x and y in metres
    share: Floats | None = None  # of its row's length, for the roads' links; None if none is split
    motorway_rows: Flags | None = None  # the rows of `roads` at which no trip may start or end
    parameters_for: str | None = None  # the function that `alpha` and `beta` suit where delay is -1
    made_node_ids: bool = False  # true if the roads had none, so that we numbered the nodes
    access_only_rows: Flags | None = None  # the rows of `roads` that take no through traffic
    # For each row of `roads`: its name, who may not use it, and what was assumed.
    by_row: Table | None = None

    @property
    def node_count(self) -> int:
        return len(self.crossable)

    @property
    def link_count(self) -> int:
        return len(self.tail)

    @property
    def road_link_count(self) -> int:
        return len(self.road_ids)

    @property
    def lines_are_drawn(self) -> bool:
        """False where straight lines stand in for the roads' own."""
        return self.by_row is None or "lines" not in self.by_row.hints

    @property
    def modes(self) -> list[str]:
        """The modes that the roads tell apart; none if every vehicle may go anywhere."""
        names = () if self.by_row is None else self.by_row.columns
        closed = (name for name in names if name.startswith("closed to "))
        return [name.removeprefix("closed to ") for name in closed if not name.endswith(", back")]

    @property
    def modes_left_out(self) -> list[str]:
        """The modes that have roads of their own, which were not built as no class needed them."""
        return [] if self.by_row is None else self.by_row.hints.get("left out", "").split()

    def road_names(self) -> Array | None:
        """Return each link's name, which may be "", or None if the roads have no names."""
        named = self.by_row is not None and "name" in self.by_row.columns
        return self._by_link("name", np.full(self.link_count, "", dtype=object)) if named else None

    def assumed(self, quantity: str) -> Flags:
        """Return the links whose "capacity", "speed" or "delay" is not in the data."""
        return self._by_link(f"assumed {quantity}", np.zeros(self.link_count, dtype=bool))

    def closed_to(self, mode: str) -> Flags:
        return self._by_link(f"closed to {mode}", np.zeros(self.link_count, dtype=bool))

    def weight_limits(self) -> Floats:
        """Return the most tonnes that each link takes, or NaN."""
        return self._by_link("max weight", np.full(self.link_count, np.nan))

    def for_access_only(self) -> Flags:
        rows = () if self.access_only_rows is None else np.flatnonzero(self.access_only_rows)
        return np.isin(self.row, rows)

    def _by_link(self, column: str, values: Array) -> Array:
        """Fill in the links that have a row; connectors and a scenario's new roads have none."""
        if self.by_row is not None and column in self.by_row.columns:
            links = np.flatnonzero((self.row >= 0) & (self.row < len(self.by_row)))
            ab = self.by_row.columns[column]
            ba = self.by_row.columns.get(f"{column}, back", ab)
            values[links] = np.where(self.backward[links], ba[self.row[links]], ab[self.row[links]])
        return values

    def node_labels(self, nodes: Array) -> Array:
        """Return what the user calls each node: its id or, if we made it, its zone's id."""
        nodes = np.asarray(nodes, dtype=np.int64)
        made = nodes >= len(self.node_ids)
        if self.zones is None or not made.any():
            return self.node_ids[nodes]
        zone = np.zeros(self.node_count, dtype=np.int64)
        zone[self.zones.node] = np.arange(len(self.zones.node))
        labels = np.empty(len(nodes), dtype=np.result_type(self.node_ids, self.zones.ids))
        labels[~made] = self.node_ids[nodes[~made]]
        labels[made] = self.zones.ids[zone[nodes[made]]]
        if self.node_ids.dtype.kind != self.zones.ids.dtype.kind:
            return labels.astype(str).astype(object)
        return labels
