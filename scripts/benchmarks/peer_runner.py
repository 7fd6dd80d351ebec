"""Runs one peer on one problem, in the peers' own Python, which has nothing of ours.

Arguments: the peer, the problem (.npz), the gap, the threads, and where to put the answer (.npz).
The clock covers the peer's preparation and solution, but not its imports.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np


def aequilibrae(p: Any, gap: float, threads: int) -> Callable[[], Any]:
    import pandas as pd
    from aequilibrae.matrix import AequilibraeMatrix
    from aequilibrae.paths import Graph, TrafficAssignment, TrafficClass

    ids, zones = np.arange(1, len(p["tail"]) + 1), int(p["zones"])
    links = {"link_id": ids, "a_node": p["tail"] + 1, "b_node": p["head"] + 1, "direction": 1}
    links.update({name: p[name] for name in ("capacity", "alpha", "fixed")})
    # It refuses a time of zero and a power below one.
    links.update(free_flow=np.maximum(p["free_flow"], 1e-9), beta=np.maximum(p["beta"], 1))
    matrix = AequilibraeMatrix()
    matrix.create_empty(zones=zones, matrix_names=["trips"], memory_only=True)
    matrix.index[:] = np.arange(1, zones + 1)
    matrix.matrices[:] = 0
    matrix.matrices[p["origin"], p["destination"], 0] = p["trips"]
    matrix.computational_view(["trips"])

    def solve() -> Any:
        graph = Graph()
        graph.network = pd.DataFrame(links)
        graph.prepare_graph(np.arange(1, zones + 1))
        graph.set_graph("free_flow")
        graph.set_skimming([])
        graph.set_blocked_centroid_flows(bool(p["first_through"]))
        cars = TrafficClass("cars", graph, matrix)
        if p["fixed"].any():
            cars.set_fixed_cost("fixed")
        run = TrafficAssignment()
        run.set_classes([cars])
        run.set_vdf("BPR")
        run.set_vdf_parameters({"alpha": "alpha", "beta": "beta"})
        run.set_capacity_field("capacity")
        run.set_time_field("free_flow")
        run.set_algorithm("bfw")
        run.set_cores(threads)
        run.max_iter, run.rgap_target = 5000, gap
        run.execute()
        return run.results()["PCE_tot"].reindex(ids).fillna(0).to_numpy()

    return solve


def pytraf(p: Any, gap: float, threads: int) -> Callable[[], Any]:
    import pytraf

    names = {"from_node": "tail", "to_node": "head", "free_flow_time": "free_flow"}
    names.update(capacity="capacity", b="alpha", power="beta")
    links = {theirs: p[ours] for theirs, ours in names.items()}
    pairs = {"origin": p["origin"], "destination": p["destination"], "flow": p["trips"]}

    def solve() -> Any:
        centroids = np.arange(p["nodes"]) < p["first_through"]
        network = pytraf.Network.from_tables(links, is_centroid=centroids)
        cars = pytraf.TrafficClass(
            pytraf.Demand.from_table(network, pairs), extra_link_cost=p["fixed"]
        )
        return network.assign([cars], gap=gap, max_iter=5000, threads=threads).links.flow

    return solve


def metis(p: Any, gap: float, threads: int) -> Callable[[], Any]:
    import pymetis

    graph = pymetis.CSRAdjacency(p["first"].astype(np.int64), p["node"].astype(np.int64))
    return lambda: pymetis.nested_dissection(adjacency=graph)[0]


def scipy(p: Any, gap: float, threads: int) -> Callable[[], Any]:
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import dijkstra

    graph = csr_matrix((p["cost"], (p["tail"], p["head"])))
    return lambda: dijkstra(graph, indices=p["sources"])[:, 0]


if __name__ == "__main__":
    peer, problem, gap, threads, answer = sys.argv[1:]
    prepare = {"AequilibraE": aequilibrae, "pytraf": pytraf, "METIS": metis, "scipy": scipy}[peer]
    solve = prepare(dict(np.load(problem)), float(gap), int(threads))
    times: list[float] = []
    while len(times) < 3 and sum(times) < 5:  # short runs get the best of three, as ours do
        started = time.perf_counter()
        values = solve()
        times.append(time.perf_counter() - started)
    np.savez(answer, seconds=min(times), values=values)
