"""Scenarios, against cases by hand and against roads that were edited and assigned afresh."""

import copy

import numpy as np
import pytest
from support.files import table_of
from support.questions import (
    KINDS,
    METHODS,
    TOLL_FACTOR,
    ask,
    cheapest_total,
    edited,
    study,
    tntp,
    totals_of,
)
from support.roads import numbered, streets, warned
from support.turns import rows_of, trips
from wardrop.engine.analysis.scenarios.changes_table import read_scenarios
from wardrop.engine.analysis.scenarios.scenario import Change, Scenario
from wardrop.engine.core.messages import InputError
from wardrop.engine.settings.analysis import ReachSettings, WhatIfSettings
from wardrop.engine.settings.study import Settings

TIGHT = {"gap": 1e-7, "toll_factor": TOLL_FACTOR, "max_iterations": 50_000}


def braess():
    roads = table_of(
        "roads",
        from_node=[1, 1, 3, 3, 4],
        to_node=[3, 4, 2, 4, 2],
        capacity=[1] * 5,
        free_time=[1e-8, 50, 50, 10, 1e-8],
        alpha=[1e9, 0.02, 0.02, 0.1, 1e9],
        beta=[1] * 5,
    )
    return {"roads": roads, "demand": trips((1, 2, 6))}


def busiest(tables, rank=0):
    flow = ask("assign", tables, toll_factor=TOLL_FACTOR).tables["output"].columns["flow"]
    return int(np.argsort(-flow)[rank])


@pytest.mark.parametrize("method", METHODS[:4])
def test_closing_the_middle_of_braess_lowers_each_trips_cost_from_92_to_83(method):
    outcome = ask("whatif", braess(), "pairs", changed_links="3,4", method=method)
    (pair,) = rows_of(outcome.tables["pairs"])
    assert (pair["cost_base"], pair["cost"]) == pytest.approx((92, 83), abs=0.02)
    assert outcome.figures["vehicle_hours_change"] == pytest.approx(-6 * 9 / 60, abs=0.005)
    columns = outcome.tables["output"].columns
    assert columns["change"] == pytest.approx([-1, 1, 1, -2, -1], abs=0.01)
    assert columns["effect"].tolist() == ["less", "more", "more", "removed", "less"]
    assert columns["edited"].tolist() == [0, 0, 0, 1, 0]


def test_the_published_braess_says_so_in_words(data):
    outcome = ask("whatif", tntp(data, "Braess"), changed_links="3,4")
    assert "Mean cost of a trip, in minutes: 92 before, 83 after (−9)." in outcome.verdict


@pytest.mark.parametrize("settings", [{"optimum": "system"}, {"method": "aon"}])
def test_trips_are_not_priced_at_a_cheapest_route_that_they_do_not_take(settings):
    with pytest.raises(InputError, match="need a user equilibrium"):
        ask("whatif", braess(), "pairs", changed_links="3,4", **settings)
    outcome = ask("whatif", braess(), changed_links="1,3;1,4", **settings)
    assert (outcome.summary["trips_cut_off"], outcome.summary["harm_hours"]) == (6, None)
    assert "both runs: known only in a user equilibrium." in " ".join(outcome.verdict)


def test_closing_a_road_that_the_optimum_leaves_empty_does_no_harm():
    outcome = ask("whatif", braess(), changed_links="3,4", optimum="system", gap=1e-9)
    assert outcome.summary["harm_hours"] == pytest.approx(0, abs=1e-6)
    assert "Base: These flows are the system optimum, not the user equilibrium." in outcome.verdict


def test_a_dropped_preload_and_the_weight_of_car_units_are_pointed_out():
    tables = study("classes")
    tables["roads"].columns["preload"] = np.full(len(tables["roads"]), 10.0)
    outcome = ask("whatif", tables, changed_roads="110", gap=1e-3)
    assert warned(outcome.notes, "harm is understated: 110.")
    assert any("weighted by car units" in sentence for sentence in outcome.verdict)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("kind", KINDS)
def test_no_change_shows_no_difference(kind, method):
    outcome = ask("whatif", study(kind), method=method, gap=1e-3, toll_factor=TOLL_FACTOR)
    columns = outcome.tables["output"].columns
    assert set(columns["effect"]) == {"none"}
    assert np.abs(columns["change"]).max() < 1e-9
    assert np.abs(outcome.tables["totals"].columns["change"]).max() < 1e-9
    assert warned(outcome.notes, "no changes")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("action", ["close", "capacity", "speed", "toll"])
