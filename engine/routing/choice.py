"""Makes the router that the settings ask for."""

from __future__ import annotations

from ..compiled.workers import Workers
from ..messages import tr
from ..notes import Notes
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
    return DijkstraRouter(graph, workers, memory)
