"""Makes the router that the settings ask for."""

from __future__ import annotations

from ..compiled import Workers
from ..core import Monitor, Notes, tr
from ..settings import SolverSettings
from .contraction import ContractionRouter
from .dijkstra import DijkstraRouter
from .hierarchy import HierarchyRouter
from .hierarchy.choices import ChoiceRouter
from .ordering import NoSmallSeparators
from .router import Graph, Router


def make_router(
    graph: Graph, settings: SolverSettings, workers: Workers, monitor: Monitor, notes: Notes
) -> Router:
    memory = settings.memory * 2**20
    if settings.router == "contraction":
        return ContractionRouter(graph, workers, memory)
    if settings.router == "hierarchy":
        try:
            kind = ChoiceRouter if settings.method == "exact" else HierarchyRouter
            return kind(graph, workers, memory, monitor.report)
        except NoSmallSeparators:
            notes.warn(
                tr(
                    "This network is far more tangled than roads usually are, so it was routed "
                    "with Dijkstra's algorithm, which gives the same result more slowly. Check "
                    "that the node ids are right, and that no zone has very many connectors."
                )
            )
    return DijkstraRouter(graph, workers, memory)
