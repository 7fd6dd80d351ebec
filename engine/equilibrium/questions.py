"""What can be read off a result of the exact method, without a new run."""

from __future__ import annotations

import numpy as np

from ..compiled import Workers
from ..core import Floats, InputError, tr
from ..model import Result, Selected, Selection
from .splits import Splits


def selected_in(result: Result, select: Selection) -> Selected | None:
    """Return the selected trips' part of the flows, or None if that takes a new run."""
    splits: Splits | None = result.splits
    if splits is None or not splits.is_divided:
        return None
    with Workers(result.settings.threads) as workers:
        return splits.selected(select, result.demand, workers)


def use_of_links(result: Result, link_value: Floats, turn_value: Floats | None = None) -> Floats:
    """Return, by class and pair, the mean over its routes of a sum of values of links and turns.

    The values have a row for each class, or one for all. A pair without trips gets 0.
    """
    splits, (classes, pairs) = _splits(result), result.demand.trips.shape
    expansion = splits.expansion
    rows = np.broadcast_to(np.asarray(link_value, float), (classes, result.network.link_count))
    value = np.array([expansion.on_arcs(row) for row in rows])
    if turn_value is not None and len(expansion.extra_turn):
        turns = np.pad(np.atleast_2d(turn_value), ((0, 0), (0, 1)))  # NONE finds the padding
        value[:, rows.shape[1] :] += turns[:, expansion.extra_turn]
    with Workers(result.settings.threads) as workers:
        return splits.expected(value, pairs, workers)


def flows_of(result: Result, trips: Floats) -> tuple[Floats, Floats]:
    """Return each class's flows on links and on turns if any trips kept to the result's splits."""
    splits, turns = _splits(result), result.turn_flow.shape[1]
    with Workers(result.settings.threads) as workers:
        rows = splits.load(np.asarray(trips, float), workers)
    return (
        np.array([splits.expansion.on_links(row) for row in rows]),
        np.array([splits.expansion.on_turns(row, turns) for row in rows]),
    )


def _splits(result: Result) -> Splits:
    if result.splits is None:
        message = tr(
            "This needs a finished run of the exact method, with the customizable hierarchy as its "
            "router and with enough memory."
        )
        raise InputError(message, "method")
    return result.splits
