"""Settings that say how to read traffic counts, and how near to them the flows must be."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import translatable
from .declare import Group, Kind, setting


@dataclass(frozen=True)
class CountFields(Group):
    title = translatable("Counts")

    count_field: str = setting(
        Kind.FIELD, "", "Count", "The traffic that was counted.", table="counts", advanced=False
    )
    hours: float = setting(
        Kind.NUMBER,
        1.0,
        "Hours in the period",
        "How many hours the flows and the counts cover: 24 for daily traffic. GEH is taken on "
        "hourly flows, so both are divided by this first.",
        minimum=0.01,
        advanced=False,
    )
    count_factor: float = setting(
        Kind.NUMBER,
        1.0,
        "Factor on the counts",
        "Multiplies every count, so that it covers the same period as the flows.",
        minimum=1e-6,
    )
    site_field: str = setting(
        Kind.FIELD, "", "Name of the site", "Carried over to the result.", table="counts"
    )
    count_road_field: str = setting(
        Kind.FIELD, "", "Road id of the count", "Values of the flows' road_id.", table="counts"
    )
    count_direction_field: str = setting(
        Kind.FIELD,
        "",
        "Direction of the count",
        "AB, BA, both, or a compass direction such as N or northbound. A count without one is "
        "compared with the sum of its road's directions.",
        table="counts",
    )
    count_class_field: str = setting(
        Kind.FIELD,
        "",
        "Vehicle class of the count",
        "The name of the class that was counted. A count without one is of all vehicles.",
        table="counts",
    )
    match_by: str = setting(
        Kind.CHOICE,
        "auto",
        "Find each count's road by",
        "Recognised, it is the first of these that both tables allow.",
        choices={
            "auto": "Recognise",
            "nodes": "From node and to node",
            "roads": "Road id",
            "geometry": "Its position",
        },
    )
    search_distance: float = setting(
        Kind.NUMBER,
        50.0,
        "Search distance (metres)",
        "A count that is further than this from every road is left out.",
        minimum=0,
    )
    keep_zeros: bool = setting(
        Kind.FLAG,
        False,
        "A count of 0 is a count",
        "Models often hold 0 where nothing was counted, so such rows are left out unless this "
        "is set.",
    )


@dataclass(frozen=True)
class Criteria(Group):
    """The defaults are the guidelines of the UK's TAG unit M3.1."""

    title = translatable("Validation criteria")

    geh_limit: float = setting(
        Kind.NUMBER, 5.0, "Limit on GEH", "A count is met if its GEH is below this.", minimum=0
    )
    low_count: float = setting(
        Kind.NUMBER, 700.0, "Low counts are below", "Vehicles per hour.", minimum=0
    )
    high_count: float = setting(
        Kind.NUMBER, 2700.0, "High counts are above", "Vehicles per hour.", minimum=0
    )
    low_tolerance: float = setting(
        Kind.NUMBER, 100.0, "Tolerance for low counts", "Vehicles per hour.", minimum=0
    )
    middle_tolerance: float = setting(
        Kind.NUMBER,
        15.0,
        "Tolerance for other counts (%)",
        "A count is also met if the flow is within its tolerance.",
        minimum=0,
    )
    high_tolerance: float = setting(
        Kind.NUMBER, 400.0, "Tolerance for high counts", "Vehicles per hour.", minimum=0
    )
    required_share: float = setting(
        Kind.NUMBER,
        85.0,
        "Counts that must be met (%)",
        "With fewer, the model is not validated.",
        minimum=0,
        maximum=100,
    )
    screenline_tolerance: float = setting(
        Kind.NUMBER,
        5.0,
        "Tolerance for screenlines (%)",
        "How far the flow across a screenline may be from its count.",
        minimum=0,
    )


@dataclass(frozen=True)
class CountSettings(CountFields, Criteria):
    title = translatable("Counts")

    flow_field: str = setting(
        Kind.FIELD,
        "",
        "Modelled flow",
        "The flow to compare with the counts, such as that of one vehicle class.",
        table="flows",
    )
