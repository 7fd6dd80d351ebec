"""What an assignment returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from ..core import Flags, Floats, Indices, Iteration, Notes
from ..settings import Settings
from .demand import Demand
from .network import Network


class Trips(NamedTuple):
    """Vehicle trips by what became of them. The last four add up to the first."""

    total: float
    assigned: float
    intrazonal: float
    unreachable: float
    unknown_zone: float


class Selection(NamedTuple):
    """Trips to follow: those that use any of the links, start or end at any of the nodes,
    or belong to the pairs that are marked."""

    links: Indices | None = None
    nodes: Indices | None = None
    pairs: Flags | None = None


class Selected(NamedTuple):
    """The selected trips' part of the final flows."""

    flow: Floats  # car units for each link
    trips: Floats  # vehicles for each class and pair


@dataclass
class Result:
    """Flows and times for each link of `network`, connectors included."""

    network: Network
    demand: Demand
    settings: Settings
    flow: Floats  # car units, without the preload
    class_flow: Floats  # vehicles for each class and link
    time: Floats  # minutes
    turn_flow: Floats  # vehicles for each class and row of `network.turns`
    pair_cost: Floats  # cheapest, by class and pair: 0 intrazonal, inf unreachable, NaN no trips
    total_cost: float  # minutes over all car units, with weighted tolls, distance and turns
    trips: Trips
    history: list[Iteration]
    converged: bool
    # "gap", "change", "iterations", "time", "user", "stall", "memory" or "method" (all-or-nothing)
    stopped_by: str
    seconds: dict[str, float]  # "prepare" and "solve"
    notes: Notes  # the network's, the demand's and the run's own
    arc_flow: Floats  # vehicles for each class and arc of the routing graph, for a warm start
    warm_started: bool = False
    selected: Selected | None = None
    marginal_toll: Floats | None = None  # minutes for each link, in a system optimum
    splits: Any = None  # the exact method's state, which engine.equilibrium can read
    price_of_anarchy: float | None = None  # the equilibrium's total cost over the optimum's

    @property
    def iterations(self) -> int:
        return len(self.history)

    @property
    def relative_gap(self) -> float:
        return self.history[-1].gap

    @property
    def objective(self) -> float:
        return self.history[-1].objective
