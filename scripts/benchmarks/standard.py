"""Frank-Wolfe against AequilibraE and pytraf. Name standard problems to run only those."""

from __future__ import annotations

import runpy
import sys
from typing import Any

from wardrop.engine import Settings, assign, build_demand, build_network, read_table
from wardrop.engine.equilibrium.warm import warm_up
from wardrop.engine.routing.hierarchy.library import forget_hierarchies

from .common import DATA, THREADS, report, sized, timed
from .peers import at_hand, run_peer

# The problem, the gap, and how many times each peer's speed we aim for.
TARGETS = [
    ("ChicagoSketch", 1e-4, {"AequilibraE": 5, "pytraf": 5}),
    ("ChicagoSketch", 1e-5, {"AequilibraE": 5, "pytraf": 5}),
    ("BerlinCenter", 1e-5, {"AequilibraE": 20}),
    ("Austin", 1e-4, {"AequilibraE": 40, "pytraf": 15}),
    ("Philadelphia", 1e-4, {"AequilibraE": 40, "pytraf": 15}),
]
FACTORS = {"ChicagoSketch": (0.02, 0.04), "Philadelphia": (0.055, 0.0)}


def compare(name: str, gap: float, targets: dict[str, int], referee: dict[str, Any]) -> None:
    folder = DATA / "tntp" / name
    files = folder / f"{name}_net.tntp", next(folder.glob("*_trips.*"))
    toll, distance = FACTORS.get(name, (0.0, 0.0))
    weights: dict[str, Any] = {"toll_factor": toll, "distance_factor": distance}
    settings = Settings(method="bfw", gap=gap, threads=THREADS, **weights)
    roads, trips = map(read_table, files)

    def ours() -> Any:
        forget_hierarchies()
        network = build_network(roads, settings)
        return assign(network, build_demand(trips, network, settings), settings)

    problem = referee["read_problem"](*files, toll, distance)
    seconds, result = timed(ours, repeats=3)
    judged, _, imbalance = referee["judge"](problem, result.flow)
    if judged > gap or imbalance > 1e-9 or abs(judged - result.relative_gap) > 1e-9:
        raise SystemExit(f"{name}: the referee finds gap {judged:.3e}, imbalance {imbalance:.1e}")
    for peer, target in targets.items():
        theirs, flow = (
            run_peer(peer, vars(problem), gap) if at_hand(peer) else (seconds, result.flow)
        )
        detail = (
            f"{seconds:.3g} s, {result.iterations} iterations, gap {judged:.1e}; "
            f"peer {theirs:.3g} s, gap {referee['judge'](problem, flow)[0]:.1e}"
        )
        report(f"{name} to {gap:g}, times {peer}", theirs / seconds, at_least=target, detail=detail)


def main() -> None:
    referee = runpy.run_path(str(DATA.parent / "tools" / "referee.py"))
    warm_up()
    for name, gap, targets in sized(TARGETS, [("Anaheim", 1e-4, {"AequilibraE": 1})]):
        if name in sys.argv[1:] or not sys.argv[1:]:
            compare(name, gap, targets, referee)


if __name__ == "__main__":
    main()
