"""What a run found, in a few plain sentences."""

from __future__ import annotations

import math

import numpy as np

from ..core import amount, grouped, precise, tr, translatable
from ..model import Result, Trips, zone_labels
from .noise import noise_in
from .plausibility import average_trip, measure, percent, unchecked
from .summary import STABLE_ITERATIONS
from .sums import totals

_MOST_PAIRS = 3
_CONVERGED = {
    "gap": translatable("Converged in iteration {count}, at a relative gap of {gap}."),
    "change": translatable(
        "Converged in iteration {count} by the change in trips' costs. The relative gap is {gap}."
    ),
    "stall": translatable(
        "Converged at a relative gap of {gap}. The run got no closer, and ended with its best "
        "flows in iteration {count}."
    ),
    "memory": translatable(
        "Converged in iteration {count}, at a relative gap of {gap}. There was not the memory to "
        "get closer."
    ),
    "": translatable(
        "Converged, at a relative gap of {gap}. The run was stopped in iteration {count}, short of "
        "the {target} that it aimed at."
    ),
}
_NOT_CONVERGED = {
    "iterations": translatable(
        "NOT CONVERGED: the relative gap is {gap} after iteration {count}, and the target is "
        "{target}. Allow more iterations before you rely on these flows."
    ),
    "time": translatable(
        "NOT CONVERGED: the relative gap is {gap} after iteration {count}, and the target is "
        "{target}. Allow more time before you rely on these flows."
    ),
    "user": translatable(
        "NOT CONVERGED: you stopped the run in iteration {count}, at a relative gap of {gap}. "
        "The target is {target}."
    ),
    "stall": translatable(
        "NOT CONVERGED: the run got no closer than a relative gap of {gap}, and the target is "
        "{target}. It ended with its best flows in iteration {count}."
    ),
    "method": translatable(
        "NOT AN EQUILIBRIUM: all-or-nothing puts each trip on its free-flow route. "
        "The relative gap is {gap}."
    ),
}
_STABLE_ONCE = translatable(
    "In iteration {numbers}, the flow changed by less than 1% on {flows} of the links, "
    "and the cost on {costs}."
)
_STABLE = translatable(
    "In iterations {numbers}, the flow changed by less than 1% on {flows} of the links, "
    "and the cost on {costs}."
)


def verdict(result: Result) -> list[str]:
    """Return the sentences, the one on convergence first."""
    sentences = [_convergence(result), _trips(result.trips), _totals(result)]
    if result.trips.intrazonal:
        sentences.insert(2, _intrazonal(result.trips))
    sentences += _without_route(result) + _optimum(result) + _judged(result)
    if result.price_of_anarchy is not None:
        text = tr(
            "The price of anarchy is {ratio}: the user equilibrium costs {share}% more.",
            ratio=grouped(result.price_of_anarchy, 4),
            share=grouped(100 * (result.price_of_anarchy - 1), 2),
        )
        sentences.append(text)
    return sentences + _exactness(result) + _stability(result)


def _exactness(result: Result) -> list[str]:
    if result.settings.method == "aon" or not result.flow.any():
        return []
    noise = noise_in(result).flow
    if noise < 1 and result.converged:
        return [tr("The flows are exact: more iterations would move none by as much as a vehicle.")]
    text = tr("More iterations could move a link's flow by up to about {count} vehicles.")
    return [text.format(count=amount(float(f"{noise:.2g}")))]


def caveats(result: Result) -> list[str]:
    """Return what, besides convergence, must be said of any figure that rests on this run."""
    lost = result.trips.unreachable or result.trips.unknown_zone
    return ([_trips(result.trips)] if lost else []) + _without_route(result) + _optimum(result)


def qualified(findings: list[str], result: Result) -> list[str]:
    """Return findings with the standing of their run; one that did not converge says so first."""
    if result.converged:
        return [*findings, _convergence(result), *caveats(result)]
    return [_convergence(result), *findings, *caveats(result)]


def _optimum(result: Result) -> list[str]:
    if result.settings.optimum != "system":
        return []
    return [tr("These flows are the system optimum, not the user equilibrium.")]


