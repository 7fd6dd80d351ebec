"""The capacity of each link."""

from __future__ import annotations

import numpy as np

from ...core import Flags, Floats, InputError, Table, amount, numbers, tr, translatable
from ...sources.standard import PER_LANE_NAMES
from .reading import Reading, fill

_MOST_PER_LANE = 2500  # vehicles an hour


def read_capacities(reading: Reading, length: Floats) -> tuple[Floats, Flags]:
    """Return the capacities in the period, with NaN where unknown, and which links are closed."""
    settings = reading.settings
    if settings.car_length is not None:
        return _cars_that_fit(reading, length, settings.car_length), np.zeros(len(length), bool)
    capacity = reading.read("capacity", _capacities)
    unlimited = reading.connectors() & ~(capacity > 0)
    capacity[unlimited] = np.inf
    message = translatable("Connectors with no capacity, which never congest: {count}.")
    reading.assume("unlimited_connector", unlimited, message)
    zero = capacity == 0
    capacity[zero] = np.nan if settings.zero_capacity == "missing" else np.inf
    if settings.zero_capacity == "closed":
        message = translatable("Links closed because their capacity is 0: {count}.")
        reading.assume("closed_zero_capacity", zero, message)
    elif settings.zero_capacity == "unlimited":
        message = translatable("Links that never congest because their capacity is 0: {count}.")
        reading.assume("unlimited_zero_capacity", zero, message)
    per_lane = np.isfinite(capacity) & _is_per_lane(reading, capacity)
    by_class = fill(capacity, reading.of_class("capacity"))
    message = translatable("Links with no capacity, which took that of their road class: {count}.")
    reading.assume("class_capacity", by_class, message)
    if (per_lane := per_lane | by_class).any():
        capacity[per_lane] *= _lanes(reading, per_lane, 1.0)[per_lane]
    else:
        reading.notes.chosen.pop("lanes_field", None)
        reading.notes.chosen.pop("reverse_lanes_field", None)
    default = settings.default_capacity
    message = translatable("Links with no capacity, which took the default of {value}: {count}.")
    reading.assume("default_capacity", fill(capacity, default), message, value=amount(default or 0))
    return capacity * settings.capacity_factor, zero & (settings.zero_capacity == "closed")


def _capacities(table: Table, column: str) -> Floats:
    return numbers(table, column, minimum=0, infinite=True)


def _is_per_lane(reading: Reading, capacity: Floats) -> bool:
    if reading.roads.get("capacity") is None:
        return False
    per = reading.settings.capacity_per
    if per == "auto":
        per_lane = reading.roads.stem("capacity").startswith(PER_LANE_NAMES)
        per = "lane" if per_lane else reading.roads.capacity_per or "direction"
        if reading.roads.get("lanes") and (per == "lane" or not reading.roads.capacity_per):
            _doubt(reading, capacity, per == "lane")
    reading.notes.chosen["capacity_per"] = per
    return per == "lane"


def _doubt(reading: Reading, capacity: Floats, per_lane: bool) -> None:
    """Warn where the capacities of wide and narrow roads speak against what was recognised."""
    try:
        lanes = reading.read("lanes")
    except InputError:  # it is reported if the lanes are needed
        return
    narrow, wide = (capacity[np.isfinite(capacity) & kind] for kind in (lanes == 1, lanes >= 2))
    if not len(narrow) or not len(wide):
        return
    field = reading.roads.fields["capacity"]
    if per_lane and np.median(wide) > _MOST_PER_LANE >= np.median(narrow):
        message = tr(
            "The field “{field}” was multiplied by the lanes, but its values are too high for one "
            "lane. If they cover all lanes, set “Capacity is given per” to Direction.",
            field=field,
        )
        reading.notes.warn(message)
    elif (
        not per_lane and wide.max() <= _MOST_PER_LANE and np.median(wide) < 1.4 * np.median(narrow)
    ):
        message = tr(
            "The field “{field}” was read as the capacity of all lanes, but hardly grows with "
            "their number. If it is per lane, set “Capacity is given per” to Lane.",
            field=field,
        )
        reading.notes.warn(message)


def _lanes(reading: Reading, needed: Flags, default: Floats | float) -> Floats:
    lanes = reading.read("lanes")
    lanes[lanes == 0] = np.nan
    if reading.settings.car_length is None:
        message = translatable("Links with no lanes, which took those of their class: {count}.")
        reading.assume("class_lanes", fill(lanes, reading.of_class("lanes")) & needed, message)
        message = translatable("Links with no lanes, which were given one: {count}.")
    else:
        message = translatable("Links with no lanes, given two on motorways and else one: {count}.")
    reading.assume("default_lanes", fill(lanes, default) & needed, message)
    return lanes


def _cars_that_fit(reading: Reading, length: Floats, car_length: float) -> Floats:
    if np.isnan(length).any():
        message = tr(
            "{place} has no known length, so no capacity follows from the length of a car. Give "
            "the roads lines with a CRS, or a length and its unit.",
            place=reading.roads.table.place(reading.links.row[np.argmax(np.isnan(length))]),
        )
        raise InputError(message, "length_unit")
    every = np.ones(len(length), dtype=bool)
    reading.notes.chosen.pop("capacity_field", None)
    message = translatable("Links whose capacity is the number of cars that fit on them: {count}.")
    reading.assume("storage_capacity", every, message)
    lanes = _lanes(reading, every, 1.0 + reading.classes.motorways()[reading.links.row])
    return np.maximum(1000 * length * lanes / car_length, 1) * reading.settings.capacity_factor
