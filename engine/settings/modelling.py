"""Settings of the tools that make a table of trips."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import translatable
from .analysis import Question
from .counts import CountFields, Criteria
from .declare import Group, Kind, setting


@dataclass(frozen=True)
class DistributeSettings(Question):
    title = translatable("Distribution")

    productions: str = setting(
        Kind.VALUE,
        "",
        "Trips that start in the zone",
        "A field of the zones, or rates on several, such as 0.5 * households + 0.1 * jobs.",
        table="zones",
        advanced=False,
    )
    attractions: str = setting(
        Kind.VALUE,
        "",
        "Trips that end in the zone",
        "A field, or rates on several. They are scaled to the total of the trips that start.",
        table="zones",
        advanced=False,
    )
    decay: float | None = setting(
        Kind.NUMBER,
        None,
        "Decay per minute",
        "How fast trips get fewer as their cost grows. With neither this nor a mean cost, it is "
        "0.1.",
        minimum=0,
        advanced=False,
    )
    mean_cost: float | None = setting(
        Kind.NUMBER,
        None,
        "Mean cost of a trip (minutes)",
        "From a survey, in place of the decay, which is then found to match it.",
        minimum=0,
        advanced=False,
    )
    cost_power: float = setting(
        Kind.NUMBER,
        0.0,
        "Power of the cost",
        "Trips are in proportion to cost^power × exp(−decay × cost).",
        minimum=-20,
        maximum=20,
    )
    balance: str = setting(
        Kind.CHOICE,
        "both",
        "Totals to meet",
        "At the origins alone, the trips that end in a zone only say how attractive it is.",
        choices={"both": "At both ends", "origins": "At the origins"},
        advanced=False,
    )
    feedback: bool = setting(
        Kind.FLAG,
        False,
        "Allow for congestion",
        "Find the trips whose own congestion leads to the costs that they were distributed on.",
        advanced=False,
    )
    feedback_gap: float = setting(
        Kind.NUMBER,
        1e-6,
        "Gap of the feedback",
        "Stop when no more than this share of the trips would change at the congested costs.",
        minimum=0,
        maximum=1,
    )
    cost_field: str = setting(
        Kind.FIELD, "", "Cost", "The field of the table of costs to use.", table="costs"
    )


@dataclass(frozen=True)
class FirstModelSettings(Question):
    title = translatable("First model")

    population: float | None = setting(
        Kind.NUMBER,
        None,
        "Population",
        "How many people live in the area that the roads cover. Unset, it is what the zones "
        "state, or else a guess from the length of the streets.",
        minimum=1,
        maximum=2e9,
        advanced=False,
    )
    period: str = setting(
        Kind.CHOICE,
        "am",
        "Period",
        "The time that the trips cover. A whole day needs a capacity factor when it is assigned.",
        choices={"am": "Morning peak hour", "pm": "Evening peak hour", "day": "Whole weekday"},
        advanced=False,
    )
    zone_count: int | None = setting(
        Kind.INTEGER,
        None,
        "Number of zones",
        "How many zones to make, if none are given. Unset, it grows with the population.",
        minimum=2,
        maximum=5000,
    )
    gate_factor: float = setting(
        Kind.NUMBER,
        1.0,
        "Factor on traffic at the gates",
        "Multiplies the traffic on the roads that leave the area. At 0 there are no gates.",
        minimum=0,
        maximum=100,
    )
    people_field: str = setting(
        Kind.VALUE, "", "People", "The residents of each zone.", table="zones"
    )
    households_field: str = setting(
        Kind.VALUE, "", "Households", "The households of each zone.", table="zones"
    )
    jobs_field: str = setting(Kind.VALUE, "", "Jobs", "All jobs in each zone.", table="zones")
    retail_field: str = setting(
        Kind.VALUE, "", "Retail jobs", "Those of the jobs that are in shops.", table="zones"
    )
    service_field: str = setting(
        Kind.VALUE, "", "Service jobs", "Those of the jobs that are in services.", table="zones"
    )


@dataclass(frozen=True)
class ChangeCriteria(Group):
    """The defaults are the guidelines of the UK's TAG unit M3.1."""

    title = translatable("Validation criteria")

    cell_slope: float = setting(
        Kind.NUMBER,
        0.02,
        "Tolerance for the slope of cells",
        "How far from 1 the slope of the new values on the old ones may be.",
        minimum=0,
    )
    cell_r_squared: float = setting(
        Kind.NUMBER,
        0.95,
        "Least R² of cells",
        "Between the new values and the old ones.",
        minimum=0,
        maximum=1,
    )
    end_slope: float = setting(
        Kind.NUMBER,
        0.01,
        "Tolerance for the slope of trip ends",
        "How far from 1 the slope of the new values on the old ones may be.",
        minimum=0,
    )
    end_r_squared: float = setting(
        Kind.NUMBER,
        0.98,
        "Least R² of trip ends",
        "Between the new values and the old ones.",
        minimum=0,
        maximum=1,
    )
    length_tolerance: float = setting(
        Kind.NUMBER,
        5.0,
        "Tolerance for trip length (%)",
        "How much its mean and its standard deviation may change.",
        minimum=0,
    )


@dataclass(frozen=True)
class EstimateSettings(CountFields, Criteria, ChangeCriteria, Question):
    title = translatable("Estimation")

    hold_out: float = setting(
        Kind.NUMBER,
        0.0,
        "Share of counts to hold out",
        "From 0 to 0.9. These counts take no part in the estimation, so their fit shows how good "
        "the model is where nothing was counted.",
        minimum=0,
        maximum=0.9,
        advanced=False,
    )
    seed: int = setting(
        Kind.INTEGER,
        1,
        "Seed",
        "The same seed and counts always hold out the same ones.",
        minimum=0,
        maximum=2**31 - 1,
    )
    weight_field: str = setting(
        Kind.FIELD,
        "",
        "Weight of the count",
        "How much each count matters, 1 being usual. A count of weight 0 is held out.",
        table="counts",
    )
    max_cell_change: float | None = setting(
        Kind.NUMBER,
        None,
        "Largest change in a cell (%)",
        "No pair's trips rise or fall by more than this.",
        minimum=0,
        advanced=False,
    )
    max_end_change: float | None = setting(
        Kind.NUMBER,
        None,
        "Largest change in a trip end (%)",
        "The trips that start in a zone, and those that end there, change by no more than this.",
        minimum=0,
        advanced=False,
    )
    rounds: int = setting(
        Kind.INTEGER,
        10,
        "Most rounds",
        "Each adjusts the trips and finds the equilibrium again. They end sooner if the fit "
        "stops improving.",
        minimum=1,
        maximum=1000,
    )
