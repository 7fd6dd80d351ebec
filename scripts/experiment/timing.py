"""CPU time of the paper's own router: contraction, queries, and implosion against unpacking."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numba
import numpy as np
from wardrop.engine import assign
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.core.arrays import Floats, Indices, Longs
from wardrop.engine.model.demand import Demand
from wardrop.engine.model.network import Network
from wardrop.engine.routing.contraction.hierarchy import Hierarchy, build_hierarchy
from wardrop.engine.routing.contraction.queries import Scratch, new_scratch, query
from wardrop.engine.routing.hierarchy.implosion import ORIGINAL, implode
from wardrop.engine.routing.router import Graph

from .convergence import PAPER

T = TypeVar("T")

_TIMED_QUERIES = 10_000
_MOST_ARCS = 100  # on a packed route, on average


def cpu_seconds(work: Callable[..., T], *arguments: Any) -> tuple[float, T]:
    start = time.process_time()
    value = work(*arguments)
    return time.process_time() - start, value


def by_iteration(network: Network, demand: Demand, iterations: Sequence[int]) -> dict[str, Any]:
    """Time the router at the costs of some iterations, 0 being free flow.

    The fast router finds those costs, and a sample of the pairs stands for all of them.
    """
    pairs = _sample(demand, _TIMED_QUERIES)
    rows = []
    for iteration in iterations:
        cost = network.free_time
        if iteration:
            cost = assign(network, demand, replace(PAPER, max_iterations=iteration)).time
        contraction, hierarchy = _contract(network, cost)
        queries = _packed_routes(hierarchy, *pairs)[0]
        rows.append((iteration, contraction, 1e6 * queries / len(pairs[0]), len(hierarchy.arc)))
    return dict(zip(("iteration", "contraction_seconds", "query_microseconds", "arcs"), zip(*rows)))


def implosion_against_unpacking(network: Network, demands: dict[int, Demand]) -> dict[str, Any]:
    """Time both ways from the same packed free-flow routes to the same link flows."""
    hierarchy = _contract(network, network.free_time)[1]
    for load in (_by_implosion, _by_unpacking):
        load(hierarchy.halves, np.zeros(1, np.int32), network.link_count)  # compiles it
    rows = []
    for trips, demand in demands.items():
        queries, arcs = _packed_routes(hierarchy, *_sample(demand, trips))
        imploding, flow = cpu_seconds(_by_implosion, hierarchy.halves, arcs, network.link_count)
        unpacking, same = cpu_seconds(_by_unpacking, hierarchy.halves, arcs, network.link_count)
        if not np.array_equal(flow, same):
            raise SystemExit("Implosion and unpacking disagree.")
        rows.append((trips, queries, imploding, unpacking))
    return dict(zip(("trips", "queries", "implosion", "unpacking"), zip(*rows)))


def _sample(demand: Demand, count: int) -> tuple[Indices, Indices]:
    """Return the ends of some single trips, sorted by origin as the router has them."""
    pair = np.repeat(np.arange(len(demand.origin)), demand.trips[0].astype(int))
    pair = np.sort(np.random.default_rng(1).permutation(pair)[:count])
    return demand.origin[pair], demand.destination[pair]


def _contract(network: Network, cost: Floats) -> tuple[float, Hierarchy]:
    with Workers(1) as workers:
        ends = np.arange(2, dtype=np.int32)
        build_hierarchy(Graph(2, ends[:1], ends[1:]), np.ones(1), workers)  # compiles it
        graph = Graph(network.node_count, network.tail, network.head)
        return cpu_seconds(build_hierarchy, graph, cost, workers)


def _packed_routes(
    hierarchy: Hierarchy, origin: Indices, destination: Indices
) -> tuple[float, Indices]:
    scratch, arcs = new_scratch(hierarchy), np.empty(_MOST_ARCS * len(origin), np.int32)
    _record(hierarchy, scratch, origin[:1], destination[:1], arcs)  # compiles it
    seconds, used = cpu_seconds(_record, hierarchy, scratch, origin, destination, arcs)
    return seconds, arcs[:used]


@numba.njit(boundscheck=True)
def _record(
    hierarchy: Hierarchy, scratch: Scratch, origin: Indices, destination: Indices, arcs: Indices
) -> int:
    used = 0
    for pair in range(len(origin)):
        for step in range(query(hierarchy, scratch, origin[pair], destination[pair])[1]):
            arcs[used] = scratch.route[step]
            used += 1
    return used


def _by_implosion(halves: Indices, arcs: Indices, links: int) -> Longs:
    flow, every_arc = np.zeros(links, np.int64), np.array([[0, len(halves)]], np.int32)
    implode(halves, np.bincount(arcs, minlength=len(halves)), flow, every_arc)
    return flow


@numba.njit
def _by_unpacking(halves: Indices, arcs: Indices, links: int) -> Longs:
    flow, stack = np.zeros(links, np.int64), np.empty(len(halves), np.int32)
    for packed in arcs:
        stack[0], size = packed, 1
        while size:
            first, second = halves[stack[size - 1], 0], halves[stack[size - 1], 1]
            if second == ORIGINAL:
                flow[first] += 1
                size -= 1
            else:
                stack[size - 1], stack[size] = second, first
                size += 1
    return flow
