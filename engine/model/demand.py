"""Trips between the nodes of a network."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..core import Flags, Floats, Indices, Notes
from .rows import DemandRows


@dataclass(frozen=True)
class VehicleClass:
    """Vehicles that see the same costs. The defaults are those of a run without classes."""

    name: str = ""
    car_units: float = 1.0
    toll_factor: float | None = None  # minutes per unit of toll; None takes the settings'
    toll: Floats | None = None  # for each link; None takes the network's
    barred: Flags | None = None  # for each link


@dataclass
class Demand:
    """Pairs of nodes, each listed once. A pair whose two nodes are the same is intrazonal."""

    origin: Indices
    destination: Indices
    trips: Floats  # vehicles, with a row for each class and a column for each pair
    classes: tuple[VehicleClass, ...] = (VehicleClass(),)
    unknown_zone: float = 0.0  # trips left out because an end is not in the network
    notes: Notes = field(default_factory=Notes)
    named: Indices | None = None  # the nodes that the tables name by id, with or without trips
    rows: DemandRows | None = None  # where the trips stand in their tables

    def has_rows(self, wanted: Flags) -> bool:
        """Say whether `rows` locates the wanted trips, as a script may have altered the demand."""
        return (
            self.rows is not None
            and self.rows.names == tuple(vehicle.name for vehicle in self.classes)
            and np.array_equal(self.rows.origin, self.origin)
            and np.array_equal(self.rows.destination, self.destination)
            and self.rows.cover(wanted)
        )