def _convergence(result: Result) -> str:
    texts = _CONVERGED if result.converged else _NOT_CONVERGED
    is_short = result.converged and result.relative_gap > result.settings.gap
    usual = texts[""] if is_short else next(iter(texts.values()))
    return tr(
        texts.get(result.stopped_by, usual),
        count=result.iterations,
        gap=precise(result.relative_gap, 3),
        target=precise(result.settings.gap),
    )


def _trips(trips: Trips) -> str:
    counts = {name: amount(value) for name, value in trips._asdict().items()}
    if trips.unreachable or trips.unknown_zone:
        return tr(
            "{assigned} of {total} trips were assigned. NOT ASSIGNED: {unreachable} that have no "
            "route, and {unknown_zone} with an end that is not in the network.",
            **counts,
        )
    if trips.intrazonal:
        return tr("{assigned} of {total} trips were assigned.", **counts)
    return tr("All {total} trips were assigned.", **counts)


def _intrazonal(trips: Trips) -> str:
    return tr(
        "Trips that stay within their zone, and use no road: {count} ({share}%). A zone is one "
        "point in the model, so they have no route to take. Smaller zones would put more of them "
        "on the roads.",
        count=amount(trips.intrazonal),
        share=percent(trips.intrazonal / trips.total),
    )


def _judged(result: Result) -> list[str]:
    """Return the figures behind the doubts, whether or not there are any."""
    found = measure(result)
    sentences = [average_trip(result, found)] if result.trips.assigned else []
    if found.assumed_capacities or found.assumed_speeds:
        text = tr(
            "The capacity was assumed on {capacities}% of the links, and the speed on {speeds}%.",
            capacities=percent(found.assumed_capacities),
            speeds=percent(found.assumed_speeds),
        )
        sentences.append(text)
    return sentences + unchecked(result, found)


def _without_route(result: Result) -> list[str]:
    """Name each class that has trips with no route, and its largest such pairs."""
    demand, sentences = result.demand, []
    for vehicle, trips, cost in zip(demand.classes, demand.trips, result.pair_cost):
        lost = np.flatnonzero(np.isinf(cost) & (trips > 0))
        if not len(lost):
            continue
        largest = lost[np.argsort(-trips[lost], kind="stable")[:_MOST_PAIRS]]
        ends = (
            zone_labels(result.network, n[largest]) for n in (demand.origin, demand.destination)
        )
        pairs = [f"{a} → {b} ({amount(count)})" for a, b, count in zip(*ends, trips[largest])]
        if vehicle.name:
            text = tr("Trips of the class “{name}” with no route: {count}. Largest first: {pairs}.")
        else:
            text = tr("Trips with no route: {count}. Largest first: {pairs}.")
        shown = ", ".join(pairs + ["…"] * (len(lost) > _MOST_PAIRS))
        sentences.append(
            text.format(name=vehicle.name, count=amount(trips[lost].sum()), pairs=shown)
        )
    return sentences


def _totals(result: Result) -> str:
    hours, km, delay = totals(result)
    if math.isnan(km):
        text = tr("They take {hours} vehicle-hours on the roads, of which {delay} are delay.")
    elif result.settings.units == "mi":
        text = tr(
            "They travel {km} vehicle-miles on the roads in {hours} vehicle-hours, "
            "of which {delay} are delay."
        )
    else:
        text = tr(
            "They travel {km} vehicle-km on the roads in {hours} vehicle-hours, "
            "of which {delay} are delay."
        )
    distance = amount(result.settings.shown_units.distance(km))
    return text.format(hours=amount(hours), km=distance, delay=amount(delay))


def _stability(result: Result) -> list[str]:
    last = [step for step in result.history[-STABLE_ITERATIONS:] if step.number > 1]
    if not last:
        return []
    text = tr(
        _STABLE_ONCE if len(last) == 1 else _STABLE,
        numbers=", ".join(str(step.number) for step in last),
        flows=", ".join(_percent(step.stable_flows) for step in last),
        costs=", ".join(_percent(step.stable_costs) for step in last),
    )
    return [text]


def _percent(share: float) -> str:
    """Round down, so that a share just short of a threshold does not seem to meet it."""
    return f"{precise(math.floor(share * 1000 + 1e-9) / 10)}%" if math.isfinite(share) else "–"
