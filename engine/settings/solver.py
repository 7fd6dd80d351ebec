"""Settings for what a route costs, and for how the equilibrium is found."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..core import translatable
from .declare import Group, Kind, setting

USUAL_GAP = 1e-4  # for the methods that get no further in good time


class Aim(float):
    """A gap that nobody asked for. A run that falls short of it has not failed."""


EXACT_GAP = Aim(1e-9)
DELAY_FUNCTIONS = {
    "bpr": translatable("BPR"),
    "davidson": translatable("Davidson"),
    "conical": translatable("Conical"),
    "akcelik": translatable("Akçelik"),
}


@dataclass(frozen=True)
class CostSettings(Group):
    title = translatable("Costs")

    delay: str = setting(
        Kind.CHOICE,
        "bpr",
        "Delay function",
        "How travel time grows with traffic, on roads that do not name a function of their own. "
        "Unset, it is BPR.",
        choices=DELAY_FUNCTIONS,
    )
    alpha: float | None = setting(
        Kind.NUMBER,
        None,
        "Alpha for all roads",
        "The delay function's first parameter, for roads that have none of their own. "
        "Unset, it is 0.15 for BPR, 0.25 (J) for Davidson, 4 for conical and 0.4 (J) for Akçelik.",
        minimum=0,
    )
    beta: float | None = setting(
        Kind.NUMBER,
        None,
        "Beta for all roads",
        "The delay function's second parameter, for roads that have none of their own. "
        "Unset, it is a power of 4 for BPR and a period of 1 hour for Akçelik.",
        minimum=0,
    )
    toll_factor: float = setting(
        Kind.NUMBER,
        0.0,
        "Minutes per unit of toll",
        "How many minutes a driver would spend to save one unit of toll. At 0, tolls are ignored.",
        minimum=0,
    )
    distance_factor: float = setting(
        Kind.NUMBER,
        0.0,
        "Minutes per unit of length",
        "How many minutes a driver would spend to save one unit of length: the unit of the "
        "roads' length field, or one kilometre where lengths come from the geometry.",
        minimum=0,
    )
    optimum: str = setting(
        Kind.CHOICE,
        "user",
        "Route choice",
        "In a user equilibrium each driver takes the cheapest route. In a system optimum the total "
        "cost is least; it also gives each road's marginal-cost toll and the price of anarchy.",
        choices={"user": "User equilibrium", "system": "System optimum"},
    )


@dataclass(frozen=True)
class SolverSettings(Group):
    title = translatable("Convergence")
    usual_gap: ClassVar[float] = USUAL_GAP

    gap: float = setting(
        Kind.NUMBER,
        EXACT_GAP,
        "Relative gap",
        "Stop when drivers could save no more than this share of their total cost by changing "
        "route. Unset, it is 1e-9 for the exact method and 0.0001 for the others.",
        minimum=0,
        maximum=1,
        advanced=False,
    )
    max_iterations: int = setting(
        Kind.INTEGER,
        5000,
        "Most iterations",
        "Stop after this many iterations, converged or not.",
        minimum=1,
        advanced=False,
    )
    max_seconds: float | None = setting(
        Kind.NUMBER,
        None,
        "Time limit (seconds)",
        "Stop after iterating for this long, converged or not.",
        minimum=0,
    )
    max_change: float | None = setting(
        Kind.NUMBER,
        None,
        "Largest change in a trip's cost",
        "Also count the run as converged when no origin-destination cost changes by more than "
        "this share between two iterations. The gap must still be 0.01 or less.",
        minimum=0,
    )
    method: str = setting(
        Kind.CHOICE,
        "exact",
        "Method",
        "Unset, it is the exact method, which is also the fastest. Frank-Wolfe's methods and "
        "successive averages leave noise in the flows. All-or-nothing loads each trip on its "
        "free-flow route and is no equilibrium.",
        choices={
            "bfw": "Bi-conjugate Frank-Wolfe",
            "cfw": "Conjugate Frank-Wolfe",
            "fw": "Frank-Wolfe",
            "msa": "Successive averages",
            "aon": "All-or-nothing",
            "exact": "Exact",
        },
    )
    router: str = setting(
        Kind.CHOICE,
        "hierarchy",
        "Router",
        "How cheapest routes are found. All three find the same costs; the first is the fastest.",
        choices={
            "hierarchy": "Customizable hierarchy",
            "dijkstra": "Dijkstra",
            "contraction": "Contraction in each iteration",
        },
    )
    threads: int = setting(
        Kind.INTEGER,
        0,
        "Threads",
        "How many processor cores to use; 0 uses all. The result does not depend on it.",
        minimum=0,
        maximum=1024,
    )
    memory: int = setting(
        Kind.INTEGER,
        1024,
        "Working memory (MiB)",
        "The most memory that the router's distance labels may take. Less is slower on very "
        "large networks. The exact method may take five times as much again, or 5 GiB.",
        minimum=1,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.aims_high and self.method != "exact":
            object.__setattr__(self, "gap", self.usual_gap)

    @property
    def aims_high(self) -> bool:
        """Say whether the gap is the exact method's own aim, and not one that was named."""
        return isinstance(self.gap, Aim)
