"""The demand as straight lines between its zones."""

from __future__ import annotations

import numpy as np

from ...core import InputError, amount, distinct, tr
from ...model import Job, Outcome
from ..base import study_of
from ..pairs import pair_lines


def desire_lines(job: Job) -> Outcome:
    network, demand, _ = study_of(job)
    if np.isnan(network.x).all():
        raise InputError(tr("Desire lines need roads with lines or coordinates."), "roads")
    between = demand.origin != demand.destination
    origin, destination = (
        ends[between].astype(np.int64) for ends in (demand.origin, demand.destination)
    )
    trips = demand.trips[:, between].sum(axis=0)
    back = (origin > destination) & job.settings.both_ways
    first, second = np.where(back, destination, origin), np.where(back, origin, destination)
    keys, pair = distinct(first * network.node_count + second)
    total = np.bincount(pair, trips)
    drawn = np.argsort(-total, kind="stable")[: job.settings.most_lines or None]
    columns = {"trips": total[drawn]}
    if job.settings.both_ways:
        columns["trips_ab"] = np.bincount(pair, trips * ~back)[drawn]
        columns["trips_ba"] = np.bincount(pair, trips * back)[drawn]
    first, second = np.divmod(keys[drawn], network.node_count)
    table = pair_lines("desire_lines", network, first, second, columns)
    shown = float(total[drawn].sum())
    sentence = tr(
        "{lines} of {pairs} lines are drawn, with {shown} of the {trips} trips between zones.",
        lines=amount(len(drawn)),
        pairs=amount(len(keys)),
        shown=amount(shown),
        trips=amount(total.sum()),
    )
    summary = {"lines": len(drawn), "drawn_trips": shown}
    return Outcome({"output": table}, summary, [sentence], summary, network.notes + demand.notes)
