"""Elastic demand, against cases solved by hand and by its definition."""

import numpy as np
import pytest
from support.files import cells_of, table_of
from support.questions import KINDS, ask, study, totals_of
from wardrop.engine import InputError


def one_road():
    """The time is 10 + flow / 10, so 100 trips take 20 minutes. Zone 3 has a road of its own."""
    roads = {"road_id": [1, 2], "from_node": [1, 3], "to_node": [2, 2], "capacity": [100, 100]}
    return {
        "roads": table_of(**roads, free_time=[10, 5], alpha=[1, 1], beta=[1, 1]),
        "demand": table_of(origin=[1, 3, 1], destination=[2, 2, 1], trips=[100, 40, 7]),
    }


# With twice the capacity, T = 100 × 20 / (10 + T / 20), so T² + 200 T − 40,000 = 0.
TRIPS = 100 * (5**0.5 - 1)
BENEFIT = (100 + TRIPS) / 2 * (20 - 10 - TRIPS / 20) / 60
WIDEN = {"changed_roads": "1", "action": "capacity", "factor": 2, "gap": 1e-10}


def test_a_wider_road_induces_the_trips_that_are_solved_by_hand():
    found = ask("whatif", one_road(), "benefits", elasticity=-1, **WIDEN)
    totals = totals_of(found)
    assert found.tables["output"].columns["flow"] == pytest.approx([TRIPS, 40])
    assert totals["trips"]["change"] == pytest.approx(TRIPS - 100)
    assert totals["benefit_hours"]["change"] == pytest.approx(BENEFIT)
    assert totals["trip_cost"]["scenario"] == pytest.approx((2000 + 40 * 7) / (TRIPS + 40))
    zones = cells_of(found.tables["benefits"])
    assert zones["zone_id"] == [1, 2, 3]
    assert zones["benefit"] == pytest.approx([BENEFIT, 0, 0], abs=1e-6)
    assert zones["benefit_to"] == pytest.approx([0, BENEFIT, 0], abs=1e-6)
    assert "Trips induced: 23.6." in found.verdict


def test_without_an_elasticity_the_totals_are_as_ever_and_at_0_the_trips_are_fixed():
    assert "trips" not in totals_of(ask("whatif", one_road(), **WIDEN))
    totals = totals_of(ask("whatif", one_road(), elasticity=0, **WIDEN))
    assert totals["trips"]["change"] == 0
    assert totals["benefit_hours"]["change"] == pytest.approx(100 * 5 / 60)


def test_trips_that_are_cut_off_are_counted_as_such_and_not_as_a_benefit():
    found = ask("whatif", one_road(), changed_roads="2", elasticity=-0.5)
    assert found.figures["trips_cut_off"] == 40
    assert totals_of(found)["benefit_hours"]["change"] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("kind", [KINDS[0], KINDS[-1]])
def test_every_pair_obeys_the_elasticity_at_equilibrium(kind):
    change = {"changed_roads": "101,102,130", "action": "capacity", "factor": 0.2}
    found = ask("whatif", study(kind), elasticity=-0.6, gap=1e-6, **change)
    base, result = found.base, found.result
    moving = (base.pair_cost > 0) & np.isfinite(base.pair_cost)
    ratio = result.pair_cost[moving] / base.pair_cost[moving]
    assert found.converged
    assert np.ptp(ratio) > 0.1
    true = base.demand.trips[moving] * ratio**-0.6
    assert result.demand.trips[moving] == pytest.approx(true, rel=1e-3)


def test_a_batch_keeps_scenarios_of_another_elasticity_apart(tmp_path):
    changes = table_of(scenario=["wide"], action=["capacity"], road_id=[1], factor=[2])
    tables, settings = {**one_road(), "changes": changes}, {"folder": str(tmp_path), "gap": 1e-10}
    assert "induced" not in ask("scenarios", tables, **settings).tables["output"].columns
    for elasticity, induced, benefit in ((0, 0, 500 / 60), (-1, TRIPS - 100, BENEFIT)):
        row = cells_of(ask("scenarios", tables, elasticity=elasticity, **settings).tables["output"])
        assert row["induced"] + row["benefit"] == pytest.approx([induced, benefit])


def test_a_positive_elasticity_and_a_system_optimum_are_refused():
    with pytest.raises(InputError, match="at most 0"):
        ask("whatif", one_road(), elasticity=0.3, **WIDEN)
    with pytest.raises(InputError, match="user equilibrium"):
        ask("whatif", one_road(), elasticity=-0.3, optimum="system", **WIDEN)
