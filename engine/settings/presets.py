"""Named set-ups that fill in several settings at once."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import translatable
from .declare import Group, Kind, setting

PRESETS: dict[str, dict[str, object]] = {
    "none": {},
    # The paper does not give its average length of a car.
    "paper": {
        "delay": "davidson",
        "alpha": 0.25,
        "car_length": 5.0,
        "max_change": 1e-5,
        "gap": 0.0,
    },
}


@dataclass(frozen=True)
class PresetSettings(Group):
    title = translatable("Preset")

    preset: str = setting(
        Kind.CHOICE,
        "none",
        "Preset",
        "Luxen and Sanders's set-up uses Davidson's function with J = 0.25, takes a road's "
        "capacity as the 5-metre cars that fit on its lanes, and stops when no trip's cost changes "
        "by 0.001%, whatever the gap. It replaces only settings that are at their defaults.",
        choices={"none": "None", "paper": "Luxen and Sanders's paper"},
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        values = PRESETS[self.preset]
        for declared in self.declared():
            if declared.name in values and getattr(self, declared.name) == declared.default:
                object.__setattr__(self, declared.name, values[declared.name])
