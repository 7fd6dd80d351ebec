"""Judges the answer itself: a run can converge perfectly on nonsense.

Each doubt states a figure and its likeliest cause. The limits are wide, so that they catch
blunders and leave unusual models alone.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..checks import SYNTHETIC, mean_load
from ..core import amount, tr
from ..model import Result, link_place
from .sums import totals
from .tables import link_delay, volume_over_capacity

_MINUTES = (0.5, 240.0)  # of the average trip
_KM = (0.1, 500.0)
_KMH = (5.0, 150.0)
_OVERLOADED = 1.5  # the volume over capacity that the average vehicle meets
_A_DAY = 4.0  # from this load up, the trips are more than those of any peak period
_MOST_SLOWED = 3.0  # the time in traffic over that on empty roads
_MOST_LOST = 0.05
_MOST_INTRAZONAL = 0.5
_MOST_ASSUMED = 0.75  # of capacities and speeds together


class Measures(NamedTuple):
    """What is judged. A figure is NaN where the inputs do not give it."""

    trip_minutes: float  # on the roads, for the average assigned trip
    free_minutes: float  # of the same routes with no traffic
    trip_km: float
    speed: float  # km/h
    load: float
    lost_share: float  # of all trips
    intrazonal_share: float
    assumed_capacities: float  # as a share of the roads' links
    assumed_speeds: float
    synthetic: bool


def judgement(result: Result, base: Result | None = None) -> dict[str, Any]:
    """Return the summary's keys on plausibility. A comparison shares the doubts of its base."""
    found = measure(result)
    reasons = _doubts(result, found)
    if base is not None:
        for kind, text in _doubts(base, measure(base)).items():
            reasons.setdefault(kind, tr("Base: {verdict}", verdict=text))
    return {
        "plausible": not reasons,
        "doubts": list(reasons.values()),
        "unchecked": unchecked(result, found),
        "judged": found._asdict(),
    }


def doubts(result: Result) -> list[str]:
    """Return the reasons not to believe a result, the likeliest root of the others first."""
    return list(_doubts(result, measure(result)).values())


def measure(result: Result) -> Measures:
    network, trips = result.network, result.trips
    hours, km, delay = totals(result)
    assigned, everyone = trips.assigned or math.nan, trips.total or math.nan
    roads = max(network.road_link_count, 1)
    capacities, speeds = (network.assumed(name).sum() / roads for name in ("capacity", "speed"))
    return Measures(
        trip_minutes=60 * hours / assigned,
        free_minutes=60 * (hours - delay) / assigned,
        trip_km=km / assigned,
        speed=km / hours if hours else math.nan,
        load=mean_load(network, result.flow + network.preload),
        lost_share=(trips.unreachable + trips.unknown_zone) / everyone,
        intrazonal_share=trips.intrazonal / everyone,
        assumed_capacities=capacities,
        assumed_speeds=speeds,
        synthetic=any(item.kind == SYNTHETIC for item in result.notes.assumptions),
    )


def unchecked(result: Result, found: Measures) -> list[str]:
    """Say which of the checks could not be made."""
    sentences = []
    if math.isnan(found.trip_km) and result.trips.assigned:
        text = tr("Not checked: the trips' lengths and speeds, as some roads have no known length.")
        sentences.append(text)
    if result.settings.method == "aon":
        sentences.append(tr("Not checked: overload, as all-or-nothing ignores capacity."))
    elif math.isnan(found.load) and result.trips.assigned:
        sentences.append(tr("Not checked: overload, as no road in use has a limited capacity."))
    return sentences


def percent(share: float) -> str:
    return amount(100 * share)


def _doubts(result: Result, found: Measures) -> dict[str, str]:
    reasons = {"units": _wrong_units(result, found)}
    if result.settings.method != "aon":
        reasons["load"] = _overload(result, found)
        reasons["slow"] = "" if any(reasons.values()) else _slow(result, found)
    reasons["lost"] = _lost(result, found)
    reasons["intrazonal"] = _intrazonal(found)
    reasons["synthetic"] = _synthetic(found)
    reasons["assumed"] = _assumed(result, found)
    return {kind: text for kind, text in reasons.items() if text}


