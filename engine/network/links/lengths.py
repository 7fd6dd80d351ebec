"""The length of each link, from its field or its line."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core import Floats, InputError, amount, blanks, tr, translatable
from ...sources import LENGTH, SPEED
from .reading import Reading, fill

# A road is a little longer than a simplified line; the ranges of kilometres and miles do not meet.
_AGREES = (0.8, 1.28)


def read_lengths(reading: Reading, drawn: Floats) -> tuple[Floats, Floats]:
    """Return the lengths in km, and in the field's own unit. `drawn` is the lines' length in km."""
    source = reading.roads.get("length")
    if source is None:
        return drawn, drawn
    stated = reading.stated_unit("length", LENGTH)
    in_own_unit = _read(reading, stated or "km")
    unit = _unit(reading, stated, in_own_unit, drawn)
    if unit is None:
        return drawn, in_own_unit
    reading.notes.chosen["length_unit"] = unit
    if (
        unit != (stated or "km")
        and reading.roads.cells("length").columns[source.ab].dtype == object
    ):
        in_own_unit = _read(reading, unit)  # cells that state their own unit have not changed
    factor = LENGTH.factors[unit]
    message = translatable("Links with no length, measured along their lines: {count}.")
    reading.assume("measured_length", fill(in_own_unit, drawn / factor), message)
    return in_own_unit * factor, in_own_unit


def _read(reading: Reading, unit: str) -> Floats:
    return reading.shared(reading.read("length", partial(LENGTH.read, unit=unit, into=unit)))


def _unit(reading: Reading, stated: str | None, values: Floats, drawn: Floats) -> str | None:
    """Return the unit of the length field, or None if it is of no use."""
    if reading.roads.units.get("length") and not reading.roads.lines_are_drawn:
        return stated
    comparable = (values > 0) & (drawn > 0)
    if not comparable.any():
        if not (values > 0).any() and not np.isnan(drawn).all():
            return None
        return stated or _unit_without_lines(reading)
    ratio = float(np.median(values[comparable] / drawn[comparable]))
    fitting = [u for u, km in LENGTH.factors.items() if _AGREES[0] <= ratio * km <= _AGREES[1]]
    field = reading.roads.fields["length"]
    if (
        stated is None
        and fitting
        and _in_proportion(values[comparable] / drawn[comparable] / ratio)
    ):
        return fitting[0]
    if stated is None:
        _refuse_or_ignore(reading, ratio)
    elif stated not in fitting and fitting and reading.settings.length_unit == "auto":
        message = tr(
            "The field “{field}” is said to be in {stated}, but agrees with the lines in {unit}, "
            "and was read so. To overrule this, set “Unit of length”.",
            field=field,
            stated=stated,
            unit=fitting[0],
        )
        reading.notes.warn(message)
        return fitting[0]
    elif stated not in fitting:
        message = tr(
            "The field “{field}”, read in {unit}, disagrees with the lines: it is typically "
            "{ratio} times their length. Check “Unit of length” and the layer's CRS.",
            field=field,
            unit=stated,
            ratio=amount(ratio * LENGTH.factors[stated]),
        )
        reading.notes.warn(message)
    return stated


def _in_proportion(relative: Floats) -> bool:
    """Tell lengths from numbers whose median fits a unit by chance."""
    return bool(np.mean((relative > 2 / 3) & (relative < 1.5)) >= 0.6)


def _refuse_or_ignore(reading: Reading, ratio: float) -> None:
    values = {"field": reading.roads.fields["length"], "ratio": amount(ratio)}
    if reading.settings.length_field:
        message = tr(
            "The field “{field}” disagrees with the lines in every usual unit: it is typically "
            "{ratio} for each km. Set “Unit of length” to use it all the same.",
            **values,
        )
        raise InputError(message, "length_unit")
    message = tr(
        "The field “{field}” disagrees with the lines in every usual unit: it is typically {ratio} "
        "for each km. The lines were measured instead; set “Unit of length” to use the field.",
        **values,
    )
    if reading.roads.lengths_are_nominal:
        reading.notes.assume("measured_length", len(reading.links.row), message)
    else:
        reading.notes.warn(message)


def _unit_without_lines(reading: Reading) -> str | None:
    field, count = reading.roads.fields["length"], len(reading.links.row)
    needed = reading.roads.get("time") is None or reading.read("time", blanks).any()
    if needed and not reading.roads.lengths_are_nominal:
        unit = "mi" if reading.stated_unit("speed", SPEED) == "mph" else "km"
        message = tr(
            "Nothing states the unit of the field “{field}”. It was taken as {unit}, like the "
            "speeds; if that is wrong, set “Unit of length”.",
            field=field,
            unit=unit,
        )
        reading.notes.warn(message)
        return unit
    message = tr(
        "Nothing states the unit of the field “{field}”, so lengths, speeds and vehicle-km are "
        "left blank. The flows do not depend on it. To have them, set “Unit of length”.",
        field=field,
    )
    reading.notes.assume("unknown_length_unit", count, message)
    return None
