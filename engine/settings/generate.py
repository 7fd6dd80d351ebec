"""Settings of the demand generator."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import MAX_PAIRS, translatable
from .declare import Group, Kind, setting


@dataclass(frozen=True)
class GenerateSettings(Group):
    title = translatable("Random trips")

    trip_count: int = setting(
        Kind.INTEGER,
        10_000,
        "Number of trips",
        "How many trips to draw.",
        minimum=1,
        maximum=MAX_PAIRS,
        advanced=False,
    )
    mean_length: float = setting(
        Kind.NUMBER,
        40.0,
        "Mean trip length (km)",
        "Lengths are geometrically distributed with this mean. A length that is longer than any "
        "route from the trip's origin is drawn again, so a small network gives a lower mean.",
        minimum=0.01,
        maximum=2000,
        advanced=False,
    )
    seed: int = setting(
        Kind.INTEGER,
        1,
        "Seed",
        "The same seed, roads and settings always give the same trips.",
        minimum=0,
        maximum=2**31 - 1,
        advanced=False,
    )
    exact: bool = setting(
        Kind.FLAG,
        False,
        "Measure every trip from its own origin",
        "Small jobs always do. In large ones, trips from nearby origins otherwise share a search, "
        "which is far faster and keeps the distribution of lengths.",
    )
    threads: int = setting(
        Kind.INTEGER,
        0,
        "Threads",
        "How many processor cores to use; 0 uses all. The result does not depend on it.",
        minimum=0,
        maximum=1024,
    )
