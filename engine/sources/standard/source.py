"""What a source is, and how it looks for its fields."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...core import Array, Flags, Notes, Progress, Table
from ...settings import TurnSettings
from ..columns import field_of
from .table import RoadTable


class TurnTable(NamedTuple):
    """A table of turns, and what its source says about it."""

    table: Table
    unit: str = "min"  # of penalties whose field states none
    allowed: Flags | None = None  # if given, these rows are the only movements at their nodes
    # Given for restrictions: `from_way` and `to_way` at a `longitude` and `latitude`, with a
    # `restriction` such as no_left_turn. It returns the way of each row of the roads.
    ways_of: Callable[[Table | None], Array] | None = None


class Source(NamedTuple):
    """A program or a publisher of roads. A module of `sources` offers one as `SOURCE`."""

    key: str  # a choice of the setting `source`
    owns: Callable[[Table], bool]
    translate: Callable[[RoadTable], None]
    zones: Callable[[Table, Notes], Table | None] | None = None  # those that come with the roads
    turns: Callable[[Table, Notes], Table | None] | None = None
    # Returns None for a table of turns that is not this source's.
    read_turns: Callable[[Table, TurnSettings, Progress | None], TurnTable | None] | None = None
    rank: int = 0  # of two sources that own a table, the higher has it


def has_fields(table: Table, *names: str) -> bool:
    return all(field_of(table, name) for name in names)