def test_a_change_gives_the_equilibrium_of_roads_edited_by_hand(kind, action):
    tables = study(kind)
    roads, row = tables["roads"], busiest(tables)
    value, cells = {
        "close": (None, {"capacity": 0}),
        "capacity": (90.0, {"capacity": 90}),
        "speed": (10.0, {"free_time": 6 * roads.columns["length_km"][row]}),
        "toll": (4.0, {"toll": 4, "lorry_toll": 4}),
    }[action]
    untouched = copy.deepcopy(roads.columns)
    change = {"changed_roads": str(101 + row), "action": action, "value": value}
    outcome = ask("whatif", tables, "flows", **change, **TIGHT)
    assert outcome.result.warm_started
    by_hand = {**tables, "roads": edited(roads, row, **cells)}
    runs = [ask("assign", each, zero_capacity="closed", **TIGHT) for each in (tables, by_hand)]
    before, after = (run.tables["output"].columns["flow"] for run in runs)
    columns = outcome.tables["output"].columns
    assert columns["change"] == pytest.approx(after - before, abs=columns["noise"][0])
    assert columns["noise"][0] < 2 < 50 < -columns["change"][row]
    for name, measure in list(totals_of(outcome).items())[:3]:
        true = runs[1].figures[name] - runs[0].figures[name]
        assert measure["change"] == pytest.approx(true, abs=measure["noise"])
    cheapest = cheapest_total(by_hand, outcome.tables["flows"])
    assert 1 - cheapest / outcome.result.total_cost == pytest.approx(0, abs=1.01e-7)
    assert all(np.array_equal(untouched[name], roads.columns[name]) for name in untouched)


@pytest.mark.parametrize("method", METHODS[:4])
@pytest.mark.parametrize("kind", KINDS)
def test_a_warm_start_reaches_the_cold_equilibrium_under_every_method(kind, method):
    tables = study(kind)
    row = busiest(tables)
    half = edited(tables["roads"], row, capacity=tables["roads"].columns["capacity"][row] / 2)
    cold = ask("assign", {**tables, "roads": half}, **TIGHT).tables["output"].columns["flow"]
    change = {"changed_roads": str(101 + row), "action": "capacity", "factor": 0.5}
    outcome = ask("whatif", tables, **change, **{**TIGHT, "method": method, "gap": 1e-4})
    columns = outcome.tables["output"].columns
    assert outcome.converged
    assert columns["flow"] == pytest.approx(cold, abs=columns["noise"][0])
    assert columns["effect"][row] == "less"


def test_a_base_that_is_handed_in_is_not_solved_again_and_is_never_changed():
    tables, iterations = study(), []
    base = ask("assign", tables).result
    capacity, flow = base.network.capacity.copy(), base.flow.copy()
    change = {"changed_roads": str(101 + busiest(tables)), "action": "capacity", "factor": 0.5}
    outcome = ask(
        "whatif", {}, base=base, progress=lambda s: iterations.append(s.iteration), **change
    )
    assert sum(map(bool, iterations)) == outcome.result.iterations
    assert np.array_equal(outcome.tables["output"].columns["flow_base"], flow)
    assert np.array_equal(base.network.capacity, capacity)
    assert outcome.figures == ask("whatif", tables, **change).figures


def test_on_nearly_empty_roads_the_gap_is_tightened_until_changes_stand_out():
    outcome = ask("whatif", study(), changed_roads="110", capacity_factor=4, gap=1e-4)
    assert "tightened to 1e-05" in outcome.notes.assumptions[-1].message
    assert max(outcome.base.relative_gap, outcome.result.relative_gap) <= 1e-5


def test_a_loose_base_is_tightened():
    base = ask("assign", study(), gap=1e-2).result
    assert ask("whatif", {}, base=base).base.relative_gap <= 1e-5 < base.relative_gap
    assert WhatIfSettings.of(Settings(gap=1e-3, alpha=1)) == WhatIfSettings(gap=1e-5, alpha=1)
    assert WhatIfSettings.of(Settings(gap=1e-8)).gap == 1e-8
    assert ReachSettings.of(Settings(gap=1e-3)).gap == 1e-3


@pytest.mark.parametrize(
    "stale", [{"demand_factor": 0.5}, {"capacity_factor": 3}, {"delay": "conical"}]
)
def test_a_base_from_other_input_is_not_believed(stale):
    tables = study()
    base = ask("assign", tables, gap=1e-7, **stale).result
    fresh, handed = (ask("whatif", tables, base=b).tables["output"].columns for b in (None, base))
    assert handed["flow_base"] == pytest.approx(fresh["flow_base"], abs=fresh["noise"][0])


