"""What the readers of capacity, time and delay share."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core import Flags, Floats, Notes, amount, tr
from ...settings import Settings
from ...sources import Links, Quantity, Reader, amounts
from ..roads import Classified, Fields


@dataclass
class Reading:
    """The links that the roads make, and the means to read a value for each."""

    fields: Fields
    classes: Classified
    links: Links
    share: Floats | None  # of its row's length, for each link
    settings: Settings
    notes: Notes
    assumed: dict[str, Flags] = field(default_factory=dict)  # the links of each assumption

    def read(self, quantity: str, reader: Reader = amounts) -> Floats:
        """Return a value for each link, with NaN where there is no field or the cell is blank."""
        source = self.fields.get(quantity)
        if source is None:
            return np.full(len(self.links.row), np.nan)
        return self.links.read(self.fields.table, source, reader)

    def shared(self, values: Floats) -> Floats:
        """Divide values that hold for a whole row among its pieces."""
        return values if self.share is None else values * self.share

    def of_class(self, column: str) -> Floats:
        return self.classes.values(column, self.links.row)

    def stated_unit(self, name: str, quantity: Quantity) -> str | None:
        """Return the unit from the setting, or else the field's name, or else the format."""
        chosen, source = getattr(self.settings, f"{name}_unit"), self.fields.get(name)
        if chosen != "auto":
            return str(chosen)
        in_name = quantity.unit_in(source.ab) if source else None
        return in_name or quantity.unit_of(self.fields.table.hints.get(f"{name}_unit", ""))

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
