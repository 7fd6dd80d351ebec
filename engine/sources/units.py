"""Units of time, speed and length, as settings, names of fields and cells state them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..core import Floats, Table, distinct, objects
from .columns import amounts, narrowed, words

_RUN_TOGETHER = r".*(?:length|len(?!gth)|distance|dist|speed|spd|time)(?!s$)(.+)"  # LENGTHKM


class Quantity(NamedTuple):
    """The units of one kind of value."""

    factors: Mapping[str, float]  # unit -> minutes, km/h or km
    spellings: Mapping[str, str]  # without punctuation -> unit

    def unit_of(self, text: str) -> str | None:
        """Return the unit that this text is, if any."""
        return self.spellings.get("".join(words(text)))

    def unit_in(self, name: str) -> str | None:
        """Return the unit that a field's name ends in, if any."""
        if re.search(r"""[*+"'$]""", name):  # an expression, which may well convert its fields
            return None
        parts = [word for word in words(name) if word not in ("ab", "ba")]
        endings = ["".join(parts[start:]) for start in range(len(parts))]
        endings += re.findall(_RUN_TOGETHER, "".join(parts))
        return next((self.spellings[end] for end in endings if end in self.spellings), None)

    def read(self, table: Table, column: str, unit: str, into: str) -> Floats:
        """Return values in `into`, from cells that are in `unit` unless they state their own."""
        cells = table.columns[column]
        if cells.dtype != object:
            return amounts(table, column) * (self.factors[unit] / self.factors[into])
        found, position = distinct(cells)
        split = [self._split(cell, unit) for cell in found.tolist()]
        bare = narrowed(table, column, objects(number for number, _ in split)[position])
        factors = np.array([factor for _, factor in split]) / self.factors[into]
        return amounts(bare, column) * factors[position]

    def _split(self, cell: object, unit: str) -> tuple[object, float]:
        parts = re.fullmatch(r"(.*\d)(\D+)", cell) if isinstance(cell, str) else None
        own = self.unit_of(parts[2]) if parts else None
        return (parts[1], self.factors[own]) if parts and own else (cell, self.factors[unit])


def _quantity(*units: tuple[str, float, str]) -> Quantity:
    return Quantity(
        {unit: factor for unit, factor, _ in units},
        {spelling: unit for unit, _, spellings in units for spelling in spellings.split()},
    )


MILE = 1.609344
TIME = _quantity(
    ("min", 1.0, "min mins minute minutes"),
    ("s", 1 / 60, "s sec secs second seconds"),
    ("h", 60.0, "h hr hrs hour hours"),
)
SPEED = _quantity(
    ("km/h", 1.0, "kmh kph kmph kmhr kilometresperhour kilometersperhour"),
    ("mph", MILE, "mph mih mihr milesperhour"),
    ("m/s", 3.6, "ms mps"),
)
LENGTH = _quantity(
    ("km", 1.0, "km kms kilometre kilometres kilometer kilometers"),
    ("m", 0.001, "m metre metres meter meters"),
    ("mi", MILE, "mi mile miles"),
    ("ft", 0.0003048, "ft foot feet"),
)
