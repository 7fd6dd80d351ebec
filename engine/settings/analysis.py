"""Settings of the tools that ask questions of a study."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeVar

from ..core import translatable
from .declare import Group, Kind, setting
from .display import DisplaySettings
from .solver import EXACT_GAP
from .study import Settings

ACTIONS = {
    "close": translatable("Close"),
    "capacity": translatable("Change the capacity"),
    "speed": translatable("Change the speed"),
    "toll": translatable("Change the toll"),
    "oneway": translatable("Make one-way"),
    "ban": translatable("Ban a turn"),
}
DIRECTIONS = {
    "both": translatable("Both directions"),
    "AB": translatable("AB, the way the line is drawn"),
    "BA": translatable("BA, against the way the line is drawn"),
}
SCHEME_GAP = 1e-5

Q = TypeVar("Q", bound="Question")


def _values(settings: Settings) -> dict[str, Any]:
    return {declared.name: getattr(settings, declared.name) for declared in Settings.declared()}


@dataclass(frozen=True)
class Question(Settings):
    """The settings of a study, and those of one question about it."""

    @classmethod
    def of(cls: type[Q], study: Settings, **values: Any) -> Q:
        """Return the study's settings with `values`. Schemes tighten a loose gap."""
        gap = min(study.gap, SCHEME_GAP) if issubclass(cls, Schemes) else study.gap
        return cls(**{**_values(study), "gap": gap, **values})

    def study(self, **values: Any) -> Settings:
        """Return the settings of the assignment alone, changed by `values`."""
        return replace(Settings(**_values(self)), **values)


@dataclass(frozen=True)
class Schemes(Question):
    """For tools that subtract one equilibrium from another."""

    title = translatable("Convergence")
    usual_gap: ClassVar[float] = SCHEME_GAP

    gap: float = setting(
        Kind.NUMBER,
        EXACT_GAP,
        "Relative gap",
        "Both the base and the scenario are solved to this gap. Unset, it is 1e-9 for the exact "
        "method, at which a change of one vehicle is real, and 0.00001 for the others.",
        minimum=0,
        maximum=1,
        advanced=False,
    )


@dataclass(frozen=True)
class NewRoadSettings(Group):
    title = translatable("New roads")

    join_distance: float = setting(
        Kind.NUMBER,
        20.0,
        "Joining distance for new roads (metres)",
        "An end of a new road joins a junction that is this near, or else makes a new junction on "
        "a road that is.",
        minimum=0,
        maximum=1000,
    )


@dataclass(frozen=True)
class InducedSettings(Group):
    title = translatable("Induced traffic")

    elasticity: float | None = setting(
        Kind.NUMBER,
        None,
        "Elasticity of trips to cost",
        "A negative number: at -0.3, a pair whose cost falls by 10% makes about 3% more trips. "
        "Unset, the trips are fixed.",
        minimum=-10,
        maximum=0,
        advanced=False,
    )


@dataclass(frozen=True)
class BatchSettings(Group):
    title = translatable("Batch")

    folder: str = setting(
        Kind.TEXT,
        "",
        "Folder for finished scenarios",
        "Each scenario is saved here as it ends, and is not run again while its inputs stay the "
        "same. Unset, they are kept in your cache folder until the batch is complete.",
    )


def _direction() -> Any:
    return setting(
        Kind.CHOICE,
        "both",
        "Direction of the chosen roads",
        "Which direction of a two-way road is meant. A pair of nodes is always one direction.",
        choices=DIRECTIONS,
        advanced=False,
    )


def _place() -> Any:
    return setting(
        Kind.TEXT,
        "",
        "Place (X,Y)",
        "A point in the roads' coordinates. It stands for whatever is nearest.",
        advanced=False,
    )


