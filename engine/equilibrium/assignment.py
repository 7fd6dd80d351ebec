"""The engine's one call: a network and its demand become flows and travel times."""

from __future__ import annotations

import numpy as np

from ..checks import check_flows, rows_without_route
from ..compiled import Workers
from ..core import STAGES, Command, InputError, Progress, Status, require_memory, tr
from ..model import Demand, Network, Result, Selection
from ..settings import Settings
from .solver import Solver
from .warm import warm_up


def assign(
    network: Network,
    demand: Demand,
    settings: Settings | None = None,
    progress: Progress | None = None,
    *,
    start: Result | None = None,
    select: Selection | None = None,
) -> Result:
    """Find the user equilibrium, or the system optimum if the settings ask for it.

    `progress` is called on this thread several times a second, and may stop or cancel the run.
    The flows of `start` are the first guess, where they are feasible. `select` names trips whose
    part of the flows is wanted too.
    """
    settings = settings or Settings()
    _require_fit(network, demand)
    classes, pairs = demand.trips.shape
    needed = (220 + 40 * classes) * network.link_count + (40 + 24 * classes) * pairs
    require_memory(needed, tr(STAGES["solve"]))
    warm_up(progress, settings.router)
    with Workers(settings.threads) as workers:
        solver = Solver(network, demand, settings, workers, progress, select)
        result = solver.solve(progress, settings.optimum == "system", start)
        if settings.optimum == "system" and result.stopped_by != "user":
            _price_anarchy(result, solver.solve(_as_analysis(progress), marginal=False))
    if settings.method != "aon":
        result.notes += check_flows(network, result.flow)
    if result.trips.unreachable:
        result.notes += rows_without_route(network, demand, np.isinf(result.pair_cost))
    return result


def _require_fit(network: Network, demand: Demand) -> None:
    """Kernels check no bounds, so demand that was built for another network must not reach them."""
    for ends in (demand.origin, demand.destination):
        if len(ends) and not 0 <= ends.min() <= ends.max() < network.node_count:
            raise InputError(tr("The demand was built for another network. Build it for this one."))


def _price_anarchy(optimum: Result, equilibrium: Result) -> None:
    optimum.seconds["solve"] += equilibrium.seconds["solve"]
    if optimum.converged and equilibrium.converged:
        ratio = equilibrium.total_cost / optimum.total_cost if optimum.total_cost else 1.0
        optimum.price_of_anarchy = ratio
    else:
        optimum.notes.warn(
            tr(
                "There is no price of anarchy, because the system optimum and the user "
                "equilibrium did not both converge. Allow more iterations."
            )
        )


def _as_analysis(progress: Progress | None) -> Progress:
    """The second run's iterations must not be mistaken for those of the result."""

    def relay(status: Status) -> Command | None:
        return progress(Status("analyse", status.fraction)) if progress else None

    return relay
