"""Settings that say how to read the demand."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import translatable
from .declare import Group, Kind, setting


@dataclass(frozen=True)
class DemandSettings(Group):
    title = translatable("Demand")

    trips_field: str = setting(
        Kind.VALUE,
        "",
        "Trips",
        "The field, or the matrix of an OMX file, that holds the vehicle trips in the period.",
        table="demand",
        advanced=False,
    )
    demand_factor: float = setting(
        Kind.NUMBER,
        1.0,
        "Factor on all trips",
        "Multiplies every trip: 0.1 turns daily trips into a peak hour with a tenth of them, and "
        "1.2 adds a fifth for growth.",
        minimum=0,
        maximum=1e9,
        advanced=False,
    )
    origin_field: str = setting(
        Kind.FIELD,
        "",
        "Origin",
        "The id of the zone where the trips start or, with no zones, of the node.",
        table="demand",
    )
    destination_field: str = setting(
        Kind.FIELD,
        "",
        "Destination",
        "The id of the zone where the trips end or, with no zones, of the node.",
        table="demand",
    )
    demand_layout: str = setting(
        Kind.CHOICE,
        "auto",
        "Layout of the demand",
        "A list has a row for each origin and destination. A matrix has zone ids in its header "
        "and its first column. Coordinates and desire lines need no zones.",
        choices={
            "auto": "Recognise",
            "pairs": "List of pairs of ids",
            "matrix": "Matrix, a row for each origin",
            "transposed": "Matrix, a row for each destination",
            "coordinates": "Coordinates or desire lines",
        },
    )
    coordinate_fields: str = setting(
        Kind.TEXT,
        "",
        "Coordinate fields",
        "The fields of the origin's x and y and the destination's x and y, in that order, with "
        "commas between them. Longitude is x.",
    )
    demand_crs: str = setting(
        Kind.TEXT,
        "",
        "CRS of the coordinates",
        "A code such as EPSG:4326. Unset, longitudes and latitudes are WGS 84, and x and y are in "
        "the demand's own CRS or else the roads'.",
    )
    max_snap_distance: float = setting(
        Kind.NUMBER,
        5000.0,
        "Farthest from a road (m)",
        "Trips given by coordinates that start or end farther than this from the network are "
        "left out, and counted.",
        minimum=0,
    )
