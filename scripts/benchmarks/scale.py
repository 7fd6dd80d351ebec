"""A network of Germany's size against one a tenth as large, each in a process of its own.

They iterate in turns, because a machine's speed drifts.
"""

from __future__ import annotations

import time
from multiprocessing import Pipe, Process
from multiprocessing.connection import Connection
from typing import Any

import numpy as np
from wardrop.engine import Command, Settings, Status, assign
from wardrop.engine.equilibrium.warm import warm_up
from wardrop.engine.modelling.random_trips.pairs import generate_demand

from .common import THREADS, peak_gib, report, sized, timed
from .copies import copies_of_new_york

# The period is as long as it takes for the main roads to be congested, but not the whole network.
HOURS_PER_TRIP_AND_COPY = 40 / 5e6
MAIN_ROAD_SPEED = 70  # km/h
ITERATIONS = sized(20, 2)
TRIPS = sized(10**7, 10_000)


def run(columns: int, rows: int, trips: int, turn: Connection) -> None:
    """Send each iteration's seconds and wait for the next turn; at last send GiB and a text."""
    warm_up()
    network = copies_of_new_york(columns, rows, HOURS_PER_TRIP_AND_COPY * trips / (columns * rows))
    generating, demand = timed(lambda: generate_demand(network, trips, threads=THREADS))
    started = time.perf_counter()

    def take_turns(status: Status) -> None:
        nonlocal started
        if status.iteration:
            turn.send(time.perf_counter() - started)
            turn.recv()
            started = time.perf_counter()

    settings = Settings(method="bfw", threads=THREADS, max_iterations=ITERATIONS)
    result = assign(network, demand, settings, take_turns)
    driven = (
        result.flow * network.length * (60 * network.length > MAIN_ROAD_SPEED * network.free_time)
    )
    congested = driven[result.flow > network.capacity].sum() / driven.sum()
    text = (
        f"{network.node_count:,} nodes, {network.link_count:,} links, {trips:,} trips; "
        f"generating {generating:.0f} s, preparing {result.seconds['prepare']:.1f} s, "
        f"{result.iterations} iterations to gap {result.relative_gap:.1e}; "
        f"{congested:.0%} of main roads' vehicle-km over capacity"
    )
    turn.send((peak_gib(), text))


def by_default(columns: int, rows: int, trips: int, pipe: Connection) -> None:
    """Send the GiB of a run with defaults, stopped soon after the splits have been tried."""
    network = copies_of_new_york(columns, rows, HOURS_PER_TRIP_AND_COPY * trips / (columns * rows))
    demand = generate_demand(network, trips, threads=THREADS)
    near: list[float] = []

    def stop(status: Status) -> Command | None:
        if status.iteration and (near or status.iteration.gap <= 0.01):
            near.append(status.iteration.gap)
        return Command.STOP if len(near) > 4 else None

    result = assign(network, demand, Settings(threads=THREADS), stop)
    text = f"{result.iterations} iterations to gap {result.relative_gap:.1e}"
    pipe.send((peak_gib(), f"{text}; {'no splits' if result.splits is None else 'with splits'}"))


def launch(columns: int, rows: int, trips: int) -> Connection:
    """Return once the run's first iteration is over."""
    ours, theirs = Pipe()
    Process(target=run, args=(columns, rows, trips, theirs), daemon=True).start()
    theirs.close()
    ours.recv()
    return ours


def next_turn(turn: Connection) -> Any:
    turn.send(None)
    return turn.recv()


def main() -> None:
    runs = launch(2, 1, TRIPS // 10), launch(5, 4, TRIPS)
    tenth, germany = np.array([[next_turn(each) for each in runs] for _ in range(ITERATIONS - 1)]).T
    (_, tenth_text), (gib, text) = map(next_turn, runs)
    report("20 copies of New York, GiB", gib, at_most=12, detail=text)
    ratios = germany / tenth
    detail = (
        f"{np.median(germany):.2f} s against {np.median(tenth):.2f} s; "
        f"ratios from {ratios.min():.1f} to {ratios.max():.1f}; {tenth_text}"
    )
    report("20 copies against 2, time per iteration", np.median(ratios), at_most=13, detail=detail)
    ours, theirs = Pipe()
    Process(target=by_default, args=(5, 4, TRIPS, theirs), daemon=True).start()
    theirs.close()
    gib, text = ours.recv()
    report("20 copies with defaults, GiB", gib, at_most=12, detail=text)


if __name__ == "__main__":
    main()