@pytest.mark.parametrize(
    ("tool", "settings"),
    [
        ("whatif", {"changed_roads": "110"}),
        ("select_link", {"select_road": "110"}),
        ("select_zone", {"zone": "1"}),
        ("reach", {"zone": "1"}),
        ("skims", {}),
    ],
)
def test_the_base_that_a_tool_hands_on_is_of_the_input_that_it_read(tool, settings):
    stale = ask("assign", study(), demand_factor=0.5).result
    outcome = ask(tool, study(), base=stale, **settings)
    handed_on = outcome.base or outcome.result
    assert handed_on.trips.total == pytest.approx(2 * stale.trips.total)
    assert not handed_on.network.closed.any()
    again = ask(tool, {}, base=handed_on, **settings)
    assert again.figures == pytest.approx(outcome.figures)


def test_trips_that_are_cut_off_are_counted_and_do_not_pass_for_a_saving():
    roads = numbered(3, from_node=[1, 2, 1], to_node=[2, 3, 4], free_time=[6, 12, 3], alpha=0)
    tables = {"roads": roads, "demand": trips((1, 2, 10), (1, 3, 25), (4, 1, 7))}
    outcome = ask("whatif", tables, "pairs", changed_links="2,3")
    assert outcome.figures["trips_cut_off"] == 25
    assert outcome.verdict[0].startswith("25 TRIPS ARE CUT OFF")
    assert outcome.summary["harm_hours"] == pytest.approx(0, abs=1e-8)
    assert totals_of(outcome)["unreachable_trips"]["scenario"] == 32
    assert [row["cost"] for row in rows_of(outcome.tables["pairs"])] == [
        pytest.approx(6),
        None,
        None,
    ]


def test_closing_the_only_road_is_an_answer_and_not_an_error():
    outcome = ask("whatif", {"roads": numbered(), "demand": trips((1, 2, 5))}, changed_roads="1")
    assert outcome.figures["trips_cut_off"] == 5


def split_street():
    """Road 1 is 3 km long, and a side street splits it after the first."""
    roads = streets([(0, 0), (1000, 0), (3000, 0)], [(1000, 0), (1000, 500)], alpha=0)
    demand = table_of(
        "demand", origin_x=[0], origin_y=[0], destination_x=[3000], destination_y=[0], trips=[60]
    )
    return {"roads": roads, "demand": demand}


def test_values_are_in_the_users_units_on_a_road_that_junctions_split():
    common = {"coordinate_unit": "m", "changed_roads": "1", "toll_factor": 2, "capacity_factor": 3}
    tolled = ask("whatif", split_street(), action="toll", value=1.5, **common)
    assert totals_of(tolled)["trip_cost"]["change"] == pytest.approx(2 * 1.5)
    slow = ask("whatif", split_street(), action="speed", value=20, **common)
    assert totals_of(slow)["trip_cost"]["scenario"] == pytest.approx(9)
    fast = ask("whatif", split_street(), action="speed", factor=2, **common)
    assert totals_of(fast)["trip_cost"]["scenario"] == pytest.approx(1.5)
    back = ask(
        "whatif", split_street(), "flows", action="capacity", value=50, direction="BA", **common
    )
    rows = [row for row in rows_of(back.tables["flows"]) if row["road_id"] == 1]
    assert {(row["direction"], row["capacity"]) for row in rows} == {("AB", 3000), ("BA", 150)}


def test_roads_can_be_chosen_as_features_of_the_roads_or_of_the_flows():
    tables = braess()
    flows = ask("assign", tables).tables["output"]
    for layer in (tables["roads"], flows):
        outcome = ask("whatif", {**tables, "selection": layer.take(np.array([3]))})
        assert outcome.tables["output"].columns["effect"][3] == "removed"
    with pytest.raises(InputError, match="other has no field road_id"):
        ask("whatif", {**tables, "selection": table_of("other", name=["a"])})


def test_the_chosen_id_field_names_the_roads_and_a_blank_id_names_none():
    tables = braess()
    tables["roads"].columns.update(
        table_of(road_id=[5, 4, 3, 2, 1], code=["a", None, "c", "d", "e"]).columns
    )
    chosen = {**tables, "selection": tables["roads"].take(np.array([3]))}
    outcome = ask("whatif", chosen, road_id_field="code")
    assert outcome.tables["output"].columns["edited"].tolist() == [0, 0, 0, 1, 0]
    with pytest.raises(InputError, match="no road with the id z"):
        ask("whatif", tables, road_id_field="code", changed_roads="z")


