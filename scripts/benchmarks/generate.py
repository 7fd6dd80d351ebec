"""The demand generator: how fast its fast way is, and how close to the exact way's lengths."""

from __future__ import annotations

import time

import numpy as np
from scipy.stats import ks_2samp
from wardrop.engine import Settings
from wardrop.engine.core.arrays import Floats
from wardrop.engine.equilibrium.paths import cheapest_paths
from wardrop.engine.model.network import Network
from wardrop.engine.modelling.random_trips.pairs import Pairs, generate_pairs

from . import new_york
from .common import THREADS, report, sized, timed
from .copies import copies_of_new_york

_COMPARED = sized(10_000, 100)
_MANY = sized(10**7, 1000)


def shortest_km(network: Network, pairs: Pairs) -> Floats:
    ends = pairs.origin[:_COMPARED], pairs.destination[:_COMPARED]
    return cheapest_paths(network, *ends, network.length, Settings(threads=THREADS)).distance


def main() -> None:
    network = new_york.network()
    fast = shortest_km(network, generate_pairs(network, _MANY // 10, threads=THREADS))
    exact = shortest_km(network, generate_pairs(network, _COMPARED, exact=True, threads=THREADS))
    detail = f"mean {np.mean(fast):.2f} km against {np.mean(exact):.2f} km"
    work = "New York, fast against exact trip lengths: Kolmogorov-Smirnov distance"
    report(work, ks_2samp(fast, exact).statistic, at_most=0.02, detail=detail)

    network = copies_of_new_york(4, 4, 1.0)
    before = time.process_time()
    seconds, _ = timed(lambda: generate_pairs(network, _MANY, threads=THREADS))
    work = f"{_MANY:,} trips on {network.node_count:,} nodes, seconds"
    report(work, seconds, at_most=60, detail=f"{time.process_time() - before:.0f} s of CPU time")


if __name__ == "__main__":
    main()
