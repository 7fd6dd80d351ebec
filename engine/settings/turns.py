"""Settings that say how to read the turns, and which rules hold where none is listed."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import translatable
from .declare import Group, Kind, setting


@dataclass(frozen=True)
class TurnSettings(Group):
    title = translatable("Turns")

    u_turns: str = setting(
        Kind.CHOICE,
        "allowed",
        "U-turns",
        "Where drivers may turn back, which they do only to get round a banned or slow turn. A "
        "U-turn that has its own penalty in the turns table keeps it.",
        choices={
            "allowed": "Allowed everywhere",
            "dead-ends": "Only at dead ends",
            "banned": "Banned everywhere",
        },
    )
    u_turn_penalty: float = setting(
        Kind.NUMBER,
        0.0,
        "U-turn penalty (minutes)",
        "For every U-turn that has no penalty in the turns table.",
        minimum=0,
    )
    near_turn_penalty: float = setting(
        Kind.NUMBER,
        0.0,
        "Kerb-side turn penalty (minutes)",
        "For every turn of more than 45 degrees that does not cross oncoming traffic, and has no "
        "penalty in the turns table: a right turn where traffic drives on the right.",
        minimum=0,
    )
    far_turn_penalty: float = setting(
        Kind.NUMBER,
        0.0,
        "Penalty for turning across traffic (minutes)",
        "For every turn of more than 45 degrees that crosses oncoming traffic, and has no penalty "
        "in the turns table: a left turn where traffic drives on the right.",
        minimum=0,
    )
    driving_side: str = setting(
        Kind.CHOICE,
        "auto",
        "Traffic drives on the",
        "Says which turns cross oncoming traffic, and on which side turning arrows are drawn. "
        "Only QGIS can recognise it, by the country in which the roads lie.",
        choices={"auto": "Recognise", "right": "Right", "left": "Left"},
    )
    junctions: str = setting(
        Kind.TEXT,
        "",
        "Junctions for turning volumes",
        "Node ids with commas between them, or “all”. If no junction is chosen, those in the "
        "turns table are taken or, without such a table, all.",
    )
    junction_points: str = setting(
        Kind.TEXT,
        "",
        "Junctions for turning volumes, by position",
        "Points in the roads' coordinates, as “x y; x y”. Each picks the nearest junction.",
    )
    turn_from_field: str = setting(
        Kind.FIELD, "", "Turn from node", "The node before the junction.", table="turns"
    )
    turn_via_field: str = setting(
        Kind.FIELD, "", "Turn at node", "The junction's node.", table="turns"
    )
    turn_to_field: str = setting(
        Kind.FIELD, "", "Turn to node", "The node after the junction.", table="turns"
    )
    turn_from_road_field: str = setting(
        Kind.FIELD,
        "",
        "Turn from road",
        "The id of the road that the turn leaves, if turns are not given by nodes.",
        table="turns",
    )
    turn_to_road_field: str = setting(
        Kind.FIELD,
        "",
        "Turn to road",
        "The id of the road that the turn enters, if turns are not given by nodes.",
        table="turns",
    )
    turn_penalty_field: str = setting(
        Kind.FIELD,
        "",
        "Turn penalty",
        "A field that holds each turn's delay, or the word “ban”.",
        table="turns",
    )
    turn_penalty_unit: str = setting(
        Kind.CHOICE,
        "auto",
        "Unit of the turns table's penalties",
        "Recognised, it is seconds in GMNS movements and in fields such as penalty_s, and "
        "otherwise minutes.",
        choices={"auto": "Recognise", "min": "Minutes", "s": "Seconds"},
    )
