"""The noise threshold, against published equilibria and against far tighter runs."""

import numpy as np
import pytest
from support.questions import ask, tntp, totals_of
from wardrop.engine.example.town import example_town
from wardrop.engine.results.noise import noise_in

PUBLISHED = {
    "SiouxFalls": {},
    "Anaheim": {},
    "ChicagoSketch": {"toll_factor": 0.02, "distance_factor": 0.04},
}


CHICAGO = [("ChicagoSketch", "bfw", 1e-5), *(("ChicagoSketch", "exact", g) for g in (1e-5, 1e-7))]
RUNS = [("bfw", 1e-4), ("bfw", 1e-5), ("bfw", 1e-6), ("cfw", 1e-5), ("fw", 1e-4), ("msa", 1e-3)]
RUNS += [("exact", 10.0**-power) for power in range(4, 11)]
CASES = [(name, *run) for name in ("SiouxFalls", "Anaheim") for run in RUNS]


@pytest.mark.parametrize(("name", "method", "gap"), [*CASES, *CHICAGO])
def test_errors_against_the_published_solution_are_within_the_noise(
    name, method, gap, data, referee
):
    folder, weights = data / "tntp" / name, PUBLISHED[name]
    true = referee.read_flows(folder / f"{name}_flow.tntp")
    problem = referee.read_problem(folder / f"{name}_net.tntp", folder / f"{name}_trips.tntp")
    outcome = ask("assign", tntp(data, name), method=method, gap=gap, **weights)
    flows = outcome.tables["output"]
    noise = noise_in(outcome.result)
    beyond = np.abs(flows.columns["flow"] - true)[true > 0] > noise.flow
    assert beyond.mean() <= (0.02 if gap > 1e-8 else 0)
    assert outcome.figures["vehicle_hours"] == pytest.approx(
        true @ problem.cost(true) / 60, abs=noise.hours
    )


@pytest.fixture(scope="module")
def town():
    tables = example_town()
    return [ask("whatif", tables, gap=gap).base for gap in (1e-4, 2e-6)]


@pytest.mark.parametrize(
    "change",
    [
        {"changed_roads": "160", "action": "capacity", "factor": 1.3},
        {"changed_roads": "296", "action": "speed", "factor": 0.8},
    ],
)
def test_in_the_example_town_no_coloured_change_is_false_and_no_large_one_is_grey(town, change):
    usual = ask("whatif", {}, base=town[0], gap=1e-4, **change)
    tight = ask("whatif", {}, base=town[1], gap=2e-6, **change)
    found, true = usual.tables["output"].columns, tight.tables["output"].columns["change"]
    assert (true[found["effect"] == "more"] > 0).all()
    assert (true[found["effect"] == "less"] < 0).all()
    assert np.abs(true[found["effect"] == "none"]).max() < 2 * found["noise"][0]
    assert found["noise"][0] < 0.05 * found["flow_base"].max()
    for name, measure in totals_of(usual).items():
        assert measure["change"] == pytest.approx(
            totals_of(tight)[name]["change"], abs=measure["noise"]
        )
