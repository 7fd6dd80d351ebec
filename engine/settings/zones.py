"""Settings that say how to read the zones."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import translatable
from .declare import Group, Kind, setting


@dataclass(frozen=True)
class ZoneSettings(Group):
    title = translatable("Zones")

    zone_id_field: str = setting(
        Kind.FIELD,
        "",
        "Zone id",
        "The field of the zones whose values are the demand's origins and destinations.",
        table="zones",
        advanced=False,
    )
    first_through_node: int | None = setting(
        Kind.INTEGER,
        None,
        "First through node",
        "Nodes with a lower id are zone centroids: trips start and end there, but no route passes "
        "through them. Unset, it is what a TNTP file states.",
        minimum=0,
    )
    centroid_field: str = setting(
        Kind.VALUE,
        "",
        "Centroid flag",
        "Where the zones are given as a layer of all nodes, the field that marks the centroids.",
        table="zones",
    )
    through_centroids: str = setting(
        Kind.CHOICE,
        "auto",
        "Routes through nodes that are zones",
        "Recognised, no route passes through a node that is flagged as a centroid, while a "
        "junction on which a zone's point merely lies stays open.",
        choices={"auto": "Recognise", "block": "Block", "allow": "Allow"},
    )
    polygon_connectors: int = setting(
        Kind.INTEGER,
        4,
        "Connectors for a polygon",
        "How many junctions, spread over the zone, its trips may start and end at.",
        minimum=1,
        maximum=100,
    )
    point_connectors: int = setting(
        Kind.INTEGER,
        1,
        "Connectors for a point",
        "How many of the nearest nodes a zone's point is joined to, unless it lies on one.",
        minimum=1,
        maximum=100,
    )
    connector_speed: float = setting(
        Kind.NUMBER,
        30.0,
        "Connector speed (km/h)",
        "The speed along the straight connectors, which never congest.",
        minimum=0.1,
    )