def _wrong_units(result: Result, found: Measures) -> str:
    """Judge the empty roads, on which congestion cannot be the cause."""
    units = result.settings.shown_units
    speed = 60 * found.trip_km / found.free_minutes if found.free_minutes > 0 else math.nan
    if found.trip_km > _KM[1]:
        return tr(
            "The average trip is {distance} long. Most likely the lengths are in metres or feet, "
            "or the layer's CRS is wrong. Check “Unit of length”.",
            distance=units.distance_text(found.trip_km),
        )
    if found.trip_km < _KM[0]:
        return tr(
            "The average trip is only {distance} long. Most likely kilometres were read as "
            "metres, or the layer's CRS is wrong. Check “Unit of length”.",
            distance=units.distance_text(found.trip_km),
        )
    if speed < _KMH[0] or speed > _KMH[1]:
        sign = tr("On empty roads, the trips would average {speed}.", speed=units.speed_text(speed))
        return f"{sign} {_time_unit(too_long=speed < _KMH[0])}"
    if found.free_minutes < _MINUTES[0] or found.free_minutes > _MINUTES[1]:
        sign = tr(
            "On empty roads, the average trip would take {time}.",
            time=_duration(found.free_minutes),
        )
        if math.isnan(speed):
            return f"{sign} {_time_unit(too_long=found.free_minutes > _MINUTES[1])}"
        return f"{sign} {tr('Check “Unit of length”, and that the demand names the right zones.')}"
    return ""


def _time_unit(too_long: bool) -> str:
    if too_long:
        return tr("Most likely seconds were read as minutes. Check the units of time and speed.")
    return tr("Most likely hours were read as minutes. Check the units of time and speed.")


def _overload(result: Result, found: Measures) -> str:
    time = _duration(found.trip_minutes)
    if found.load > _OVERLOADED:
        sign = tr(
            "The average trip takes {time}, on roads that carry {ratio} times their capacity.",
            time=time,
            ratio=amount(found.load),
        )
        if found.load >= _A_DAY:
            cause = tr(
                "Most likely the trips are for a day and the capacities for an hour. Set "
                "“Capacity factor for the period”, or scale the trips."
            )
        else:
            cause = tr(
                "Most likely the trips cover more hours than the capacities or count people, or "
                "the capacities are for one lane."
            )
        return f"{sign} {cause}"
    if not found.trip_minutes > _MOST_SLOWED * found.free_minutes > 0:
        return ""
    lost = np.nan_to_num(result.flow * link_delay(result))[: result.network.road_link_count]
    worst = int(np.argmax(lost))
    return tr(
        "The average trip takes {time}, against {free} on empty roads. Most likely a capacity or "
        "a delay function is wrong, or a zone has too few connectors. Look first at {place}, "
        "which carries {ratio} times its capacity.",
        time=time,
        free=_duration(found.free_minutes),
        place=link_place(result.network, worst),
        ratio=amount(volume_over_capacity(result)[worst]),
    )


def _slow(result: Result, found: Measures) -> str:
    """Catch what neither the empty roads nor the congestion makes doubtful by itself."""
    if not (found.trip_minutes > _MINUTES[1] or found.speed < _KMH[0]):
        return ""
    sign = average_trip(result, found)
    return f"{sign} {tr('That is too slow. Check the speeds, the capacities and their units.')}"


def _lost(result: Result, found: Measures) -> str:
    if not found.lost_share > _MOST_LOST:
        return ""
    sign = tr("{share}% of the trips are missing from the flows.", share=percent(found.lost_share))
    if result.trips.unknown_zone >= result.trips.unreachable:
        cause = tr("Most likely the demand and the zones use different ids or cover other areas.")
    else:
        cause = tr(
            "Most likely roads are closed, not joined, or one-way in the wrong direction. "
            "“Check network” shows where."
        )
    return f"{sign} {cause}"


def _intrazonal(found: Measures) -> str:
    if not found.intrazonal_share > _MOST_INTRAZONAL:
        return ""
    return tr(
        "{share}% of the trips stay within their zone, and so are on no road. Most likely the "
        "zones are too large for this network.",
        share=percent(found.intrazonal_share),
    )


def _synthetic(found: Measures) -> str:
    if not found.synthetic:
        return ""
    return tr(
        "The trips are synthetic: they were made up by a rule, not surveyed. Take the flows as a "
        "first look, and compare them with counts before you quote them."
    )


def _assumed(result: Result, found: Measures) -> str:
    """Values that the user gave for classes or as defaults are theirs, and are only stated."""
    settings = result.settings
    theirs = settings.road_classes or settings.default_capacity or settings.default_speed
    if theirs or (found.assumed_capacities + found.assumed_speeds) / 2 <= _MOST_ASSUMED:
        return ""
    return tr(
        "The roads lack most of their own values: {capacities}% of the capacities and {speeds}% "
        "of the speeds are Wardrop's round figures. Give the road classes local values.",
        capacities=percent(found.assumed_capacities),
        speeds=percent(found.assumed_speeds),
    )


def average_trip(result: Result, found: Measures) -> str:
    time, units = _duration(found.trip_minutes), result.settings.shown_units
    if math.isnan(found.speed):
        return tr("The average trip takes {time}.", time=time)
    return tr(
        "The average trip takes {time} for {distance}, at {speed}.",
        time=time,
        distance=units.distance_text(found.trip_km),
        speed=units.speed_text(found.speed),
    )


def _duration(minutes: float) -> str:
    return f"{amount(minutes / 60)} h" if minutes >= 120 else f"{amount(minutes)} min"