def test_a_run_that_does_not_converge_says_so_first():
    outcome = ask("whatif", study(), changed_roads="101", max_iterations=3)
    assert not outcome.converged
    assert outcome.verdict[0].startswith("Base: NOT CONVERGED")


def test_a_change_that_changes_nothing_is_pointed_out():
    outcome = ask("whatif", braess(), changed_roads="2", action="capacity", value=1)
    assert warned(outcome.notes, "“Capacity 1 veh/h: 2” leaves the roads as they are")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"changed_roads": "2, 77"}, "no road with the id 77"),
        ({"changed_links": "4,3"}, "no link 4 → 3"),
        ({"changed_links": "3,4,2"}, "“3,4,2” is not a link"),
        ({"changed_roads": "2", "direction": "BA"}, "one-way and has no direction BA"),
        ({"changed_roads": "2", "value": 5}, "closure takes no value"),
        ({"changed_roads": "2", "action": "speed"}, "either a new value or a factor"),
        ({"changed_roads": "2", "action": "speed", "value": 30}, "unknown length"),
        ({"changed_roads": "2", "action": "capacity", "factor": 0}, "close the road"),
        ({"changed_roads": "2", "action": "toll", "value": 1}, "Minutes per unit of toll"),
        ({"action": "capacity", "value": 5}, "names no road"),
        ({"scenario": "bypass"}, "needs a table of changes"),
        ({"scenario": '{"format": 2}'}, "another version"),
        ({"scenario": '{"format": 1, "chages": []}'}, "cannot be read"),
        (
            {"scenario": '{"format": 1, "changes": [{"action": "close", "roads": "12"}]}'},
            "cannot be",
        ),
        ({"scenario": '{"format": 1, "new_roads": "bypass"}'}, "“bypass” were not given"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(settings, message):
    with pytest.raises(InputError, match=message):
        ask("whatif", braess(), **settings)


def test_a_scenario_is_stored_as_versioned_text():
    stored = (
        '{"format": 1, "name": "Süd", "changes": [{"action": "capacity", "roads": ["2", "a,b"], '
        '"direction": "BA", "value": null, "factor": 0.5, "links": [["3", "4"]]}], '
        '"new_roads": "x"}'
    )
    change = Change("capacity", ("2", "a,b"), "BA", factor=0.5, links=(("3", "4"),))
    assert Scenario.from_json(stored) == Scenario("Süd", (change,), "x")
    assert Scenario("Süd", (change,), "x").to_json() == stored


def test_a_table_holds_several_scenarios_whose_changes_apply_in_order():
    changes = table_of(
        "changes",
        Scenario=["shut", "wide", "wide", "same"],
        Action=["Close", "capacity", "capacity", "none"],
        road_id=[None, 4, 4.0, None],
        from_node=[3, None, None, None],
        to_node=[4, None, None, None],
        value=[None, "5", None, None],
        factor=[None, None, 3, None],
    )
    assert [len(each.changes) for each in read_scenarios(changes)] == [1, 2, 0]
    tables = {**braess(), "changes": changes}
    assert ask("whatif", tables, scenario="wide").result.network.capacity[3] == 15
    with pytest.raises(InputError, match="Name one of the scenarios in changes: shut, wide, same"):
        ask("whatif", tables)


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"action": ["close", "widen"]}, "changes, row 2: the field “action” is “widen”"),
        ({"road_id": [1, 99]}, "changes, row 2: There is no road with the id 99"),
        ({"road_id": [1, None]}, "changes, row 2: The change names no road"),
        ({"direction": ["ab", "north"]}, "changes, row 2: The direction is “NORTH”"),
        ({"scenario": ["a", None]}, "changes, row 2: the field “scenario”"),
        ({"value": [None, "lots"]}, "changes, row 2: the field “value” is “lots”"),
        ({"action": ["close", "add"]}, "changes, row 2: a scenario can add one layer"),
    ],
)
def test_a_bad_row_of_changes_is_named(columns, message):
    changes = table_of("changes", **{"action": ["close"] * 2, "road_id": [1, 2], **columns})
    with pytest.raises(InputError, match=message):
        ask("whatif", {**braess(), "changes": changes})
