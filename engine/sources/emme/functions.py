"""Emme's volume-delay functions as a free-flow time, a capacity and one of our curves."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from ...core import Flags, Floats, Notes, Table, listed, numbers, texts, tr
from .expressions import NotUnderstood, evaluate

_LOADS = np.array([0, 0.25, 0.5, 0.75, 1, 1.25, 1.5])[:, None]  # volume over capacity
_HALF, _FULL, _MOST = 2, 4, 6  # positions among these
_LEAST_CAPACITY = 50.0  # a smaller divisor of the volume is rather the lanes
_NOMINAL_CAPACITY = 99_999.0  # of a link whose time is constant
_STEEPEST = 10.0  # the power for a curve that is flat up to half the capacity
_SAME = 0.005


class _Fit(NamedTuple):
    free_time: Floats
    capacity: Floats
    alpha: Floats
    beta: Floats
    is_conical: Floats
    error: Floats  # the largest, as a share of Emme's time


def variables(table: Table, prefix: str) -> dict[str, Floats]:
    """Return what a function may name: a table's numbers, with data1 as ul1 or up1."""
    found = {}
    for name in table.columns:
        if name.startswith(("@", "data")) or name in ("length", "lanes", "type"):
            values = numbers(table, name)
            key = prefix + name[4:] if name.startswith("data") else name
            found[key] = values if name == "length" else np.nan_to_num(values)
    return found


def expressions(functions: Table) -> dict[str, str]:
    return dict(zip(texts(functions, "name"), texts(functions, "expression")))


def add_delays(links: Table, for_cars: Flags, functions: Table, notes: Notes) -> None:
    """Add the fields of a delay function if those of all links for cars are understood."""
    known, values = expressions(functions), variables(links, "ul")
    called = "fd" + texts(links, "vdf")
    fitted = np.full((len(_Fit._fields), len(links)), np.nan)
    for name in set(called) & set(known):
        rows = called == name
        try:
            fitted[:, rows] = _fit(known[name], {key: cells[rows] for key, cells in values.items()})
        except NotUnderstood:
            continue
    fit = _Fit(*fitted)
    if (failed := for_cars & ~np.isfinite(fitted).all(axis=0)).any():
        message = tr(
            "The functions in {file} were not used, because these are missing or were not "
            "understood: {names}.",
            file=functions.name,
            names=listed(sorted(set(called[failed]))),
        )
        notes.warn(message)
        return
    links.columns.update(
        free_time=fit.free_time,
        capacity=fit.capacity,
        delay_fn=np.where(fit.is_conical == 1, "conical", "bpr").astype(object),
        alpha=fit.alpha,
        beta=fit.beta,
    )
    if (rough := for_cars & (fit.error > _SAME)).any():
        message = tr(
            "These functions in {file} are neither BPR nor conical: {names}. Each was replaced by "
            "a curve with the same times when empty and at capacity, which differs by up to "
            "{percent}% below 1.5 times the capacity.",
            file=functions.name,
            names=listed(sorted(set(called[rough]))),
            percent=f"{100 * fit.error[rough].max():.0f}",
        )
        notes.warn(message)


def _fit(text: str, values: Mapping[str, Floats]) -> _Fit:
    count = len(values["length"])

    def at(volume: Floats) -> tuple[Floats, list[Floats]]:
        volume = volume * np.ones(count)
        time, quotients = evaluate(text, {**values, "volau": volume, "volad": np.zeros(count)})
        return time + 0 * volume, [np.broadcast_to(each, volume.shape) for each in quotients]

    with np.errstate(all="ignore"):
        stated = _capacity(at)
        capacity = np.full(count, _NOMINAL_CAPACITY) if stated is None else stated
        time = at(_LOADS * capacity)[0]
        constant = (time == time[0]).all(axis=0)
        if stated is None and not constant.all():
            raise NotUnderstood(text)
        relative = np.where(constant, 1.0, time / time[0])
        alpha = relative[_FULL] - 1
        beta = np.where(constant, 1.0, np.log2(alpha / (relative[_HALF] - 1)))
        beta[np.isposinf(beta)] = _STEEPEST
        bpr_error = np.abs((1 + alpha * _LOADS**beta) / relative - 1).max(axis=0)
        slope = relative[_MOST] - relative[_HALF]  # for a conical curve, this is its alpha
        conical_error = np.abs(_conical(slope) / relative - 1).max(axis=0)
        conical = (slope > 1) & (conical_error < np.minimum(bpr_error, _SAME))
        return _Fit(
            np.where((time[0] >= 0) & (alpha >= 0) & (beta > 0), time[0], np.nan),
            capacity,
            np.where(conical, slope, alpha).round(6),
            np.where(conical, 1.0, beta).round(6),
            conical.astype(np.float64),
            np.where(conical, conical_error, bpr_error),
        )


def _capacity(at: Callable[[Floats], tuple[Floats, list[Floats]]]) -> Floats | None:
    """Return the first sizeable number that the volume is divided by."""
    for empty, some, more in at(np.array([[0.0], [100.0], [200.0]]))[1]:
        capacity = 100 / (some - empty)
        sound = np.isfinite(capacity) & (capacity > 0) & np.isclose(more - some, some - empty)
        if sound.any() and np.median(capacity[sound]) >= _LEAST_CAPACITY:
            return np.where(sound, capacity.round(6), np.nan)
    return None


def _conical(alpha: Floats) -> Floats:
    """Spiess's curve, as a multiple of the free-flow time."""
    beta, spare = (2 * alpha - 1) / (2 * alpha - 2), alpha * (1 - _LOADS)
    return 2 + np.hypot(spare, beta) - spare - beta
