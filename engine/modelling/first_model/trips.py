"""Trips by car between the zones and gates, in one period."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...core import Array, Floats, Notes, amount, listed, tr
from ..distribution import deterrence, furness
from .rates import Purpose

_GATE_HOURS = {"am": 1.0, "pm": 1.0, "day": 11.5}  # a period's traffic, in peak hours
_GATE_DECAY = 0.08
_MOST_ABROAD = 0.5  # of the residents' trips
_THROUGH_SWEEPS = 30


class Made(NamedTuple):
    """Matrices over all zones and gates."""

    internal: Floats
    external: Floats  # one end is a gate
    through: Floats


def make_trips(
    zones: dict[str, Array],
    cost: Floats,
    apart: Floats,
    purposes: tuple[Purpose, ...],
    period: str,
    gate_factor: float,
    poll: Callable[[], None],
    notes: Notes,
) -> Made:
    """`zones` are the columns of the zones' table, and `apart` the straight distances."""
    gate = zones["gate"] > 0
    served = _served(zones, cost, notes)
    internal = sum(_of_purpose(zones, served, cost, each, period, poll) for each in purposes)
    internal = np.zeros_like(cost) + internal
    entering, leaving = (
        gate * zones[name] * gate_factor * _GATE_HOURS[period] for name in ("entering", "leaving")
    )
    share = np.minimum(zones["through"], 1)
    through = _through(entering * share, leaving * share, cost, apart)
    external = _spread(entering - through.sum(axis=1), internal.sum(axis=0), cost)
    external += _spread(leaving - through.sum(axis=0), internal.sum(axis=1), cost.T).T
    if external.sum() > internal.sum():
        message = tr(
            "The gates would bring more trips than so few people make, so their traffic to and "
            "from the zones was cut to {share}%.",
            share=amount(round(100 * internal.sum() / external.sum())),
        )
        notes.assume("cut_gate_traffic", 1, message)
        external *= internal.sum() / external.sum()
    # Half of the trips across the edge are the residents' own, which the rates have counted.
    internal *= 1 - min(external.sum() / 2 / (internal.sum() or 1), _MOST_ABROAD)
    return Made(internal, external, through)


def _served(zones: dict[str, Array], cost: Floats, notes: Notes) -> Array:
    """Return the zones, other than gates, that can be both reached and left."""
    routes = np.isfinite(cost)
    np.fill_diagonal(routes, False)
    inside = zones["gate"] == 0
    served = inside & routes.any(axis=0) & routes.any(axis=1)
    if (lost := inside & ~served & (zones["households"] + zones["jobs"] > 0)).any():
        message = tr(
            "These zones cannot be reached or left, and got no trips: {zones}.",
            zones=listed(zones["zone_id"][lost]),
        )
        notes.warn(message)
    return served


def _of_purpose(
    zones: dict[str, Array],
    served: Array,
    cost: Floats,
    purpose: Purpose,
    period: str,
    poll: Callable[[], None],
) -> Floats:
    households, retail, service = (
        served * zones[key] for key in ("households", "retail", "service")
    )
    other = np.maximum(served * zones["jobs"] - retail - service, 0)
    pull = purpose.household * households + purpose.retail * retail
    pull += purpose.service * service + purpose.other * other
    cars = households * purpose.trips / purpose.occupancy
    attractions = pull * cars.sum() / (pull.sum() or 1)
    seed = deterrence(np.maximum(cost, 0.5), purpose.decay, purpose.power)
    trips = furness(seed, cars if purpose.from_home else attractions, attractions, poll).of(seed)
    out, back = purpose.shares(period)
    return out * trips + back * trips.T * np.isfinite(cost)


def _through(entering: Floats, leaving: Floats, cost: Floats, apart: Floats) -> Floats:
    """Pair gates that are far apart and joined by a quick road. No gate gets more than its own."""
    trips = np.zeros_like(cost)
    gates = np.ix_(entering > 0, leaving > 0)
    entering, leaving, distance = entering[entering > 0], leaving[leaving > 0], apart[gates]
    # Gates side by side are the two carriageways of one road.
    far = distance > 0.1 * distance.max(initial=0)
    part = far * distance * (distance / np.maximum(cost[gates], 0.5)) ** 3
    part *= np.outer(entering, leaving)
    for sweep in range(_THROUGH_SWEEPS):
        most = 1.0 if sweep == _THROUGH_SWEEPS - 1 else np.inf
        for axis, total in ((1, entering[:, None]), (0, leaving[None])):
            sums = part.sum(axis=axis, keepdims=True)
            part *= np.minimum(total / np.where(sums > 0, sums, 1), most)
    trips[gates] = part
    return trips


def _spread(trips: Floats, pull: Floats, cost: Floats) -> Floats:
    """Send each gate's trips to the zones."""
    seed = deterrence(cost, _GATE_DECAY, 0.0) * pull
    sums = seed.sum(axis=1)
    return seed * (np.maximum(trips, 0) / np.where(sums > 0, sums, 1))[:, None]
