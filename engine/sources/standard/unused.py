"""Warns of fields that were not used, but look as if they would change the flows."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from functools import cached_property
from typing import NamedTuple

from ...core import BLANKS, Array, Table, as_text, distinct, listed, texts, tr, translatable
from ..columns import bare_name, pairs, words
from .modes import lists_modes
from .table import RoadTable

_SAMPLE = 5000  # rows
_FEW = 12  # different values in a field of codes
_NO = {"0", "no", "n", "f", "false"}
_COMPASS = re.compile(r"[nsew]{1,2}b?|(north|south|east|west)\w*")
_NOT_FOR_CARS = re.compile(r"\b(hgv|truck|trk|lkw|lorry|ped|walk|foot|bike|bicycle|cycle|transit)")


class _Field:
    """Its values are in small letters and without blanks. All are read only if its name fits."""

    def __init__(self, table: Table, column: str) -> None:
        self.name = " ".join(words(column))
        self._cells = table.columns[column]
        self.sample = _some_texts(self._cells[:: len(table) // _SAMPLE + 1]) - BLANKS

    @cached_property
    def _texts(self) -> set[str]:
        return _some_texts(self._cells)

    @property
    def values(self) -> set[str]:
        return self._texts - BLANKS

    @property
    def has_blanks(self) -> bool:
        return bool(self._texts & BLANKS)

    def is_called(self, pattern: str) -> bool:
        return bool(re.search(rf"\b({pattern})\d*\b", self.name))

    @property
    def is_numeric(self) -> bool:
        return all(re.fullmatch(r"-?[\d.,]+(e-?\d+)?", value) for value in self.values)

    @property
    def holds_codes(self) -> bool:
        small = all(re.fullmatch(r"-?\d", value) for value in self.values)
        return len(self.values) <= _FEW and (small or not self.is_numeric)


def _some_texts(cells: Array) -> set[str]:
    return {as_text(cell).casefold() for cell in distinct(cells)[0][: 20 * _FEW].tolist()}


def _is_direction(field: _Field) -> bool:
    if field.sample & {"ft", "tf", "one-way", "oneway"} and len(field.sample) <= 5:
        return field.sample != {"ft"}  # which may be a unit
    named = field.is_called(
        r"\w*one ?way\w*|two ?way|bi ?dir\w*|(traf|flow)?dir|direction\w*|direcci[oó]n|sentido"
        r"|sens|einbahn\w*|\w*richtung"
    )
    return named and field.holds_codes and not all(map(_COMPASS.fullmatch, field.values))


def _is_access(field: _Field) -> bool:
    if lists_modes(field.sample):
        return True
    if _NOT_FOR_CARS.search(field.name) and not field.is_called("only"):
        return False
    if field.is_called(r"modes?|tsys\w*|allow\w*|disallow|uses") and not field.is_numeric:
        return len(field.values) > 1
    named = field.is_called(
        r"access\w*|acceso|allow\w*|modes?|closed|gesperrt|banned|barred|prohib\w*|phb|restrict\w*"
        r"|\w*only|private|hov|driv(e|e?able)|cars?|autos?|pkw"
    )
    if not (named and field.holds_codes):
        return False
    return len(field.values) > 1 or (field.has_blanks and bool(field.values))


def _is_closure(field: _Field) -> bool:
    """No source has a field of such a name, so the user has added it."""
    named = field.is_called(r"closed|closure|gesperrt|sperrung|cerrad[oa]|no ?cars?|car ?free")
    return named and field.holds_codes and not field.values <= _NO


def _is_toll(field: _Field) -> bool:
    named = field.is_called(r"\w*tolls?\w*|\w*maut\w*|peajes?|p[ée]age|pedaggio|charge|fee|price")
    return named and not field.values <= _NO


def _is_level(field: _Field) -> bool:
    named = field.is_called(
        r"\w?z?(level|lvl|lev)\w?|\w?elev|grade ?sep\w*|z ?order|nivel|ebene|niveau|flyover"
        r"|overpass|underpass|bridge|tunnel|brunnel"
    )
    named = named and not field.is_called("service")
    return named and field.holds_codes and not field.values <= _NO


def _is_delay(field: _Field) -> bool:
    if field.is_called("plf|phf"):  # a factor on the flow
        return not field.values <= {"1"}
    named = field.is_called(
        r"\w*alpha\w*|alfa|\w*beta\w*|bpr\w*|vdf\w*|akcelik|conical|delay ?f\w*"
    )
    is_other = field.is_called("length|speed|fftt|cap|toll|mu|theta|gamma|freq")
    return named and not is_other and not field.values <= _NO


class _Kind(NamedTuple):
    is_settled: Callable[[RoadTable], object]
    fits: Callable[[_Field], bool]
    message: str


def _has_delays(roads: RoadTable) -> bool:
    by_class = any(row.delay or row.alpha or row.beta for row in roads.classes.classes)
    return bool(roads.get("delay") or (roads.get("alpha") and roads.get("beta")) or by_class)


_KINDS = (
    _Kind(
        lambda roads: roads.get("direction") or roads.settings.directions != "auto",
        _is_direction,
        translatable(
            "Fields that seem to say which way traffic may go, but were not used: {fields}. If "
            "one does, choose it as “Direction”."
        ),
    ),
    _Kind(
        lambda roads: roads.modes,
        _is_access,
        translatable(
            "Fields that seem to say who may use a road, but were not used: {fields}. If one "
            "closes roads to cars, choose it as “Allowed modes”."
        ),
    ),
    _Kind(
        lambda roads: not roads.modes,
        _is_closure,
        translatable(
            "Fields that seem to close roads, but were not used beside the roads' own rules of "
            "access: {fields}. If one does, filter those roads out of the layer, or choose it as "
            "“Allowed modes” in place of those rules."
        ),
    ),
    _Kind(
        lambda roads: roads.is_chosen("toll") or _has_tolls(roads),
        _is_toll,
        translatable(
            "Fields that seem to hold tolls, but were not used: {fields}. If one does, choose it "
            "as “Toll” and set “Minutes per unit of toll”."
        ),
    ),
    _Kind(
        lambda roads: roads.nodes or roads.lines_meet_exactly or roads.get("from_level"),
        _is_level,
        translatable(
            "Fields that seem to say which roads pass over others, but were not used: {fields}. "
            "If they do, choose them as “Level at the start” and “Level at the end”."
        ),
    ),
    _Kind(
        _has_delays,
        _is_delay,
        translatable(
            "Fields that seem to belong to a delay function, but were not used: {fields}. If they "
            "do, choose them as “Alpha of each road” and “Beta of each road”, or as “Road class” "
            "and give each class its function."
        ),
    ),
)


def _has_tolls(roads: RoadTable) -> bool:
    pair = roads.get("toll")
    return pair is not None and not set(texts(roads.cells("toll"), pair.ab)) <= {"", "0"}


def warn_of_unused_fields(roads: RoadTable, named_elsewhere: Collection[str]) -> None:
    """`named_elsewhere` are fields that vehicle classes use, or the stems of pairs of them."""
    table, elsewhere = roads.table, set(map(bare_name, named_elsewhere))
    used = {
        *roads.ignored,
        *(roads.nodes or ()),
        *(n for pair in roads.fields.values() for n in pair),
    }
    used.update(
        n for pair, stem in pairs(table).items() if bare_name(stem) in elsewhere for n in pair
    )
    unused = {
        column: _Field(table, column)
        for column in table.columns
        if column not in used and bare_name(column) not in elsewhere
    }
    for kind in _KINDS:
        fitting = [column for column, field in unused.items() if kind.fits(field)]
        if fitting and not kind.is_settled(roads):
            roads.notes.warn(tr(kind.message, fields=listed(fitting)))
