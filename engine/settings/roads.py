"""Settings that say how to read the roads."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import translatable
from .declare import Group, Kind, setting


@dataclass(frozen=True)
class RoadSettings(Group):
    title = translatable("Roads")

    capacity_field: str = setting(
        Kind.VALUE,
        "",
        "Capacity",
        "Vehicles per hour in each direction. If the field is one of an AB/BA pair, both are used.",
        table="roads",
        advanced=False,
    )
    time_field: str = setting(
        Kind.VALUE,
        "",
        "Free-flow time",
        "The time to drive the empty road. Without it, the time comes from speed and length.",
        table="roads",
        advanced=False,
    )
    speed_field: str = setting(
        Kind.VALUE,
        "",
        "Free-flow speed",
        "The speed on the empty road. A cell may state its own unit, as in “30 mph”.",
        table="roads",
        advanced=False,
    )
    direction_field: str = setting(
        Kind.VALUE,
        "",
        "Direction",
        "Which way traffic may go: yes, 1, F or FT for the way the line is drawn; -1, T or TF for "
        "the other way; no, 0 or B for both.",
        table="roads",
        advanced=False,
    )
    directions: str = setting(
        Kind.CHOICE,
        "auto",
        "One-way or two-way",
        "Overrides the direction field. Without such a field, a row with node ids is one "
        "direction and a line without them is two-way.",
        choices={
            "auto": "As the data says",
            "one-way": "Every row is one direction",
            "two-way": "Every row is two-way",
        },
    )
    source: str = setting(
        Kind.CHOICE,
        "auto",
        "Source of the roads",
        "The program or publisher whose field names, codes and units the roads have. Recognised, "
        "it is told from the file and its fields.",
        choices={
            "auto": "Recognise",
            "plain": "Plain table",
            "osm": "OpenStreetMap",
            "osmnx": "OSMnx",
            "overture": "Overture",
            "pgrouting": "pgRouting",
            "ordnance-survey": "Ordnance Survey",
            "gmns": "GMNS",
            "tntp": "TNTP",
            "visum": "Visum",
            "emme": "Emme",
            "cube": "Cube",
            "transcad": "TransCAD",
            "matsim": "MATSim",
            "sumo": "SUMO",
            "wrangler": "Network Wrangler",
        },
    )
    from_node_field: str = setting(
        Kind.FIELD, "", "From node", "The id of the node where the road starts.", table="roads"
    )
    to_node_field: str = setting(
        Kind.FIELD, "", "To node", "The id of the node where the road ends.", table="roads"
    )
    road_id_field: str = setting(
        Kind.FIELD,
        "",
        "Road id",
        "The id that the flows carry as road_id. Without it, they carry the feature or row number.",
        table="roads",
    )
    name_field: str = setting(
        Kind.FIELD, "", "Road name", "The name by which results call the road.", table="roads"
    )
    modes_field: str = setting(
        Kind.VALUE,
        "",
        "Allowed modes",
        "Who may use the road: a list such as “car,bus”, letters such as “cbw”, or yes or no for "
        "cars.",
        table="roads",
    )
    car_mode: str = setting(
        Kind.TEXT,
        "",
        "Mode of the cars",
        "The code that stands for cars among the allowed modes. Unset, it is a usual one, such as "
        "car, auto or c.",
    )
    join_by: str = setting(
        Kind.CHOICE,
        "auto",
        "Join roads by",
        "Roads meet where they share a node id or, without ids, where their lines touch.",
        choices={"auto": "Node ids, if there are any", "geometry": "Their lines"},
    )
    tolerance: float | None = setting(
        Kind.NUMBER,
        None,
        "Joining tolerance (metres)",
        "A line that ends this close to another is joined to it. Unset, it is 1 metre, or 0 for "
        "OpenStreetMap, whose roads meet exactly.",
        minimum=0,
        maximum=1000,
    )
    join_crossings: bool = setting(
        Kind.FLAG,
        False,
        "Join lines that cross",
        "Make a junction wherever two lines cross, except at a bridge, a tunnel or where their "
        "layer fields differ.",
    )
    from_level_field: str = setting(
        Kind.VALUE,
        "",
        "Level at the start",
        "A number for the height at which the road starts. Roads meet only at the same level.",
        table="roads",
    )
    to_level_field: str = setting(
        Kind.VALUE,
        "",
        "Level at the end",
        "A number for the height at which the road ends. Roads meet only at the same level.",
        table="roads",
    )
    coordinate_unit: str = setting(
        Kind.CHOICE,
        "auto",
        "Unit of the coordinates",
        "Needed only for roads that have no coordinate reference system.",
        choices={"auto": "From the CRS", "m": "Metres", "ft": "Feet", "degrees": "Degrees"},
    )
    lanes_field: str = setting(
        Kind.VALUE,
        "",
        "Lanes",
        "Lanes in each direction. They count only where the capacity is per lane.",
        table="roads",
    )
    capacity_per: str = setting(
        Kind.CHOICE,
        "auto",
        "Capacity is given per",
        "Recognised, it is per lane in GMNS and in fields such as lane_capacity, and otherwise "
        "for all lanes of one direction.",
        choices={"auto": "Recognise", "direction": "Direction", "lane": "Lane"},
    )
    capacity_factor: float = setting(
        Kind.NUMBER,
        1.0,
        "Capacity factor for the period",
        "Multiplies every capacity, so that it covers the same period as the demand: 2 for a "
        "two-hour peak, about 10 for a whole day.",
        minimum=1e-6,
    )
    default_capacity: float | None = setting(
        Kind.NUMBER,
        None,
        "Default capacity",
        "Vehicles per hour in each direction, for roads that get no capacity from their field or "
        "their class.",
        minimum=1e-6,
    )
    zero_capacity: str = setting(
        Kind.CHOICE,
        "missing",
        "A capacity of 0 means",
        "Models use 0 for a value that is not known, for a closed road, and for a connector that "
        "never congests.",
        choices={"missing": "Not known", "closed": "Closed", "unlimited": "Unlimited"},
    )
    car_length: float | None = setting(
        Kind.NUMBER,
        None,
        "Capacity from a car length (metres)",
        "For experiments only: each road's capacity becomes the number of cars of this length "
        "that fit on its lanes, and the capacity field is ignored.",
        minimum=0.1,
    )
    default_speed: float | None = setting(
        Kind.NUMBER,
        None,
        "Default speed (km/h)",
        "For roads that get no time or speed from their fields or their class.",
        minimum=1e-6,
    )
    length_field: str = setting(
        Kind.VALUE,
        "",
        "Length",
        "The road's length. Without it, lines are measured on the ellipsoid.",
        table="roads",
    )
    time_unit: str = setting(
        Kind.CHOICE,
        "auto",
        "Unit of time",
        "Recognised, it is the unit in the field's name, and otherwise minutes.",
        choices={"auto": "Recognise", "min": "Minutes", "s": "Seconds", "h": "Hours"},
    )
    speed_unit: str = setting(
        Kind.CHOICE,
        "auto",
        "Unit of speed",
        "Recognised, it is the unit in the field's name or the format, and otherwise km/h.",
        choices={"auto": "Recognise", "km/h": "km/h", "mph": "mph", "m/s": "m/s"},
    )
    length_unit: str = setting(
        Kind.CHOICE,
        "auto",
        "Unit of length",
        "Recognised, it is the unit that agrees with the lines, or that in the field's name or "
        "the format.",
        choices={
            "auto": "Recognise",
            "km": "Kilometres",
            "m": "Metres",
            "mi": "Miles",
            "ft": "Feet",
        },
    )
    reverse_capacity_field: str = setting(
        Kind.VALUE,
        "",
        "Capacity, reverse direction",
        "For direction BA, where the two fields are not named as an AB/BA pair.",
        table="roads",
    )
    reverse_time_field: str = setting(
        Kind.VALUE,
        "",
        "Free-flow time, reverse direction",
        "For direction BA, where the two fields are not named as an AB/BA pair.",
        table="roads",
    )
    reverse_speed_field: str = setting(
        Kind.VALUE,
        "",
        "Free-flow speed, reverse direction",
        "For direction BA, where the two fields are not named as an AB/BA pair.",
        table="roads",
    )
    reverse_lanes_field: str = setting(
        Kind.VALUE,
        "",
        "Lanes, reverse direction",
        "For direction BA, where the two fields are not named as an AB/BA pair.",
        table="roads",
    )
    toll_field: str = setting(
        Kind.VALUE,
        "",
        "Toll",
        "The charge for driving the road. It counts only if “Minutes per unit of toll” is set.",
        table="roads",
    )
    preload_field: str = setting(
        Kind.VALUE,
        "",
        "Background traffic",
        "Fixed traffic such as buses, in car units per direction in the demand's period. It "
        "takes up capacity and is not routed.",
        table="roads",
    )
    delay_field: str = setting(
        Kind.VALUE,
        "",
        "Delay function of each road",
        "A field that holds bpr, davidson, conical or akcelik. Blank cells take the function of "
        "the road's class, or else the one for all roads.",
        table="roads",
    )
    alpha_field: str = setting(
        Kind.VALUE,
        "",
        "Alpha of each road",
        "The first parameter of the road's delay function.",
        table="roads",
    )
    beta_field: str = setting(
        Kind.VALUE,
        "",
        "Beta of each road",
        "The second parameter of the road's delay function.",
        table="roads",
    )
    road_class_field: str = setting(
        Kind.VALUE,
        "",
        "Road class",
        "The field whose values are looked up in the table of road classes.",
        table="roads",
    )
    road_classes: str = setting(
        Kind.TEXT,
        "",
        "Road classes",
        "Values for roads that have none of their own, as a heading and one row for each class: "
        "“class,speed,capacity; primary,60,1200; track,20,300”. The columns are class, use, "
        "speed (km/h), lanes, capacity (per lane), oneway, connect, delay, alpha and beta. Rows "
        "change or add to the built-in OpenStreetMap classes.",
    )
