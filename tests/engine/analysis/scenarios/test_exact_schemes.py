"""With defaults a what-if shows every real change and no other, and needs no run to select."""

from dataclasses import replace

import numpy as np
import pytest
from support.equilibria import WEIGHTS, standard
from support.questions import ask, tntp, totals_of
from wardrop.engine import assign
from wardrop.engine.results import totals


@pytest.mark.parametrize(
    ("name", "count"), [("Anaheim", 30), pytest.param("ChicagoSketch", 12, marks=pytest.mark.slow)]
)
def test_seeded_schemes_against_cold_runs_that_the_referee_confirms(data, referee, name, count):
    network, demand, settings, problem = standard(data, referee, name)
    weights = dict(zip(("toll_factor", "distance_factor"), WEIGHTS.get(name, (0, 0))))
    base = ask("assign", tntp(data, name), **weights).result

    def truth(**values):
        result = assign(replace(network, **values), demand, replace(settings, gap=1e-12))
        free_flow = np.where(result.network.closed, 1e6, result.network.free_time)
        edited = replace(problem, capacity=result.network.capacity, free_flow=free_flow)
        assert abs(referee.judge(edited, result.flow)[0]) <= 1e-12
        return result

    before, rng, real = truth(), np.random.default_rng(7), 0
    roads = np.flatnonzero((base.flow > 500) & (network.free_time > 0))
    for number, link in enumerate(rng.choice(roads, count, replace=False)):
        action, factor = ("capacity", "speed", "close")[number % 3], rng.choice([0.9, 1.1, 0.5])
        on_link = np.arange(network.link_count) == link
        change = {"changed_roads": str(network.road_ids[link]), "action": action}
        outcome = ask(
            "whatif", {}, base=base, **change, factor=None if action == "close" else factor
        )
        if outcome.figures["trips_cut_off"]:
            continue
        scale = np.where(on_link, factor, 1)
        after = truth(
            **{
                "capacity": {"capacity": network.capacity * scale},
                "speed": {"free_time": network.free_time / scale},
                "close": {"closed": on_link},
            }[action]
        )
        found, true = outcome.tables["output"].columns, after.flow - before.flow
        assert outcome.result.warm_started
        assert found["noise"][0] < 1
        assert found["change"] == pytest.approx(true, abs=found["noise"][0])
        assert (found["effect"][np.abs(true) >= 1] != "none").all()
        assert (true[found["effect"] == "more"] > 0).all()
        assert (true[found["effect"] == "less"] < 0).all()
        hours = totals_of(outcome)["vehicle_hours"]
        true_hours = totals(after).vehicle_hours - totals(before).vehicle_hours
        assert hours["change"] == pytest.approx(true_hours, abs=min(0.01, hours["noise"]))
        real += np.count_nonzero(np.abs(true) >= 1)
    assert real > 500


def test_a_tenth_less_capacity_on_one_link_of_chicago(data):
    change = {"changed_links": "564,563", "action": "capacity", "factor": 0.9}
    tables = tntp(data, "ChicagoSketch")
    outcome = ask("whatif", tables, toll_factor=0.02, distance_factor=0.04, **change)
    columns = outcome.tables["output"].columns
    assert columns["change"][columns["edited"] == 1] == pytest.approx([-228], abs=1)
    assert outcome.figures["vehicle_hours_change"] == pytest.approx(28, abs=1)
    assert "Every change of one vehicle or more is real." in outcome.verdict


def test_select_link_is_read_off_a_base_or_a_scenario_without_a_run(data):
    tables = tntp(data, "Anaheim")
    scheme = ask("whatif", tables, changed_roads="150", action="capacity", factor=0.3)
    answers = []
    for run in (scheme.base, scheme.result):
        stages = []
        asked = ask("select_link", {}, base=run, progress=stages.append, select_road="150")
        assert "solve" not in [status.stage for status in stages]
        columns = asked.tables["output"].columns
        assert np.array_equal(columns["flow"], run.flow)
        assert columns["sel_flow"][149] == run.flow[149] > 0
        answers.append(columns["sel_flow"])
    cold = ask("select_link", tables, select_road="150").tables["output"].columns["sel_flow"]
    assert answers[0] == pytest.approx(cold, abs=0.05)
    assert answers[1][149] < answers[0][149] - 1
