"""A small problem whose solution calls every kernel."""

from __future__ import annotations

import numpy as np

from ..compiled import Workers
from ..model import Demand, Selection, plain_network
from ..settings import Settings
from .solver import Solver

_SIDE = 12


def rehearse(router: str) -> None:
    node = np.arange(_SIDE * _SIDE, dtype=np.int32).reshape(_SIDE, _SIDE)
    tail = np.concatenate([node[:-1].ravel(), node[:, :-1].ravel()])
    head = np.concatenate([node[1:].ravel(), node[:, 1:].ravel()])
    network = plain_network(tail, head, free_time=1.0, capacity=1.0)
    demand = Demand(node[0, :2], node[-1, -2:], np.ones((1, 2)))
    with Workers(1) as workers:
        select = Selection(links=node[0, :1])
        for settings in (
            Settings(router=router, method="bfw", max_iterations=4),
            Settings(router=router, max_iterations=100 if router == "hierarchy" else 1),
        ):
            Solver(network, demand, settings, workers, select=select).solve(None, marginal=False)
