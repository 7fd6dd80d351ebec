"""New roads from a second layer, against the same roads drawn into the first."""

import numpy as np
import pytest
import shapely
from support.files import table_of
from support.questions import CRS, KINDS, TOLL_FACTOR, ask, cheapest_total, place, study, totals_of
from support.roads import assumed, drawn, numbered, streets, warned
from support.turns import rows_of, triples, trips
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.messages import InputError
from wardrop.engine.core.table import Table

TIGHT = {"gap": 1e-7, "toll_factor": TOLL_FACTOR, "max_iterations": 50_000}
METRES = {"coordinate_unit": "m"}
DETOUR = [(0, 0), (0, 4000), (2000, 4000), (2000, 0)]


def detour(new_roads, **columns):
    """Ten kilometres round three sides of a block, between zones beyond both ends."""
    zones = drawn("POINT(0 -500)", "POINT(2000 -500)", name="zones", zone_id=["west", "east"])
    demand = trips(("west", "east", 900), ("east", "west", 300))
    roads = streets(DETOUR, **columns)
    return {"roads": roads, "zones": zones, "demand": demand, "new_roads": new_roads}


def bypass(*lines, **columns):
    return streets(*lines, name="bypass", **columns)


def appended(roads, new):
    columns = {name: np.append(cells, new.columns[name]) for name, cells in roads.columns.items()}
    return Table("roads", columns, np.append(roads.geometry, new.geometry), roads.crs)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("by_ids", [True, False])
def test_a_new_link_gives_the_equilibrium_of_the_roads_that_hold_it(kind, by_ids):
    tables = study(kind)
    values = {"capacity": 600, "free_time": 3, "length_km": 4.3, "toll": 0.5, "lorry_toll": 2}
    line = [tuple(place(8)), tuple(np.add(place(8), (1700, 1200))), tuple(place(29))]
    new = drawn(
        line, crs=CRS, road_id=900, from_node=8, to_node=29, narrow=0, oneway="yes", **values
    )
    by_hand = {**tables, "roads": appended(tables["roads"], new)}
    if not by_ids:
        del new.columns["from_node"], new.columns["to_node"]
    outcome = ask("whatif", {**tables, "new_roads": new}, "flows", **TIGHT)
    true = ask("assign", by_hand, **TIGHT).tables["output"].columns
    columns = outcome.tables["output"].columns
    assert columns["flow"] == pytest.approx(true["flow"], abs=columns["noise"][0])
    last = rows_of(outcome.tables["output"])[-1]
    assert [last[key] for key in ("from_node", "to_node", "road_id", "effect")] == [
        8,
        29,
        900,
        "new",
    ]
    assert last["flow_base"] == 0 < 50 < last["flow"]
    assert outcome.result.warm_started
    cheapest = cheapest_total(by_hand, outcome.tables["flows"])
    assert 1 - cheapest / outcome.result.total_cost == pytest.approx(0, abs=1.01e-7)


def test_a_class_can_be_barred_from_a_new_road():
    new = drawn([tuple(place(8)), tuple(place(29))], crs=CRS, capacity=900, speed=90, narrow=1)
    outcome = ask("whatif", {**study("classes"), "new_roads": new}, "flows")
    columns = outcome.tables["flows"].columns
    assert columns["veh_lorry"][-2:].tolist() == [0, 0]
    assert columns["veh_car"][-2:].min() > 50
    assert "barred to: lorry" in outcome.notes.assumptions[-1].message


@pytest.mark.parametrize(
    ("kind", "words"), [("classes", "“lorry” pays no toll there"), ("plain", "tolls are ignored")]
)
def test_a_toll_on_a_new_road_that_some_do_not_pay_is_pointed_out(kind, words):
    new = table_of("bypass", from_node=[1], to_node=[36], capacity=[900], free_time=[3], toll=[2])
    notes = ask("whatif", {**study(kind), "new_roads": new}, gap=1e-3).notes
    assert warned(notes, words)
    assert not warned(notes, "“car”")


def test_ends_near_the_middle_of_a_road_make_junctions_there():
    new = bypass([(8, 1000), (1990, 1000)], alpha=0)
    outcome = ask("whatif", detour(new, alpha=0), **METRES)
    cost = totals_of(outcome)["trip_cost"]
    assert (cost["base"], cost["scenario"]) == pytest.approx((2 + 10, 2 + 1 + 1.982 + 1))
    rows = rows_of(outcome.tables["output"])
    found = [(row["direction"], row["length"], row["flow_base"], row["flow"]) for row in rows]
    old = [("AB", 1, 900, 900), ("AB", 8, 900, 0), ("AB", 1, 900, 900)]
    old += [("BA", 1, 300, 300), ("BA", 8, 300, 0), ("BA", 1, 300, 300)]
    assert found == [pytest.approx(r) for r in [*old, ("AB", 1.982, 0, 900), ("BA", 1.982, 0, 300)]]
    lines = shapely.from_wkb(outcome.tables["output"].geometry)
    assert shapely.length(lines) / 1000 == pytest.approx([row["length"] for row in rows])
    assert [row["road_id"] for row in rows] == [1] * 6 + [2] * 2


@pytest.mark.parametrize("delay", ["bpr", "davidson", "conical", "akcelik"])
def test_a_new_road_that_nobody_uses_changes_nothing_on_the_road_that_it_cuts(delay):
    tables = detour(bypass([(0, 1000), (2000, 1000)], speed=0.1), toll=3)
    outcome = ask("whatif", tables, delay=delay, toll_factor=1, distance_factor=1, **METRES)
    assert outcome.tables["totals"].columns["change"] == pytest.approx([0] * 6, abs=1e-8)
    assert outcome.tables["output"].columns["time_diff"][:6] == pytest.approx([0] * 6, abs=1e-10)


