"""The free-flow time of each link, from a time, or from a speed and a length."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core import Flags, Floats, tr, translatable
from ...sources import SPEED, TIME
from .reading import Reading, fill


def read_times(reading: Reading, length: Floats) -> tuple[Floats, Floats]:
    """Return minutes, and the km/h that they were worked out from; both are NaN where unknown."""
    time = np.full(len(length), np.nan)
    if reading.roads.get("time"):
        unit = reading.notes.chosen["time_unit"] = reading.stated_unit("time", TIME) or "min"
        time = reading.shared(reading.read("time", partial(TIME.read, unit=unit, into="min")))
    if not np.isnan(time).any():
        reading.notes.chosen.pop("speed_field", None)
        reading.notes.chosen.pop("reverse_speed_field", None)
        return time, np.full(len(length), np.nan)
    speed = _speeds(reading, np.isnan(time))
    filled = fill(time, 60 * length / speed)
    if reading.roads.get("time"):
        message = translatable("Links with no time, which took it from speed and length: {count}.")
        reading.assume("time_from_speed", filled, message)
    return time, speed


def _speeds(reading: Reading, needed: Flags) -> Floats:
    unit, shown = _speed_unit(reading), reading.settings.shown_units.speed_text
    speed = reading.read("speed", partial(SPEED.read, unit=unit, into="km/h"))
    speed[speed == 0] = np.nan
    usual = reading.settings.connector_speed
    filled = fill(speed, np.where(reading.connectors(), usual, np.nan)) & needed
    message = translatable("Connectors with no speed, which were given {speed}: {count}.")
    reading.assume("connector_speed", filled, message, speed=shown(usual))
    message = translatable("Links with no speed, which took that of their road class: {count}.")
    reading.assume("class_speed", fill(speed, reading.of_class("speed")) & needed, message)
    default = reading.settings.default_speed
    message = translatable("Links with no speed, which took the default of {speed}: {count}.")
    reading.assume(
        "default_speed", fill(speed, default) & needed, message, speed=shown(default or 0)
    )
    speed[~needed] = np.nan
    return speed


def _speed_unit(reading: Reading) -> str:
    source, stated = reading.roads.get("speed"), reading.stated_unit("speed", SPEED)
    if source is None:
        return "km/h"
    length_unit = reading.notes.chosen.get("length_unit")
    if stated is None and length_unit == "mi" and reading.roads.speed_follows_length:
        stated = "mph"
        message = tr(
            "The lengths are in miles, so the field “{field}” was read as mph. If it is not, set "
            "“Unit of speed”.",
            field=source,
        )
        reading.notes.warn(message)
    elif stated is None and length_unit in ("mi", "ft"):
        message = tr(
            "The lengths are in miles or feet, but the field “{field}” was read as km/h. If it is "
            "in mph, set “Unit of speed”.",
            field=source,
        )
        reading.notes.warn(message)
    reading.notes.chosen["speed_unit"] = stated or "km/h"
    return stated or "km/h"
