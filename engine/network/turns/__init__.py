"""Banned and penalised turns."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .angles import STRAIGHT, are_u_turns, arm, aspect, turn_angles
    from .general import general_penalties, has_angle_rule
    from .junctions import chosen_junctions
    from .movements import as_turns, junction_nodes, merged, movements_at, streets
    from .rules import add_turns
    from .side import driving_side
else:
    __getattr__ = on_first_use(__name__, __file__)
