"""The standard road table: where each quantity of the user's rows stands, and in which unit."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Union

import numpy as np

from ...core import Array, Flags, Floats, InputError, Notes, Table, distinct, identifiers, texts, tr
from ...settings import Settings
from ..columns import Pair, bare_name, field_of
from . import road_classes, usual
from .classing import Classified, classify
from .modes import Sides, listed_modes, usual_modes

NEITHER, FORWARD, BACKWARD, BOTH, UNSTATED = 0, 1, 2, 3, 4

EitherOrBoth = Union[Flags, Sides]


@dataclass
class RoadTable:
    """The user's rows stay as they are, so that messages can name their own fields and rows.

    The settings come first, then what the source says, and then the usual names. The quantities
    are the keys of `usual.NAMES`.
    """

    table: Table  # with a column for each setting that is one number
    settings: Settings
    notes: Notes
    source: str = "plain"
    nodes: tuple[str, str] | None = None
    fields: dict[str, Pair] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    worked_out: dict[str, Table] = field(default_factory=dict)  # the cells that `put` was given
    ignored: set[str] = field(default_factory=set)
    modes: dict[str, Sides] = field(default_factory=dict)  # empty if every vehicle may go anywhere
    modes_left_out: list[str] = field(default_factory=list)  # as no class needs their roads
    assumptions: dict[str, Flags] = field(default_factory=dict)  # by quantity, for each row

    capacity_per: str | None = None  # "lane" or "direction"
    share: Floats | None = None  # of the user's row, for each row that `split` made
    centroid_ids: Array | None = None  # nodes that no route may cross
    connector_rows: Flags | None = None
    barriers: Callable[[], tuple[Floats, Floats]] | None = None  # vertices that no car can pass
    lines_are_drawn: bool = True  # false for straight lines that stand in for the roads' own
    lines_meet_exactly: bool = False  # at a shared vertex and nowhere else, whatever their levels
    lengths_are_nominal: bool = False  # in no unit, or made up
    parameters_are_bpr: bool = False
    speed_follows_length: bool = False  # so that it is in mph beside miles
    may_list_both_directions: bool = False  # as rows of their own, whatever the direction says
    known_classes: Sequence[road_classes.RoadClass] | None = None  # in place of the built-in ones
    other_classes_are_roads: bool = True
    relies_on_classes: bool = False  # so that a road with no value of its own is no surprise

    def __post_init__(self) -> None:
        self.table = replace(self.table, columns=dict(self.table.columns))
        for quantity in usual.NAMES:
            if pair := usual.chosen(self.table, self.settings, f"{quantity}_field"):
                self.fields[quantity] = pair

    # What a source says.

    def join(self, tail: str, head: str) -> bool:
        """Name the fields with the nodes' ids."""
        first, second = field_of(self.table, tail), field_of(self.table, head)
        if first and second:
            self.nodes = first, second
        return bool(first and second)

    def use(self, quantity: str, ab: str, ba: str | None = None, unit: str | None = None) -> bool:
        """Take a quantity from a field, or from one for each direction, if the table has it."""
        forward = field_of(self.table, ab)
        if forward is None or not self._is_open(quantity, forward):
            return False
        backward = field_of(self.table, ba) if ba else None
        self.worked_out.pop(quantity, None)
        self._set(quantity, Pair(forward, backward or forward), unit)
        return True

    def put(
        self,
        quantity: str,
        ab: Array,
        ba: Array | None = None,
        *,
        field: str,
        unit: str | None = None,
    ) -> bool:
        """Give a quantity's value for each row. Messages call it by the `field` it came from."""
        name = field_of(self.table, field) or field
        if not self._is_open(quantity, name):
            return False
        cells = {name: ab} if ba is None else {name: ab, f"{name} (BA)": ba}
        self.worked_out[quantity] = replace(self.table, columns={**self.table.columns, **cells})
        self._set(quantity, Pair(name, list(cells)[-1]), unit)
        return True

    def split(self, row: Array, share: Floats, lines: Array) -> None:
        """Replace the rows by pieces of them, before anything else is said."""
        self.table, self.share = replace(self.table.take(row), geometry=lines), share

    def ignore(self, *names: str) -> None:
        """Keep fields from being taken by their usual names, and from being warned of."""
        self.ignored.update(filter(None, (field_of(self.table, name) for name in names)))

    def allow(self, field: str, modes: Mapping[str, EitherOrBoth]) -> None:
        """Say where each mode may drive, by row or by row and direction. One must be "car"."""
        name = field_of(self.table, field) or field
        if self._is_open("modes", name):
            self.fields["modes"] = Pair(name, name)
            self.modes = {
                mode: rows if isinstance(rows, tuple) else (rows, rows)
                for mode, rows in modes.items()
            }

    def allow_listed(
        self,
        ab: str,
        ba: str | None = None,
        *,
        letters: bool = False,
        blank_is_open: bool = False,
        **codes: Sequence[str],
    ) -> str | None:
        """Read cells that list modes, and return the car's code.

        `car=`, `truck=` and `bus=` give the codes that these may have; the first in use counts.
        """
        self.use("modes", ab, ba)
        if pair := self.fields.get("modes"):
            self.modes = listed_modes(
                self.table, pair, self.settings, self.notes, codes, letters, blank_is_open
            )
        return self.notes.chosen.get("car_mode")

    def assumed(self, quantity: str, rows: Flags | bool, message: str) -> None:
        """Say that the "capacity", "speed" or "delay" of some rows is not in the data."""
        marked = np.broadcast_to(rows, len(self.table))
        self.assumptions[quantity] = marked | self.assumptions.get(quantity, False)
        self.notes.assume(f"default_{quantity}", int(np.count_nonzero(marked)), message)

    def assume_delay(self, program: str) -> None:
        """Say that a model's delay functions were left behind, unless others take their place."""
        settings, given = self.settings, ("delay", "alpha", "beta")
        own = road_classes.parse_road_classes(settings.road_classes)
        if any(map(self.find, given)) or any(row.delay or row.alpha or row.beta for row in own):
            return
        if (settings.delay, settings.alpha, settings.beta) == ("bpr", None, None):
            message = tr(
                "The delay functions of {program} are not in the roads, so BPR with alpha 0.15 and "
                "beta 4 was assumed.",
                program=program,
            )
            self.assumed("delay", True, message)

    def centroids(self, node_ids: Array) -> None:
        """Name nodes that no route may cross, whatever the zones are."""
        self.centroid_ids = node_ids

    def connectors(self, rows: Flags) -> None:
        """Mark rows that never congest if they have no capacity, and that need no speed."""
        self.connector_rows = rows

    def find(self, quantity: str) -> Pair | None:
        """Return the field that would be used if the source said no more."""
        return self.fields.get(quantity) or usual.find(self._free(), quantity)

    def find_nodes(self) -> tuple[str, str] | None:
        return usual.node_fields(self.table, self._free(nodes=True), self.nodes, self.settings)

    def are_mirrored(self, rows: Flags | Array) -> bool:
        """Say whether most of these rows have another that leads back between the same nodes."""
        if not self.nodes:
            return False
        ends = np.concatenate([texts(self.table, column)[rows] for column in self.nodes])
        tail, head = np.split(distinct(ends)[1], 2)
        tail, head = tail[tail != head], head[tail != head]
        mirrored = np.isin(tail * len(ends) + head, head * len(ends) + tail)
        return bool(2 * np.count_nonzero(mirrored) > len(mirrored))

    def is_chosen(self, quantity: str) -> bool:
        return bool(getattr(self.settings, f"{quantity}_field", "").strip())

    def _is_open(self, quantity: str, name: str) -> bool:
        """A field that the user chose still means what its source says."""
        pair = self.fields.get(quantity)
        return pair is None or not self.is_chosen(quantity) or name in pair

    def _set(self, quantity: str, pair: Pair, unit: str | None) -> None:
        self.fields[quantity] = pair
        self.units[quantity] = unit or ""

    def _free(self, nodes: bool = False) -> Table:
        taken = self.ignored if nodes else {*self.ignored, *(self.nodes or ())}
        columns = {name: cells for name, cells in self.table.columns.items() if name not in taken}
        return replace(self.table, columns=columns)

    # What is left to the usual names.

    def complete(self) -> None:
        """Find the fields that are still open, and record all that are used."""
        self.nodes = self.find_nodes()
        for quantity in usual.NAMES:
            if pair := self._with_reverse(quantity, self.find(quantity)):
                self.fields[quantity] = pair
        if self.is_chosen("speed") and not self.is_chosen("time"):
            self.fields.pop("time", None)
        self._settle_levels()
        self._record()
        if (pair := self.get("modes")) and not self.modes:
            self.modes = usual_modes(self.table, pair, self.settings, self.notes)
            if not self.modes:
                del self.fields["modes"], self.notes.chosen["modes_field"]

    def _settle_levels(self) -> None:
        """Levels that were only recognised count if both ends have them."""
        ends = [quantity for quantity in ("from_level", "to_level") if self.get(quantity)]
        columns = [self.fields[quantity].ab for quantity in ends]
        are_sound = len(ends) == 2 and usual.are_levels(self.cells(ends[0]), *columns)
        for quantity in () if are_sound or any(map(self.is_chosen, ends)) else ends:
            del self.fields[quantity]

    def _with_reverse(self, quantity: str, pair: Pair | None) -> Pair | None:
        reverse = usual.chosen(self.cells(quantity), self.settings, f"reverse_{quantity}_field")
        if reverse and not pair:
            message = tr(
                "{table}: “{field}” is set for the reverse direction, but no field for the forward "
                "direction was found. Choose one.",
                table=self.table.name,
                field=reverse.ba,
            )
            raise InputError(message, f"{quantity}_field")
        return Pair(pair.ab, reverse.ba) if pair and reverse else pair

    def _record(self) -> None:
        used = {"source": self.source}
        used.update(zip(("from_node_field", "to_node_field"), self.nodes or ()))
        for quantity, pair in self.fields.items():
            if pair.ab in self.table.columns:
                used[f"{quantity}_field"] = pair.ab
            if pair.paired and pair.ba in self.table.columns:
                used[f"reverse_{quantity}_field"] = pair.ba
        self.notes.chosen.update({key: used[key] for key in used if hasattr(self.settings, key)})

    # What the network reads.

    def get(self, quantity: str) -> Pair | None:
        return self.fields.get(quantity)

    def cells(self, quantity: str) -> Table:
        """Return the table in which a quantity's fields hold its values."""
        return self.worked_out.get(quantity, self.table)

    def stem(self, quantity: str) -> str:
        """Return the field's name without punctuation and direction, or "" if there is none."""
        pair = self.find(quantity)
        return bare_name(pair.ab) if pair else ""

    @cached_property
    def classes(self) -> Classified:
        pair = self.find("road_class")
        table, column = self.cells("road_class"), pair.ab if pair else None
        return classify(
            table,
            column,
            self.known_classes,
            self.other_classes_are_roads,
            self.settings,
            self.notes,
        )

    @cached_property
    def road_ids(self) -> Array:
        """The id of each row: its field, or else its feature id, or else its number from 1."""
        if pair := self.get("road_id"):
            return identifiers(self.cells("road_id"), pair.ab, allow_blank=True)
        if self.table.rows_are_features and self.table.row_numbers is not None:
            return self.table.row_numbers
        return np.arange(1, len(self.table) + 1, dtype=np.int64)
