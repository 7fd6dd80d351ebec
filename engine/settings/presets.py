"""Named set-ups that fill in several settings at once."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core import Notes, tr, translatable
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
        "method": "bfw",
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
        "by 0.001%, whatever the gap. A setting that you give yourself keeps its value.",
        choices={"none": "None", "paper": "Luxen and Sanders's paper"},
    )

    def __new__(cls, **values: Any) -> Any:
        """Keep the keywords' names: later, a value that was given can look like a default."""
        self = super().__new__(cls)
        if values:
            object.__setattr__(self, "_given", set(values))
        return self

    def __post_init__(self) -> None:
        super().__post_init__()
        given = vars(self).pop("_given", ())
        for name, value in PRESETS[self.preset].items():
            if name not in given:
                object.__setattr__(self, name, value)

    def note_departures(self, notes: Notes) -> None:
        """Say which settings differ from the preset's, since a dialog gives some unasked."""
        values = PRESETS[self.preset]
        labels = [
            tr(each.label)
            for each in self.declared()
            if each.name in values and getattr(self, each.name) != values[each.name]
        ]
        if labels:
            message = tr(
                "These settings were given, and overrule the preset: {settings}. Leave them unset "
                "to take the preset's values.",
                settings=", ".join(labels),
            )
            notes.warn(message)
