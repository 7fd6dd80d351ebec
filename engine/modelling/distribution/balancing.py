"""Scales the rows and columns of a matrix to given totals (Furness)."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...core import Array, Floats, InputError, amount, listed, tr

_EXACT = 1e-10  # of a zone's total
_GOOD_ENOUGH = 1e-3
_MOST_SWEEPS = 20_000
_SWEEPS_TO_IMPROVE = 200
_RUNAWAY = 1e120  # where the totals cannot be met, the factors grow without end


class Ends(NamedTuple):
    """The trips that start and end in each zone."""

    ids: Array
    productions: Floats
    attractions: Floats | None  # None leaves the columns free


class Factors(NamedTuple):
    row: Floats
    column: Floats

    def of(self, seed: Floats) -> Floats:
        trips = seed * self.column
        trips *= self.row[:, None]
        return trips


def furness(
    seed: Floats,
    productions: Floats,
    attractions: Floats,
    poll: Callable[[], None],
    column: Floats | None = None,
) -> Factors:
    """Return factors that meet the productions, and come as near to the attractions as they can.

    `column` is a first guess.
    """
    column, earlier = attractions if column is None else column, np.inf
    for sweep in range(1, _MOST_SWEEPS + 1):
        poll()
        row = _over(productions, seed @ column)
        pull = row @ seed
        missed = np.abs(pull * column - attractions)
        stuck = sweep % _SWEEPS_TO_IMPROVE == 0 and missed.sum() > 0.999 * earlier
        runaway = max(row.max(), column.max()) > _RUNAWAY
        if (missed <= _EXACT * attractions).all() or stuck or runaway or sweep == _MOST_SWEEPS:
            break
        earlier = missed.sum() if sweep % _SWEEPS_TO_IMPROVE == 0 else earlier
        column = _over(attractions, pull)
    return Factors(row, column)


def balance(
    seed: Floats, ends: Ends, poll: Callable[[], None], column: Floats | None = None
) -> Factors:
    """Return the factors that meet the totals, or name the zones for which there are none."""
    ids, productions, attractions = ends
    open_columns = np.ones(len(ids)) if attractions is None else 1.0 * (attractions > 0)
    reach = seed @ open_columns
    if (stranded := (productions > 0) & (reach == 0)).any():
        message = tr(
            "The trips that start in these zones have nowhere to go: {zones}. They have no route, "
            "cost or existing trips to any zone in which trips end.",
            zones=listed(ids[stranded], 20),
        )
        raise InputError(message, "productions")
    if attractions is None:
        return Factors(_over(productions, reach), open_columns)
    if (stranded := (attractions > 0) & (1.0 * (productions > 0) @ seed == 0)).any():
        message = tr(
            "The trips that end in these zones have nowhere to come from: {zones}. They have no "
            "route, cost or existing trips from any zone in which trips start.",
            zones=listed(ids[stranded], 20),
        )
        raise InputError(message, "attractions")
    factors = furness(seed, productions, attractions, poll, column)
    _require_met(seed, factors, ends, attractions)
    return factors


def _require_met(seed: Floats, factors: Factors, ends: Ends, attractions: Floats) -> None:
    pull = factors.row @ seed
    lacking = attractions - pull * factors.column
    if (np.abs(lacking) <= _GOOD_ENOUGH * attractions).all():
        return
    left_over = ends.productions - factors.row * (seed @ _over(attractions, pull))

    def worst(short: Floats, total: Floats) -> str:
        order = np.argsort(-short, kind="stable")
        return listed(ends.ids[order[short[order] > 1e-3 * _GOOD_ENOUGH * total[order]]], 20)

    message = tr(
        "The totals cannot be met at both ends: {trips} trips do not fit. More trips start in the "
        "zones {origins} than their destinations take, and more end in the zones {destinations} "
        "than their origins send. Change these totals, or meet those at the origins alone.",
        trips=amount(lacking[lacking > 0].sum()),
        origins=worst(left_over, ends.productions),
        destinations=worst(lacking, attractions),
    )
    raise InputError(message, "balance")


def _over(above: Floats, below: Floats) -> Floats:
    return np.divide(above, below, out=np.zeros(len(above)), where=below > 1e-150)
