"""A network of Germany's size against one a tenth as large, each in a process of its own."""

from __future__ import annotations

from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

import numpy as np
from wardrop.engine import Settings, assign
from wardrop.engine.compiled.warm import warm_up
from wardrop.engine.demand.generate import generate_demand

from .common import THREADS, peak_gib, report, timed
from .copies import copies_of_new_york

# The period is as long as it takes for the main roads to be congested, but not the whole network.
HOURS_PER_TRIP_AND_COPY = 40 / 5e6
MAIN_ROAD_SPEED = 70  # km/h


class Run(NamedTuple):
    seconds_per_iteration: float
    gib: float
    text: str


def run(columns: int, rows: int, trips: int, iterations: int) -> Run:
    warm_up()
    network = copies_of_new_york(columns, rows, HOURS_PER_TRIP_AND_COPY * trips / (columns * rows))
    generating, demand = timed(lambda: generate_demand(network, trips, threads=THREADS))
    result = assign(network, demand, Settings(threads=THREADS, max_iterations=iterations))
    each = float(np.median(np.diff([iteration.seconds for iteration in result.history])))
    driven = (
        result.flow * network.length * (60 * network.length > MAIN_ROAD_SPEED * network.free_time)
    )
    congested = driven[result.flow > network.capacity].sum() / driven.sum()
    text = (
        f"{network.node_count:,} nodes, {network.link_count:,} links, {trips:,} trips; "
        f"generating {generating:.0f} s, preparing {result.seconds['prepare']:.1f} s, "
        f"{result.iterations} iterations of {each:.2f} s to gap {result.relative_gap:.1e}; "
        f"{congested:.0%} of main roads' vehicle-km over capacity"
    )
    return Run(each, peak_gib(), text)


def run_apart(columns: int, rows: int, trips: int, iterations: int) -> Run:
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(run, columns, rows, trips, iterations).result()


def main() -> None:
    tenth, germany = run_apart(2, 1, 10**6, 20), run_apart(5, 4, 10**7, 20)
    report("20 copies of New York, GiB", germany.gib, at_most=12, detail=germany.text)
    ratio = germany.seconds_per_iteration / tenth.seconds_per_iteration
    report("20 copies against 2, time per iteration", ratio, at_most=13, detail=tenth.text)


if __name__ == "__main__":
    main()
