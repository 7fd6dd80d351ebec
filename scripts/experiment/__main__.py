"""Runs the experiment, writes its numbers to results.json, and draws its plots."""

from __future__ import annotations

import argparse
import json
import time
from pathlib import Path
from typing import Any

from wardrop.engine.modelling.random_trips.pairs import generate_demand

from .. import ROOT
from ..benchmarks import new_york
from . import convergence, timing
from .plots import draw

TIMED_ITERATIONS = (0, 1, 2, 5, 20)


def measure(sizes: list[int], iterations: int) -> dict[str, Any]:
    network = new_york.network(convergence.PAPER)
    demands = {size: generate_demand(network, size, threads=1) for size in sizes}
    middle = sizes[(len(sizes) - 1) // 2]
    parts = {
        "frank_wolfe": lambda: {
            size: convergence.frank_wolfe(network, demand, iterations)
            for size, demand in demands.items()
        },
        "simpler_methods": lambda: {
            f"New York, {middle:,} trips": convergence.simpler_methods(
                network, demands[middle], convergence.PAPER, min(iterations, 50)
            ),
            "Sioux Falls": convergence.simpler_methods(
                *convergence.standard_problem("SiouxFalls"), 200
            ),
        },
        "stopping_rule": convergence.stopping_rule,
        "loading": lambda: timing.implosion_against_unpacking(network, demands),
        "router": lambda: {
            size: timing.by_iteration(network, demands[size], TIMED_ITERATIONS)
            for size in sizes[:3]
        },
    }
    results = {}
    for name, part in parts.items():
        results[name] = part()
        print(f"{name}: done after {time.process_time():.0f} s of CPU time", flush=True)
    return results


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.experiment", description=__doc__)
    parser.add_argument("--trips", type=int, nargs="+", default=[10**3, 10**4, 10**5, 10**6])
    parser.add_argument("--iterations", type=int, default=100)
    parser.add_argument("--output", type=Path, default=ROOT / "docs" / "images" / "paper")
    parser.add_argument("--redraw", action="store_true", help="only draw the last results again")
    arguments = parser.parse_args()
    results = arguments.output / "results.json"
    if not arguments.redraw:
        arguments.output.mkdir(parents=True, exist_ok=True)
        measured = json.dumps(measure(sorted(arguments.trips), arguments.iterations))
        rounded = json.loads(measured, parse_float=lambda text: float(f"{float(text):.4g}"))
        results.write_text(json.dumps(rounded) + "\n")
    draw(json.loads(results.read_text()), arguments.output)


if __name__ == "__main__":
    main()
