"""The delay function of each link, and its parameters."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Array, Flags, Floats, Table, cell_error, listed, tr, translatable
from ...settings import DELAY_FUNCTIONS
from ...sources import coded
from ...sources.standard import BPR_NAMES
from .reading import Reading, fill

_CODES = {name: position for position, name in enumerate(DELAY_FUNCTIONS)}
_BPR, _CONICAL = _CODES["bpr"], _CODES["conical"]


class Delays(NamedTuple):
    """As in `Network`."""

    function: Array
    alpha: Floats
    beta: Floats


def read_delays(reading: Reading) -> Delays:
    """Return each link's own function and parameters, or else those of its class."""
    by_class = [_CODES.get(row.delay or "", -1) for row in reading.classes.classes]
    of_class = np.array(by_class, dtype=np.int8)[reading.classes.position[reading.links.row]]
    own = reading.read("delay", _functions) if reading.roads.get("delay") else of_class
    function = np.where(own >= 0, own, of_class).astype(np.int8)
    alpha, beta = reading.read("alpha"), reading.read("beta")
    for_all = _CODES[reading.settings.delay]
    if _is_for_bpr(reading, "alpha"):
        _keep_constant(reading, function, (alpha == 0) & (function < 0) & (for_all != _BPR))
    in_force = np.where(function >= 0, function, for_all)
    for name, values in (("alpha", alpha), ("beta", beta)):
        _keep_from_other_functions(reading, name, values, in_force != _BPR)
    _require_conical_above_one(reading, (in_force == _CONICAL) & (alpha <= 1))
    suits_class = in_force == np.where(of_class >= 0, of_class, for_all)
    for name, values in (("alpha", alpha), ("beta", beta)):
        fill(values, np.where(suits_class, reading.of_class(name), np.nan))
        if source := reading.roads.get(name):
            message = translatable("Links with no “{field}”, which took the default: {count}.")
            blank = np.isnan(values) & (in_force == _BPR)
            reading.assume(f"default_{name}", blank, message, field=source)
    return Delays(function, alpha, beta)


def _functions(table: Table, column: str) -> Array:
    advice = tr("It must be one of {choices}, or blank.", choices=listed(DELAY_FUNCTIONS))
    return coded(table, column, {**_CODES, "akçelik": _CODES["akcelik"], "": -1}, advice)


def _is_for_bpr(reading: Reading, name: str) -> bool:
    if reading.roads.get(name) is None or getattr(reading.settings, f"{name}_field"):
        return False
    return reading.roads.stem(name) in BPR_NAMES or reading.roads.parameters_are_bpr


def _keep_constant(reading: Reading, function: Array, constant: Flags) -> None:
    """A link whose b is 0 has a made-up capacity, which another function would believe."""
    function[constant] = _BPR
    message = translatable("Links that keep a constant time, because “{field}” is 0: {count}.")
    reading.assume("constant_time", constant, message, field=reading.roads.fields["alpha"])


def _keep_from_other_functions(reading: Reading, name: str, values: Floats, other: Flags) -> None:
    affected = other & ~np.isnan(values)
    if not affected.any():
        return
    field = reading.roads.fields[name]
    if _is_for_bpr(reading, name):
        values[affected] = np.nan
        message = translatable(
            "Links whose “{field}” was not used, because it belongs to BPR and they have another "
            "delay function: {count}."
        )
        reading.assume(f"unused_{name}", affected, message, field=field)
    elif not reading.roads.get("delay") and not getattr(reading.settings, f"{name}_field"):
        message = tr(
            "The field “{field}” was used as a parameter of a delay function other than BPR. If "
            "it is for BPR, enter one number in “Alpha of each road” or “Beta of each road”.",
            field=field,
        )
        reading.notes.warn(message)


def _require_conical_above_one(reading: Reading, wrong: Flags) -> None:
    if wrong.any():
        link = int(np.argmax(wrong))
        advice = tr(
            "The conical function needs an alpha above 1. If this one was meant for BPR, enter a "
            "number such as 4 in “Alpha of each road”."
        )
        column = reading.links.column(reading.roads.fields["alpha"], link)
        error = cell_error(reading.roads.cells("alpha"), column, reading.links.row[link], advice)
        error.setting = "alpha_field"
        raise error