def test_new_roads_in_another_crs_and_with_other_field_names_join_all_the_same():
    tables = study()
    tables["roads"].columns["CAP_AM"] = tables["roads"].columns.pop("capacity")
    ends = np.array([place(8), place(29)], dtype=float)
    outcomes = [
        ask(
            "whatif",
            {**tables, "new_roads": drawn(line, crs=crs, capacity=900, speed=90)},
            capacity_field="CAP_AM",
        )
        for crs, line in (
            (CRS, ends.tolist()),
            ("EPSG:4326", list(zip(*Crs(CRS).to_degrees(*ends.T)))),
        )
    ]
    assert outcomes[1].figures == pytest.approx(outcomes[0].figures, rel=1e-3)
    assert outcomes[0].figures["vehicle_hours_change"] < -10


def test_a_line_meets_a_junction_at_a_vertex_but_flies_over_one_that_it_only_crosses():
    def ends_of(*points):
        new = drawn([tuple(point) for point in points], crs=CRS, capacity=900, speed=90, oneway=1)
        rows = rows_of(ask("whatif", {**study(), "new_roads": new}).tables["output"])
        return [(row["from_node"], row["to_node"]) for row in rows if row["effect"] == "new"]

    assert ends_of(place(8), place(15), place(22)) == [(8, 15), (15, 22)]
    assert ends_of(place(8), place(22)) == [(8, 22)]


def test_turn_rules_stay_on_a_cut_link_and_no_u_turn_opens_at_the_new_junction():
    lines = [[(0, 0), (1000, 0)], [(1000, 0), (1000, 1000)], [(1000, 0), (9000, 0)]]
    roads = streets(*lines, from_node=[1, 2, 2], to_node=[2, 3, 4], oneway="no", alpha=0)
    new = bypass([(500, 0), (500, -900)], [(1500, 0), (1500, -900)])
    tables = {"roads": roads, "demand": trips((1, 3, 10)), "turns": triples((1, 2, 3, "ban"))}
    outcome = ask("whatif", {**tables, "new_roads": new}, u_turns="banned", **METRES)
    assert outcome.result.trips.unreachable == 10
    outcome = ask("whatif", {**tables, "new_roads": new}, u_turns="allowed", **METRES)
    cost = totals_of(outcome)["trip_cost"]
    assert (cost["base"], cost["scenario"]) == pytest.approx((1 + 8 + 8 + 1, 1 + 0.5 + 0.5 + 1))


def test_a_new_road_that_connects_trips_says_why_the_totals_rise():
    new = table_of("link", from_node=[2, "X"], to_node=["X", 1], capacity=[9, 9], free_time=[3, 3])
    tables = {"roads": numbered(), "demand": trips((1, 2, 5), (2, 1, 4)), "new_roads": new}
    outcome = ask("whatif", tables)
    assert outcome.verdict[0].startswith("4 trips that had no route now have one")
    assert outcome.summary["harm_hours"] == pytest.approx(0, abs=1e-8)
    assert outcome.tables["output"].columns["to_node"].tolist() == ["2", "X", "1"]


def test_new_links_given_by_node_ids_are_drawn_and_checked_against_their_lines():
    ids = {"from_node": [8], "to_node": [29], "capacity": [900], "free_time": [2]}
    outcome = ask("whatif", {**study(), "new_roads": table_of("link", **ids)})
    line = shapely.from_wkb(outcome.tables["output"].geometry[-1])
    assert line == shapely.LineString([place(8), place(29)])
    assert warned(outcome.notes, "link has roads of no known length")
    astray = drawn([tuple(place(8)), tuple(place(30))], crs=CRS, name="copy", **ids)
    outcome = ask("whatif", {**study(), "new_roads": astray})
    assert warned(outcome.notes, "copy, row 1 was joined by its node ids, but its line ends far")


def test_a_closure_and_a_new_road_work_together():
    tables = detour(bypass([(0, 0), (2000, 0)], speed=6))
    outcome = ask("whatif", tables, changed_roads="1", **METRES)
    assert outcome.tables["output"].columns["effect"].tolist() == ["removed"] * 2 + ["new"] * 2
    assert outcome.figures["trips_cut_off"] == 0


def test_an_end_that_misses_is_pointed_out_and_a_road_that_misses_is_refused():
    outcome = ask("whatif", detour(bypass([(0, 1000), (1950, 1000)])), **METRES)
    assert warned(outcome.notes, "bypass, row 1 has an end that meets no road")
    with pytest.raises(InputError, match="bypass, row 2 does not meet the network"):
        ask("whatif", detour(bypass([(0, 0), (2000, 0)], [(50, 900), (900, 900)])), **METRES)


def test_a_new_road_that_ends_on_an_island_is_pointed_out():
    tables = detour(bypass([(0, 0), (900, 500)]))
    tables["roads"] = streets(DETOUR[:2], DETOUR[1:], [(900, 300), (900, 900)])
    outcome = ask("whatif", tables, **METRES)
    assert warned(outcome.notes, "bypass, row 1 joins roads that are apart from the main network")
    assert "The new roads carry no traffic." in outcome.verdict


def test_what_is_missing_or_assumed_in_the_new_layer_is_said():
    new = bypass([(0, 0), (2000, 0)], capacity=[None])
    with pytest.raises(InputError, match="bypass") as error:
        ask("whatif", detour(new), **METRES)
    assert error.value.setting == "new_roads"
    outcome = ask("whatif", detour(new), default_capacity=500, **METRES)
    assert assumed(outcome.notes)["new_default_capacity"] == 2
