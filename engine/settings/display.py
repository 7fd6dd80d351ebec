"""The units in which results are shown. Stored fields are in km and km/h whatever is chosen."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..core import amount, tr, translatable
from .declare import Group, Kind, setting


class Units(NamedTuple):
    key: str
    km: float  # in one unit of distance

    def distance(self, km: float) -> float:
        return km / self.km

    def speed(self, kmh: float) -> float:
        return kmh / self.km

    @property
    def distance_unit(self) -> str:
        return self.key

    @property
    def speed_unit(self) -> str:
        return "mph" if self.key == "mi" else "km/h"

    @property
    def vehicle_distance(self) -> str:
        """The heading of a total."""
        return tr("Vehicle-miles") if self.key == "mi" else tr("Vehicle-km")

    def distance_text(self, km: float) -> str:
        return f"{amount(self.distance(km))} {self.distance_unit}"

    def speed_text(self, kmh: float) -> str:
        return f"{amount(self.speed(kmh))} {self.speed_unit}"


UNITS = {"km": Units("km", 1.0), "mi": Units("mi", 1.609344)}


@dataclass(frozen=True)
class DisplaySettings(Group):
    title = translatable("Display")

    units: str = setting(
        Kind.CHOICE,
        "km",
        "Show distances in",
        "The units of the verdict and the maps. The fields of the outputs stay in km and km/h.",
        choices={"km": "Kilometres and km/h", "mi": "Miles and mph"},
    )

    @property
    def shown_units(self) -> Units:
        return UNITS[self.units]
