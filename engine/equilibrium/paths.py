"""The cheapest routes between nodes at given link times, measured in several ways."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import Workers
from ..core import Floats, Indices, Monitor, Notes, Progress
from ..model import Network, VehicleClass
from ..routing import expand, make_router
from ..settings import Settings
from .costs import cost_floor, fixed_cost, routing_cost, tolls
from .warm import warm_up


class Paths(NamedTuple):
    """For each pair: 0 from a node to itself, and infinite where there is no route."""

    cost: Floats  # minutes, with weighted toll and length
    time: Floats  # minutes, with turn penalties
    distance: Floats  # km; NaN if a link on the route has no known length
    toll: Floats


def cheapest_paths(
    network: Network,
    origin: Indices,
    destination: Indices,
    time: Floats,
    settings: Settings,
    vehicle: VehicleClass = VehicleClass(),  # noqa: B008 - frozen
    progress: Progress | None = None,
) -> Paths:
    warm_up(progress, settings.router)
    monitor = Monitor(progress, "analyse")
    expansion = expand(network, destination)
    fixed = fixed_cost(network, expansion, vehicle, settings)
    arc_time = expansion.on_arcs(np.ascontiguousarray(time, float))
    measures = (
        arc_time + fixed,
        arc_time + expansion.penalties(),
        expansion.on_arcs(network.length),
        expansion.on_arcs(tolls(network, vehicle)),
    )
    paths = Paths(*np.zeros((len(measures), len(origin))))
    columns = np.flatnonzero(origin != destination)
    with Workers(settings.threads, monitor.report) as workers:
        router = make_router(expansion.graph, settings, workers, monitor, Notes())
        pairs = router.arrange(
            origin[columns].astype(np.int32), expansion.arrival[destination[columns]]
        )
        cost = routing_cost(arc_time, fixed, cost_floor(network), workers)
        routes = router.route(pairs, cost, np.zeros(len(columns), np.int64))
        columns = columns[pairs.order]
        for answer, measure in zip(paths, measures):
            total = routes.total(np.array(measure, float)) if measure.any() else 0.0
            answer[columns] = np.where(np.isfinite(routes.cost), total, np.inf)
    return paths
