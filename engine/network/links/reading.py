"""What the readers of capacity, time and delay share."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core import Flags, Floats, Notes, amount, tr
from ...settings import Settings
from ...sources import Links, Quantity, Reader, amounts
from ...sources.standard import Classified, RoadTable


@dataclass
class Reading:
    """The links that the roads make, and the means to read a value for each."""

    roads: RoadTable
    links: Links
    share: Floats | None  # of its row's length, for each link
    assumed: dict[str, Flags] = field(default_factory=dict)  # the links of each assumption

    @property
    def classes(self) -> Classified:
        return self.roads.classes

    @property
    def settings(self) -> Settings:
        return self.roads.settings

    @property
    def notes(self) -> Notes:
        return self.roads.notes

    def read(self, quantity: str, reader: Reader = amounts) -> Floats:
        """Return a value for each link, with NaN where there is no field or the cell is blank."""
        source = self.roads.get(quantity)
        if source is None:
            return np.full(len(self.links.row), np.nan)
        return self.links.read(self.roads.cells(quantity), source, reader)

    def shared(self, values: Floats) -> Floats:
        """Divide values that hold for a whole row among its pieces."""
        return values if self.share is None else values * self.share

    def connectors(self) -> Flags:
        rows = self.roads.connector_rows
        return np.zeros(len(self.links.row), dtype=bool) if rows is None else rows[self.links.row]

    def of_class(self, column: str) -> Floats:
        return self.classes.values(column, self.links.row)

    def stated_unit(self, name: str, quantity: Quantity) -> str | None:
        """Return the unit from the setting, or else the source, the field's name or the file."""
        chosen, source = getattr(self.settings, f"{name}_unit"), self.roads.get(name)
        if chosen != "auto":
            return str(chosen)
        if unit := self.roads.units.get(name):
            return unit
        in_name = quantity.unit_in(source.ab) if source else None
        return in_name or quantity.unit_of(self.roads.table.hints.get(f"{name}_unit", ""))

    def assume(self, kind: str, links: Flags, message: str, **values: object) -> None:
        """Note an assumption about some links; `message` is translatable and has a {count}."""
        if count := int(np.count_nonzero(links)):
            self.assumed[kind] = links
            self.notes.assume(kind, count, tr(message, count=amount(count), **values))


def fill(values: Floats, fallback: Floats | float | None) -> Flags:
    """Replace NaN by the fallback, in place, and return where that gave a value."""
    fallback = np.nan if fallback is None else fallback
    filled = np.isnan(values) & ~np.isnan(fallback)
    np.copyto(values, fallback, where=filled)
    return filled