@dataclass(frozen=True)
class WhatIfSettings(InducedSettings, NewRoadSettings, Schemes):
    title = translatable("What if")

    changed_roads: str = setting(
        Kind.TEXT,
        "",
        "Ids of the roads to change",
        "Values of the flows' road_id, separated by commas.",
        advanced=False,
    )
    changed_links: str = setting(
        Kind.TEXT,
        "",
        "Links to change (FROM,TO)",
        "The ids of a link's two nodes. Separate several links with semicolons.",
    )
    direction: str = _direction()
    action: str = setting(
        Kind.CHOICE,
        "close",
        "Action",
        "What happens to these roads. A capacity, speed or toll needs a new value or a factor. A "
        "one-way road keeps the chosen direction. A ban is of the turn from the first road or link "
        "into the second.",
        choices=ACTIONS,
        advanced=False,
    )
    value: float | None = setting(
        Kind.NUMBER,
        None,
        "New value",
        "Vehicles per hour in each direction, km/h, or the toll for driving the whole road.",
        minimum=0,
        advanced=False,
    )
    factor: float | None = setting(
        Kind.NUMBER,
        None,
        "Factor",
        "Multiplies the present capacity, speed or toll, in place of a new value.",
        minimum=0,
        advanced=False,
    )
    scenario: str = setting(
        Kind.TEXT,
        "",
        "Scenario",
        "The name of one scenario in the table of changes, or the text of a saved scenario.",
    )


@dataclass(frozen=True)
class ScenarioSettings(BatchSettings, InducedSettings, NewRoadSettings, Schemes):
    pass


@dataclass(frozen=True)
class RankSettings(BatchSettings, Schemes):
    title = translatable("Ranking")

    busiest: int = setting(
        Kind.INTEGER,
        10,
        "Number of roads",
        "How many of the busiest roads to close, one at a time. A road is the stretch between "
        "two junctions.",
        minimum=1,
        advanced=False,
    )
    each_direction: bool = setting(
        Kind.FLAG,
        False,
        "Close each direction on its own",
        "Otherwise a two-way road is closed in both directions at once.",
    )


@dataclass(frozen=True)
class SelectLinkSettings(Question):
    title = translatable("Select link")

    select_road: str = setting(
        Kind.TEXT,
        "",
        "Ids of the roads to select",
        "Values of the flows' road_id, separated by commas.",
        advanced=False,
    )
    select_link: str = setting(
        Kind.TEXT,
        "",
        "Links to select (FROM,TO)",
        "The ids of a link's two nodes. Separate several links with semicolons.",
        advanced=False,
    )
    place: str = _place()
    direction: str = _direction()


@dataclass(frozen=True)
class SelectZoneSettings(Question):
    title = translatable("Select zone")

    zone: str = setting(
        Kind.TEXT,
        "",
        "Ids of the zones to select",
        "Separate several with commas. Without zones, these are node ids.",
        advanced=False,
    )
    place: str = _place()
    ends: str = setting(
        Kind.CHOICE,
        "both",
        "Trips to follow",
        "Those that start in the zone, those that end there, or both.",
        choices={"both": "From and to the zone", "from": "From the zone", "to": "To the zone"},
        advanced=False,
    )


@dataclass(frozen=True)
class ReachSettings(Question):
    title = translatable("Travel time from a place")

    place: str = _place()
    zone: str = setting(
        Kind.TEXT,
        "",
        "Zone",
        "The id of a zone to start from, instead of a place. Without zones, this is a node id.",
        advanced=False,
    )
    towards: bool = setting(
        Kind.FLAG,
        False,
        "Travel to the place",
        "Show the time to reach the place, and not the time from it.",
        advanced=False,
    )
    vehicle_class: str = setting(
        Kind.TEXT, "", "Vehicle class", "The class whose routes are timed. Unset, it is the first."
    )


@dataclass(frozen=True)
class DesireSettings(Question):
    title = translatable("Desire lines")

    most_lines: int = setting(
        Kind.INTEGER,
        2000,
        "Most lines",
        "Draw only this many of the pairs with the most trips; 0 draws all.",
        minimum=0,
        advanced=False,
    )
    both_ways: bool = setting(
        Kind.FLAG,
        False,
        "Add up both directions",
        "Draw one line between two zones, with the trips in both directions.",
        advanced=False,
    )


@dataclass(frozen=True)
class SkimSettings(Question):
    pass


@dataclass(frozen=True)
class CompareSettings(DisplaySettings):
    title = translatable("Compare")

    match_by: str = setting(
        Kind.CHOICE,
        "auto",
        "Match links by",
        "Recognised, links are matched by their lines if both results have lines, and otherwise "
        "by their node ids.",
        choices={"auto": "Recognise", "nodes": "Node ids", "geometry": "Their lines"},
    )
    result_gap: float | None = setting(
        Kind.NUMBER,
        None,
        "Relative gap of the results",
        "The larger of the gaps that the two runs reached. It decides which changes are "
        "convergence noise. Unset, it is what the results state, or else 0.0001.",
        minimum=0,
        maximum=1,
        advanced=False,
    )
