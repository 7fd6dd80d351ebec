"""Makes the router that the settings ask for."""

from __future__ import annotations

from ..compiled.workers import Workers
from ..hierarchy.router import HierarchyRouter
from ..messages import tr
from ..notes import Notes
from ..ordering.order import NoSmallSeparators
from ..progress import Monitor
from ..settings.solver import SolverSettings
from .dijkstra import DijkstraRouter
from .router import Graph, Router


def make_router(
    graph: Graph, settings: SolverSettings, workers: Workers, monitor: Monitor, notes: Notes
) -> Router:
    memory = settings.memory * 2**20
    if settings.router == "contraction":
        from ..contraction.router import ContractionRouter

        return ContractionRouter(graph, workers, memory)
    if settings.router == "hierarchy":
        try:
            return HierarchyRouter(graph, workers, memory, monitor.report)
        except NoSmallSeparators:
            notes.warn(
                tr(
                    "This network is far more tangled than roads usually are, so it was routed "
                    "with Dijkstra's algorithm, which gives the same result more slowly. Check "
                    "that the node ids are right, and that no zone has very many connectors."
                )
            )
    return DijkstraRouter(graph, workers, memory)
