"""Solves a model with classes or turns in the peers' own Python, which has nothing of ours.

Arguments: the peer, the problem (.npz), the gap, the threads, and where to put the answer (.npz).
The answer is each link's flow in car units.
"""

from __future__ import annotations

import sys
import time
from typing import Any

import numpy as np


def aequilibrae(p: Any, gap: float, threads: int) -> Any:
    import pandas as pd
    from aequilibrae.matrix import AequilibraeMatrix
    from aequilibrae.paths import Graph, TrafficAssignment, TrafficClass

    ids, zones = np.arange(1, len(p["tail"]) + 1), np.arange(1, p["zones"] + 1)
    links = {"link_id": ids, "a_node": p["tail"] + 1, "b_node": p["head"] + 1, "direction": 1}
    links.update({name: p[name] for name in ("free_flow", "capacity", "alpha", "beta")})
    classes = []
    for number, trips in enumerate(p["class_trips"]):
        graph = Graph()
        graph.network = pd.DataFrame({**links, "toll": p["class_toll"][number]})
        graph.prepare_graph(zones)
        graph.exclude_links(ids[p["class_barred"][number]].tolist())
        graph.set_graph("free_flow")
        graph.set_blocked_centroid_flows(bool(p["first_through"]))
        matrix = AequilibraeMatrix()
        matrix.create_empty(zones=len(zones), matrix_names=[f"trips{number}"], memory_only=True)
        matrix.index[:], matrix.matrices[:, :, 0] = zones, trips
        matrix.computational_view([f"trips{number}"])
        classes.append(TrafficClass(f"class{number}", graph, matrix))
        classes[-1].set_pce(float(p["car_units"][number]))
        classes[-1].set_fixed_cost("toll")
        classes[-1].set_vot(float(p["value_of_time"][number]) / 60)
    run = TrafficAssignment()
    run.set_classes(classes)
    run.set_vdf("BPR")
    run.set_vdf_parameters({"alpha": "alpha", "beta": "beta"})
    run.set_capacity_field("capacity")
    run.set_time_field("free_flow")
    run.set_algorithm("bfw")
    run.set_cores(1)  # on networks this small, its threads only wait for one another
    run.max_iter, run.rgap_target = 1000, gap
    run.execute()
    return run.results()["PCE_tot"].reindex(ids).fillna(0).to_numpy(), run.assignment.rgap


def pytraf(p: Any, gap: float, threads: int) -> Any:
    import pytraf

    names = {"from_node": "tail", "to_node": "head", "free_flow_time": "free_flow"}
    names.update(capacity="capacity", b="alpha", power="beta")
    banned = np.isinf(p["penalty"])
    turns = {"from_link": p["from_link"], "to_link": p["to_link"], "banned": banned}
    network = pytraf.Network.from_tables(
        {theirs: p[ours] for theirs, ours in names.items()},
        {**turns, "penalty": np.where(banned, np.nan, p["penalty"])},
        is_centroid=np.arange(p["nodes"]) < p["first_through"],
        allow_u_turns=bool(p["u_turns"]),
    )
    pairs = {"origin": p["origin"], "destination": p["destination"], "flow": p["trips"]}
    demand = pytraf.Demand.from_table(network, pairs)
    result = network.assign(demand, gap=gap, max_iter=3000, threads=threads)
    return result.links.flow, result.relative_gap


if __name__ == "__main__":
    peer, problem, gap, threads, answer = sys.argv[1:]
    solve, started = {"AequilibraE": aequilibrae, "pytraf": pytraf}[peer], time.perf_counter()
    flow, reached = solve(dict(np.load(problem)), float(gap), int(threads))
    np.savez(answer, seconds=time.perf_counter() - started, values=np.append(flow, reached))
